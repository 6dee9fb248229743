#include "intent/playrecord.h"

#include "base/basics.h"
#include "game/deedwatch.h"

#include <span>

namespace pw {
namespace {

/// Returns false if the play is over, or the game does not take the move.
bool playStep(Session& session, const Game& game, const Walkthrough& play, int index, const StopToken& stop) {
    if (index == play.length() || session.hasWon() || session.departure() || stop.isRequested())
        return false;
    if (!play.inputs.empty()) {
        session.take(play.inputs[index], stop);
        return true;
    }
    const Move move = play.moves[index];
    if (session.hasLost() || !(isMouse(move) ? game.traits.hasMouse() : game.traits.takes(move)))
        return false;
    session.press(move);
    // A search sees the board at the moment of the win, and so must this.
    while (session.wantsAgain() && !session.hasWon() && !stop.isRequested())
        session.playAgain();
    return true;
}

std::unique_ptr<Session> settledStart(const Game& game, const Board& board, const Walkthrough& play,
                                      const StopToken& stop) {
    std::unique_ptr<Session> session = game.start(board, {play.seed, stop});
    session->finishAgain(stop);
    session->takeEvents();
    return session;
}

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
    const std::unique_ptr<Session> session = settledStart(game, board, play, stop);
    PlayRecord record{session->board(), {}};
    Board before = record.start;
    std::optional<QPoint> player = session->playerCell();
    while (playStep(*session, game, play, record.length(), stop)) {
        Board after = session->board();
        const std::optional<QPoint> playerBefore = std::exchange(player, session->playerCell());
        record.steps.push_back({changesBetween(before, after), session->takeEvents().firedRules, playerBefore, player});
        before = std::move(after);
    }
    record.isWon = session->hasWon() && session->isFaithful();
    record.isLost = session->hasLost();
    return record;
}

std::optional<int> movesToWin(const Game& game, const Board& board, const Walkthrough& play, const StopToken& stop) {
    const std::unique_ptr<Session> session = settledStart(game, board, play, stop);
    int played = 0;
    while (playStep(*session, game, play, played, stop))
        ++played;
    return session->hasWon() && session->isFaithful() ? std::optional(played) : std::nullopt;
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
