#include "generate/layout/look.h"

#include "base/basics.h"

#include <cmath>

namespace pw {
namespace {

constexpr GroundId pieceMark = 255;
constexpr GroundId playerMark = 254;

/// The sides of a cell that a wall or the edge of the board closes, as the bits of their directions.
unsigned closedSidesOf(QPoint point, const GroundGrid& terrain, const Grounds& grounds) {
    unsigned sides = 0;
    for (const Direction direction : allDirections) {
        const QPoint beside = point + stepOf(direction);
        if (!terrain.isInside(beside) || grounds.isWall(terrain[beside]))
            sides |= 1U << static_cast<unsigned>(direction);
    }
    return sides;
}

bool areFacing(unsigned sides) {
    constexpr unsigned upAndDown = 0b0011;
    constexpr unsigned leftAndRight = 0b1100;
    return (sides & upAndDown) == upAndDown || (sides & leftAndRight) == leftAndRight;
}

/// The drawn cells without a like image, in the mirror that leaves fewest. A player counts half.
double cellsWithoutImage(const GroundGrid& sketch) {
    double fewest = sketch.cellCount();
    for (const Reflection& mirror : mirrorsOf(sketch.rect())) {
        double count = 0;
        for (int cell = 0; cell < sketch.cellCount(); ++cell) {
            if (sketch[cell] == 0)
                continue;
            const GroundId image = sketch[imageOf(sketch.pointOf(cell), mirror, sketch.rect())];
            if (std::min(image, playerMark) != std::min(sketch[cell], playerMark))
                count += sketch[cell] == playerMark ? 0.5 : 1;
        }
        fewest = std::min(fewest, count);
    }
    return fewest;
}

QRect boundsOf(const std::vector<QPoint>& points) {
    QRect bounds;
    for (const QPoint point : points)
        bounds |= QRect(point, point);
    return bounds;
}

/// The same for some points, about their own middle.
int pointsWithoutImage(const std::vector<QPoint>& points) {
    if (points.size() <= 2)
        return 0;
    const QRect bounds = boundsOf(points);
    CellMask isTaken(bounds.size());
    for (const QPoint point : points)
        isTaken[point - bounds.topLeft()] = 1;
    int fewest = sizeOf(points);
    for (const Reflection& mirror : mirrorsOf(bounds)) {
        // Any row is its own image in the line that it lies on, however it is spaced.
        if (!mirror.transposes && imageOf(bounds.topLeft(), mirror, bounds) == bounds.topLeft())
            continue;
        const auto lacksImage = [&](QPoint point) {
            return isTaken[imageOf(point, mirror, bounds) - bounds.topLeft()] == 0;
        };
        fewest = std::min(fewest, static_cast<int>(std::count_if(points.begin(), points.end(), lacksImage)));
    }
    return fewest;
}

void measureOrder(Look& look) {
    std::vector<QPoint> all;
    std::map<ObjectSet, std::vector<QPoint>> byKind;
    for (const Look::Piece& piece : look.pieces) {
        all.push_back(piece.at);
        byKind[piece.objects].push_back(piece.at);
    }
    const double count = std::max(1, sizeOf(all));
    look.measures[Look::Asymmetry] = std::log1p(cellsWithoutImage(look.sketch));
    look.measures[Look::PieceAsymmetry] = pointsWithoutImage(all) / count;
    for (const auto& [kind, points] : byKind)
        look.measures[Look::KindAsymmetry] += pointsWithoutImage(points) / count;
    const QRect bounds = boundsOf(all);
    look.measures[Look::Spread] = 1.0 * bounds.width() * bounds.height() / look.sketch.cellCount();
}

void measureSpace(Look& look, const GroundGrid& terrain, const QRect& area, const Grounds& grounds) {
    const GroundGrid& sketch = look.sketch;
    int room = 0;
    int stubs = 0;
    std::vector<int> drawn;
    for (int cell = 0; cell < sketch.cellCount(); ++cell) {
        const QPoint point = sketch.pointOf(cell) + area.topLeft();
        if (sketch[cell] != 0)
            drawn.push_back(cell);
        if (grounds.isWall(terrain[point]))
            continue;
        ++room;
        stubs += sketch[cell] < playerMark && std::popcount(closedSidesOf(point, terrain, grounds)) >= 3 ? 1 : 0;
    }
    const Grid<int> distances = floodDistances(sketch.size(), drawn, [](int) { return true; });
    const double sum = drawn.empty() ? 0 : std::accumulate(distances.begin(), distances.end(), 0.0);
    look.measures[Look::Room] = std::log1p(room);
    look.measures[Look::Stubs] = std::log1p(stubs);
    look.measures[Look::Emptiness] = std::log1p(sum / std::max(1, room));
}

void measureFromPlayer(Look& look, const ObjectSet& players) {
    constexpr int plentyOfRoom = 6;
    const auto isPlayer = [&](const Look::Piece& piece) { return piece.objects.intersects(players); };
    const auto player = std::find_if(look.pieces.begin(), look.pieces.end(), isPlayer);
    int nearest = plentyOfRoom;
    int sum = 0;
    int others = 0;
    for (const Look::Piece& piece : look.pieces) {
        if (player == look.pieces.end() || isPlayer(piece))
            continue;
        const int distance = (piece.at - player->at).manhattanLength();
        nearest = std::min(nearest, distance);
        sum += distance;
        ++others;
    }
    look.measures[Look::Clearance] = std::log1p(nearest);
    look.measures[Look::Distance] = 1.0 * sum / std::max(1, others) / (look.sketch.width() + look.sketch.height());
}

} // namespace

Look::Look(const Layout& layout, const Board& board, const LayoutStyle& style) : objects(objectsOn(board)) {
    constexpr double leastLikelihood = 0.05;
    const Frame& frame = *layout.frame;
    const QRect& area = frame.area;
    if (area.isEmpty())
        return;
    const ObjectSet& players = style.style().game().player.objects;
    const GroundGrid terrain = terrainOf(layout);
    sketch = GroundGrid(area.size());
    for (int cell = 0; cell < sketch.cellCount(); ++cell) {
        const GroundId ground = terrain[sketch.pointOf(cell) + area.topLeft()];
        sketch[cell] = ground == frame.base ? 0 : static_cast<GroundId>(ground + 1);
    }
    for (const Figure& figure : layout.figures) {
        for (const Figure::Limb& limb : figure.limbsIn(area)) {
            pieces.push_back(
                {limb.at - area.topLeft(), limb.piece, areFacing(closedSidesOf(limb.at, terrain, style.grounds))});
            GroundId& mark = sketch[pieces.back().at];
            mark = limb.piece.intersects(players) && mark != pieceMark ? playerMark : pieceMark;
            const auto hasItsLike = [&](Direction direction) {
                const QPoint beside = limb.at + stepOf(direction);
                return board.isInside(beside) && board[beside].includes(limb.piece);
            };
            measures[Clumping] += std::any_of(allDirections.begin(), allDirections.end(), hasItsLike) ? 1 : 0;
            measures[Surprise] -=
                std::log(std::max(leastLikelihood, style.relations.likelihood(limb.piece, limb.at, terrain, area)));
        }
    }
    measures[Jumble] = jumbleOf(board, frame, style.style());
    measures[Figures] = sizeOf(layout.figures);
    for (const Measure forEachPiece : {Clumping, Surprise, Jumble, Figures})
        measures[forEachPiece] /= std::max(1, sizeOf(pieces));
    measures[Size] = std::log(board.cellCount());
    measures[Aspect] = std::log(1.0 * board.width() / board.height());
    measures[Description] = std::log(descriptionLength(layout));
    measureOrder(*this);
    measureSpace(*this, terrain, area, style.grounds);
    measureFromPlayer(*this, players);
}

double resemblance(const GroundGrid& one, const GroundGrid& other) {
    const auto drawnIn = [](const GroundGrid& sketch) {
        return sketch.cellCount() - static_cast<int>(std::count(sketch.begin(), sketch.end(), 0));
    };
    const QSize common = one.size().boundedTo(other.size());
    int most = 0;
    for (int corner = 0; corner < 4; ++corner) {
        const auto startIn = [&](const GroundGrid& sketch) {
            return QPoint(corner % 2 * (sketch.width() - common.width()),
                          corner / 2 * (sketch.height() - common.height()));
        };
        int shared = 0;
        for (int y = 0; y < common.height(); ++y) {
            for (int x = 0; x < common.width(); ++x) {
                const GroundId mark = one[startIn(one) + QPoint(x, y)];
                shared += mark != 0 && mark == other[startIn(other) + QPoint(x, y)] ? 1 : 0;
            }
        }
        most = std::max(most, shared);
    }
    return 1.0 * most / std::max(1, drawnIn(one) + drawnIn(other) - most);
}

} // namespace pw
