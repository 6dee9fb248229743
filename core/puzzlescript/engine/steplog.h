#pragma once

#include "game/offers/debugging.h"
#include "puzzlescript/program/program.h"

namespace pw {

/// What a machine writes down for the debugger: each step of a move, with the words of its planes that changed.
class StepLog {
public:
    /// Off, it takes no notes.
    bool isOn = false;

    /// `planes` is the machine's first slot, here and below.
    void noteInput(const Program& program, const Word* planes, bool isRetry);
    /// The starts of matches in one word, for a pattern of that length.
    void noteMatches(int word, Word starts, int length);
    /// Ends the try of a step, whose matches have been noted.
    void noteTry(const Program::Step& step, const Word* planes, bool hasFired);
    void noteMovement(const Word* planes, bool wasBlocked);
    void noteOutcome(const Word* planes, Commands commands);

    const std::vector<MoveStep>& steps() const { return m_steps; }
    bool isWhole() const { return m_isWhole; }
    Snapshot after(int step) const;

private:
    struct Change {
        int word = 0;
        Word value = 0;
    };

    void add(MoveStep step, const Word* planes);

    const Program* m_program = nullptr;
    std::vector<MoveStep> m_steps;
    std::vector<Word> m_planes; ///< Those that can change, as of the last step.
    std::vector<Change> m_changes;
    std::vector<std::size_t> m_changesEnd;      ///< By step.
    std::vector<std::pair<int, int>> m_matches; ///< The start and the length of each, in the try in progress.
    std::size_t m_matchedCells = 0;
    int m_turn = -1;
    bool m_isWhole = true;
};

} // namespace pw
