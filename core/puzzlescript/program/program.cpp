#include "puzzlescript/program/program.h"

namespace pw {

Word Program::filtered(const Filter& filter, const Word* state, int word) const {
    return combined(slotsOf(filter), filter.needsAll, [&](int slot) { return cellsOf(slot, state)[word]; });
}

void Program::toState(const PlaneArray& objects, Word* state) const {
    std::fill_n(state, boardWords(), 0);
    for (ObjectId object = 0; object < game->objectCount(); ++object) {
        if (const std::ptrdiff_t slot = slotOfPlane[object]; slot >= 0 && slot < changingSlots)
            unite(Plane(state + slot * words(), words()), objects[object]);
    }
}

void Program::toObjectPlanes(const Word* state, PlaneArray& objects) const {
    objects.reset(game->objectCount(), words());
    for (ObjectId object = 0; object < game->objectCount(); ++object) {
        if (hasOwnSlot(object))
            assign(objects[object], cellsOf(slotOfPlane[object], state));
    }
}

Board Program::toBoard(const Word* state) const {
    Board board(geometry.width(), geometry.height());
    for (ObjectId object = 0; object < game->objectCount(); ++object) {
        if (hasOwnSlot(object))
            forEachCell(cellsOf(slotOfPlane[object], state),
                        [&](int cell) { board[geometry.pointOf(cell)].add(object); });
    }
    return board;
}

LonePlayer lonePlayerOf(const Program& program, const Word* state) {
    LonePlayer found;
    for (int index = 0; index < static_cast<int>(program.players.size()); ++index) {
        const int slot = program.players[index].slot;
        const ConstPlane plane = program.cellsOf(slot, state);
        for (int word = 0; word < program.words(); ++word) {
            if (plane[word] == 0)
                continue;
            if (found.index >= 0 || (plane[word] & (plane[word] - 1)) != 0 || slot >= program.changingSlots)
                return {};
            found = {index, slot, word * wordBits + std::countr_zero(plane[word])};
        }
    }
    return found;
}

int playerCellOf(const Program& program, const Word* state) {
    for (int word = 0; word < program.words(); ++word) {
        if (const Word cells = program.filtered(program.playerFilter, state, word); cells != 0)
            return word * wordBits + std::countr_zero(cells);
    }
    return -1;
}

} // namespace pw
