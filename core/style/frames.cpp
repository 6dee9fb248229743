#include "style/frames.h"

#include "base/basics.h"
#include "base/limits.h"
#include "base/reflection.h"
#include "game/offers/objectfacts.h"

namespace pw {
namespace {

/// Of the cells along an edge. A border may have a door or two.
constexpr double shareInBorder = 0.7;
constexpr Reflection transposition{true, false, false};

std::vector<int> lineAlong(const Board& board, Direction edge, int depth) {
    std::vector<int> cells;
    const int lines = isHorizontal(edge) ? board.width() : board.height();
    const int line = edge == Direction::Up || edge == Direction::Left ? depth : lines - 1 - depth;
    for (int along = 0; depth < lines && along < board.cellCount() / lines; ++along)
        cells.push_back(board.indexOf(isHorizontal(edge) ? QPoint(line, along) : QPoint(along, line)));
    return cells;
}

/// Where an object is, measured from one of the four corners.
std::vector<QPoint> placesFrom(int corner, const Board& board, ObjectId object) {
    const Reflection towardsCorner{false, corner % 2 == 1, corner >= 2};
    const Board turned = towardsCorner.of(board);
    std::vector<QPoint> places;
    for (const int cell : cellsWith(turned, {object}))
        places.push_back(turned.pointOf(cell));
    return places;
}

} // namespace

Frames::Frames(const Style& style, const RuleAnalysis& analysis) : m_style(style), m_chequer(style) {
    const std::vector<Board>& examples = style.examples();
    m_wallsBreak = objectsWhere(analysis, &ObjectRole::isDestroyed).intersects(style.wall() - style.floor());
    for (const Direction edge : allDirections) {
        const auto side = static_cast<int>(edge);
        const auto bordered = std::count_if(examples.begin(), examples.end(),
                                            [&](const Board& level) { return isBordered(level, edge); });
        m_hasBorder[side] = 2 * bordered > sizeOf(examples);
    }
    ObjectSet inPlay;
    ObjectSet setApart;
    for (const Board& level : examples) {
        const CellMask apart = apartFromPlay(level, objectsOn(level) - objectsWhere(analysis, &ObjectRole::isWinning));
        for (int cell = 0; cell < level.cellCount(); ++cell) {
            const bool isOnBorder = level.isOnEdge(cell) && style.isWall(level[cell]);
            if (apart[cell] != 0 || isOnBorder)
                setApart |= style.stackOf(level[cell]);
            else
                inPlay |= style.stackOf(level[cell]);
        }
    }
    ObjectSet withPlayer = style.game().player.objects;
    for (const Piece& piece : style.pieces())
        withPlayer |= piece.kind == Piece::Kind::Player ? piece.objects : ObjectSet();
    // Variations of one draft may well all leave a crate where it was, and it is still a piece to play with.
    const auto isPlayedWith = [](const ObjectRole& role) { return role.moves || role.isCollectible; };
    const ObjectSet anchored = anchoredObjects() - (inPlay & objectsWhere(analysis, isPlayedWith));
    const ObjectSet learned = (setApart - inPlay) | anchored | style.stackOf(objectsThatOnlyCountIn(style.game()));
    m_fixtures = style.choices().correct(learned - withPlayer, {Role::Fixture});
    for (const Direction edge : allDirections) {
        int& margin = m_margins[static_cast<int>(edge)];
        margin = sizeOf(examples) >= fewestLevels ? INT32_MAX : 0;
        for (const Board& level : examples)
            margin = std::min(margin, marginOf(level, edge));
    }
}

/// The pieces that all levels have in the same places.
ObjectSet Frames::anchoredObjects() const {
    const std::vector<Board>& examples = m_style.examples();
    ObjectSet anchored;
    if (sizeOf(examples) <= fewestLevels)
        return anchored;
    for (const ObjectId object : m_style.stackOf(objectsOn(examples.front()))) {
        for (int corner = 0; corner < 4; ++corner) {
            const std::vector<QPoint> places = placesFrom(corner, examples.front(), object);
            if (std::all_of(examples.begin(), examples.end(),
                            [&](const Board& level) { return placesFrom(corner, level, object) == places; }))
                anchored.add(object);
        }
    }
    return anchored;
}

bool Frames::isBordered(const Board& board, Direction edge) const {
    const std::vector<int> line = lineAlong(board, edge, 0);
    const auto closed = std::count_if(line.begin(), line.end(),
                                      [&](int cell) { return m_style.groundOf(board[cell]) != m_style.floor(); });
    return static_cast<double>(closed) >= shareInBorder * sizeOf(line);
}

int Frames::marginOf(const Board& board, Direction edge) const {
    const auto isClosed = [&](int cell) { return m_style.isWall(board[cell]) || board[cell].intersects(m_fixtures); };
    for (int depth = 0;; ++depth) {
        if (const std::vector<int> line = lineAlong(board, edge, depth);
            line.empty() || !std::all_of(line.begin(), line.end(), isClosed))
            return depth;
    }
}

CellMask Frames::apartFromPlay(const Board& board, const ObjectSet& ofPanels) const {
    struct Region {
        std::vector<int> cells;
        int floors = 0;
        int pieces = 0;
        ObjectSet objects = {};
        bool hasPlayer = false;
        int rim = 0;
    };
    std::vector<Region> regions;
    CellMask isSeen(board.size());
    for (int first = 0; first < board.cellCount(); ++first) {
        if (m_style.isWall(board[first]) || isSeen[first] != 0)
            continue;
        isSeen[first] = 1;
        Region& region = regions.emplace_back(Region{{first}});
        for (std::size_t next = 0; next < region.cells.size(); ++next) {
            const int cell = region.cells[next];
            region.floors += m_style.isEmpty(board[cell]) ? 1 : 0;
            region.pieces += m_style.stackOf(board[cell]).empty() ? 0 : 1;
            region.objects |= m_style.stackOf(board[cell]);
            region.hasPlayer = region.hasPlayer || board[cell].intersects(m_style.game().player.objects);
            region.rim += board.isOnEdge(cell) ? 1 : 0;
            for (const Direction direction : allDirections) {
                const int beside = board.neighbour(cell, direction);
                if (beside >= 0 && !m_style.isWall(board[beside]) && isSeen[beside] == 0) {
                    isSeen[beside] = 1;
                    region.cells.push_back(beside);
                }
            }
        }
    }
    const auto isMain = [](const Region& region) { return region.hasPlayer && region.cells.size() > 1; };
    const auto isEnclosed = [](const Region& region) { return region.rim == 0 && region.floors >= 2; };
    const auto isEnclosedMain = [&](const Region& region) {
        return isMain(region) && 2 * region.rim < board.width() + board.height();
    };
    const auto hasAny = [&](const auto& isOfSort) { return std::any_of(regions.begin(), regions.end(), isOfSort); };
    const bool hasEnclosedPlay = hasAny(isMain) ? hasAny(isEnclosedMain) : hasAny(isEnclosed);
    CellMask apart(board.size());
    for (const Region& region : regions) {
        // Where play reaches the edge, there is no outside, and walls only divide the level.
        const bool isOutside = region.rim > 0 && hasEnclosedPlay && region.pieces * 4 <= region.floors;
        const bool isPanel =
            region.floors == 0 && !m_wallsBreak && hasEnclosedPlay && region.objects.intersects(ofPanels);
        if (region.hasPlayer || !(isOutside || isPanel))
            continue;
        for (const int cell : region.cells)
            apart[cell] = 1;
    }
    return apart;
}

CellMask Frames::fixturesOn(const Board& board) const {
    CellMask fixed = apartFromPlay(board, m_fixtures);
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        const ObjectSet stack = m_style.stackOf(board[cell]);
        const bool isSetApart =
            fixed[cell] != 0 && !stack.empty() && !stack.intersects(m_style.choices().with(Role::Piece));
        fixed[cell] = isSetApart || board[cell].intersects(m_fixtures) ? 1 : 0;
    }
    return fixed;
}

CellMask Frames::openCellsOf(const Board& board) const {
    const CellMask apart = apartFromPlay(board, m_fixtures);
    CellMask open(board.size(), 1);
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        if (board[cell].intersects(m_fixtures))
            open[cell] = 0;
        for (int near = 0; near < 9 && apart[cell] != 0; ++near) {
            const QPoint point = board.pointOf(cell) + QPoint(near % 3 - 1, near / 3 - 1);
            if (board.isInside(point) && (apart[point] != 0 || m_style.isWall(board[point])))
                open[point] = 0;
        }
    }
    bool isShutIn = true;
    for (int cell = 0; cell < board.cellCount(); ++cell)
        isShutIn = isShutIn && (!board.isOnEdge(cell) || apart[cell] != 0 || m_style.isWall(board[cell]));
    const bool isWalledIn = isShutIn || std::all_of(allDirections.begin(), allDirections.end(),
                                                    [&](Direction edge) { return isBordered(board, edge); });
    for (const Direction edge : allDirections) {
        const auto side = static_cast<int>(edge);
        const bool hasBorder = isWalledIn || (m_hasBorder[side] && isBordered(board, edge));
        const int margin = std::min(m_margins[side], marginOf(board, edge));
        const int closedLines = hasBorder ? std::max(1, margin) : margin;
        for (int depth = 0; depth < closedLines; ++depth) {
            for (const int cell : lineAlong(board, edge, depth))
                open[cell] = 0;
        }
    }
    return open;
}

/// How much is lost or spoiled by dropping a row, or by repeating its ground.
double Frames::costOfRow(const Board& board, int row, bool isDropped) const {
    constexpr double forFixture = 40;
    constexpr double forPlayer = 30;
    constexpr double forPiece = 5;
    constexpr double forRim = 1000;
    const auto costOfPiecesIn = [&](const ObjectSet& cell) {
        if (cell.intersects(m_fixtures))
            return forFixture;
        if (!isDropped)
            return forPiece / 2;
        return cell.intersects(m_style.game().player.objects) ? forPlayer : forPiece;
    };
    std::array<int, 2> differences{};
    double cost = row == 0 || row == board.height() - 1 ? forRim : 0;
    for (int x = 0; x < board.width(); ++x) {
        const ObjectSet& cell = board[QPoint(x, row)];
        if (!m_style.stackOf(cell).empty())
            cost += costOfPiecesIn(cell);
        for (const int side : {0, 1}) {
            const QPoint other(x, row + 2 * side - 1);
            differences[side] +=
                board.isInside(other) && m_style.groundOf(board[other]) != m_style.groundOf(cell) ? 1 : 0;
        }
        // A line of wall looks odd when it is doubled.
        cost += !isDropped && m_style.isWall(cell) ? 0.3 : 0;
    }
    return cost + std::min(differences[0], differences[1]) * (isDropped ? 2 : 1);
}

Board Frames::withHeight(Board board, int height, Random* random, const StopToken& stop) const {
    constexpr double jitter = 4;
    const auto grounds = [&](Board each) {
        for (ObjectSet& cell : each)
            cell = m_style.groundOf(cell);
        return each;
    };
    const bool isSymmetric = grounds(board) == grounds(board.flippedUpDown());
    int twin = -1; // The mirror image of the last row, which is taken next.
    while (board.height() != height) {
        stop.throwIfRequested();
        const bool drops = board.height() > height;
        const int change = drops ? -1 : 1;
        int best = std::exchange(twin, -1);
        if (best < 0) {
            std::vector<double> costs(board.height());
            for (int row = 0; row < board.height(); ++row)
                costs[row] = costOfRow(board, row, drops) + (random != nullptr ? jitter * random->unit() : 0);
            best = static_cast<int>(std::min_element(costs.begin(), costs.end()) - costs.begin());
            const int mirror = board.height() - 1 - best;
            if (isSymmetric && mirror != best)
                twin = mirror < best ? mirror : mirror + change;
        }
        board = board.remapped({board.width(), board.height() + change}, [&](QPoint point) {
            const bool hasMoved = drops ? point.y() >= best : point.y() > best;
            return hasMoved ? point - QPoint(0, change) : point;
        });
        // Of a row and its copy, the one that is nearer to the edge keeps the pieces.
        for (int x = 0; x < board.width() && !drops; ++x) {
            ObjectSet& copy = board[QPoint(x, 2 * best + 1 < board.height() ? best + 1 : best)];
            const bool isInRim =
                (x == 0 || x == board.width() - 1) && isBordered(board, x == 0 ? Direction::Left : Direction::Right);
            if (!m_style.stackOf(copy).empty())
                copy =
                    m_style.dressed(isInRim && !m_style.wall().empty() ? m_style.wall() : m_style.groundOf(copy), copy);
        }
    }
    return board;
}

Board Frames::stretched(Board board, QSize size, Random* random, const StopToken& stop) const {
    board = withHeight(std::move(board), size.height(), random, stop);
    board = transposition.of(withHeight(transposition.of(board), size.width(), random, stop));
    m_chequer.lay(board, CellMask(size, 1));
    return board;
}

Board Frames::emptyRoom(QSize size, const Board& model, const StopToken& stop) const {
    if (size.width() < 3 || size.height() < 3 || qint64{size.width()} * size.height() > limits::levelCells)
        throw Refusal(QString("A room is at least 3×3, and has at most %1 cells.").arg(limits::levelCells));
    const std::vector<Board>& examples = m_style.examples();
    const auto misfit = [&](const Board& level) {
        return std::abs(level.width() - size.width()) + std::abs(level.height() - size.height());
    };
    const auto nearest = std::min_element(examples.begin(), examples.end(),
                                          [&](const Board& a, const Board& b) { return misfit(a) < misfit(b); });
    Board room = model.empty() && nearest != examples.end() ? *nearest : model;
    const auto hasAny = [](const CellMask& mask) { return std::any_of(mask.begin(), mask.end(), std::identity()); };
    const auto isEdgeBordered = [&](Direction edge) { return isBordered(room, edge); };
    // An outline that only follows the shape of one puzzle gives way to a plain wall.
    const bool isOutline = room.empty() || (hasAny(apartFromPlay(room, m_fixtures)) && !hasAny(fixturesOn(room)) &&
                                            !std::all_of(allDirections.begin(), allDirections.end(), isEdgeBordered));
    if (isOutline) {
        room = Board(size);
        for (int cell = 0; cell < room.cellCount(); ++cell)
            room[cell] =
                m_style.dressed(room.isOnEdge(cell) && !m_style.wall().empty() ? m_style.wall() : m_style.floor(), {});
        return room;
    }
    const CellMask open = openCellsOf(room);
    for (int cell = 0; cell < room.cellCount(); ++cell) {
        if (open[cell] != 0)
            room[cell] = m_style.dressed(m_style.floor(), room[cell]);
        else if (room[cell].intersects(m_style.game().player.objects))
            room[cell] = m_style.dressed(m_style.groundOf(room[cell]), room[cell]);
    }
    return stretched(room, size, nullptr, stop);
}

} // namespace pw
