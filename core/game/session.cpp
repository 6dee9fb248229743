#include "game/session.h"

#include "base/basics.h"
#include "game/game.h"

namespace pw {

void Session::finishAgain(const StopToken& stop) {
    while (wantsAgain() && !stop.isRequested())
        playAgain();
}

void Session::play(Move move) {
    press(move);
    finishAgain();
}

void Session::take(const PlayInput& input, const StopToken& stop) {
    if (input.kind == PlayInput::Kind::Press)
        press(input.move);
    else if (input.kind == PlayInput::Kind::Steer)
        playFrame(input.steering);
    else if (input.kind == PlayInput::Kind::Finish)
        finishAgain(stop);
    else if (wantsAgain())
        playAgain();
}

Replay replay(const Game& game, const Board& board, const Moves& moves, const PlayOptions& options) {
    if (options.stop.isRequested())
        return {false, 0, false, board, {}, {}};
    const std::unique_ptr<Session> session = game.start(board, options);
    session->finishAgain();
    int played = 0;
    bool isStopped = false;
    for (const Move move : moves) {
        if (session->hasWon() || session->hasLost() || session->departure() || !game.traits.canPlay(move))
            break;
        isStopped = options.stop.isRequested();
        if (isStopped)
            break;
        session->play(move);
        ++played;
    }
    return {session->hasWon(),     played,           session->isFaithful() && !isStopped, session->board(),
            session->takeEvents(), session->report()};
}

bool winsExactly(const Game& game, const Board& board, const Moves& moves, const PlayOptions& options) {
    const Replay result = replay(game, board, moves, options);
    return result.won && result.isFaithful && result.movesPlayed == sizeOf(moves);
}

std::vector<Board> boardsAlong(const Game& game, const Board& board, const Moves& moves, const PlayOptions& options) {
    const std::unique_ptr<Session> session = game.start(board, options);
    session->finishAgain();
    std::vector<Board> boards{session->board()};
    for (const Move move : moves) {
        if (options.stop.isRequested())
            break;
        session->play(move);
        boards.push_back(session->board());
    }
    return boards;
}

} // namespace pw
