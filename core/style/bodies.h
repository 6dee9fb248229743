#pragma once

#include "base/random.h"
#include "style/habits.h"

#include <QSet>

namespace pw {

/// Pieces that are placed, moved and removed as one. Most have one cell.
struct Body {
    struct Limb {
        QPoint offset;
        ObjectSet objects;
        ObjectSet ground; ///< What it stood on.
    };
    std::vector<Limb> limbs; ///< The first has no offset.

    ObjectSet objects() const;
    bool hasShapeOf(const Body& other) const;
};

/// A body on a board, at the cell of its first limb.
struct PlacedBody {
    Body body;
    QPoint at;
};

/// Knows a game's bodies, and what each may stand on.
class Bodies {
public:
    struct Sort {
        Body body;
        int seen = 0;
    };

    /// Bodies with one of `fixtures` in them are not listed.
    Bodies(const Style& style, const Habits& habits, const ObjectSet& fixtures);

    const std::vector<Sort>& sorts() const { return m_sorts; }
    /// The objects that are one cell of something larger.
    const ObjectSet& limbObjects() const { return m_limbObjects; }
    /// The pieces in a cell that can be parted, like a crate and the target under it.
    std::vector<ObjectSet> piecesIn(const ObjectSet& cell) const;
    /// The body that has this piece in this cell, by a flood fill over joined pieces.
    PlacedBody bodyAt(const Board& board, int cell, const ObjectSet& piece) const;
    /// Those that lie wholly in open cells.
    std::vector<PlacedBody> on(const Board& board, const CellMask& open) const;

    void lift(Board& board, const PlacedBody& placed) const;
    /// Returns false, and leaves the board alone, if a limb would be outside `open` or where the game never has it.
    bool place(Board& board, const PlacedBody& placed, const CellMask& open) const;
    bool standsOn(const ObjectSet& piece, const ObjectSet& ground) const;
    /// Lifts each piece in an open cell that lacks a partner, and puts a whole body there if one fits.
    void mend(Board& board, const CellMask& open, Random& random) const;

private:
    bool areJoined(const ObjectSet& piece, const ObjectSet& next, Direction direction) const;
    bool lacksPartner(const Board& board, int cell) const;
    std::optional<ObjectSet> coreWith(const ObjectSet& cell, const Body::Limb& limb) const;
    void addSort(const Body& body);

    const Style& m_style;
    const Habits& m_habits;
    ObjectSet m_limbObjects;
    ObjectSet m_chosenLimbs;
    std::vector<ObjectSet> m_pieces; ///< Stacks that are not two other stacks put together.
    QSet<ObjectSet> m_stacks;
    QHash<ObjectSet, QSet<ObjectSet>> m_groundsOf;
    QSet<ObjectSet> m_troddenGrounds;
    std::vector<Sort> m_sorts;
};

} // namespace pw
