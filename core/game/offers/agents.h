#pragma once

#include "base/board.h"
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

/// How the strong agent plays a level that is judged for `fi2pop`.
struct AgentPace {
    int episodeMoves = 80; ///< An episode may last at least so long.
    int thoughtsPerMove = 80;
    std::int64_t work = 3'000'000;
    /// A level's length is then that of play at a person's pace, and not the best that a search finds.
    bool isHumanPaced = false;
};

class Solver;

/// Players of several strengths, as GVGAI's generators use to judge levels and rules.
class Agents {
public:
    static constexpr const char* whyMissing =
        "This method sets strong players against weak ones, and this game has none. Use auto instead.";

    virtual ~Agents() = default;

    virtual Episode playEpisode(Solver& solver, const Board& board, Agent agent,
                                const EpisodeOptions& options) const = 0;
    virtual AgentPace agentPace() const = 0;
};

} // namespace pw
