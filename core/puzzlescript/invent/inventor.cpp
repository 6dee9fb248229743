#include "puzzlescript/invent/inventor.h"

#include "base/basics.h"

namespace pw {

Inventor::Inventor(const InventRequest& request, const StopToken& stop, const InventListener& listener)
    : InventRun(request, stop, listener), m_playtest(request, this->stop()) {}

Task Inventor::taskFor(const Design& design, const Judge& judge, Judged& result) {
    return [this, &design, &judge, &result](int thread) -> Commit {
        if (stop().isRequested())
            return {};
        const Tryout tryout = m_playtest.tryOut(design, solver(thread));
        result = {design, tryout.thesisScore, true};
        if (judge)
            judge(result, tryout, solver(thread));
        const Design lean = tryout.isWon ? m_playtest.pruned(design, tryout) : Design();
        const ScriptPtr game = lean.rules.empty() ? nullptr : m_playtest.compiled(lean);
        return [this, tryout, lean, behaviour = game ? m_playtest.behaviourOf(*game) : 0] {
            countDesign(tryout.isValid, tryout.isWon);
            // The same rules get another chance with another win condition, until one of them makes a game.
            const QString attempt = QString::number(behaviour) + lean.win.text();
            if (behaviour == 0 || m_behaviours.contains(behaviour) || m_developed.contains(attempt))
                return;
            m_developed.insert(attempt);
            followUp([this, tryout, lean, behaviour](int worker) -> Commit {
                return [this, behaviour, invention = m_playtest.develop(lean, tryout, solver(worker))] {
                    if (invention && claimBehaviour(behaviour))
                        publish(*invention);
                };
            });
        };
    };
}

std::vector<Inventor::Judged> Inventor::judgeAll(const std::vector<Design>& designs, const Judge& judge) {
    return judgeDesigns(designs, m_judged,
                        [&](const Design& design, Judged& result) { return taskFor(design, judge, result); });
}

} // namespace pw
