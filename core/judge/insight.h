#pragma once

#include "judge/difficulty.h"

namespace pw {

/// A level's verdict and difficulty, as the list of levels shows them.
struct Assessment {
    Solution solution;
    std::optional<Difficulty> difficulty; ///< For all but a level that is proved unsolvable.
};

/// Solves a level, tries to prove the shortest length, and rates it. `limits` apply to each of the three.
Assessment assessLevel(Solver& solver, const Game& game, const Board& board, const SearchLimits& limits);

/// What happens if one cell is changed: an empty cell is walled, and any other but the player's is emptied.
struct CellEffect {
    enum class Kind : std::uint8_t { NotTried, Unknown, Unsolvable, Shorter, Same, Longer };
    Kind kind = Kind::NotTried;
    int length = 0;
    /// It holds objects other than a wall, and the shortest solution is as long without all of them, and without each.
    bool isIdle = false;
};

/// `shortest` is the level's proved shortest solution. It uses `limits.threads`, with the other limits for each cell.
Grid<CellEffect> findCellEffects(const Game& game, const Board& board, const Solution& shortest,
                                 const SearchLimits& limits);

/// The player's cell at the start and after each move, where there is one.
std::vector<QPoint> pathOf(const Game& game, const Board& board, const Moves& moves, const StopToken& stop = {});

} // namespace pw
