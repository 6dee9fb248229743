#include "puzzlescript/invent/workshop.h"

#include "base/basics.h"

namespace pw {

Workshop::Workshop(const InventRequest& request, const StopToken& stop, const InventListener& listener)
    : InventRun(request, stop, listener), m_playtest(request, this->stop()), m_solvers(threads()) {}

Task Workshop::taskFor(const Design& design, const Judge& judge, Judged& result) {
    return [this, &design, &judge, &result](int thread) -> Commit {
        if (stop().isRequested())
            return {};
        const Tryout tryout = m_playtest.tryOut(design, m_solvers[thread]);
        result = {design, tryout.thesisScore, true};
        if (judge)
            judge(result, tryout, m_solvers[thread]);
        const Design lean = tryout.isWon ? Playtest::pruned(design, tryout) : Design();
        const ScriptPtr game = lean.rules.empty() ? nullptr : m_playtest.compiled(lean);
        return [this, tryout, lean, behaviour = game ? m_playtest.behaviourOf(*game) : 0] {
            ++progress().tried;
            progress().valid += tryout.isValid ? 1 : 0;
            progress().playable += tryout.isWon ? 1 : 0;
            // The same rules get another chance with another win condition, until one of them makes a game.
            const QString attempt = QString::number(behaviour) + lean.win.text();
            if (behaviour == 0 || m_behaviours.contains(behaviour) || m_developed.contains(attempt))
                return;
            m_developed.insert(attempt);
            followUp([this, tryout, lean, behaviour](int worker) -> Commit {
                return [this, behaviour, invention = m_playtest.develop(lean, tryout, m_solvers[worker])] {
                    if (invention && claimBehaviour(behaviour))
                        publish(*invention);
                };
            });
        };
    };
}

std::vector<Workshop::Judged> Workshop::judgeAll(const std::vector<Design>& designs, const Judge& judge) {
    constexpr std::size_t mostRemembered = 50'000;
    if (m_judged.size() > mostRemembered)
        m_judged.clear();
    auto next = designs.begin();
    run([&]() -> Task {
        for (; next != designs.end(); ++next) {
            if (const auto [entry, isNew] = m_judged.try_emplace(next->text()); isNew)
                return taskFor(*next++, judge, entry->second);
        }
        return {};
    });
    std::vector<Judged> results;
    for (const Design& design : designs) {
        results.push_back(m_judged[design.text()]);
        results.back().design = design;
    }
    return results;
}

} // namespace pw
