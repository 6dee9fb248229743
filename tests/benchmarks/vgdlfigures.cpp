#include "base/random.h"
#include "benchmarks/figures.h"
#include "kinds/gamefiles.h"
#include "support/goldrunnerlevels.h"
#include "vgdl/engine/ticker.h"
#include "vgdl/vgdlgame.h"

#include <QDir>

namespace pw::figures {

void vgdlSpeed(const QString& folder) {
    using namespace vgdl;
    constexpr int steps = 200'000;
    for (const QString name : {"zelda", "frogs", "pacman", "sokoban", "boulderdash"}) {
        const GamePtr game = anyGame(readGame(QDir(folder).filePath(name + ".txt")).file.text);
        const Stage stage = dynamic_cast<const VgdlGame&>(*game).stageOf(game->levels.front().board);
        const Moves moves = movesFromLetters(
            QString(stage.rules.types[stage.start.actors[stage.start.avatar].type].spriteClass->moves) + 'T');
        Ticker ticker(stage);
        Random random(1);
        World world = stage.start;
        const double seconds = secondsOf([&] {
            for (int step = 0; step < steps; ++step) {
                // A new copy, with its allocations, as GVGAI makes.
                World copy = world.isRunning() ? world : stage.startWith(step);
                ticker.tick(copy, random.pick(moves));
                world = std::move(copy);
            }
        });
        row({name, fixed(steps / seconds, 0) + " copies and ticks a second"});
    }
}

} // namespace pw::figures
