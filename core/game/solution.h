#pragma once

#include "game/solveoptions.h"

namespace pw {

class Game;

enum class Verdict : std::uint8_t {
    Solved,
    Unsolvable, ///< Proved.
    Unknown,
};

/// Why a search ended without a verdict.
enum class Cutoff : std::uint8_t {
    None,
    States,
    Time,
    Memory,
    EndlessTurn,
    Chance,
    Checkpoint,
    DroppedWin,
    LeavesLevel,
    UntriedInput,
    Damage,
    NoMoreIdeas,
    Undo
};

struct Solution {
    Verdict verdict = Verdict::Unknown;
    Cutoff cutoff = Cutoff::None;
    /// The solution. The thesis's two players also give the way to their best state when they find none.
    Moves moves;
    int cost = 0;
    bool isShortest = false; ///< Proved, by the chosen cost, among solutions without an undo.
    bool dependsOnSeed = false;
    std::int64_t expanded = 0;
    std::int64_t stored = 0;
    std::int64_t turns = 0;
    std::int64_t work = 0; ///< Of the first thread; see SearchLimits::work.
    std::size_t bytes = 0;
    QString proof;        ///< For Verdict::Unsolvable, where it was asked for: the reason in a designer's words.
    QString warning;      ///< Why the game's own engine may not agree, in a designer's words.
    int endlessRule = -1; ///< For Cutoff::EndlessTurn, where it is known.
    /// From the thesis's players: how near the start and the best state come to the win conditions, from 0 to 1.
    double startCloseness = 0;
    double bestCloseness = 0;

    bool isSolved() const { return verdict == Verdict::Solved; }
};

QString nameOf(Verdict verdict);
/// Why the level is unsolvable or the verdict unknown, in a designer's words. For a solved level it is the
/// warning, which is usually empty.
QString reasonOf(const Solution& solution, const Game& game);
/// The same as a sentence, with the verdict.
QString whyNoSolution(const Solution& solution, const Game& game);

} // namespace pw
