#include "playtest/visitreview.h"

#include "base/basics.h"

namespace pw {
namespace {

/// A tick for a frame in which no key was pressed.
Move pressAt(const Walkthrough& play, int index) {
    if (play.inputs.empty())
        return play.moves[index];
    return play.inputs[index].kind == PlayInput::Kind::Press ? play.inputs[index].move : Move::Tick;
}

bool takesBack(Move move) {
    return move == Move::Undo || move == Move::Restart;
}

Presses pressesIn(const Walkthrough& play) {
    Presses presses;
    for (int index = 0; index < play.length(); ++index) {
        const Move move = pressAt(play, index);
        presses.undos += move == Move::Undo ? 1 : 0;
        presses.restarts += move == Move::Restart ? 1 : 0;
        presses.moves += move != Move::Tick && !takesBack(move) ? 1 : 0;
    }
    QPoint held;
    for (const PlayInput& input : play.inputs) {
        if (input.kind != PlayInput::Kind::Steer)
            continue;
        presses.moves += input.steering.keys != held && !input.steering.keys.isNull() ? 1 : 0;
        held = input.steering.keys;
    }
    return presses;
}

/// The steps that led to the end. A deed that was undone is no part of the win, and neither are the moves that it took.
PlayRecord withoutWhatWasTakenBack(const PlayRecord& record, const Walkthrough& play) {
    struct Position {
        std::size_t board = 0; ///< Its hash.
        int previous = -1;
        int step = -1; ///< That led here from there.
    };
    Board board = record.start;
    std::vector<Position> positions{{hashOf(board)}};
    std::vector<int> leftByRestarts; // An undo may go back to one of these.
    int current = 0;
    for (int step = 0; step < record.length(); ++step) {
        apply(record.steps[step], board);
        const std::size_t reached = hashOf(board);
        const Move move = pressAt(play, step);
        // An undo returns to the latest like position on the way here, and a restart to the earliest.
        int found = -1;
        for (int at = current; takesBack(move) && at >= 0 && (found < 0 || move == Move::Restart);
             at = positions[at].previous) {
            if (positions[at].board == reached)
                found = at;
        }
        for (auto left = leftByRestarts.rbegin(); move == Move::Undo && found < 0 && left != leftByRestarts.rend();
             ++left) {
            if (positions[*left].board == reached)
                found = *left;
        }
        if (move == Move::Restart)
            leftByRestarts.push_back(current);
        if (found < 0)
            positions.push_back({reached, current, step});
        current = found < 0 ? sizeOf(positions) - 1 : found;
    }
    PlayRecord direct{record.start, {}, record.isWon};
    for (; current > 0; current = positions[current].previous)
        direct.steps.push_back(record.steps[positions[current].step]);
    std::reverse(direct.steps.begin(), direct.steps.end());
    return direct;
}

void findWhereStuck(const Game& game, const Board& board, const LevelVisit& visit, const Walkthrough& play,
                    const StopToken& stop, VisitReview& review) {
    Replayer replayer(game, board, play, stop);
    std::optional<QPoint> player = replayer.session().playerCell();
    const auto mark = [&] {
        if (player)
            review.stuckAt.push_back(*player);
    };
    Move lastPress = Move::Tick;
    for (int index = 0; index < play.length(); ++index) {
        const Move move = pressAt(play, index);
        if ((takesBack(move) && !takesBack(lastPress)) ||
            std::binary_search(visit.pauses.begin(), visit.pauses.end(), index))
            mark();
        if (!replayer.step())
            break;
        if (move != Move::Tick)
            lastPress = move;
        // A player who has died is marked where last seen, and a game without one at the last click.
        if (const std::optional<QPoint> cell = isMouse(move) ? cellOf(move) : replayer.session().playerCell())
            player = cell;
    }
    const bool isWon = visit.outcome == LevelVisit::Outcome::Won;
    if (!isWon && !replayer.session().departure())
        mark();
    review.isReplayed = replayer.hasWon() == isWon && (isWon || replayer.played() == play.length());
}

} // namespace

Presses& Presses::operator+=(const Presses& more) {
    moves += more.moves;
    undos += more.undos;
    restarts += more.restarts;
    return *this;
}

VisitReview reviewVisit(const Game& game, const Board* board, const LevelVisit& visit, const IntentReading* intent,
                        const StopToken& stop) {
    VisitReview review;
    try {
        const Walkthrough play = visit.walkthrough(game);
        review.presses = pressesIn(play);
        if (board != nullptr && !visit.isResumed)
            findWhereStuck(game, *board, visit, play, stop, review);
        if (review.isReplayed && intent != nullptr && visit.outcome == LevelVisit::Outcome::Won)
            review.skips =
                intent->wordsOf(intent->skippedBy(withoutWhatWasTakenBack(recordOf(game, *board, play, stop), play)));
    } catch (const Refusal&) {
        review.isReplayed = false; // Its seed or its frames are not this game's.
    }
    review.presses.restarts += visit.outcome == LevelVisit::Outcome::Restarted ? 1 : 0;
    if (!review.isReplayed)
        review.stuckAt.clear();
    return review;
}

Verdict LosingMoveFinder::verdictOn(const Session& session) {
    if (session.hasWon() || session.hasLost())
        return session.hasWon() ? Verdict::Solved : Verdict::Unsolvable;
    // In frames, a board does not say all about a position, and no search proves it lost.
    if (m_game.traits.runsInFrames() || m_limits.stop.isRequested() || !session.isFaithful())
        return Verdict::Unknown;
    Board board = session.board();
    const std::size_t hash = hashOf(board);
    for (auto [known, end] = m_verdicts.equal_range(hash); known != end; ++known) {
        if (known->second.first == board)
            return known->second.second;
    }
    const Verdict verdict = session.searchOnwards()(m_limits).verdict;
    m_verdicts.emplace(hash, std::pair(std::move(board), verdict));
    return verdict;
}

Replayer LosingMoveFinder::after(const Walkthrough& play, int moves) const {
    Replayer replayer(m_game, m_board, play, m_limits.stop);
    while (replayer.played() < moves && replayer.step()) {
    }
    return replayer;
}

LosingMove LosingMoveFinder::between(const Walkthrough& play, int from, int lost) {
    while (lost - from > 1) {
        const int middle = (from + lost) / 2;
        if (verdictOn(after(play, middle).session()) == Verdict::Unsolvable)
            lost = middle;
        else
            from = middle;
    }
    Replayer before = after(play, lost - 1);
    return {lost, before.played() == lost - 1 && verdictOn(before.session()) == Verdict::Solved,
            before.session().playerCell(), pressAt(play, lost - 1)};
}

/// A position that is lost stays lost until something is taken back, so only the last of each such run is searched.
std::optional<LosingMove> LosingMoveFinder::firstIn(const Walkthrough& play) {
    Replayer replayer(m_game, m_board, play, m_limits.stop);
    if (verdictOn(replayer.session()) == Verdict::Unsolvable)
        return std::nullopt; // No move is to blame.
    bool wereAllWinnable = true;
    int startOfRun = 0;
    while (replayer.step()) {
        const int played = replayer.played();
        if (takesBack(pressAt(play, played - 1))) {
            startOfRun = played;
        } else if (played == play.length() || takesBack(pressAt(play, played))) {
            const Verdict verdict = verdictOn(replayer.session());
            if (verdict == Verdict::Unsolvable) {
                LosingMove losing = between(play, startOfRun, played);
                losing.isFirst = losing.isFirst && wereAllWinnable;
                return losing;
            }
            wereAllWinnable = wereAllWinnable && verdict == Verdict::Solved;
        }
    }
    return std::nullopt;
}

} // namespace pw
