#pragma once

#include "base/random.h"
#include "generate/pipeline/taskstream.h"
#include "puzzlescript/invent/playtest.h"

#include <QSet>
#include <deque>
#include <unordered_set>

namespace pw {

/// What the ways of inventing share: trying designs on all threads, and developing each new playable one into a game.
class Workshop {
public:
    struct Judged {
        Design design;
        double fitness = 0;
        bool isFeasible = true;
    };
    /// Sets the fitness, where that is not the thesis's score. It runs on any thread.
    using Judge = std::function<void(Judged&, const Tryout&, Solver&)>;

    Workshop(const InventRequest& request, const StopToken& stop, const InventListener& listener);

    const InventRequest& request() const { return m_request; }
    const Playtest& playtest() const { return m_playtest; }
    const StopToken& stop() const { return m_stop; }
    Random& random() { return m_random; }
    Solver& solver(int thread) { return m_solvers[thread]; }
    InventProgress& progress() { return m_progress; }

    /// Whether to go on, having done `done` of the rounds that a method takes without a time.
    bool goesOn(std::int64_t done, std::int64_t planned);
    void run(const std::function<Task()>& next);
    /// Designs that were judged before keep their result.
    std::vector<Judged> judgeAll(const std::vector<Design>& designs, const Judge& judge = {});
    bool hasJudged(const Design& design) const { return m_judged.contains(design.text()); }
    /// True the first time that it is given a behaviour.
    bool claimBehaviour(std::size_t behaviour) { return m_behaviours.insert(behaviour).second; }
    void publish(const Invention& invention);
    InventReport finish();

private:
    Task taskFor(const Design& design, const Judge& judge, Judged& result);
    void reportProgress();

    const InventRequest& m_request;
    const InventListener& m_listener;
    Clock::time_point m_start = Clock::now();
    StopToken m_stop;
    Playtest m_playtest;
    Random m_random;
    std::vector<Solver> m_solvers;
    std::map<QString, Judged> m_judged;
    std::unordered_set<std::size_t> m_behaviours;
    QSet<QString> m_developed;
    std::deque<Task> m_developing;
    std::vector<Invention> m_inventions;
    InventProgress m_progress;
    double m_lastReport = -1;
};

} // namespace pw
