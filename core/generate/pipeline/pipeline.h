#pragma once

#include "base/reflection.h"
#include "generate/pipeline/examiner.h"
#include "generate/pipeline/obstacles.h"
#include "generate/pipeline/taskrun.h"

#include <unordered_set>

namespace pw {

/// What all methods share: reject cheaply, drop repeats, judge on all threads, verify, publish.
/// It ends its search a little before the run's time is up, which leaves room to finish the best finds.
class Pipeline : public TaskRun {
public:
    /// Fills in a trial's outcome, solution, fitness and score. It runs on any thread.
    using Judge = std::function<void(Trial&, Solver&)>;
    using Accept = std::function<void(Trial&)>;
    enum class Repeats : std::uint8_t { Drop, Judge };

    /// Like Draft, this and `judgeAll` throw Interrupted once the run is stopped.
    Pipeline(const Request& request, const StopToken& stop, const Listener& listener);

    const Request& request() const { return m_request; }
    const Draft& draft() const { return m_draft; }
    const Examiner& examiner() const { return m_examiner; }
    const std::vector<Suggestion>& published() const { return m_published; }
    const std::vector<Reflection>& symmetries() const { return m_symmetries; }

    /// A task that judges a board, unless it breaks a wish or is a repeat, and then hands the trial to `accept`.
    Task taskFor(Board board, Judge judge, Accept accept, Repeats repeats = Repeats::Drop);
    /// Judges a generation, and offers its winnable levels. Repeats get the result that they had before.
    std::vector<Trial> judgeAll(std::vector<Board> boards, const Judge& judge);
    /// Count the candidates that a method has judged, or has thrown out unsearched, by itself.
    void count(const Trial& trial);
    void reject(const QString& failure, std::int64_t times = 1);
    bool hasSeen(const Board& board) const {
        return m_seen[0].contains(hashOf(board)) || m_seen[1].contains(hashOf(board));
    }

    /// What `offer` takes has a higher score than this; -1 while it takes anything.
    double scoreToBeat() const;
    /// Publishes a winnable trial if it may be among the best.
    void offer(const Trial& trial);
    /// Publishes it whatever its score. `polish` may first improve it or set its failure. `review` may change the
    /// finished suggestion, and gets null if there is none.
    void publish(Trial trial, Judge polish = {}, std::function<void(Suggestion*)> review = {});
    void note(const QString& text) const;
    /// The method makes only small changes to a draft that cannot be won, which calls for other advice.
    void noteRepairing();

    /// Replaces the default choice of the final suggestions, which is by score.
    std::function<std::vector<Suggestion>(std::vector<Suggestion>, int count)> choose;
    /// Makes that choice now, for a method whose `choose` does not outlast it.
    void settleChoice();
    Report finish();

private:
    void reportProgress() override;
    void countRepeat() override { ++m_progress.repeats; }

    const Request& m_request;
    const Listener& m_listener;
    Draft m_draft;
    std::vector<Reflection> m_symmetries;
    Examiner m_examiner;

    std::array<std::unordered_set<std::size_t>, 2> m_seen; ///< The newer and the older half, which keeps it bounded.
    std::unordered_map<std::size_t, Trial> m_judged;
    std::unordered_set<std::size_t> m_offered;
    std::unordered_set<std::size_t> m_shown;
    std::vector<double> m_bestScores; ///< Of what is published or about to be, highest first.
    std::vector<Suggestion> m_published;
    Progress m_progress;
    Obstacles m_obstacles;
};

} // namespace pw
