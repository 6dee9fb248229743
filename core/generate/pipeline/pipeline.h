#pragma once

#include "generate/pipeline/examiner.h"
#include "generate/pipeline/taskstream.h"
#include "script/symmetry.h"

#include <QMap>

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

    /// Runs the tasks that `next` makes, and those that publishing needs.
    void run(const std::function<Task()>& next);
    /// Carries out the publishing that is still waiting.
    void flush();
    /// A task that judges a board, unless it breaks a wish or is a repeat, and then hands the trial to `accept`.
    Task taskFor(Board board, Judge judge, Accept accept, Repeats repeats = Repeats::Drop);
    /// Judges a generation, and offers its winnable levels. Repeats get the result that they had before.
    std::vector<Trial> judgeAll(std::vector<Board> boards, const Judge& judge);
    /// Counts a candidate that a method has thrown out by itself.
    void reject(const QString& failure);

    /// Publishes a winnable trial if it may be among the best.
    void offer(const Trial& trial);
    /// Publishes it whatever its score. `polish` may first improve it, and `admits` has the last word.
    void publish(Trial trial, Judge polish = {}, std::function<bool(const Suggestion&)> admits = {});
    void note(const QString& text) const;

    /// Replaces the default choice of the final suggestions, which is by score.
    std::function<std::vector<Suggestion>(std::vector<Suggestion>, int count)> choose;
    Report finish();

private:
    void count(const Trial& trial);
    void reportProgress(bool isForced);
    QString advice() const;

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
    std::vector<double> m_bestScores; ///< Of what is published or about to be.
    std::vector<Suggestion> m_published;
    Progress m_progress;
    /// Each candidate but the repeats is under one cause, or else is winnable and has met no objection so far.
    QMap<QString, std::int64_t> m_failures;
    std::int64_t m_unsolvable = 0;
    std::int64_t m_undecided = 0;
    double m_lastReport = -1;
};

} // namespace pw
