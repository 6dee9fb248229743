#include "generate/layout/grounds.h"

#include "base/basics.h"

namespace pw {
namespace {

constexpr int mostGrounds = 200;
/// The sides come first.
constexpr std::array<QPoint, 8> stepsAround{{{0, -1}, {0, 1}, {-1, 0}, {1, 0}, {-1, -1}, {1, -1}, {-1, 1}, {1, 1}}};
constexpr int sideBits = 0xF;

using TileCounts = std::map<ObjectSet, int>;

const TileCounts::value_type& commonestOf(const TileCounts& counts) {
    return *std::max_element(counts.begin(), counts.end(),
                             [](const auto& a, const auto& b) { return a.second < b.second; });
}

} // namespace

Grounds::Grounds(const Parts& parts) : m_parts(parts) {
    const auto add = [this](const ObjectSet& ground) {
        if (m_ids.contains(ground) || count() == mostGrounds)
            return;
        m_ids.insert(ground, static_cast<GroundId>(count()));
        m_kinds.push_back({ground, style().isWall(ground)});
    };
    add(style().floor());
    if (!style().wall().empty()) {
        add(style().groundOf(style().wall()));
        m_wall = of(style().wall());
    }
    for (const auto& [core, weight] : style().cores()) {
        add(style().groundOf(core));
        m_stacks.insert(style().stackOf(core));
    }
    if (m_wall)
        learnEdgeTiles(*m_wall, true);
    for (int ground = 0; ground < count(); ++ground) {
        if (m_kinds[ground].edgeTiles.empty())
            learnEdgeTiles(static_cast<GroundId>(ground), false);
    }
    learnOrnaments();
    learnOutside();
}

GroundId Grounds::of(const ObjectSet& cell) const {
    return m_ids.value(style().groundOf(cell), floor);
}

std::uint8_t Grounds::likeNeighbours(const GroundGrid& grid, int cell) {
    const QPoint point = grid.pointOf(cell);
    unsigned bits = 0;
    for (unsigned index = 0; index < stepsAround.size(); ++index) {
        const QPoint near = point + stepsAround[index];
        if (!grid.isInside(near) || grid[near] == grid[cell])
            bits |= 1U << index;
    }
    return static_cast<std::uint8_t>(bits);
}

/// With `takesAllWalls`, the kinds of wall become one if its sides tell which tile a cell has.
void Grounds::learnEdgeTiles(GroundId ground, bool takesAllWalls) {
    std::map<int, TileCounts> byNeighbours;
    std::map<int, TileCounts> bySides;
    TileCounts all;
    for (const Board& level : style().examples()) {
        GroundGrid isOfIt(level.size());
        for (int cell = 0; cell < level.cellCount(); ++cell)
            isOfIt[cell] = of(level[cell]) == ground || (takesAllWalls && isWall(of(level[cell]))) ? 1 : 0;
        for (int cell = 0; cell < level.cellCount(); ++cell) {
            if (isOfIt[cell] == 0 || !style().stackOf(level[cell]).empty())
                continue;
            const int neighbours = likeNeighbours(isOfIt, cell);
            ++byNeighbours[neighbours][level[cell]];
            ++bySides[neighbours & sideBits][level[cell]];
            ++all[level[cell]];
        }
    }
    if (all.size() < 2)
        return;
    const auto addCount = [](int sum, const auto& entry) { return sum + entry.second; };
    const int total = std::accumulate(all.begin(), all.end(), 0, addCount);
    // A context that was seen once predicts nothing, so one of each is not counted.
    int explained = 0;
    for (const auto& [neighbours, counts] : byNeighbours)
        explained += commonestOf(counts).second - 1;
    if (3 * (total - explained) > total - commonestOf(all).second)
        return;
    for (const auto& [neighbours, counts] : byNeighbours)
        m_kinds[ground].edgeTiles.insert(neighbours, commonestOf(counts).first);
    for (const auto& [sides, counts] : bySides)
        m_kinds[ground].sideTiles.insert(sides, commonestOf(counts).first);
    for (const auto& [tile, times] : all)
        m_ids[style().groundOf(tile)] = ground;
}

const ObjectSet* Grounds::edgeTile(GroundId ground, std::uint8_t likeNeighbours) const {
    const Kind& kind = m_kinds[ground];
    if (const auto exact = kind.edgeTiles.find(likeNeighbours); exact != kind.edgeTiles.end())
        return &*exact;
    const auto near = kind.sideTiles.find(likeNeighbours & sideBits);
    return near == kind.sideTiles.end() ? nullptr : &*near;
}

void Grounds::learnOrnaments() {
    const Game& game = style().game();
    ObjectSet seen;
    ObjectSet mayMatter =
        objectsWhere(m_parts.analysis, [](const ObjectRole& role) { return role.isWinning || role.moves; });
    for (const Board& level : style().examples()) {
        const auto isNoWall = [&](int cell) { return !style().isWall(level[cell]); };
        const Grid<int> fromPlayers = floodDistances(level.size(), cellsWith(level, game.player.objects), isNoWall);
        for (int cell = 0; cell < level.cellCount(); ++cell) {
            const auto hasWall = [&](Direction direction) {
                return level.neighbour(cell, direction) >= 0 && !isNoWall(level.neighbour(cell, direction));
            };
            const bool trimsAWall =
                fromPlayers[cell] < 0 && std::any_of(allDirections.begin(), allDirections.end(), hasWall);
            if (trimsAWall)
                seen |= style().stackOf(level[cell]);
            else
                mayMatter |= style().stackOf(level[cell]);
        }
    }
    m_ornaments = (seen - mayMatter) | m_parts.frames.fixtures();
}

CellMask Grounds::roomsInPlay(const Board& board) const {
    const auto isNoWall = [&](int cell) { return !style().isWall(board[cell]); };
    const std::vector<int> pieces = cellsWith(board, style().stackOf(objectsOn(board)) - m_ornaments);
    const Grid<int> distances = floodDistances(board.size(), pieces, isNoWall);
    CellMask inPlay(board.size());
    for (int cell = 0; cell < board.cellCount(); ++cell)
        inPlay[cell] = distances[cell] >= 0 || (pieces.empty() && isNoWall(cell)) ? 1 : 0;
    return inPlay;
}

CellMask Grounds::outsideOf(const Board& board) const {
    CellMask outside(board.size());
    if (!m_wall)
        return outside;
    const auto isNoWall = [&](int cell) { return !style().isWall(board[cell]); };
    const CellMask inPlay = roomsInPlay(board);
    std::vector<int> rim;
    int rimInPlay = 0;
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        if (!board.isOnEdge(cell) || !isNoWall(cell))
            continue;
        if (inPlay[cell] == 0)
            rim.push_back(cell);
        else
            ++rimInPlay;
    }
    // A door or two may lead out. Where more of the play lies on the edge, walls only divide the level.
    if (rimInPlay > 2)
        return outside;
    const Grid<int> fromRim = floodDistances(board.size(), rim, isNoWall);
    for (int cell = 0; cell < board.cellCount(); ++cell)
        outside[cell] = fromRim[cell] >= 0 ? 1 : 0;
    return outside;
}

CellMask Grounds::deepRockOf(const GroundGrid& grid) const {
    const auto isDeep = [&](int cell) {
        const QPoint point = grid.pointOf(cell);
        const auto isRock = [&](QPoint step) { return !grid.isInside(point + step) || isWall(grid[point + step]); };
        return isWall(grid[cell]) && std::all_of(stepsAround.begin(), stepsAround.end(), isRock);
    };
    std::vector<int> rim;
    for (int cell = 0; cell < grid.cellCount(); ++cell) {
        if (grid.isOnEdge(cell) && isDeep(cell))
            rim.push_back(cell);
    }
    const Grid<int> distances = floodDistances(grid.size(), rim, isDeep);
    CellMask deep(grid.size());
    for (int cell = 0; cell < grid.cellCount(); ++cell)
        deep[cell] = distances[cell] >= 0 ? 1 : 0;
    return deep;
}

void Grounds::learnOutside() {
    TileCounts beyond;
    int solid = 0;
    for (const Board& level : style().examples()) {
        const CellMask outside = outsideOf(level);
        GroundGrid grid(level.size());
        for (int cell = 0; cell < level.cellCount(); ++cell)
            grid[cell] = outside[cell] != 0 ? m_wall.value_or(floor) : of(level[cell]);
        const CellMask deep = deepRockOf(grid);
        for (int cell = 0; cell < level.cellCount(); ++cell) {
            if (outside[cell] != 0)
                ++beyond[level[cell]];
            else
                solid += deep[cell];
        }
    }
    if (!beyond.empty() && commonestOf(beyond).second > solid)
        m_usualOutside = commonestOf(beyond).first;
}

std::vector<const Board*> Grounds::levelsIfMostHave(QSize size) const {
    std::vector<const Board*> levels;
    for (const Board& example : style().examples()) {
        if (example.size() == size)
            levels.push_back(&example);
    }
    if (sizeOf(levels) <= fewestLevels || 3 * levels.size() < 2 * style().examples().size())
        levels.clear();
    return levels;
}

bool Grounds::canStand(const Figure::Limb& limb, GroundId ground) const {
    return ground == limb.under || (!limb.carried && m_parts.bodies.standsOn(limb.piece, objectsOf(ground)));
}

} // namespace pw
