#include "goldrunner/planner/proofs.h"

namespace pw::goldrunner {
namespace {

/// All cells that the hero could ever be in, and more: every brick may be open or whole, and every hidden ladder there
/// or not, as suits him. Only enemies could bear him in the air, and nothing but a ladder takes him up.
CellSet outerReach(const Setup& setup) {
    const Terrain& terrain = setup.revealed;
    CellSet reached;
    std::vector<Cell> waiting;
    const auto reach = [&](Cell cell) {
        if (terrain[cell] != Tile::Concrete && !reached.has(cell)) {
            reached.add(cell);
            waiting.push_back(cell);
        }
    };
    for (reach(setup.hero); !waiting.empty();) {
        const Cell cell = waiting.back();
        waiting.pop_back();
        reach(cell + stride);
        if (terrain[cell] == Tile::Ladder)
            reach(cell - stride);
        if (terrain.supports(cell) || !setup.enemies.empty()) {
            reach(cell - 1);
            reach(cell + 1);
        }
    }
    return reached;
}

} // namespace

QString whyUnwinnable(const Setup& setup) {
    if (setup.hero == 0)
        return "there is no hero";
    const CellSet reach = outerReach(setup);
    bool reachesTop = false;
    reach.forEach([&](Cell cell) { reachesTop = reachesTop || rowOf(cell) == 1; });
    if (!reachesTop)
        return "no ladder can take the hero to the top row";
    QString reason;
    // An enemy might fetch it, or lose it, which counts too.
    setup.gold.forEach([&](Cell cell) {
        if (setup.enemies.empty() && reason.isEmpty() && !reach.has(cell))
            reason =
                QString("the hero can never reach the gold at %1,%2").arg(pointOf(cell).x()).arg(pointOf(cell).y());
    });
    return reason;
}

} // namespace pw::goldrunner
