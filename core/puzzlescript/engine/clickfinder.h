#pragma once

#include "puzzlescript/engine/puzzle.h"

namespace pw {

/// Finds the cells in which a click can match a rule. All other clicks come to the same, so one stands for them.
///
/// It follows the turn of such an idle click through the rules without playing it. A plane is taken to be as in the
/// state until a step that may fire writes to it, and to hold anything from then on.
class ClickFinder {
public:
    /// Valid until the next call.
    const Moves& worthTrying(const Puzzle& puzzle, const Word* state);

private:
    void findCells(bool isRightButton);
    bool sweep();
    bool visit(const Program::Step& step, bool isSureToRun);
    bool match(const Program::Pattern& pattern, const Program::Condition* clicked, Plane starts) const;
    bool onlyTidies(const Program::Step& step) const;
    bool blur(int slot);

    const Program* m_program = nullptr;
    const Word* m_state = nullptr;
    std::vector<bool> m_isClick;   ///< By slot: the click sets it.
    std::vector<bool> m_isUnknown; ///< By slot.
    std::vector<Word> m_cells;
    PlaneArray m_tidied; ///< By slot: where the click's object is sure to be removed.
    PlaneArray m_scratch;
    Moves m_clicks;
};

} // namespace pw
