#pragma once

#include "puzzlescript/program/program.h"

namespace pw {

/// Finds, for a board with one player, the moves that are plain walking: those in which no rule can do anything.
///
/// The argument is about the first rule that acts in a turn. Until then, the board is the one without the player, plus
/// the player in one cell with the key's movement (or at rest, for a late rule). So that rule either matches with the
/// player lifted off, or has a cell that asks for the player. For the second case each such cell has a probe: the
/// pattern with the player's own conditions in that cell taken as met. In `[ > Player | Crate ] -> ...` the probe finds
/// the cells before a crate, for the key that points at it.
///
/// Where neither can happen, no rule is the first, so none acts. What rules do to each other never has to be followed.
/// Every doubt counts as "may act": such a move is played in full, which costs time and never a solution.
struct WalkPlan {
    /// Bits for the five inputs, and one for the player at rest after moving, which is what late rules see.
    static constexpr unsigned anyInput = 0b11111;
    static constexpr int atRest = 5;

    struct Probe {
        int starts = 0;
        Range conditions; ///< In this plan's list.
        int distance = 0; ///< From the pattern's first cell to the player's.
        unsigned inputs = 0;
    };
    struct Entry {
        int step = 0;
        Range probes;
        Range plainPatterns; ///< In `patternLists`: those without a probe, which must match as they are.
        bool needsPlayer = false;
        /// It has one probe, which is exact, and all it does is cancel the turn or halt the player: like a wall.
        bool onlyBlocks = false;
    };

    int playerSlot = -1;
    int layer = 0; ///< In Program::layers.
    std::vector<Entry> entries;
    std::vector<Probe> probes;
    std::vector<Program::Condition> conditions;
    std::vector<int> patternLists;

    void build(const Program& program, const Program::Player& player);

private:
    bool addProbes(const Program& program, const Program::Pattern& pattern, int stride, bool isLate);
    bool onlyBlocks(const Program& program, const Entry& entry, bool haltingIsSafe) const;
    bool asksForStillPlayer(const Program& program) const;
    bool isPlayersOwn(const Program& program, int slot) const;
};

} // namespace pw
