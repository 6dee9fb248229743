#include "search/packing/deadlocks.h"

#include "base/basics.h"

namespace pw::packing {
namespace {

using Key = std::array<Word, CellSet::wordCount + 2>;

Key keyOf(const CellSet& cells, int words, Word rest) {
    Key key{};
    std::copy_n(cells.words(), words, key.begin());
    key[words] = rest;
    return key;
}

std::pair<StateId, bool> insert(StateStore& store, const Key& key) {
    return store.insert(key.data(), store.hashOf(key.data()));
}

} // namespace

Deadlocks::Deadlocks(const FloorPlan& floor, Motion motion, const CellSet& goals)
    : m_floor(floor), m_motion(motion), m_goals(goals) {
    forget();
}

void Deadlocks::forget() {
    m_frozenSets.reset(m_floor.wordCount(), m_floor.wordCount(), {});
    m_verdicts.reset(m_floor.wordCount() + 2, m_floor.wordCount() + 1, {});
    m_reaches.clear();
    reachAround({});
}

std::size_t Deadlocks::bytes() const {
    constexpr std::size_t forACellOfAReach = 48;
    return m_verdicts.bytes() + m_reaches.size() * m_floor.cellCount() * forACellOfAReach;
}

bool Deadlocks::isHeld(const CellSet& pieces, Cell piece) const {
    for (Side side = 0; side < sideCount; ++side) {
        const Cell to = m_floor.pieceAfter(piece, side, m_motion);
        const Cell player = m_motion == Motion::Push ? m_floor.beside(piece, side) : m_floor.beside(to, side);
        if (player != wall && reach().from(to, side) != 0 && !pieces.has(to) && !pieces.has(player))
            return false;
    }
    return true;
}

CellSet Deadlocks::frozenAmong(const CellSet& pieces) const {
    CellSet frozen = pieces;
    for (bool hasFreed = true; hasFreed;) {
        hasFreed = false;
        CellSet(frozen).forEach([&](Cell piece) {
            if (!isHeld(frozen, piece)) {
                frozen.remove(piece);
                hasFreed = true;
            }
        });
    }
    return frozen;
}

const GoalReach& Deadlocks::reachAround(const CellSet& frozen) {
    const auto [index, isNew] = insert(m_frozenSets, keyOf(frozen, m_floor.wordCount(), 0));
    if (isNew) {
        constexpr std::int64_t workForACell = 12;
        m_work += workForACell * m_floor.cellCount();
        m_reaches.emplace_back(m_floor, m_motion, m_goals - frozen, frozen);
    }
    return m_reaches[index];
}

bool Deadlocks::hasNoMatching(const CellSet& pieces) {
    const CellSet frozen = frozenAmong(pieces);
    return !(frozen - m_goals).empty() || !reachAround(frozen).canMatch(pieces - frozen);
}

bool Deadlocks::isDead(const Position& position, const Region& region, Cell moved) {
    m_work += m_floor.cellCount();
    return hasNoMatching(position.pieces) || hasDeadCorral(position, region, moved);
}

CellSet Deadlocks::piecesBeside(const CellSet& cells, const CellSet& pieces) const {
    CellSet beside = cells;
    cells.forEach([&](Cell cell) {
        for (const Cell next : m_floor.around(cell))
            beside.add(next);
    });
    return beside & pieces;
}

bool Deadlocks::hasDeadCorral(const Position& position, const Region& region, Cell moved) {
    const CellSet& pieces = position.pieces;
    CellSet tried;
    const auto isDeadAt = [&](Cell start) {
        if (start == wall || region.has(start) || pieces.has(start) || tried.has(start))
            return false;
        m_region.flood(m_floor, pieces, start);
        const CellSet corral = m_region.asSet();
        tried = tried | corral;
        // The pieces that touch the fence are often what holds it shut.
        return isDeadAlone({piecesBeside(piecesBeside(corral, pieces), pieces), position.player}, corral);
    };
    const auto isDeadBeside = [&](Cell cell) {
        return std::any_of(m_floor.around(cell).begin(), m_floor.around(cell).end(), isDeadAt);
    };
    return isDeadBeside(moved) || std::any_of(m_floor.around(moved).begin(), m_floor.around(moved).end(),
                                              [&](Cell beside) { return pieces.has(beside) && isDeadBeside(beside); });
}

bool Deadlocks::isDeadAlone(Position fence, const CellSet& corral) {
    m_region.flood(m_floor, fence.pieces, fence.player);
    m_work += m_floor.cellCount();
    fence.player = m_region.lowest();
    const int words = m_floor.wordCount();
    const auto [index, isNew] = insert(m_verdicts, keyOf(fence.pieces, words, fence.player));
    if (isNew)
        m_verdicts[index][words + 1] = cannotBeCleared(fence, corral | fence.pieces) ? 1 : 0;
    return m_verdicts[index][words + 1] != 0;
}

/// A piece that can get out of the zone is taken off, and fewer pieces are never harder. So where the rest still
/// cannot be put on goals, any position with these pieces is lost.
bool Deadlocks::cannotBeCleared(const Position& fence, const CellSet& zone) {
    constexpr int mostPositions = 70;
    const int words = m_floor.wordCount();
    m_seen.reset(words + 1, words + 1, {});
    std::vector<Position> waiting{fence};
    for (int count = 0; !waiting.empty() && count < mostPositions; ++count) {
        const Position position = waiting.back();
        waiting.pop_back();
        m_region.flood(m_floor, position.pieces, position.player);
        m_work += m_floor.cellCount();
        if (!insert(m_seen, keyOf(position.pieces, words, m_region.lowest())).second)
            continue;
        if ((position.pieces - m_goals).empty() && !hasNoMatching(position.pieces))
            return false;
        const std::size_t waitedBefore = waiting.size();
        Position rest = position;
        forEachStep(position, [&](Cell from, Cell to, const Position& next) {
            if (zone.has(to))
                waiting.push_back(next);
            else
                rest.pieces.remove(from);
        });
        if (rest.pieces != position.pieces) {
            waiting.resize(waitedBefore);
            waiting.push_back(rest);
        }
    }
    return waiting.empty();
}

/// `m_region` must be the player's.
template <class Visit>
void Deadlocks::forEachStep(const Position& position, const Visit& visit) const {
    position.pieces.forEach([&](Cell piece) {
        for (Side side = 0; side < sideCount; ++side) {
            const Cell to = m_floor.pieceAfter(piece, side, m_motion);
            if (!m_region.has(m_floor.beside(piece, side)) || reach().from(to, side) == 0)
                continue;
            Position next{position.pieces, m_floor.beside(to, side)};
            next.pieces.remove(piece);
            if (next.pieces.has(to) || next.pieces.has(next.player))
                continue;
            next.pieces.add(to);
            if (!isHeld(next.pieces, to) || (frozenAmong(next.pieces) - m_goals).empty())
                visit(piece, to, next);
        }
    });
}

} // namespace pw::packing
