#include "intent/playrecord.h"

#include "base/basics.h"
#include "game/deedwatch.h"

#include <span>

namespace pw {
namespace {

std::vector<CellChange> changesBetween(const Board& before, const Board& after) {
    std::vector<CellChange> changes;
    for (int x = 0; x < before.width(); ++x) {
        for (int y = 0; y < before.height(); ++y) {
            if (const QPoint cell(x, y); before[cell] != after[cell])
                changes.push_back({cell, before[cell] - after[cell], after[cell] - before[cell]});
        }
    }
    return changes;
}

} // namespace

Replayer::Replayer(const Game& game, const Board& board, const Walkthrough& play, const StopToken& stop)
    : m_game(game), m_play(play), m_stop(stop), m_session(game.start(board, {play.seed, stop})) {
    m_session->finishAgain(stop);
    m_session->takeEvents();
}

bool Replayer::step() {
    Session& session = *m_session;
    if (m_played == m_play.length() || session.hasWon() || session.departure() || m_stop.isRequested())
        return false;
    if (!m_play.inputs.empty()) {
        session.take(m_play.inputs[m_played++], m_stop);
        return true;
    }
    const Move move = m_play.moves[m_played];
    if (session.hasLost() || !m_game.traits.canPlay(move))
        return false;
    session.press(move);
    // A search sees the board at the moment of the win, and so must this.
    while (session.wantsAgain() && !session.hasWon() && !m_stop.isRequested())
        session.playAgain();
    ++m_played;
    return true;
}

void apply(const PlayRecord::Step& step, Board& board) {
    for (const CellChange& change : step.changes)
        board[change.cell] = (board[change.cell] - change.lost) | change.gained;
}

std::vector<CellChange> changesTo(const ObjectSet& objects, const PlayRecord::Step& step) {
    std::vector<CellChange> changes;
    for (const CellChange& change : step.changes) {
        if (change.lost.intersects(objects) || change.gained.intersects(objects))
            changes.push_back({change.cell, change.lost & objects, change.gained & objects});
    }
    return changes;
}

Board PlayRecord::boardAfter(int moves) const {
    Board board = start;
    for (const Step& step : std::span(steps).first(std::min(moves, length())))
        apply(step, board);
    return board;
}

PlayRecord recordOf(const Game& game, const Board& board, const Walkthrough& play, const StopToken& stop) {
    Replayer replayer(game, board, play, stop);
    Session& session = replayer.session();
    PlayRecord record{session.board(), {}};
    Board before = record.start;
    std::optional<QPoint> player = session.playerCell();
    while (replayer.step()) {
        Board after = session.board();
        const std::optional<QPoint> playerBefore = std::exchange(player, session.playerCell());
        record.steps.push_back({changesBetween(before, after), session.takeEvents().firedRules, playerBefore, player});
        before = std::move(after);
    }
    record.isWon = replayer.hasWon();
    record.isLost = session.hasLost();
    return record;
}

std::optional<int> movesToWin(const Game& game, const Board& board, const Walkthrough& play, const StopToken& stop) {
    Replayer replayer(game, board, play, stop);
    while (replayer.step()) {
    }
    return replayer.hasWon() ? std::optional(replayer.played()) : std::nullopt;
}

std::vector<std::optional<int>> firstMovesOf(const std::vector<Deed>& deeds, const PlayRecord& record) {
    const DeedWatch watch(deeds, record.start.size());
    std::vector<std::optional<int>> firstMoves(deeds.size());
    std::vector<Word> places = watch.firstPlaces();
    Board board = record.start;
    PlaneArray after = watch.planesOf(board);
    DeedWatch::Mask done = 0;
    for (int move = 1; move <= record.length() && done != watch.all(); ++move) {
        const PlaneArray before = after;
        const PlayRecord::Step& step = record.steps[move - 1];
        apply(step, board);
        for (const CellChange& change : step.changes)
            watch.setCell(after, change.cell, board[change.cell]);
        const DeedWatch::Mask fresh = watch.step(before, after, places.data()) & ~done;
        forEachBit(fresh, 0, [&](int deed) { firstMoves[deed] = move; });
        done |= fresh;
    }
    return firstMoves;
}

bool matchesAtStart(const PatternPtr& pattern, const PlayRecord& record) {
    const DeedWatch watch({Deed::matching(pattern)}, record.start.size());
    return watch.matching(watch.planesOf(record.start)) != 0;
}

} // namespace pw
