#include "play/hintsearch.h"

namespace pw {
namespace {

HintSearch::Remark remarkOn(const Solution& solution, bool wantsHint) {
    using Tone = HintSearch::Tone;
    if (solution.verdict == Verdict::Unsolvable)
        return {HintSearch::tr("This position can no longer be won. Z undoes, R restarts."), Tone::Bad};
    if (!wantsHint)
        return {};
    if (solution.moves.empty())
        return {HintSearch::tr("No hint was found in time."), Tone::Doubtful};
    return {(solution.dependsOnSeed ? HintSearch::tr("Try %1, if chance allows.") : HintSearch::tr("Try %1."))
                .arg(nameOf(solution.moves.front())),
            Tone::Good};
}

} // namespace

HintSearch::HintSearch(Scheduler& scheduler) : m_search(scheduler, tr("Looking ahead"), Priority::Urgent) {
    connect(&m_search, &BackgroundJob::failed, this, [this](const QString& message) {
        setRemark({message, Tone::Bad});
    });
}

void HintSearch::follow(const GamePtr& game, const Board& position) {
    if (game == m_game && position == m_position)
        return;
    m_game = game;
    m_position = position;
    forget();
}

void HintSearch::forget() {
    m_search.abandon();
    m_hasSearched = false;
    setRemark({});
}

void HintSearch::setRemark(const Remark& remark) {
    m_remark = remark;
    emit changed();
}

void HintSearch::search(const Session& session, bool wantsHint) {
    m_hasSearched = true;
    if (wantsHint)
        setRemark({tr("Thinking…")});
    m_search.start([this, wantsHint, game = m_game, solve = session.searchOnwards()](BackgroundJob::Run& run) {
        SearchLimits limits;
        limits.stop = run.stop().within(wantsHint ? 15 : 3);
        run.post([this, remark = remarkOn(solve(limits), wantsHint)] { setRemark(remark); });
    });
}

} // namespace pw
