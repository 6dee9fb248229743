#include "game/solution.h"

#include "game/game.h"

namespace pw {

QString nameOf(Verdict verdict) {
    constexpr std::array names{"solved", "unsolvable", "unknown"};
    return names[static_cast<int>(verdict)];
}

QString reasonOf(const Solution& solution, const Game& game) {
    switch (solution.cutoff) {
    case Cutoff::None: return solution.verdict == Verdict::Unsolvable ? solution.proof : solution.warning;
    case Cutoff::States: return "the limit on states was reached";
    case Cutoff::Time: return "the search was stopped or ran out of time";
    case Cutoff::Memory: return "the limit on memory was reached";
    case Cutoff::Chance: return "no win was found for this seed, which proves nothing in a game with chance";
    case Cutoff::Checkpoint: return "no win was found, but a restart from a checkpoint might still lead to one";
    case Cutoff::Undo: return "no win was found, but an undo might still lead to one";
    case Cutoff::DroppedWin: return R"(every "win" comes in the same turn as a message, and a browser then drops it)";
    case Cutoff::LeavesLevel:
        return "no win was found, but rules can leave this level or undo in it, which is not followed";
    case Cutoff::UntriedInput:
        return "no win was found, but the search tries neither drags nor keys that rules switch on";
    case Cutoff::Damage: return "the level's text is damaged";
    case Cutoff::NoMoreIdeas: return "the search ran out of moves to try, but it does not try every timing";
    case Cutoff::EndlessTurn:
        return solution.endlessRule < 0
                   ? "a turn does not end"
                   : QString("the rule on line %1 keeps a turn from ending").arg(game.rules[solution.endlessRule].line);
    }
    return {};
}

QString whyNoSolution(const Solution& solution, const Game& game) {
    const bool isProved = solution.verdict == Verdict::Unsolvable;
    return (isProved ? "This level cannot be won: " : "No solution was found: ") + reasonOf(solution, game) + '.';
}

} // namespace pw
