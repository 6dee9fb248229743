#pragma once

#include "base/interrupt.h"
#include "base/random.h"
#include "style/chequer.h"

namespace pw {

/// What surrounds the play in a game's levels: a border or none, scenery outside it, and fixtures.
class Frames {
public:
    Frames(const Style& style, const RuleAnalysis& analysis);

    const Style& style() const { return m_style; }
    const ObjectSet& fixtures() const { return m_fixtures; }
    const Chequer& chequer() const { return m_chequer; }
    /// The cells that hold a fixture, or a piece that is set apart from the play.
    CellMask fixturesOn(const Board& board) const;
    /// The cells that are neither frame nor fixture.
    CellMask openCellsOf(const Board& board) const;

    /// A level made larger or smaller by repeating or dropping its plainest rows and columns: seam carving, with
    /// straight seams. Pieces are not repeated. With `random`, other lines that are nearly as plain may be taken.
    Board stretched(Board board, QSize size, Random* random = nullptr, const StopToken& stop = {}) const;
    /// The frame of `model`, or if that is empty of the level nearest in size, with only floor in it.
    /// Throws Refusal for a size that cannot be.
    Board emptyRoom(QSize size, const Board& model = {}, const StopToken& stop = {}) const;

private:
    /// Cells that are not walls and are cut off from the play: outside the border, or in a panel or a pocket.
    /// A flood fill finds the regions. A pocket with pieces counts only if one of them is among `ofPanels`.
    CellMask apartFromPlay(const Board& board, const ObjectSet& ofPanels) const;
    /// How many lines along an edge hold only walls and fixtures.
    int marginOf(const Board& board, Direction edge) const;
    bool isBordered(const Board& board, Direction edge) const;
    ObjectSet anchoredObjects() const;
    double costOfRow(const Board& board, int row, bool isDropped) const;
    Board withHeight(Board board, int height, Random* random, const StopToken& stop) const;

    const Style& m_style;
    Chequer m_chequer;
    bool m_wallsBreak = false;
    ObjectSet m_fixtures;
    std::array<int, 4> m_margins{};    ///< The least that any level has.
    std::array<bool, 4> m_hasBorder{}; ///< In most levels.
};

} // namespace pw
