#pragma once

#include "generate/layout/layoutstyle.h"

namespace pw {

/// What an edit works on, and within.
struct EditScope {
    const LayoutStyle& style;
    const Allowance& allowance;
    const CellMask& free; ///< The open cells that are not locked.
    Random& random;

    bool isFree(QPoint point) const { return free.isInside(point) && free[point] != 0; }
};

/// Changes whole figures of a layout, each with its mirror images. An edit that returns false leaves the layout unfit
/// for use.
class FigureEditor {
public:
    FigureEditor(Layout& layout, const EditScope& scope);

    bool move();
    bool nudge();
    /// Moves a figure together with all that touch it.
    bool moveGroup();
    bool swap();
    /// Moves a figure onto an axis of the play, or opposite one that is like it.
    bool balance();
    /// The same pieces in other figures.
    bool regroup();
    bool add();
    bool remove();
    /// Makes a row one longer or shorter.
    bool resize();
    /// Puts another piece of the cast in a figure's place.
    bool convert();

    /// Places these figures anew by their relations, the largest first.
    bool placeAll(std::vector<Figure> figures);
    /// Adds and removes figures until the cast has its numbers, and pieces that come in pairs are even.
    bool mendCast();

private:
    /// One that is not locked, or -1.
    int pickFigure(const ObjectSet& among = {}) const;
    Figure take(int index);
    int countOf(const ObjectSet& objects) const;
    /// 0 if it cannot be there.
    double weightOf(const Figure& figure, const Board& pieces) const;
    /// With its images, it has to come to at least `fewest` and at most `most` cells.
    bool place(const Figure& figure, int fewest, int most);
    bool placeNew(const ObjectSet& objects, int most);
    bool placeCount(const ObjectSet& objects, int count);
    bool removeOne(const ObjectSet& objects);
    bool putBack(const Figure& figure, int cells);
    Board piecesOnBoard() const;

    Layout& m_layout;
    const EditScope& m_scope;
    Random& m_random;
    QRect m_area;
    GroundGrid m_terrain;
};

} // namespace pw
