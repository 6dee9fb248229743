#pragma once

#include "base/reflection.h"
#include "generate/pipeline/examiner.h"
#include "generate/pipeline/obstacles.h"
#include "generate/pipeline/taskstream.h"

#include <deque>
#include <unordered_set>

namespace pw {

/// What all methods share: reject cheaply, drop repeats, judge on all threads, verify, publish.
/// Apart from the judges that it is given, its members are called by one thread at a time.
class Pipeline {
public:
    /// Fills in a trial's outcome, solution, fitness and score. It runs on any thread.
    using Judge = std::function<void(Trial&, Solver&)>;
    using Accept = std::function<void(Trial&)>;
    enum class Repeats : std::uint8_t { Drop, Judge };

    Pipeline(const Request& request, const StopToken& stop, const Listener& listener);

    const Request& request() const { return m_request; }
    const Draft& draft() const { return m_draft; }
    const Examiner& examiner() const { return m_examiner; }
    Random& random() { return m_random; }
    /// Ends searching a little before the run's time is up, which leaves room to finish the best finds.
    const StopToken& stop() const { return m_searchStop; }
    const StopToken& finishStop() const { return m_finishStop; }
    Solver& solver(int thread = 0) { return m_solvers[thread]; }
    const std::vector<Suggestion>& published() const { return m_published; }

    /// Whether a method should go on, having done `done` of the `planned` rounds that it takes without a time.
    bool goesOn(std::int64_t done, std::int64_t planned);

    /// How far the run has come, from 0 to 1: by the clock if it has a time, and else by the last call of `goesOn`.
    double fraction() const;
    const std::vector<Reflection>& symmetries() const { return m_symmetries; }

    /// Runs the tasks that `next` makes, and those that publishing needs.
    void run(const std::function<Task()>& next);
    /// Carries out the publishing that is still waiting.
    void flush();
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
    /// Publishes it whatever its score. `polish` may first improve it or set its failure, and `admits` has the last
    /// word.
    void publish(Trial trial, Judge polish = {}, std::function<bool(const Suggestion&)> admits = {});
    void note(const QString& text) const;

    /// Replaces the default choice of the final suggestions, which is by score.
    std::function<std::vector<Suggestion>(std::vector<Suggestion>, int count)> choose;
    Report finish();

private:
    void reportProgress(bool isForced);

    const Request& m_request;
    const Listener& m_listener;
    Clock::time_point m_start = Clock::now();
    StopToken m_searchStop;
    StopToken m_finishStop;
    Draft m_draft;
    std::vector<Reflection> m_symmetries;
    Examiner m_examiner;
    Random m_random;
    std::vector<Solver> m_solvers;

    std::array<std::unordered_set<std::size_t>, 2> m_seen; ///< The newer and the older half, which keeps it bounded.
    std::unordered_map<std::size_t, Trial> m_judged;
    std::unordered_set<std::size_t> m_offered;
    std::unordered_set<std::size_t> m_shown;
    std::deque<Task> m_finishing;
    std::vector<double> m_bestScores; ///< Of what is published or about to be, highest first.
    std::vector<Suggestion> m_published;
    Progress m_progress;
    Obstacles m_obstacles;
    double m_lastReport = -1;
};

} // namespace pw
