#include "base/parallel.h"
#include "base/random.h"
#include "base/textfile.h"
#include "benchmarks/figures.h"
#include "kinds/examples.h"
#include "support/goldrunnerlevels.h"

#include <QDir>

namespace pw::figures {
namespace {

constexpr int runsOfEachBase = 30;

/// Our own drawings of the bases that the paper names. The hero stands at the bottom.
Board baseWith(const std::vector<std::pair<QRect, QChar>>& shapes) {
    using namespace goldrunner;
    Board board(columns, rows, {Space});
    for (const auto& [area, glyph] : shapes) {
        for (int cell = 0; cell < board.cellCount(); ++cell)
            board[cell] = area.contains(board.pointOf(cell)) ? cellOfGlyph(glyph) : board[cell];
    }
    board[QPoint(2, rows - 1)] = {Space, Hero};
    return board;
}

Request runFrom(const Board& base, int seed) {
    using namespace goldrunner;
    static const GamePtr game = anyGame(exampleSource("kgoldrunner"));
    Request request = requestFor(game, 0, Method::Features, seed + 1);
    request.draft = base;
    return request;
}

/// A run never loses a level that it has won, so it is decided at the first. Only a few go to the end, for their rate.
void tabulate(const QString& name, const Board& base, int generations) {
    using namespace goldrunner;
    constexpr int runsToTheEnd = 4;
    std::atomic<int> lookSolvable = 0;
    std::atomic<int> areWon = 0;
    Numbers rates(runsToTheEnd);
    forEachOnThreads(runsOfEachBase, coreCount(), [&](int run, int /*thread*/) {
        Request request = runFrom(base, run);
        request.threads = request.count = 1;
        request.wishes.allowsExactTiming = true;
        request.settings.generations = generations;
        std::atomic<bool> isDecided = false;
        const auto onSuggestion = [&](const Suggestion&) { isDecided = run >= runsToTheEnd; };
        const Progress progress = generate(request, {&isDecided}, {onSuggestion, {}, {}}).progress;
        lookSolvable += progress.winnable + progress.undecided > 0 ? 1 : 0;
        areWon += progress.winnable > 0 ? 1 : 0;
        if (run < runsToTheEnd)
            rates[run] = generations / progress.seconds;
    });
    row({name, QString::number(generations), fixed(100.0 * lookSolvable / runsOfEachBase, 0) + '%',
         fixed(100.0 * areWon / runsOfEachBase, 0) + '%', fixed(mean(rates), 0)});
}

} // namespace

void goldspinner(const QString& /*unused*/) {
    using namespace goldrunner;
    Numbers times;
    for (int run = 0; run < runsOfEachBase; ++run) {
        Request request = runFrom(baseWith({}), run);
        request.seconds = 10;
        std::atomic<bool> hasWon = false;
        const auto onSuggestion = [&](const Suggestion& each) { hasWon = hasWon || countOf(each.board, {Enemy}) > 0; };
        if (const double seconds = secondsOf([&] {
                generate(request, {&hasWon}, {onSuggestion, {}, {}});
            });
            hasWon && seconds <= request.seconds)
            times.push_back(seconds);
    }
    row({"A card with enemies within 10 s", QString("%1 of %2 runs").arg(times.size()).arg(runsOfEachBase),
         fixed(medianOf(times)) + " s", fixed(most(times)) + " s at most"});

    row({"Base", "Generations", "Static", "Dynamic", "Generations a second"});
    for (const int generations : {1000, 2000, 3000, 4000, 5000})
        tabulate("Empty", baseWith({}), generations);
    const QRect right(columns - 1, 0, 1, rows);
    tabulate("One ladder on the right", baseWith({{right, 'H'}}), 2000);
    tabulate("One hidden ladder", baseWith({{right, 'Z'}}), 2000);
    tabulate("Two ways",
             baseWith({{{5, 10, 1, 10}, 'H'}, {{22, 10, 1, 10}, 'H'}, {{6, 10, 16, 1}, 'M'}, {{13, 0, 1, 6}, 'H'}}),
             2000);
    tabulate(
        "Block of gold",
        baseWith(
            {{right, 'Z'}, {{8, 12, 1, 8}, 'H'}, {{9, 12, 8, 1}, 'T'}, {{11, 14, 5, 3}, 'N'}, {{10, 17, 7, 1}, 'M'}}),
        2000);
}

void goldrunnerSpeed(const QString& folder) {
    using namespace goldrunner;
    constexpr int ticks = 200'000;
    Numbers rates;
    Numbers sizes;
    Numbers copies;
    for (const QFileInfo& file : QDir(folder).entryInfoList({"game_*.txt"})) {
        const GamePtr game = anyGame(readTextFile(file.filePath()).text);
        for (int level = 0; level < sizeOf(game->levels); ++level) {
            const Setup setup =
                dynamic_cast<const GoldrunnerGame&>(game->forLevel(level)).setupOf(game->levels[level].board);
            const World start(setup);
            World world = start;
            Random random(1);
            rates.push_back(ticks / secondsOf([&] {
                                for (int played = 0; played < ticks;
                                     played += world.play(random.pick(game->traits.moves))) {
                                    if (!world.isRunning())
                                        world = start;
                                }
                            }));
            std::vector<std::byte> bytes;
            world.saveTo(bytes);
            sizes.push_back(static_cast<double>(bytes.size()));
            constexpr int rounds = 2000;
            copies.push_back(secondsOf([&] {
                                 for (int round = 0; round < rounds; ++round) {
                                     world = start;
                                     world.dig(Move::DigLeft);
                                 }
                             }) /
                             rounds);
        }
    }
    row({counted(sizeOf(rates), "level"), fixed(medianOf(rates) / 1e6, 1) + " million ticks a second",
         fixed(medianOf(sizes), 0) + " bytes stored", fixed(medianOf(copies) * 1e9, 0) + " ns to copy"});
}

} // namespace pw::figures
