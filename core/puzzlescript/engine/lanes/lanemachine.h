#pragma once

#include "game/moves.h"
#include "puzzlescript/engine/lanes/lanemover.h"
#include "puzzlescript/engine/lanes/lanerules.h"

namespace pw {

/// One input to play on a state, maybe after putting a lone player on another cell.
struct Play {
    const Word* state = nullptr;
    Move move = Move::Up;
    int playerSlot = -1; ///< -1 to leave the state as it is.
    int playerFrom = 0;
    int playerTo = 0;

    void relocateIn(Word* copy, int planeWords) const {
        if (playerSlot < 0)
            return;
        removeCell(copy + static_cast<std::ptrdiff_t>(playerSlot) * planeWords, playerFrom);
        addCell(copy + static_cast<std::ptrdiff_t>(playerSlot) * planeWords, playerTo);
    }
};

/// Plays many inputs at once, each with its chain of `again` turns. Machine is the reference for what they do.
class LaneMachine {
public:
    struct Result {
        Lanes changed;
        Lanes won;
        Lanes restarted; ///< By a rule. Their states are for the caller to write.
        /// These have to be played by Machine: they save a checkpoint, draw chance, or go on for too long.
        Lanes deferred;
        int turns = 0;
        bool restartedInChain = false;
    };

    static bool canRun(const Program& program);

    /// The words of a state beyond its board are passed on as they are.
    void attach(const Program& program, int stateWords, bool holdsCheckpoint, bool defersRestarts, WorkMeter& meter);
    /// Writes the states that they lead to, end to end. Throws TurnAbandoned, and must then be attached anew.
    Result play(std::span<const Play> plays, Word* states);

private:
    struct PlayerCell {
        Lanes lanes;
        int cell = 0;
    };
    using ByInput = std::array<Lanes, movementsPerLayer>;

    Result playOnWideCpu(std::span<const Play> plays, Word* states);
    Result playOnAnyCpu(std::span<const Play> plays, Word* states);
    Result playAll(std::span<const Play> plays, Word* states);
    ByInput load(std::span<const Play> plays, Word* states);
    void playTurn(const ByInput& inputs);
    void movePlayers(const ByInput& inputs);
    Lanes withStillPlayers() const;
    Lanes meetingGoals(const Lanes& among) const;

    const Program* m_program = nullptr;
    WorkMeter* m_meter = nullptr;
    int m_stateWords = 0;
    bool m_holdsCheckpoint = false;
    bool m_defersRestarts = false;
    LaneBoard m_board;
    LaneRules m_rules;
    LaneMover m_mover;
    std::vector<PlayerCell> m_playerCells;
    std::vector<Lanes> m_playing; ///< By turn of the chain.
};

} // namespace pw
