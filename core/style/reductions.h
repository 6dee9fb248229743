#pragma once

#include "base/interrupt.h"
#include "base/random.h"
#include "style/parts.h"

namespace pw {

/// The ways to make a board one step simpler, for greedy searches that keep a step only if the level still does its
/// job. Only `open` cells change. A large board has more ways than could be tried, so a list may be cut short.
class Reductions {
public:
    using Boards = std::vector<Board>;

    /// The parts and the board must outlive it.
    Reductions(const Parts& parts, const Board& board, CellMask open, const StopToken& stop = {})
        : m_parts(parts), m_style(parts.style), m_board(board), m_open(std::move(open)), m_stop(stop) {}

    /// All of one piece or ground at once, which is the quick way to lose a mechanic.
    Boards withoutAKind() const;
    Boards withoutABody() const;
    /// Closes the gaps between pieces, which lets lines go.
    Boards withABodyNearer() const;
    /// A bare level can still be a long one, where its pieces lie badly.
    Boards withABodyElsewhere(Random& random) const;
    Boards withoutALine() const;
    /// One cell of ground, walls too.
    Boards withoutGround() const;

    /// Whether a tile is ground other than the floor, with no piece on it.
    static bool isBareGround(const ObjectSet& tile, const Style& style) {
        return style.stackOf(tile).empty() && !style.isEmpty(tile);
    }

private:
    bool wantsMore(const Boards& boards) const;

    const Parts& m_parts;
    const Style& m_style;
    const Board& m_board;
    CellMask m_open;
    StopToken m_stop;
};

} // namespace pw
