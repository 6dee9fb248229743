#pragma once

#include "base/board.h"
#include "base/objectset.h"
#include "game/moves.h"
#include "game/solveoptions.h"

namespace pw {

/// What a platform game asks of the player, for planning routes.
struct RouteGoals {
    /// A tile that is laid in straight runs, and how often each way.
    struct Run {
        ObjectSet objects;
        double across = 0;
        double upright = 0;
    };

    ObjectSet goals; ///< All have to be collected.
    ObjectSet exits; ///< The player may have to end on one.
    ObjectSet enemies;
    /// Where these two are empty, they are learned from the game's levels.
    ObjectSet solid;
    std::vector<Run> runs;
};

/// What a graph of moves says about a level, and then what became of plans that were played against its enemies.
struct RouteReport {
    bool isWalledOff = false;
    bool reachesAll = false;   ///< Every goal, and the way out.
    bool allLeadOn = false;    ///< From every goal to the way out.
    bool startLeadsOn = false; ///< From the start to the way out.
    bool wasPlayed = false;
    int wins = 0;
    Moves shortestWin;
    bool dependsOnSeed = false;

    bool looksSolvable() const { return allLeadOn && startLeadsOn; }
    void addWin(const Moves& moves) {
        if (wins == 0 || moves.size() < shortestWin.size())
            shortestWin = moves;
        ++wins;
    }
};

class Solver;

/// Route planning through a platform level, for the method `features`.
class Routes {
public:
    static constexpr const char* whyMissing = "features cannot plan routes in this game. Use auto instead.";

    virtual ~Routes() = default;

    virtual RouteGoals routeGoals() const = 0;
    /// Plays so many plans, if the level looks solvable.
    virtual RouteReport tryRoutes(Solver& solver, const Board& board, const RouteGoals& goals, int plans,
                                  const SearchLimits& limits) const = 0;
};

} // namespace pw
