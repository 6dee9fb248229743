#include "puzzlescript/invent/workshop.h"

#include "base/basics.h"

namespace pw {

Workshop::Workshop(const InventRequest& request, const StopToken& stop, const InventListener& listener)
    : m_request(request), m_listener(listener), m_stop(stop.within(request.seconds)), m_playtest(request, m_stop),
      m_random(request.seed), m_solvers(std::max(1, request.threads)) {}

bool Workshop::goesOn(std::int64_t done, std::int64_t planned) {
    if (m_request.seconds <= 0)
        m_progress.fraction = static_cast<double>(done) / static_cast<double>(planned);
    return !m_stop.isRequested() && (m_request.seconds > 0 || done < planned);
}

void Workshop::reportProgress() {
    m_progress.seconds = secondsSince(m_start);
    if (m_request.seconds > 0)
        m_progress.fraction = std::min(1.0, m_progress.seconds / m_request.seconds);
    if (m_listener.onProgress && m_progress.seconds >= m_lastReport + 0.1) {
        m_lastReport = m_progress.seconds;
        m_listener.onProgress(m_progress);
    }
}

void Workshop::run(const std::function<Task()>& next) {
    streamTasks(sizeOf(m_solvers), [&]() -> Task {
        reportProgress();
        if (m_stop.isRequested() || m_developing.empty())
            return m_stop.isRequested() ? Task() : next();
        Task task = std::move(m_developing.front());
        m_developing.pop_front();
        return task;
    });
}

Task Workshop::taskFor(const Design& design, const Judge& judge, Judged& result) {
    return [this, &design, &judge, &result](int thread) -> Commit {
        if (m_stop.isRequested())
            return {};
        const Tryout tryout = m_playtest.tryOut(design, m_solvers[thread]);
        result = {design, tryout.thesisScore, true};
        if (judge)
            judge(result, tryout, m_solvers[thread]);
        const Design lean = tryout.isWon ? Playtest::pruned(design, tryout) : Design();
        const ScriptPtr game = lean.rules.empty() ? nullptr : m_playtest.compiled(lean);
        return [this, tryout, lean, behaviour = game ? m_playtest.behaviourOf(*game) : 0] {
            ++m_progress.tried;
            m_progress.valid += tryout.isValid ? 1 : 0;
            m_progress.playable += tryout.isWon ? 1 : 0;
            // The same rules get another chance with another win condition, until one of them makes a game.
            const QString attempt = QString::number(behaviour) + lean.win.text();
            if (behaviour == 0 || m_behaviours.contains(behaviour) || m_developed.contains(attempt))
                return;
            m_developed.insert(attempt);
            m_developing.emplace_back([this, tryout, lean, behaviour](int worker) -> Commit {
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

void Workshop::publish(const Invention& invention) {
    ++m_progress.distinct;
    m_inventions.push_back(invention);
    std::stable_sort(m_inventions.begin(), m_inventions.end(),
                     [](const Invention& a, const Invention& b) { return a.score > b.score; });
    const bool isAmongBest = sizeOf(m_inventions) <= m_request.count || m_inventions.back().game != invention.game;
    m_inventions.resize(std::min(sizeOf(m_inventions), m_request.count));
    if (isAmongBest && m_listener.onInvention)
        m_listener.onInvention(invention);
}

InventReport Workshop::finish() {
    m_progress.seconds = secondsSince(m_start);
    m_progress.fraction = 1;
    if (!m_inventions.empty())
        return {m_inventions, m_progress, {}};
    const QString remedy = m_request.method == InventMethod::Variation
                               ? "Keep fewer rules fixed, or give it more time."
                               : "Use a larger outline, add an object, or give it more time.";
    return {{},
            m_progress,
            "No game was found. Of " + counted(m_progress.tried, "design") +
                QString(", %1 compiled and %2 could be won, but none had a level that needed its rules. ")
                    .arg(m_progress.valid)
                    .arg(m_progress.playable) +
                remedy};
}

} // namespace pw
