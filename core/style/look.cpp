#include "style/look.h"

#include "base/basics.h"

#include <cmath>
#include <set>

namespace pw {
namespace {

constexpr int mostGrounds = 15;
constexpr int bitsOfAGround = 4;
constexpr unsigned groundPatches = 1U << 4U * bitsOfAGround;
constexpr unsigned wallPatches = 1U << 9U;
/// So many levels are taken to show the designer's range. With fewer it is widened.
constexpr int enoughLevels = 4;

std::array<int, mirrors.size()> imagesOf(const Board& board, int cell) {
    const int last = board.cellCount() - 1;
    const int across = cell + board.width() - 1 - 2 * (cell % board.width());
    return {across, last - across, last - cell};
}

/// Whether the 2×2 cells from `cell` on are neither all alike nor split by a straight line.
template <class KindOf>
bool hasCorner(int cell, int width, const KindOf& kindOf) {
    const auto areAlike = [&](int one, int other) { return kindOf(cell + one) == kindOf(cell + other); };
    return !(areAlike(0, 1) && areAlike(width, width + 1)) && !(areAlike(0, width) && areAlike(1, width + 1));
}

} // namespace

template <class Visit>
void Look::forEachSeam(const Grid<Cell>& cells, const Visit& visit) {
    for (int cell = 0; cell < cells.cellCount(); ++cell) {
        for (const Direction direction : {Direction::Right, Direction::Down}) {
            if (const int beside = cells.neighbour(cell, direction);
                beside >= 0 && cells[beside].ground != cells[cell].ground) {
                const auto [low, high] = std::minmax(cells[cell].ground, cells[beside].ground);
                visit(low << bitsOfAGround | high);
            }
        }
    }
}

template <class Visit>
void Look::forEachPatch(const Grid<Cell>& cells, const Visit& visit) {
    const int width = cells.width();
    for (int y = 0; y + 1 < cells.height(); ++y) {
        for (int x = 0, cell = y * width; x + 1 < width; ++x, ++cell) {
            unsigned patch = 0;
            for (const int offset : {0, 1, width, width + 1})
                patch = patch << bitsOfAGround | cells[cell + offset].ground;
            visit(patch);
            if (x + 2 >= width || y + 2 >= cells.height())
                continue;
            patch = 0;
            for (int index = 0; index < 9; ++index)
                patch = patch << 1U | (cells[cell + index / 3 * width + index % 3].isWall ? 1U : 0U);
            visit(groundPatches + patch);
        }
    }
}

Look::Look(const Style& style) : m_style(style), m_levelsWith(groundPatches + wallPatches, 0) {
    std::map<ObjectSet, int> tiles;
    for (const Board& level : style.examples()) {
        for (const ObjectSet& cell : level)
            ++tiles[cell];
    }
    for (ObjectSet& commonest : m_commonest) {
        const auto most = std::max_element(tiles.begin(), tiles.end(),
                                           [](const auto& a, const auto& b) { return a.second < b.second; });
        commonest = most != tiles.end()
                        ? tiles.extract(most).key()
                        : style.dressed(&commonest == m_commonest.data() ? style.floor() : style.wall(), {});
    }
    std::vector<std::pair<ObjectSet, double>> grounds = style.grounds();
    std::stable_sort(grounds.begin(), grounds.end(), [](const auto& a, const auto& b) { return a.second > b.second; });
    for (int index = 0; index < std::min(mostGrounds, sizeOf(grounds)); ++index)
        m_grounds.push_back(grounds[index].first);

    std::vector<Reflection> images = style.game().symmetries();
    images.push_back(mirrors.front());
    for (const Board& level : style.examples()) {
        forEachSeam(cellsOf(level), [&](int seam) { m_seams.set(seam); });
        std::set<unsigned> patches;
        for (const Reflection& image : images)
            forEachPatch(image.of(cellsOf(level)), [&](unsigned patch) { patches.insert(patch); });
        for (const unsigned patch : patches)
            m_levelsWith[patch] = m_levelsWith[patch] == 0 ? 1 : 2;
    }
    for (const Board& level : style.examples()) {
        CellMask withinRim(level.size());
        for (int cell = 0; cell < level.cellCount(); ++cell)
            withinRim[cell] = level.isOnEdge(cell) ? 0 : 1;
        Measures measures = measure(level, withinRim);
        measures.of[Oddities] = patchesInAtMost(1, cellsOf(level));
        for (int index = 0; index < MeasureCount; ++index)
            m_values[index].push_back(measures.of[index]);
    }
    for (std::vector<double>& values : m_values)
        std::sort(values.begin(), values.end());
}

Grid<Look::Cell> Look::cellsOf(const Board& board) const {
    Grid<Cell> cells(board.size());
    for (int index = 0; index < board.cellCount(); ++index) {
        const ObjectSet& tile = board[index];
        if (index > 0 && tile == board[index - 1]) {
            cells[index] = cells[index - 1];
            continue;
        }
        cells[index] = {
            static_cast<std::uint8_t>(std::find(m_commonest.begin(), m_commonest.end(), tile) - m_commonest.begin()),
            static_cast<std::uint8_t>(std::find(m_grounds.begin(), m_grounds.end(), m_style.groundOf(tile)) -
                                      m_grounds.begin()),
            m_style.isWall(tile), !m_style.stackOf(tile).empty()};
    }
    return cells;
}

void Look::measureShapes(const Board& board, const Grid<Cell>& cells, Measures& measures) {
    const int width = board.width();
    int edges = 0;
    int corners = 0;
    std::array<int, mirrors.size()> mirrored{};
    for (int y = 0, cell = 0; y < board.height(); ++y) {
        for (int x = 0; x < width; ++x, ++cell) {
            const bool hasRight = x + 1 < width;
            const bool hasBelow = y + 1 < board.height();
            edges += (hasRight && board[cell] != board[cell + 1] ? 1 : 0) +
                     (hasBelow && board[cell] != board[cell + width] ? 1 : 0);
            corners +=
                hasRight && hasBelow && hasCorner(cell, width, [&](int each) { return cells[each].commonness == 1; })
                    ? 1
                    : 0;
            if (cells[cell].commonness == 0 || x == 0 || y == 0 || !hasRight || !hasBelow)
                continue;
            ++measures.drawn;
            const std::array<int, mirrors.size()> images = imagesOf(board, cell);
            for (int mirror = 0; mirror < sizeOf(images); ++mirror)
                mirrored[mirror] += cells[images[mirror]].commonness == cells[cell].commonness ? 1 : 0;
        }
    }
    measures.of[Detail] = static_cast<double>(edges) / board.cellCount();
    measures.of[Corners] = static_cast<double>(corners) / board.cellCount();
    measures.of[Order] =
        static_cast<double>(*std::max_element(mirrored.begin(), mirrored.end())) / std::max(1, measures.drawn);
}

void Look::measurePieces(const Board& board, const Grid<Cell>& cells, const CellMask& open, Measures& measures) const {
    std::vector<int> pieces;
    int room = 0;
    int grouped = 0;
    int jumbled = 0;
    int things = 0;
    std::array<int, mirrors.size()> paired{};
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        room += cells[cell].isWall ? 0 : 1;
        if (!cells[cell].hasPiece)
            continue;
        pieces.push_back(cell);
        bool hasItsLike = false;
        bool hasAnother = false;
        const ObjectSet stack = m_style.stackOf(board[cell]);
        for (const Direction direction : allDirections) {
            for (const int steps : {1, 2}) {
                const QPoint point = board.pointOf(cell) + stepOf(direction) * steps;
                if (!board.isInside(point) || !cells[point].hasPiece)
                    continue;
                const bool isAlike = board[point].intersects(stack);
                hasItsLike = hasItsLike || isAlike;
                hasAnother = hasAnother || (!isAlike && steps == 1);
            }
        }
        grouped += hasItsLike ? 1 : 0;
        jumbled += hasAnother ? 1 : 0;
        if (stack.intersects(m_style.game().player.objects))
            continue;
        ++things;
        const std::array<int, mirrors.size()> images = imagesOf(board, cell);
        for (int mirror = 0; mirror < sizeOf(images); ++mirror)
            paired[mirror] += board[images[mirror]].intersects(stack) ? 2 : cells[images[mirror]].hasPiece ? 1 : 0;
    }
    measures.of[Pairing] = *std::max_element(paired.begin(), paired.end()) / 2.0 / std::max(1, things);
    measures.of[Jumble] = static_cast<double>(jumbled) / std::max(1, sizeOf(pieces));
    measures.of[Crowding] = static_cast<double>(pieces.size()) / std::max(1, room);
    measures.of[Grouping] = static_cast<double>(grouped) / std::max(1, sizeOf(pieces));
    const Grid<int> reached = floodDistances(board.size(), pieces, [&](int cell) { return !cells[cell].isWall; });
    int walledOff = 0;
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        walledOff += open[cell] != 0 && !cells[cell].isWall && reached[cell] < 0 ? 1 : 0;
        measures.of[Gaps] += reached[cell] >= 0 && !cells[cell].isWall && board.isOnEdge(cell) ? 1 : 0;
    }
    measures.of[Pockets] = static_cast<double>(walledOff) / std::max(1, room);
}

void Look::measureTerrain(const Grid<Cell>& cells, Measures& measures) {
    std::vector<int> rim;
    for (int cell = 0; cell < cells.cellCount(); ++cell) {
        if (cells[cell].isWall && cells.isOnEdge(cell))
            rim.push_back(cell);
    }
    const Grid<int> fromRim = floodDistances(cells.size(), rim, [&](int cell) { return cells[cell].isWall; });
    const auto groundAt = [&](int cell) { return cells[cell].ground; };
    const auto isOuterWall = [&](int cell) { return fromRim[cell] >= 0; };
    for (int y = 0; y + 1 < cells.height(); ++y) {
        for (int x = 0, cell = y * cells.width(); x + 1 < cells.width(); ++x, ++cell) {
            measures.of[Bends] += hasCorner(cell, cells.width(), groundAt) ? 1.0 / cells.cellCount() : 0;
            measures.of[Outline] += hasCorner(cell, cells.width(), isOuterWall) ? 1 : 0;
        }
    }
}

int Look::patchesInAtMost(int levels, const Grid<Cell>& cells) const {
    int found = 0;
    if (knowsRange())
        forEachPatch(cells, [&](unsigned patch) { found += m_levelsWith[patch] <= levels ? 1 : 0; });
    return found;
}

Look::Measures Look::measure(const Board& board, const CellMask& open) const {
    const Grid<Cell> cells = cellsOf(board);
    Measures measures;
    measureShapes(board, cells, measures);
    measurePieces(board, cells, open, measures);
    measureTerrain(cells, measures);
    measures.of[Oddities] = patchesInAtMost(0, cells);
    forEachSeam(cells, [&](int seam) { measures.of[Seams] += m_seams[seam] ? 0 : 1; });
    return measures;
}

double Look::excess(const Measures& measures) const {
    if (!m_style.hasExamples())
        return 0;
    const int missingLevels = std::max(0, enoughLevels - sizeOf(m_style.examples()));
    const double slack = 1.1 + 0.4 * missingLevels;
    double sum = 0;
    for (const Measure measure : {Detail, Corners, Crowding}) {
        const double most = m_values[measure].back() * slack + 0.05 * missingLevels;
        // Fewer corners than any level has is no fault, and fewer pieces only shows in the detail.
        const double least = measure == Detail ? m_values[measure].front() / slack : 0;
        sum += std::max({0.0, least - measures.of[measure], measures.of[measure] - most}) / std::max(most, 0.05);
    }
    return sum;
}

bool Look::knowsRange() const {
    return sizeOf(m_style.examples()) >= enoughLevels;
}

double Look::quantile(Measure measure, double share) const {
    const std::vector<double>& values = m_values[measure];
    return values.empty() ? 0 : values[std::lround(share * (sizeOf(values) - 1))];
}

} // namespace pw
