#include "base/textfile.h"
#include "benchmarks/figures.h"
#include "game/solver.h"
#include "support/testerfiles.h"
#include "ui/driver.h"

#include <QApplication>

namespace pw::figures {

/// A hundred testers' files with ten plays each. A play wanders for 300 presses, restarts, and wins where it can.
void testers(const QString& path) {
    constexpr int testerCount = 100;
    constexpr int playsOfEach = 10;
    constexpr int wanderingPresses = 300;
    withWindow([&] {
        Driver driver(readFile(path));
        const GamePtr game = driver.compiled();
        std::vector<Solution> solutions;
        for (int level = 0; level < std::min(playsOfEach, sizeOf(game->levels)); ++level)
            solutions.push_back(Solver().solve(*game, game->levels[level].board,
                                               {Algorithm::Auto, {}, {.stop = StopToken().within(2)}}));
        Random random(1);
        QStringList names;
        for (int tester = 0; tester < testerCount; ++tester) {
            std::vector<Played> plays;
            for (int play = 0; play < playsOfEach; ++play) {
                const int level = play % sizeOf(solutions);
                QString moves;
                for (int press = 0; press < wanderingPresses; ++press)
                    moves += random.pick(QString("UDLRUDLRZ"));
                const bool wins = solutions[level].isSolved();
                plays.push_back({level + 1, moves + 'X' + (wins ? toLetters(solutions[level].moves) : ""),
                                 wins ? LevelVisit::Outcome::Won : LevelVisit::Outcome::Skipped,
                                 30 + 200 * random.unit(), "A remark"});
            }
            names << QString("%1.playtest").arg(tester);
            writeFile(driver.path(names.back()), testerFile(*game, names.back(), plays));
        }
        const double seconds = secondsOf([&] {
            driver.drop(names);
            Driver::waitFor([&] { return driver.window().playtests().report() != nullptr; });
            QApplication::processEvents();
            driver.window().repaint();
        });
        row({QString("%1 plays, from the drop to the painted panel").arg(testerCount * playsOfEach),
             fixed(seconds) + " s"});
    });
}

} // namespace pw::figures
