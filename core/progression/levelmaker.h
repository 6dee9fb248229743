#pragma once

#include "generate/pipeline/request.h"
#include "progression/chart.h"
#include "style/parts.h"

namespace pw {

/// A new level that has passed the pipeline's last gate, with what it asks of a player.
struct MadeLevel : ChartedLevel {
    Suggestion suggestion;
    bool isAudited = false; ///< Or it needs no audit, since its solution is proved shortest.
};

/// How much there is in a lesson to distract from it, from 0 to 1. A piece counts as three moves, or as thirty cells.
double bulkOf(const MadeLevel& level);

/// The specification for one attempt at levels that need some mechanics.
struct LevelSpec {
    enum class Way : std::uint8_t {
        Shrink, ///< Makes the first model as small as it can be.
        Vary,   ///< Varies the first model, stretched to the size.
        Room,   ///< Furnishes an empty room of the size.
    };

    Way way = Way::Room;
    MechanicSet needed;
    /// The only mechanics that may matter. Nothing allows all.
    std::optional<MechanicSet> allowed = {};
    /// Levels whose tiles it uses, beside those that the mechanics work with. There is at least one.
    std::vector<ChartedLevel> models = {};
    /// Other solved levels, of which it learns from those that have only such tiles.
    std::vector<SolvedLevel> kin = {};
    bool usesAnyTile = false;
    QSize size = {};
    double leastDifficulty = 0;
    double mostDifficulty = 10;
    bool shrinksResult = false;
    std::uint64_t seed = 0;
};

/// Makes levels to a LevelSpec, for one game. Threads may share it.
class LevelMaker {
public:
    /// The game must have a level.
    explicit LevelMaker(GamePtr game);

    const Game& game() const { return *m_game; }
    const Parts& parts() const { return m_parts; }

    /// On one thread, for so long; or for 0 seconds with a fixed effort, so that the seed decides the result.
    std::vector<MadeLevel> make(const LevelSpec& spec, double seconds, const StopToken& stop) const;
    /// Searches a level as a chart would. A roundabout solution makes a level seem hard, and choosing by difficulty
    /// favours just those, so this is for every level that is chosen. It changes nothing if it is stopped.
    void audit(MadeLevel& level, const StopToken& stop) const;

private:
    void wishForTiles(const LevelSpec& spec, Wishes& wishes) const;
    Request requestFor(const LevelSpec& spec, const StopToken& stop) const;
    std::vector<MadeLevel> grow(const LevelSpec& spec, double seconds, Solver& solver, const StopToken& stop) const;
    std::optional<MadeLevel> shrink(const ChartedLevel& level, const LevelSpec& spec, double seconds, Solver& solver,
                                    const StopToken& stop) const;
    MadeLevel charted(Suggestion suggestion, Solver& solver, const StopToken& stop) const;

    GamePtr m_game;
    std::shared_ptr<const NeedFinder> m_finder;
    Parts m_parts;
};

} // namespace pw
