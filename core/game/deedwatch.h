#pragma once

#include "base/bits.h"
#include "base/board.h"
#include "game/deed.h"

#include <QVarLengthArray>

namespace pw {

/// Tells which deeds a move does. Searches and replays both use it, so they agree. Threads may share it.
///
/// It sees a board as a plane for each watched set of objects, with the cells numbered column by column.
class DeedWatch {
public:
    /// A bit for each deed.
    using Mask = std::uint64_t;
    static constexpr int mostDeeds = 63;
    using Cells = QVarLengthArray<QPoint, 8>;

    DeedWatch(std::vector<Deed> deeds, QSize size);

    const std::vector<ObjectSet>& watched() const { return m_watched; }
    Mask all() const { return (Mask{1} << m_deeds.size()) - 1; }
    PlaneArray planesOf(const Board& board) const;
    void setCell(PlaneArray& planes, QPoint cell, const ObjectSet& objects) const;

    /// A word for each piece that is followed, which tells where it is.
    const std::vector<Word>& firstPlaces() const { return m_firstPlaces; }
    /// The deeds of one move. It brings `places` up to date.
    Mask step(const PlaneArray& before, const PlaneArray& after, Word* places) const;
    /// The patterns that match.
    Mask matching(const PlaneArray& planes) const;

    /// Where the piece that has left `cell` is now, given all cells that its kind has left and reached, in column
    /// order. Pieces of one kind look alike, so those that move together keep their order. Nothing if it is gone.
    static std::optional<QPoint> placeAfter(QPoint cell, const Cells& left, const Cells& reached);

private:
    struct CellTest {
        int offset = 0; ///< From the first cell of the run.
        int plane = 0;
        bool isPresent = true;
    };
    struct Run {
        int length = 0;
        bool followsEllipsis = false;
        std::vector<CellTest> tests;
    };
    struct Variant {
        QPoint step;
        std::vector<Run> runs;
    };
    struct Entry {
        int plane = -1;
        int piece = -1;
        std::vector<Variant> variants = {};
    };

    int bitAt(QPoint cell) const { return cell.x() * m_size.height() + cell.y(); }
    QPoint pointOf(int bit) const { return {bit / m_size.height(), bit % m_size.height()}; }
    int planeFor(const ObjectSet& objects);
    int pieceFor(int plane, QPoint origin);
    std::vector<Variant> variantsOf(const BoardPattern& pattern);

    Cells cellsOnlyIn(ConstPlane one, ConstPlane other) const;
    Word follow(Word place, ConstPlane before, ConstPlane after) const;
    bool isDoneByAny(const Deed& deed, ConstPlane before, ConstPlane after) const;
    bool isDoneByPiece(const Deed& deed, Word before, Word after) const;
    bool matches(const Variant& variant, const PlaneArray& planes) const;
    bool matchesAt(const Variant& variant, std::size_t run, QPoint start, const PlaneArray& planes) const;

    std::vector<Deed> m_deeds;
    QSize m_size;
    std::vector<Entry> m_entries; ///< By deed.
    std::vector<ObjectSet> m_watched;
    std::vector<int> m_planeOfPiece;
    std::vector<Word> m_firstPlaces;
};

} // namespace pw
