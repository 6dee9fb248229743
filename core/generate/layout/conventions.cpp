#include "generate/layout/conventions.h"

#include "base/basics.h"
#include "base/median.h"
#include "game/offers/symmetries.h"

#include <cmath>

namespace pw {
namespace {

/// The grounds of 2×2 cells, in row order.
using Block = std::array<GroundId, 4>;

template <class Visit>
void forEachBlock(const GroundGrid& terrain, const QRect& area, const Visit& visit) {
    for (int y = std::max(0, area.top() - 1); y <= area.bottom() && y + 1 < terrain.height(); ++y) {
        for (int x = std::max(0, area.left() - 1); x <= area.right() && x + 1 < terrain.width(); ++x) {
            const int cell = terrain.indexOf({x, y});
            const int below = cell + terrain.width();
            visit(Block{terrain[cell], terrain[cell + 1], terrain[below], terrain[below + 1]}, QPoint(x, y));
        }
    }
}

/// A flood fill. Calls `visit` with the cells of each group that `areJoined` links to one of `starts`.
template <class AreJoined, class Visit>
void forEachIsland(const CellMask& starts, const AreJoined& areJoined, const Visit& visit) {
    CellMask isSeen(starts.size());
    std::vector<int> cells;
    for (int first = 0; first < starts.cellCount(); ++first) {
        if (starts[first] == 0 || isSeen[first] != 0)
            continue;
        isSeen[first] = 1;
        cells = {first};
        for (std::size_t next = 0; next < cells.size(); ++next) {
            const int cell = cells[next];
            for (const Direction direction : allDirections) {
                if (const int beside = starts.neighbour(cell, direction);
                    beside >= 0 && isSeen[beside] == 0 && areJoined(cell, beside)) {
                    isSeen[beside] = 1;
                    cells.push_back(beside);
                }
            }
        }
        visit(cells);
    }
}

void countRooms(Texture& texture, const DrawnLevel& level, const Frame& frame, const Grounds& grounds) {
    const Style& style = grounds.style();
    const Board& board = level.board;
    const ObjectSet noPieces = style.terrain() | style.decoration();
    const auto isWall = [&](int cell) { return grounds.isWall(level.terrain[cell]); };
    const auto areJoined = [&](int one, int other) { return !isWall(one) && !isWall(other); };
    forEachIsland(frame.open, areJoined, [&](const std::vector<int>& cells) {
        if (isWall(cells.front()))
            return;
        int pieces = 0;
        bool hasPlayer = false;
        bool meetsEdge = false;
        for (const int cell : cells) {
            pieces += frame.open[cell] != 0 && !noPieces.includes(board[cell]) ? 1 : 0;
            hasPlayer = hasPlayer || board[cell].intersects(style.game().player.objects);
            meetsEdge = meetsEdge || board.isOnEdge(cell);
        }
        ++texture.rooms;
        texture.emptyRooms += pieces == 0 ? 1 : 0;
        texture.stranded += hasPlayer ? 0 : pieces;
        texture.isOpenToEdge = texture.isOpenToEdge || (hasPlayer && meetsEdge);
        texture.hasPlayer = texture.hasPlayer || hasPlayer;
    });
}

int parityOf(QPoint point, const QRect& area) {
    return 2 * ((point.x() - area.left()) % 2) + (point.y() - area.top()) % 2;
}

} // namespace

int jumbleOf(const Board& board, const Frame& frame, const Style& style) {
    const ObjectSet noPieces = style.terrain() | style.decoration();
    int pairs = 0;
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        if (frame.open[cell] == 0 || noPieces.includes(board[cell]))
            continue;
        for (const Direction direction : {Direction::Down, Direction::Right}) {
            const int beside = board.neighbour(cell, direction);
            if (beside >= 0 && !noPieces.includes(board[beside]) &&
                !style.stackOf(board[cell]).intersects(board[beside]))
                ++pairs;
        }
    }
    return pairs;
}

Conventions::Conventions(const std::vector<Layout>& levels, const Grounds& grounds, const Relations& relations)
    : m_grounds(grounds), m_relations(relations) {
    if (sizeOf(levels) < fewestLevels)
        return;
    std::vector<double> corners;
    std::vector<double> specks;
    const std::vector<Reflection> symmetries = symmetriesOf(grounds.style().game());
    for (const Layout& level : levels) {
        const DrawnLevel bare{level.frame->backdrop, terrainOf(level)};
        const Texture texture = textureOf(bare, *level.frame);
        corners.push_back(1.0 * texture.corners / level.frame->openCellCount());
        specks.push_back(1.0 * texture.specks / level.frame->openCellCount());
        for (const Reflection& symmetry : symmetries) {
            const GroundGrid image = symmetry.of(bare.terrain);
            forEachBlock(image, image.rect(),
                         [&](const Block& block, QPoint) { m_blocks.insert(std::bit_cast<std::uint32_t>(block)); });
        }
    }
    m_usualCorners = medianOf(corners);
    m_usualSpecks = medianOf(specks);
    learnFootprint();
    learnLattice(levels);
    learnUsualPlaces(levels);
}

void Conventions::learnLattice(const std::vector<Layout>& levels) {
    // With so many cells of one parity, it is no chance that another has none.
    constexpr int manyCells = 25;
    std::vector<std::array<int, 4>> counts(m_grounds.count());
    for (const Layout& level : levels) {
        const GroundGrid terrain = terrainOf(level);
        for (int cell = 0; cell < terrain.cellCount(); ++cell) {
            if (level.frame->area.contains(terrain.pointOf(cell)))
                ++counts[terrain[cell]][parityOf(terrain.pointOf(cell), level.frame->area)];
        }
    }
    for (const std::array<int, 4>& byParity : counts) {
        std::bitset<4>& never = m_offLattice.emplace_back();
        for (int parity = 0; parity < sizeOf(byParity); ++parity)
            never[parity] = byParity[parity] == 0 && *std::max_element(byParity.begin(), byParity.end()) >= manyCells;
    }
}

bool Conventions::keepsLattice(const GroundGrid& terrain, const Frame& frame) const {
    for (int cell = 0; cell < terrain.cellCount() && !m_offLattice.empty(); ++cell) {
        if (frame.open[cell] != 0 && m_offLattice[terrain[cell]][parityOf(terrain.pointOf(cell), frame.area)])
            return false;
    }
    return true;
}

void Conventions::learnFootprint() {
    const Style& style = m_grounds.style();
    const std::vector<Board>& levels = style.examples();
    for (const Board& level : levels) {
        const std::vector<const Board*> alike = m_grounds.levelsIfMostHave(level.size());
        if (alike.empty())
            continue;
        m_footprint = CellMask(level.size());
        for (int cell = 0; cell < level.cellCount(); ++cell) {
            const auto isDrawn = [&](const Board* other) { return !style.isEmpty((*other)[cell]); };
            m_footprint[cell] = areNearlyAll(std::count_if(alike.begin(), alike.end(), isDrawn), alike.size()) ? 1 : 0;
        }
        return;
    }
}

int Conventions::holesIn(const Board& board) const {
    int holes = 0;
    for (int cell = 0; cell < board.cellCount() && board.size() == m_footprint.size(); ++cell)
        holes += m_footprint[cell] != 0 && m_grounds.style().isEmpty(board[cell]) ? 1 : 0;
    return holes;
}

void Conventions::learnUsualPlaces(const std::vector<Layout>& levels) {
    std::map<Place, int> counts;
    for (const Layout& level : levels) {
        for (const auto& [cell, place] : placesOfLonePieces(level)) {
            const int count = ++counts[place];
            if (count > std::max(fewestLevels - 1, sizeOf(levels) / 2))
                m_usualPlaces.insert(place);
        }
    }
}

std::vector<std::pair<QPoint, Conventions::Place>> Conventions::placesOfLonePieces(const Layout& layout) {
    const QRect& area = layout.frame->area;
    std::map<ObjectSet, std::vector<QPoint>> cells;
    for (const Figure& figure : layout.figures) {
        for (const Figure::Limb& limb : figure.limbsIn(area))
            cells[limb.piece].push_back(limb.at);
    }
    const std::array corners{area.topLeft(), area.topRight(), area.bottomLeft(), area.bottomRight()};
    std::vector<std::pair<QPoint, Place>> places;
    for (const auto& [piece, own] : cells) {
        for (int corner = 0; own.size() == 1 && corner < sizeOf(corners); ++corner) {
            const QPoint way = own.front() - corners[corner];
            places.emplace_back(own.front(), Place{piece, corner, way.x(), way.y()});
        }
    }
    return places;
}

std::vector<QPoint> Conventions::cellsAsUsual(const Layout& layout) const {
    std::vector<QPoint> cells;
    for (const auto& [cell, place] : placesOfLonePieces(layout)) {
        if (m_usualPlaces.contains(place))
            cells.push_back(cell);
    }
    return cells;
}

Texture Conventions::textureOf(const DrawnLevel& level, const Frame& frame) const {
    const GroundGrid& terrain = level.terrain;
    Texture texture;
    texture.grounds.resize(m_grounds.count());
    forEachBlock(terrain, frame.area, [&](const Block& block, QPoint corner) {
        const bool liesInRows = block[0] == block[1] && block[2] == block[3];
        const bool liesInColumns = block[0] == block[2] && block[1] == block[3];
        if (liesInRows && liesInColumns && frame.area.contains(QRect(corner, QSize(2, 2))))
            ++texture.grounds[block[0]].squares;
        for (const GroundId beside : {block[1], block[2]}) {
            if ((beside == Grounds::floor) != (block[0] == Grounds::floor))
                ++texture.grounds[std::max(beside, block[0])].shore;
        }
        texture.corners += liesInRows || liesInColumns ? 0 : 1;
        texture.pinches += block[0] == block[3] && block[1] == block[2] && block[0] != block[1] ? 1 : 0;
    });
    for (int cell = 0; cell < terrain.cellCount(); ++cell) {
        if (frame.open[cell] == 0)
            continue;
        ++texture.grounds[terrain[cell]].cells;
        const auto isAlike = [&](Direction direction) {
            const int beside = terrain.neighbour(cell, direction);
            return beside >= 0 && terrain[beside] == terrain[cell];
        };
        texture.specks += std::count_if(allDirections.begin(), allDirections.end(), isAlike) <= 1 ? 1 : 0;
        if (!m_grounds.isWall(terrain[cell]))
            texture.play |= QRect(terrain.pointOf(cell), QSize(1, 1));
    }
    forEachIsland(
        frame.open, [&](int one, int other) { return frame.open[other] != 0 && terrain[one] == terrain[other]; },
        [&](const std::vector<int>& cells) { ++texture.grounds[terrain[cells.front()]].islands; });
    countRooms(texture, level, frame, m_grounds);
    texture.jumble = jumbleOf(level.board, frame, m_grounds.style());
    return texture;
}

Allowance Conventions::allowanceFor(const Layout& model, const Frame& frame) const {
    const DrawnLevel drawn = draw(model, m_grounds).value_or(DrawnLevel{model.frame->backdrop, terrainOf(model)});
    Allowance allowance;
    Texture& texture = allowance.texture = textureOf(drawn, *model.frame);
    allowance.figures = sizeOf(model.figures);
    allowance.breaches = model.figures.empty() ? 0 : m_grounds.parts().habits.breaches(drawn.board);
    allowance.holes = model.figures.empty() ? INT32_MAX : holesIn(drawn.board);
    const int cells = frame.openCellCount();
    const double scale = 1.0 * cells / model.frame->openCellCount();
    const auto scaled = [](int count, double factor) { return static_cast<int>(std::lround(count * factor)); };
    for (int* count : {&texture.corners, &texture.specks, &texture.pinches})
        *count = scaled(*count, std::max(1.0, scale));
    for (Texture::OfGround& ground : texture.grounds)
        ground = {scaled(ground.cells, scale), scaled(ground.squares, scale),
                  scaled(ground.islands, std::max(1.0, scale)), scaled(ground.shore, std::max(1.0, scale))};
    if (model.frame.get() != &frame)
        texture.play = frame.area;
    if (model.patches.empty()) {
        allowance.keepsTerrain = false;
        texture.corners = std::max(texture.corners, scaled(cells, m_usualCorners));
        texture.specks = std::max(texture.specks, scaled(cells, m_usualSpecks));
    }
    return allowance;
}

bool Conventions::hasOnlyKnownSeams(const GroundGrid& terrain, const Frame& frame) const {
    const auto isPlain = [&](GroundId ground) { return ground == Grounds::floor || ground == m_grounds.wall(); };
    bool areKnown = true;
    forEachBlock(terrain, frame.area, [&](const Block& block, QPoint) {
        if (!std::all_of(block.begin(), block.end(), isPlain) &&
            !m_blocks.contains(std::bit_cast<std::uint32_t>(block)))
            areKnown = false;
    });
    return areKnown || m_blocks.empty();
}

bool Conventions::admitTerrain(const DrawnLevel& level, const Frame& frame, const Allowance& allowance) const {
    // Room for one more rectangle than the model has.
    constexpr int cornersOfARectangle = 4;
    const Texture& most = allowance.texture;
    const Texture texture = textureOf(level, frame);
    const bool isRagged = texture.corners > most.corners + cornersOfARectangle || texture.pinches > most.pinches ||
                          texture.specks > most.specks + 1;
    const bool isCutUp = texture.rooms > most.rooms || !texture.play.contains(most.play);
    const bool hasStrayRoom =
        texture.hasPlayer && (texture.stranded > most.stranded || texture.emptyRooms > most.emptyRooms ||
                              (texture.isOpenToEdge && most.hasPlayer && !most.isOpenToEdge));
    const bool isEroded = 3 * (texture.corners + cornersOfARectangle) < 2 * most.corners ||
                          8 * (texture.pinches + 2) < 7 * most.pinches || 4 * (texture.specks + 2) < 3 * most.specks ||
                          texture.rooms < most.rooms;
    if (isRagged || isCutUp || hasStrayRoom || texture.jumble > most.jumble + 1 || (allowance.keepsTerrain && isEroded))
        return false;
    for (int ground = 0; ground < m_grounds.count() && allowance.keepsTerrain; ++ground) {
        const Texture::OfGround& now = texture.grounds[ground];
        const Texture::OfGround& model = most.grounds[ground];
        const bool keepsShare = 3 * (now.cells + 1) >= 2 * model.cells && 2 * (now.cells - 2) <= 3 * model.cells;
        // Where a ground is nearly all corridor, or all thin wall, it stays so.
        const bool isThin = 5 * model.squares < model.cells;
        const bool keepsWidth = isThin ? now.squares <= model.squares : 2 * now.squares <= 3 * model.squares + 2;
        const bool keepsShore = ground == m_grounds.wall() || 4 * (now.shore - 2) <= 5 * model.shore;
        // Bare floor in a level that is paved with something else is a hole in it.
        const bool isHoled = ground == Grounds::floor && frame.base != Grounds::floor && now.cells > model.cells + 1;
        if (isHoled || !keepsShare || !keepsWidth || !keepsShore || now.islands > model.islands + 1)
            return false;
    }
    return hasOnlyKnownSeams(level.terrain, frame) && keepsLattice(level.terrain, frame);
}

bool Conventions::keepRelations(const Layout& layout, const GroundGrid& terrain) const {
    for (const Figure& figure : layout.figures) {
        for (const Figure::Limb& limb : figure.limbsIn(layout.frame->area)) {
            if (m_relations.likelihood(limb.piece, limb.at, terrain, layout.frame->area) == 0)
                return false;
        }
    }
    return true;
}

bool Conventions::admit(const Layout& layout, const DrawnLevel& level, const Allowance& allowance) const {
    const auto isMet = [&](const Quota& quota) {
        const int count = countOf(level.board, quota.objects);
        return count >= quota.fewest && count <= quota.most;
    };
    return sizeOf(layout.figures) <= allowance.figures + 2 && holesIn(level.board) <= allowance.holes &&
           std::all_of(allowance.cast.begin(), allowance.cast.end(), isMet) && keepRelations(layout, level.terrain) &&
           admitTerrain(level, *layout.frame, allowance) &&
           m_grounds.parts().habits.breaches(level.board, allowance.uncounted) <= allowance.breaches;
}

} // namespace pw
