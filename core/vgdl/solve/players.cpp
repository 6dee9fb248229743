#include "vgdl/solve/players.h"

#include "search/agentrun.h"
#include "vgdl/engine/ticker.h"
#include "vgdl/solve/heuristic.h"

namespace pw::vgdl {
namespace {

class LevelArena {
public:
    using Position = World;
    /// Most play ends in death here, and how far it got still tells levels and players apart.
    static constexpr double keptOnDeath = 0.8;

    LevelArena(const Stage& stage, const InteractionTable& interactionTable, const EpisodeOptions& options)
        : m_stage(stage), m_options(options), m_ticker(stage, options.stop), m_heuristic(stage, interactionTable) {
        m_heuristic.stopAt(options.stop);
    }

    std::int64_t work() const { return m_ticker.work() + m_heuristic.work(); }

    const Moves& inputs() const { return m_inputs; }
    void advance(World& world, Move move) { m_ticker.tick(world, move); }
    static bool isWon(const World& world) { return world.hasWon(); }
    static bool isAlive(const World& world) { return world.hasWon() || (world.isRunning() && world.hasAvatar()); }
    static bool isHopeless(const World& /*world*/) { return false; }
    static void reshuffle(World& world, Random& random) {
        world.chance = Chance(static_cast<std::int64_t>(random.bits() >> 1U));
    }
    std::uint64_t placeOf(const World& world) const {
        return m_heuristic.spotOf(world) + m_heuristic.situationOf(world);
    }

    bool beginMove(const World& world) {
        m_inputs = m_heuristic.movesIn(world);
        m_gainNow = gainOf(world);
        m_distanceNow = m_heuristic.distanceIn(world);
        m_situationNow = m_heuristic.situationOf(world);
        return work() < m_options.work && !m_options.stop.isRequested();
    }

    /// Against the real position, since a step is little beside all that a long level asks.
    double promise(const World& world) {
        constexpr double forQuarterCell = 0.02;
        constexpr double forChange = 0.1;
        const double nearer = forQuarterCell * (m_distanceNow - m_heuristic.distanceIn(world));
        // Reaching a target leaves the next one further off, which is no loss.
        const bool hasArrived = m_heuristic.situationOf(world) != m_situationNow;
        return std::clamp(0.5 + gainOf(world) - m_gainNow + (hasArrived ? std::max(nearer, forChange) : nearer), -0.5,
                          1.5);
    }

    double progress(const World& world) const {
        const double unmetAtStart = m_heuristic.unmetIn(m_stage.start);
        const double done = std::max(0.0, 1 - m_heuristic.unmetIn(world) / std::max(1.0, unmetAtStart));
        const double lasted = static_cast<double>(world.ticks) / lastTick;
        const auto points = static_cast<double>(std::max<std::int64_t>(0, world.score));
        return 0.7 * (m_heuristic.isSurvival() ? lasted : done) + 0.29 * points / (points + 10);
    }

private:
    double gainOf(const World& world) const {
        constexpr double perUnmet = 0.2;
        constexpr double perPoint = 0.1;
        constexpr double perHealth = 0.02;
        return perPoint * static_cast<double>(world.score) - perUnmet * m_heuristic.unmetIn(world) +
               perHealth * world.actors[world.avatar].health;
    }

    const Stage& m_stage;
    const EpisodeOptions& m_options;
    Ticker m_ticker;
    Heuristic m_heuristic;
    Moves m_inputs;
    double m_gainNow = 0;
    int m_distanceNow = 0;
    std::uint64_t m_situationNow = 0;
};

} // namespace

Episode playEpisode(const Stage& stage, const InteractionTable& interactionTable, const World& start, Agent agent,
                    const EpisodeOptions& options, std::int64_t* work) {
    Episode episode;
    LevelArena arena(stage, interactionTable, options);
    AgentRun(arena, start, options).play(agent, episode);
    if (work != nullptr)
        *work += arena.work();
    return episode;
}

World playedOn(const Stage& stage, World world, const Moves& moves, const StopToken& stop,
               std::vector<int>* firedRules) {
    Ticker ticker(stage, stop);
    ticker.reportTo(firedRules);
    for (const Move move : moves)
        ticker.tick(world, move);
    return world;
}

} // namespace pw::vgdl
