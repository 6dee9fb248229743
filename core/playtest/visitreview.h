#pragma once

#include "intent/intentreading.h"
#include "playtest/records.h"

#include <unordered_map>

namespace pw {

/// What a tester pressed.
struct Presses {
    int moves = 0; ///< Without undos, restarts and the ticks of real time.
    int undos = 0;
    int restarts = 0;

    Presses& operator+=(const Presses& more);
};

/// What a replay of one visit shows.
struct VisitReview {
    Presses presses;
    bool isReplayed = false; ///< Every move was played, and it ends as the record says.
    /// Where the player stood at each pause, each restart and the first of each run of undos, and on giving up.
    std::vector<QPoint> stuckAt;
    QStringList skips; ///< What a win leaves out of the level's intent.
};

/// Without a board, only the presses are counted. `intent` may be null.
VisitReview reviewVisit(const Game& game, const Board* board, const LevelVisit& visit, const IntentReading* intent,
                        const StopToken& stop = {});

/// The move of a play after which it is proved that only an undo or a restart could have led to a win.
struct LosingMove {
    int number = 0;                  ///< Counted from 1, among all presses.
    bool isFirst = true;             ///< It is proved that every earlier position could be won.
    std::optional<QPoint> cell = {}; ///< Of the player, before it.
    Move move = Move::Tick;
};

/// Finds the losing moves of plays of one level. Testers pass through the same positions, so it remembers its searches.
class LosingMoveFinder {
public:
    /// `limits` are for each search. The game and the board must outlive it.
    LosingMoveFinder(const Game& game, const Board& board, const SearchLimits& limits)
        : m_game(game), m_board(board), m_limits(limits) {}

    /// Nothing if no position of the play was proved lost.
    std::optional<LosingMove> firstIn(const Walkthrough& play);

private:
    Verdict verdictOn(const Session& session);
    Replayer after(const Walkthrough& play, int moves) const;
    /// By bisection. The position after `lost` moves is lost, and no move after the `from`th takes anything back.
    LosingMove between(const Walkthrough& play, int from, int lost);

    const Game& m_game;
    const Board& m_board;
    SearchLimits m_limits;
    std::unordered_multimap<std::size_t, std::pair<Board, Verdict>> m_verdicts;
};

} // namespace pw
