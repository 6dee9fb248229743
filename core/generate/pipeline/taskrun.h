#pragma once

#include "base/random.h"
#include "game/solver.h"
#include "generate/pipeline/taskstream.h"

#include <deque>

namespace pw {

/// What every run of a method has, whether it makes levels or rules: a clock, chance, and tasks on all threads.
/// Apart from the tasks, its members are called by one thread at a time.
class TaskRun {
public:
    struct Terms {
        std::uint64_t seed = 0;
        int threads = 1;
        double seconds = 0; ///< 0 lets the method run its course.
        StopToken stop;
        StopToken finishStop;
    };

    explicit TaskRun(const Terms& terms);
    TaskRun(const TaskRun&) = delete;
    TaskRun& operator=(const TaskRun&) = delete;
    virtual ~TaskRun() = default;

    Random& random() { return m_random; }
    Solver& solver(int thread = 0) { return m_solvers[thread]; }
    /// The first ends the search for new things, and the second what follows up on those that were found.
    const StopToken& stop() const { return m_terms.stop; }
    const StopToken& finishStop() const { return m_terms.finishStop; }

    /// Whether a method should go on, having done `done` of the `planned` rounds that it takes without a time.
    bool goesOn(std::int64_t done, std::int64_t planned);
    /// How far the run has come, from 0 to 1: by the clock if it has a time, and else by the last call of `goesOn`.
    double fraction() const;
    double seconds() const { return secondsSince(m_start); }

    /// Runs the tasks that `next` makes.
    void run(const std::function<Task()>& next);
    /// The task comes before any that `next` has yet to make.
    void followUp(Task task) { m_followUps.push_back(std::move(task)); }
    /// Runs only the follow-ups that are still waiting.
    void flush();

    /// Runs `taskFor(index, result)` for each key that `known` lacks, and gives the results of all keys in order.
    /// `known` is emptied first if it has more than `mostKnown`.
    template <class Known, class TaskFor>
    std::vector<typename Known::mapped_type> judgeOnce(const std::vector<typename Known::key_type>& keys, Known& known,
                                                       std::size_t mostKnown, const TaskFor& taskFor) {
        if (known.size() > mostKnown)
            known.clear();
        std::size_t next = 0;
        run([&]() -> Task {
            for (; next < keys.size(); ++next) {
                if (const auto [entry, isNew] = known.try_emplace(keys[next]); isNew)
                    return taskFor(next++, entry->second);
                countRepeat();
            }
            return {};
        });
        std::vector<typename Known::mapped_type> results;
        results.reserve(keys.size());
        for (const auto& key : keys)
            results.push_back(known[key]);
        return results;
    }

protected:
    /// Called some ten times a second while tasks run.
    virtual void reportProgress() = 0;
    virtual void countRepeat() {}
    void markDone() { m_fraction = 1; }

private:
    Terms m_terms;
    Clock::time_point m_start = Clock::now();
    Random m_random;
    std::vector<Solver> m_solvers;
    std::deque<Task> m_followUps;
    double m_fraction = 0;
    double m_lastReport = -1;
};

} // namespace pw
