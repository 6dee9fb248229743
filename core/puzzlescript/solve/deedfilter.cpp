#include "puzzlescript/solve/deedfilter.h"

#include "base/basics.h"

namespace pw {

void DeedFilter::apply(const Puzzle& puzzle, std::span<const Word* const> parents, Successors& successors) {
    const DeedWatch* watch = puzzle.deedWatch();
    if (watch == nullptr)
        return;
    const bool forbids = puzzle.options().demand->kind == DeedDemand::Kind::NoneOf;
    const int notesAt = std::max(0, puzzle.deedNotesAt());
    const int pieces = sizeOf(watch->firstPlaces());
    const Word* seen = nullptr;
    successors.filter([&](const Transition& transition, Word* state) {
        const Word* parent = parents[transition.source];
        if (parent != seen)
            puzzle.toWatchedPlanes(parent, m_before);
        seen = parent;
        puzzle.toWatchedPlanes(state, m_after);
        std::copy_n(parent + notesAt, pieces, state + notesAt);
        const DeedWatch::Mask doneNow = watch->step(m_before, m_after, state + notesAt);
        if (forbids)
            return doneNow == 0;
        const DeedWatch::Mask done = state[notesAt + pieces] = parent[notesAt + pieces] | doneNow;
        const bool isInOrder = std::has_single_bit(done + 1);
        return transition.wins ? done == watch->all() : isInOrder;
    });
}

} // namespace pw
