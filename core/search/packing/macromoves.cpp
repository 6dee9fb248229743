#include "search/packing/macromoves.h"

namespace pw::packing {

std::span<const MacroMoves::Found> MacroMoves::of(const FloorPlan& floor, Motion motion, const GoalReach& reach,
                                                  const CellSet& pieces, const Region& playerRegion, Cell piece) {
    m_found.clear();
    CellSet others = pieces;
    others.remove(piece);
    m_blocks.clear(floor, others);
    const auto leadsOn = [&](Cell cell, Side side) {
        const Cell to = floor.pieceAfter(cell, side, motion);
        return m_blocks.isFree(to) && m_blocks.isFree(floor.beside(to, side)) && reach.from(to, side) != 0;
    };
    unsigned firstSides = 0;
    bool canMove = false;
    for (Side side = 0; side < sideCount; ++side) {
        if (playerRegion.has(floor.beside(piece, side))) {
            firstSides |= 1U << side;
            canMove = canMove || leadsOn(piece, side);
        }
    }
    if (!canMove)
        return {};
    m_blocks.addRegion(piece);
    std::fill_n(m_sidesReached.begin(), floor.cellCount(), 0);
    m_sidesReached[piece] = static_cast<std::uint8_t>(firstSides);
    m_partsBefore = m_blocks.partsAround(piece);
    const auto goOnFrom = [&](Cell cell) {
        for (Side side = 0; side < sideCount; ++side) {
            const Cell to = floor.pieceAfter(cell, side, motion);
            if ((m_sidesReached[cell] >> side & 1U) == 0 || (m_sidesReached[to] >> side & 1U) != 0 ||
                !leadsOn(cell, side))
                continue;
            const Cell player = floor.beside(to, side);
            m_sidesReached[to] |= static_cast<std::uint8_t>(m_blocks.sidesJoinedTo(to, player));
            const auto isOpened = [&](Cell behind) {
                return m_blocks.isFree(behind) && !playerRegion.has(behind) && behind != to &&
                       m_blocks.areJoined(player, behind, to);
            };
            m_found.push_back(
                {{piece, to, player},
                 m_blocks.partsAround(to) - m_partsBefore,
                 m_blocks.sizeOfPart(to, player),
                 m_partsBefore > 1 && std::any_of(floor.around(piece).begin(), floor.around(piece).end(), isOpened)});
        }
    };
    goOnFrom(piece);
    for (std::size_t next = 0; next < m_found.size(); ++next) // NOLINT(modernize-loop-convert): it grows.
        goOnFrom(m_found[next].move.to);
    return m_found;
}

} // namespace pw::packing
