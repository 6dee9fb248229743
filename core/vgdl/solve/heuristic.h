#pragma once

#include "base/interrupt.h"
#include "vgdl/engine/interactiontable.h"
#include "vgdl/engine/stage.h"

namespace pw::vgdl {

/// How near a position seems to a win, and what sets it apart from others. None of it is proof.
struct Evaluation {
    int unmet = 0;               ///< Sprites too many or too few for the nearest win.
    int distance = 0;            ///< From the avatar to something worth touching, in quarters of a cell.
    int haul = 0;                ///< In cells, from each thing that is pushed to something that it acts on.
    int resources = 0;           ///< How much the avatar holds in all.
    std::uint64_t situation = 0; ///< What the avatar is and has, and how many there are of each thing.
    std::uint64_t spot = 0;      ///< Where it stands and how it faces.
    std::uint64_t layout = 0;    ///< Where the things are that move only when they are moved.
};

/// Evaluates positions for the planner and the agents.
class Heuristic {
public:
    Heuristic(const Stage& stage, const InteractionTable& interactionTable);
    /// Once it is stopped, it floods the level no more, and its distances mean nothing.
    void stopAt(const StopToken& stop) { m_stop = stop; }

    Evaluation evaluate(const World& world);
    int unmetIn(const World& world) const;
    int distanceIn(const World& world);
    std::uint64_t situationOf(const World& world) const;
    std::uint64_t spotOf(const World& world) const;
    /// What the avatar can do, and waiting.
    const Moves& movesIn(const World& world) const { return m_moves[world.actors[world.avatar].type]; }
    /// Of what the avatar shoots.
    int shotsIn(const World& world) const;
    /// Whether lasting long enough wins.
    bool isSurvival() const { return m_isSurvival; }
    const Types& things() const { return m_things; }
    std::int64_t work() const { return m_steps / stepsInAUnit; }

private:
    static constexpr int stepsInAUnit = 12;

    struct Targets {
        Types types;
        std::uint64_t slotMask = 0;
    };
    /// The cells that can be walked to from one, nearest first.
    struct Surroundings {
        std::vector<int> cells;
        Grid<int> distances;
    };

    Targets targetsAmong(const std::function<bool(TypeId)>& accepts) const;
    void chooseTargets(TypeId avatar);
    /// Null if it is stopped.
    const Surroundings* surroundingsOf(int cell);
    /// In quarters of a cell, or -1 if there is none.
    int distanceTo(const Targets& targets, const World& world, const Actor& from);

    const Stage& m_stage;
    const InteractionTable& m_interactions;
    StopToken m_stop;
    bool m_isSurvival = false;
    Types m_things;
    std::uint64_t m_wallSlots = 0;
    std::vector<Moves> m_moves;                    ///< By type.
    std::vector<std::array<Targets, 3>> m_targets; ///< By type: the first choice, the second, and that without shots.
    std::vector<Surroundings> m_surroundings;      ///< By cell, once needed.
    std::size_t m_cellsKept = 0;
    std::int64_t m_steps = 0;
};

/// Nearly all that sets a world's future apart from another's.
std::uint64_t fingerprintOf(const World& world, const Stage& stage);

} // namespace pw::vgdl
