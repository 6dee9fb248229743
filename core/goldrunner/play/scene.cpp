#include "goldrunner/play/scene.h"

#include "goldrunner/art.h"
#include "goldrunner/tiles.h"

namespace pw::goldrunner {
namespace {

constexpr int millisecondsOfClosing = 750;

Board terrainOf(const World& world, bool showsSecrets) {
    // In the order of Tile.
    constexpr std::array objects{Space, Gold, Bar, Ladder, Space, Space, FalseBrick, Brick, Concrete, Space};
    Board board(columns, rows);
    forEachCell([&](Cell cell) {
        Object object = objects[static_cast<int>(world.terrain()[cell])];
        if (showsSecrets && object == Space && world.setup().hiddenLadders.has(cell))
            object = HiddenLadder;
        else if (!showsSecrets && object == FalseBrick)
            object = Brick;
        board[pointOf(cell)] = {Space, object};
    });
    return board;
}

Posture postureOf(const Runner& runner, QPoint step, Tile tile) {
    if (runner.falls)
        return Posture::Falls;
    if (step.y() != 0 || (step.isNull() && tile == Tile::Ladder))
        return Posture::Climbs;
    if (tile == Tile::Bar)
        return Posture::Hangs;
    return step.isNull() ? Posture::Stands : Posture::Runs;
}

Scene::Figure figureOf(const World& world, const Runner& runner, Figure who) {
    const QPoint step = runner.heading == Heading::Stand ? QPoint() : stepOf(static_cast<Direction>(runner.heading));
    const double ahead =
        std::clamp(1 - static_cast<double>(runner.timeLeft - usualTickMilliseconds) / runner.interval, 0.0, 1.0);
    const QPointF corner = (QPointF(runner.x, runner.y) + QPointF(step) * ahead) / quarters - QPointF(1, 1);
    const Tile tile = world.terrain()[cellOf(QPoint(qRound(corner.x()), qRound(corner.y())))];
    const Posture posture = postureOf(runner, step, tile);
    return {poseOf(who, posture, runner.falls || step.isNull() ? 0 : runner.quarter / 2 % 2), corner, step.x() < 0};
}

} // namespace

Board boardOf(const World& world) {
    Board board = terrainOf(world, true);
    const auto put = [&](const Runner& runner, Object object) {
        if (const QPoint point = pointOf(2 * runner.quarter < quarters ? runner.cell : runner.destination());
            board.isInside(point))
            board[point] = {Space, object};
    };
    for (const Runner& enemy : world.enemies())
        put(enemy, Enemy);
    if (world.setup().hero != 0)
        put(world.hero(), Hero);
    return board;
}

Scene sceneOf(const World& world) {
    Scene scene{terrainOf(world, false)};
    for (const Hole& hole : world.holes()) {
        if (const int closing = millisecondsOfClosing - (hole.closesAt - world.milliseconds()); closing >= 0)
            scene.figures.push_back(
                {poseOfClosing(std::min(stagesOfClosing - 1, closing * stagesOfClosing / millisecondsOfClosing)),
                 pointOf(hole.cell)});
    }
    for (const Runner& enemy : world.enemies())
        scene.figures.push_back(figureOf(world, enemy, enemy.hasGold ? Figure::EnemyWithGold : Figure::Enemy));
    if (world.setup().hero != 0)
        scene.figures.push_back(figureOf(world, world.hero(), Figure::Hero));
    scene.status = QString("%1 s, %2 gold left").arg(world.milliseconds() / 1000).arg(world.goldLeft());
    return scene;
}

} // namespace pw::goldrunner
