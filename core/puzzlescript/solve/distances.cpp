#include "puzzlescript/solve/distances.h"

#include "base/basics.h"

namespace pw {
namespace {

constexpr int mostCellsForRows = 2048;

/// Many games keep walls on a layer of their own and block by rule. Such a wall never changes, lines most of the
/// edge, and is not under the player.
void removeLikelyWalls(const Puzzle& puzzle, PlaneArray& leaves) {
    const Program& program = puzzle.program();
    const Geometry& geometry = program.geometry;
    for (int slot = program.changingSlots; slot < program.slotCount(); ++slot) {
        int onEdge = 0;
        Word underPlayer = 0;
        for (int word = 0; word < geometry.words(); ++word) {
            Word inside = allBits;
            for (const Direction direction : allDirections)
                inside &= geometry.canLeave(direction)[word];
            onEdge += countBits(program.initial[slot][word] & ~inside);
            underPlayer |= program.initial[slot][word] & program.filtered(program.playerFilter, puzzle.start(), word);
        }
        if (underPlayer != 0 || onEdge < geometry.width() + geometry.height())
            continue;
        for (int direction = 0; direction < sizeOf(allDirections); ++direction) {
            for (int word = 0; word < geometry.words(); ++word)
                leaves[direction][word] &= ~program.initial[slot][word];
        }
    }
}

} // namespace

void Distances::reset(const Puzzle& puzzle, const ObjectClass& mover, bool isProof) {
    m_geometry = &puzzle.program().geometry;
    m_rows.clear();
    m_rowOf.assign(m_geometry->cells() <= mostCellsForRows ? m_geometry->cells() : 0, -1);
    m_leaves.reset(sizeOf(allDirections), m_geometry->words());
    for (const Direction direction : allDirections) {
        const bool isKnown = !mover.isConstant && (mover.onlyMoves || countCells(mover.may()) > 0);
        const Plane leaves = m_leaves[static_cast<int>(direction)];
        for (int word = 0; word < m_geometry->words(); ++word) {
            const Word known = mover.onlyMoves ? mover.leaves(direction)[word] : mover.may()[word];
            leaves[word] = m_geometry->canLeave(direction)[word] & (isKnown ? known : allBits);
        }
    }
    if (!isProof)
        removeLikelyWalls(puzzle, m_leaves);
}

int Distances::addRow(int to) {
    const int first = m_rowOf[to] = sizeOf(m_rows);
    m_rows.resize(first + m_geometry->cells(), -1);
    std::int16_t* row = &m_rows[first];
    row[to] = 0;
    m_queue.assign(1, to);
    for (std::size_t next = 0; next < m_queue.size(); ++next) {
        for (const Direction direction : allDirections) {
            const int from = m_queue[next] - m_geometry->step(direction);
            if (from >= 0 && from < m_geometry->cells() && row[from] < 0 &&
                hasCell(m_leaves[static_cast<int>(direction)].data(), from)) {
                row[from] = static_cast<std::int16_t>(row[m_queue[next]] + 1);
                m_queue.push_back(from);
            }
        }
    }
    for (int from = 0; from < m_geometry->cells(); ++from) {
        if (row[from] < 0)
            row[from] = static_cast<std::int16_t>(beyondReach + straight(from, to));
    }
    return first;
}

} // namespace pw
