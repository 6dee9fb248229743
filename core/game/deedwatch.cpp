#include "game/deedwatch.h"

#include "base/basics.h"

namespace pw {
namespace {

constexpr Word offTheBoard = allBits;

QPoint nearestTo(QPoint cell, const DeedWatch::Cells& others) {
    return *std::min_element(others.begin(), others.end(), [&](QPoint one, QPoint other) {
        return (one - cell).manhattanLength() < (other - cell).manhattanLength();
    });
}

} // namespace

DeedWatch::DeedWatch(std::vector<Deed> deeds, QSize size) : m_deeds(std::move(deeds)), m_size(size) {
    if (sizeOf(m_deeds) > mostDeeds)
        throw Refusal(QString("At most %1 deeds can be watched at once.").arg(mostDeeds));
    for (const Deed& deed : m_deeds) {
        Entry entry;
        if (deed.kind == Deed::Kind::Matches)
            entry.variants = variantsOf(*deed.pattern);
        else
            entry.plane = planeFor(deed.objects);
        if (deed.origin)
            entry.piece = pieceFor(entry.plane, *deed.origin);
        m_entries.push_back(std::move(entry));
    }
}

int DeedWatch::planeFor(const ObjectSet& objects) {
    addUnique(m_watched, objects);
    return static_cast<int>(std::find(m_watched.begin(), m_watched.end(), objects) - m_watched.begin());
}

int DeedWatch::pieceFor(int plane, QPoint origin) {
    const auto place = static_cast<Word>(bitAt(origin));
    for (int piece = 0; piece < sizeOf(m_firstPlaces); ++piece) {
        if (m_planeOfPiece[piece] == plane && m_firstPlaces[piece] == place)
            return piece;
    }
    m_planeOfPiece.push_back(plane);
    m_firstPlaces.push_back(place);
    return sizeOf(m_firstPlaces) - 1;
}

std::vector<DeedWatch::Variant> DeedWatch::variantsOf(const BoardPattern& pattern) {
    std::vector<Variant> variants;
    for (const BoardPattern::Variant& written : pattern.variants) {
        Variant& variant = variants.emplace_back(Variant{stepOf(written.direction), {}});
        for (const BoardPattern::Run& run : written.runs) {
            std::vector<CellTest> tests;
            for (int offset = 0; offset < sizeOf(run.cells); ++offset) {
                for (const ObjectSet& objects : run.cells[offset].oneOfEach)
                    tests.push_back({offset, planeFor(objects), true});
                if (!run.cells[offset].noneOf.empty())
                    tests.push_back({offset, planeFor(run.cells[offset].noneOf), false});
            }
            std::stable_partition(tests.begin(), tests.end(), std::mem_fn(&CellTest::isPresent));
            variant.runs.push_back({sizeOf(run.cells), run.followsEllipsis, std::move(tests)});
        }
    }
    return variants;
}

PlaneArray DeedWatch::planesOf(const Board& board) const {
    PlaneArray planes;
    planes.reset(sizeOf(m_watched), wordOf(board.cellCount() - 1) + 1);
    for (int cell = 0; cell < board.cellCount(); ++cell)
        setCell(planes, board.pointOf(cell), board[cell]);
    return planes;
}

void DeedWatch::setCell(PlaneArray& planes, QPoint cell, const ObjectSet& objects) const {
    for (int plane = 0; plane < sizeOf(m_watched); ++plane) {
        if (objects.intersects(m_watched[plane]))
            addCell(planes[plane].data(), bitAt(cell));
        else
            removeCell(planes[plane].data(), bitAt(cell));
    }
}

DeedWatch::Cells DeedWatch::cellsOnlyIn(ConstPlane one, ConstPlane other) const {
    Cells cells;
    for (int word = 0; word < sizeOf(one); ++word)
        forEachBit(one[word] & ~other[word], word, [&](int bit) { cells.append(pointOf(bit)); });
    return cells;
}

std::optional<QPoint> DeedWatch::placeAfter(QPoint cell, const Cells& left, const Cells& reached) {
    if (left.size() == reached.size())
        return reached[left.indexOf(cell)];
    if (reached.empty())
        return std::nullopt;
    const QPoint nearest = nearestTo(cell, reached);
    return nearestTo(nearest, left) == cell ? std::optional(nearest) : std::nullopt;
}

Word DeedWatch::follow(Word place, ConstPlane before, ConstPlane after) const {
    const auto bit = static_cast<int>(place);
    if (place == offTheBoard || hasCell(after.data(), bit) || !hasCell(before.data(), bit))
        return place;
    const std::optional<QPoint> next = placeAfter(pointOf(bit), cellsOnlyIn(before, after), cellsOnlyIn(after, before));
    return next ? static_cast<Word>(bitAt(*next)) : offTheBoard;
}

bool DeedWatch::isDoneByAny(const Deed& deed, ConstPlane before, ConstPlane after) const {
    if (deed.kind == Deed::Kind::AllGo)
        return isEmpty(after) && !isEmpty(before);
    const Cells cells = deed.kind == Deed::Kind::Goes ? cellsOnlyIn(before, after) : cellsOnlyIn(after, before);
    return std::any_of(cells.begin(), cells.end(), [&](QPoint cell) { return deed.area.contains(cell); });
}

bool DeedWatch::isDoneByPiece(const Deed& deed, Word before, Word after) const {
    if (before == after)
        return false;
    if (after == offTheBoard)
        return deed.kind == Deed::Kind::Goes;
    return deed.kind == Deed::Kind::Arrives && deed.area.contains(pointOf(static_cast<int>(after)));
}

DeedWatch::Mask DeedWatch::step(const PlaneArray& before, const PlaneArray& after, Word* places) const {
    const QVarLengthArray<Word, 8> earlier(places, places + m_firstPlaces.size());
    for (int piece = 0; piece < sizeOf(m_firstPlaces); ++piece)
        places[piece] = follow(places[piece], before[m_planeOfPiece[piece]], after[m_planeOfPiece[piece]]);
    Mask done = matching(after);
    for (int index = 0; index < sizeOf(m_deeds); ++index) {
        const Entry& entry = m_entries[index];
        if (entry.plane < 0)
            continue;
        const Deed& deed = m_deeds[index];
        const bool isDone = entry.piece >= 0 ? isDoneByPiece(deed, earlier[entry.piece], places[entry.piece])
                                             : isDoneByAny(deed, before[entry.plane], after[entry.plane]);
        if (isDone)
            done |= Mask{1} << index;
    }
    return done;
}

DeedWatch::Mask DeedWatch::matching(const PlaneArray& planes) const {
    Mask found = 0;
    for (int index = 0; index < sizeOf(m_entries); ++index) {
        const std::vector<Variant>& variants = m_entries[index].variants;
        if (std::any_of(variants.begin(), variants.end(), [&](const Variant& each) { return matches(each, planes); }))
            found |= Mask{1} << index;
    }
    return found;
}

bool DeedWatch::matches(const Variant& variant, const PlaneArray& planes) const {
    for (std::size_t index = 0; index < variant.runs.size(); ++index) {
        const Run& run = variant.runs[index];
        if (run.followsEllipsis)
            continue;
        bool isFound = false;
        if (!run.tests.empty() && run.tests.front().isPresent) {
            const CellTest& anchor = run.tests.front();
            forEachCell(planes[anchor.plane], [&](int bit) {
                isFound = isFound || matchesAt(variant, index, pointOf(bit) - variant.step * anchor.offset, planes);
            });
        } else {
            for (int bit = 0; bit < m_size.width() * m_size.height() && !isFound; ++bit)
                isFound = matchesAt(variant, index, pointOf(bit), planes);
        }
        if (!isFound)
            return false;
    }
    return true;
}

/// With the runs that follow it after an ellipsis.
bool DeedWatch::matchesAt(const Variant& variant, std::size_t run, QPoint start, const PlaneArray& planes) const {
    const QRect board({}, m_size);
    const Run& own = variant.runs[run];
    const auto holds = [&](const CellTest& test) {
        return hasCell(planes[test.plane].data(), bitAt(start + variant.step * test.offset)) == test.isPresent;
    };
    if (!board.contains(start) || !board.contains(start + variant.step * (own.length - 1)) ||
        !std::all_of(own.tests.begin(), own.tests.end(), holds))
        return false;
    if (run + 1 == variant.runs.size() || !variant.runs[run + 1].followsEllipsis)
        return true;
    for (QPoint next = start + variant.step * own.length; board.contains(next); next += variant.step) {
        if (matchesAt(variant, run + 1, next, planes))
            return true;
    }
    return false;
}

} // namespace pw
