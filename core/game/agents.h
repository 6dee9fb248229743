#pragma once

#include "base/interrupt.h"
#include "game/moves.h"

namespace pw {

/// Players that choose one move at a time and cannot take it back, from weakest to strongest. Unlike a search,
/// they do not know what chance will bring.
enum class Agent : std::uint8_t {
    DoNothing,
    Random,
    OneStep, ///< Takes the move that looks best at once.
    Mcts,    ///< Monte Carlo tree search.
    Olets,   ///< Open-loop expectimax tree search.
};

struct EpisodeOptions {
    QString chanceSeed = "0";
    std::uint64_t agentSeed = 0;
    int mostMoves = 80;
    int thoughtsPerMove = 120; ///< Simulations, for the two tree searches.
    std::int64_t work = 20'000'000;
    StopToken stop;
    bool isHumanPaced = false; ///< It is slow to change keys, as GVGAI's level generator has it.
};

struct Episode {
    bool won = false;
    bool died = false; ///< No player is left on the board, or the game is lost.
    Moves moves;
    /// 1 for a win; otherwise below a half, by how near it came.
    double result = 0;
};

} // namespace pw
