#include "generate/pipeline/pipeline.h"

#include "base/basics.h"
#include "game/offers/symmetries.h"

namespace pw {
namespace {

constexpr std::size_t mostRemembered = 100'000;
constexpr std::size_t mostCachedCells = 2'000'000;

/// The search ends a little before the time, and its best finds may be finished until a little after. A run that is
/// part of a longer one with a deadline may take more for that, since the other keeps the time.
TaskRun::Terms termsOf(const Request& request, const StopToken& stop) {
    const double seconds = request.seconds;
    const bool isPart = stop.hasDeadline();
    const double before = std::min(0.3, seconds * (isPart ? 0.1 : 0.2));
    const double after = std::min(0.7, seconds * (isPart ? 0.5 : 0.05));
    return {request.seed, request.threads, seconds, stop.within(seconds - before), stop.within(seconds + after)};
}

} // namespace

Pipeline::Pipeline(const Request& request, const StopToken& stop, const Listener& listener)
    : TaskRun(termsOf(request, stop)), m_request(request), m_listener(listener), m_draft(request, this->stop()),
      m_symmetries(symmetriesOf(*request.game)), m_examiner(request, m_draft) {
    m_shown.insert(symmetricHash(m_draft.board(), m_symmetries));
}

Task Pipeline::taskFor(Board board, Judge judge, Accept accept, Repeats repeats) {
    auto trial = std::make_shared<Trial>();
    trial->board = std::move(board);
    trial->failure = m_draft.objection(trial->board);
    const std::size_t hash = hashOf(trial->board);
    const bool isRepeat = m_seen[1].contains(hash) || !m_seen[0].insert(hash).second;
    if (m_seen[0].size() >= mostRemembered)
        m_seen[1] = std::exchange(m_seen[0], {});
    const bool isJudged = trial->failure.isEmpty() && (!isRepeat || repeats == Repeats::Judge);
    return
        [this, trial, isJudged, isRepeat, judge = std::move(judge), accept = std::move(accept)](int thread) -> Commit {
            if (isJudged && !stop().isRequested())
                judge(*trial, solver(thread));
            else if (trial->failure.isEmpty())
                trial->outcome = isRepeat ? Trial::Outcome::Repeat : Trial::Outcome::Undecided;
            return [&, isRepeat] {
                if (isRepeat && trial->failure.isEmpty())
                    ++m_progress.repeats;
                else if (trial->isWinnable() || !stop().isRequested())
                    count(*trial);
                accept(*trial);
            };
        };
}

std::vector<Trial> Pipeline::judgeAll(std::vector<Board> boards, const Judge& judge) {
    stop().throwIfRequested();
    std::vector<std::size_t> hashes;
    std::transform(boards.begin(), boards.end(), std::back_inserter(hashes), hashOf);
    std::vector<Trial> trials = judgeOnce(
        hashes, m_judged, mostCachedCells / m_draft.board().cellCount(), [&](std::size_t index, Trial& stored) {
            return taskFor(
                boards[index], judge, [&stored](Trial& trial) { stored = std::move(trial); }, Repeats::Judge);
        });
    for (std::size_t index = 0; index < boards.size(); ++index)
        trials[index].board = std::move(boards[index]);
    std::vector<const Trial*> ranked;
    std::transform(trials.begin(), trials.end(), std::back_inserter(ranked), [](const Trial& trial) { return &trial; });
    std::stable_sort(ranked.begin(), ranked.end(), [](const Trial* a, const Trial* b) { return a->score > b->score; });
    for (const Trial* trial : ranked)
        offer(*trial);
    return trials;
}

void Pipeline::reject(const QString& failure, std::int64_t times) {
    m_progress.rejected += times;
    m_obstacles.add(failure, times);
}

void Pipeline::count(const Trial& trial) {
    switch (trial.outcome) {
    case Trial::Outcome::Rejected: ++m_progress.rejected; break;
    case Trial::Outcome::Repeat: ++m_progress.repeats; break;
    case Trial::Outcome::Unsolvable: ++m_progress.unsolvable; break;
    case Trial::Outcome::Undecided: ++m_progress.undecided; break;
    case Trial::Outcome::Winnable: ++m_progress.winnable; break;
    }
    m_obstacles.note(trial);
    if (trial.isWinnable()) {
        m_progress.bestScore = std::max(m_progress.bestScore, trial.score);
        m_progress.meanScore += (trial.score - m_progress.meanScore) /
                                static_cast<double>(std::min<std::int64_t>(200, m_progress.winnable));
    }
}

double Pipeline::scoreToBeat() const {
    return sizeOf(m_bestScores) < m_request.count ? -1 : m_bestScores[m_request.count - 1];
}

void Pipeline::offer(const Trial& trial) {
    if (trial.isWinnable() && trial.failure.isEmpty() && trial.score > scoreToBeat())
        publish(trial);
}

void Pipeline::publish(Trial trial, Judge polish, std::function<void(Suggestion*)> review) {
    if (const std::size_t hash = symmetricHash(trial.board, m_symmetries);
        finishStop().isRequested() || m_shown.contains(hash) || !m_offered.insert(hash).second) {
        if (review)
            review(nullptr);
        return;
    }
    const double offeredScore = trial.score;
    m_bestScores.insert(std::upper_bound(m_bestScores.begin(), m_bestScores.end(), offeredScore, std::greater()),
                        offeredScore);
    followUp([this, offeredScore, trial = std::move(trial), polish = std::move(polish),
              review = std::move(review)](int thread) mutable -> Commit {
        if (polish && !finishStop().isRequested())
            polish(trial, solver(thread));
        std::optional<Suggestion> finished = finishStop().isRequested() || !trial.failure.isEmpty()
                                                 ? std::nullopt
                                                 : m_examiner.finish(solver(thread), trial, finishStop());
        return [&, offeredScore, suggestion = std::move(finished)]() mutable {
            if (!trial.failure.isEmpty())
                m_obstacles.add(trial.failure);
            if (review)
                review(suggestion ? &*suggestion : nullptr);
            if (!suggestion || !m_shown.insert(symmetricHash(suggestion->board, m_symmetries)).second) {
                m_bestScores.erase(std::find(m_bestScores.begin(), m_bestScores.end(), offeredScore));
                return;
            }
            m_published.push_back(*suggestion);
            if (m_listener.onSuggestion)
                m_listener.onSuggestion(*suggestion);
        };
    });
}

void Pipeline::noteRepairing() {
    m_obstacles.noteRepairing();
}

void Pipeline::note(const QString& text) const {
    if (m_listener.onNote)
        m_listener.onNote(text);
}

void Pipeline::reportProgress() {
    m_progress.seconds = seconds();
    m_progress.fraction = fraction();
    if (m_listener.onProgress)
        m_listener.onProgress(m_progress);
}

void Pipeline::settleChoice() {
    flush();
    if (choose)
        m_published = choose(m_published, m_request.count);
    choose = nullptr;
}

Report Pipeline::finish() {
    flush();
    markDone();
    reportProgress();
    m_progress.fraction = 1;
    std::vector<Suggestion> chosen = choose ? choose(m_published, m_request.count) : m_published;
    std::stable_sort(chosen.begin(), chosen.end(),
                     [](const Suggestion& a, const Suggestion& b) { return a.score > b.score; });
    chosen.resize(std::min(sizeOf(chosen), m_request.count));
    return {chosen, m_progress, chosen.empty() ? m_obstacles.advice(m_progress, m_request, m_draft) : QString()};
}

} // namespace pw
