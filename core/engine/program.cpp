#include "engine/program.h"

namespace pw {

Word Program::filtered(const Filter& filter, const Word* state, int word) const {
    Word cells = filter.needsAll ? allBits : 0;
    for (const int slot : filter.slotList.of(slotLists)) {
        const Word plane = cellsOf(slot, state)[word];
        cells = filter.needsAll ? cells & plane : cells | plane;
    }
    return cells;
}

void Program::toState(const PlaneArray& objects, Word* state) const {
    for (int slot = 0; slot < changingSlots; ++slot)
        state = std::copy_n(objects[planeOfSlot[slot]].begin(), words(), state);
}

void Program::toObjectPlanes(const Word* state, PlaneArray& objects) const {
    objects.reset(game->objectCount(), words());
    for (ObjectId object = 0; object < game->objectCount(); ++object) {
        if (slotOfPlane[object] >= 0)
            assign(objects[object], cellsOf(slotOfPlane[object], state));
    }
}

Board Program::toBoard(const Word* state) const {
    Board board(geometry.width(), geometry.height());
    for (ObjectId object = 0; object < game->objectCount(); ++object) {
        if (slotOfPlane[object] >= 0)
            forEachCell(cellsOf(slotOfPlane[object], state),
                        [&](int cell) { board[geometry.pointOf(cell)].add(object); });
    }
    return board;
}

int playerCellOf(const Program& program, const Word* state) {
    for (int word = 0; word < program.words(); ++word) {
        if (const Word cells = program.filtered(program.playerFilter, state, word); cells != 0)
            return word * wordBits + std::countr_zero(cells);
    }
    return -1;
}

} // namespace pw
