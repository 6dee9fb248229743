#include "play/levelplay.h"

namespace pw {

using Kind = PlayInput::Kind;

PlayOptions optionsForLivePlay(const QString& seed) {
    constexpr std::int64_t workPerTurn = 20'000'000;
    return {seed, {}, workPerTurn};
}

PlayLog PlayLog::of(const Board& start, const Moves& moves, const QString& seed) {
    PlayLog log{start, seed, {{Kind::Finish}}};
    for (const Move move : moves)
        log.inputs.insert(log.inputs.end(), {{Kind::Press, move}, {Kind::Finish}});
    return log;
}

LevelPlay::LevelPlay(GamePtr game, PlayLog log, std::unique_ptr<Session> session)
    : m_game(std::move(game)), m_log(std::move(log)),
      m_session(session ? std::move(session) : m_game->start(m_log.start, optionsForLivePlay(m_log.seed))) {
    collectEvents();
}

void LevelPlay::playRemaining(const StopToken& stop) {
    if (m_played == m_log.inputs.size())
        return;
    for (; m_played < m_log.inputs.size() && !stop.isRequested(); ++m_played) {
        const PlayInput& input = m_log.inputs[m_played];
        const bool isTakenBack = input.move == Move::Undo || input.move == Move::Restart;
        // Under other rules a chain of turns may be longer than it was, and no move was made in the middle of one.
        if (input.kind == Kind::Press && !isTakenBack && !m_game->traits.runsInFrames())
            play({Kind::Finish}, stop);
        if (m_session->hasWon())
            break;
        play(input, stop);
    }
    m_events.message.reset();
    m_events.sounds.clear();
}

void LevelPlay::take(const PlayInput& input) {
    m_log.inputs.resize(m_played);
    m_log.inputs.push_back(input);
    ++m_played;
    play(input, {});
}

void LevelPlay::play(const PlayInput& input, const StopToken& stop) {
    if (input.kind == Kind::Press)
        press(input.move);
    else
        m_session->take(input, stop);
    collectEvents();
}

void LevelPlay::press(Move move) {
    m_presses.push_back(move);
    if (!m_game->traits.runsInFrames())
        m_firedRules.clear();
    const bool hasChanged = m_session->press(move);
    if (move == Move::Undo && hasChanged && m_counts.size() > 1)
        m_counts.pop_back();
    else if ((hasChanged || m_session->hasWon()) && move != Move::Undo && move != Move::Tick)
        m_counts.push_back(move == Move::Restart ? 0 : moveCount() + 1);
}

void LevelPlay::collectEvents() {
    PlayEvents events = m_session->takeEvents();
    if (m_game->traits.runsInFrames() && !events.firedRules.empty())
        m_firedRules.clear();
    m_firedRules.insert(m_firedRules.end(), events.firedRules.begin(), events.firedRules.end());
    m_events.sounds.insert(m_events.sounds.end(), events.sounds.begin(), events.sounds.end());
    if (events.message)
        m_events.message = std::move(events.message);
    if (events.trouble)
        m_events.trouble = std::move(events.trouble);
}

} // namespace pw
