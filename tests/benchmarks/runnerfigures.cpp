#include "base/parallel.h"
#include "base/random.h"
#include "base/textfile.h"
#include "benchmarks/figures.h"
#include "kinds/examples.h"
#include "support/runnerlevels.h"

#include <QDir>

#include <mutex>

namespace pw::figures {
namespace {

using namespace goldrunner;

constexpr int runs = 30;

/// Our own drawings of the bases that the paper names. The hero stands at the bottom.
Board baseWith(const std::vector<std::pair<QRect, QChar>>& shapes) {
    Board board(columns, rows, {Space});
    for (const auto& [area, glyph] : shapes) {
        for (int cell = 0; cell < board.cellCount(); ++cell)
            board[cell] = area.contains(board.pointOf(cell)) ? cellOfGlyph(glyph) : board[cell];
    }
    board[QPoint(2, rows - 1)] = {Space, Hero};
    return board;
}

Request runFrom(const Board& base, int seed) {
    static const GamePtr game = anyGame(exampleSource("kgoldrunner"));
    Request request = requestFor(game, 0, Method::Features, seed + 1);
    request.draft = base;
    return request;
}

/// A run never loses a level that it has won, so it is decided at the first, and one run serves every number of
/// generations. Only the first few go to the end, for their rate.
void tabulate(const QString& name, const Board& base, const std::vector<int>& generations) {
    constexpr int runsToTheEnd = 4;
    constexpr std::int64_t never = INT64_MAX;
    std::vector<std::array<std::int64_t, 2>> firsts(runs, {never, never});
    Numbers rates(runsToTheEnd);
    forEachOnThreads(runs, coreCount(), [&](int run, int /*thread*/) {
        Request request = runFrom(base, run);
        request.threads = request.count = 1;
        request.wishes.allowsExactTiming = true;
        request.settings.generations = generations.back();
        std::atomic<bool> isDecided = false;
        const auto onProgress = [&](const Progress& progress) {
            auto& [looksSolvable, isWon] = firsts[run];
            looksSolvable =
                std::min(looksSolvable, progress.winnable + progress.undecided > 0 ? progress.candidates() - 1 : never);
            isWon = std::min(isWon, progress.winnable > 0 ? progress.candidates() - 1 : never);
            isDecided = isWon != never && run >= runsToTheEnd;
        };
        const double seconds = generate(request, {&isDecided}, {{}, onProgress, {}}).progress.seconds;
        if (run < runsToTheEnd)
            rates[run] = generations.back() / seconds;
    });
    for (const int count : generations) {
        const auto share = [&](int stage) {
            return fixed(100.0 *
                             static_cast<double>(
                                 std::count_if(firsts.begin(), firsts.end(),
                                               [&](const auto& first) { return first[stage] <= count; })) /
                             runs,
                         0) +
                   '%';
        };
        row({name, QString::number(count), share(0), share(1),
             count == generations.back() ? fixed(mean(rates), 0) : ""});
    }
}

} // namespace

void goldspinner(const QString& /*unused*/) {
    Numbers times;
    for (int run = 0; run < runs; ++run) {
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
    row({"A card with enemies within 10 s", QString("%1 of %2 runs").arg(times.size()).arg(runs),
         fixed(median(times)) + " s", fixed(most(times)) + " s at most"});

    row({"Base", "Generations", "Static", "Dynamic", "Generations a second"});
    tabulate("Empty", baseWith({}), {1000, 2000, 3000, 4000, 5000});
    const QRect right(columns - 1, 0, 1, rows);
    tabulate("One ladder on the right", baseWith({{right, 'H'}}), {2000});
    tabulate("One hidden ladder", baseWith({{right, 'Z'}}), {2000});
    tabulate("Two ways",
             baseWith({{{5, 10, 1, 10}, 'H'}, {{22, 10, 1, 10}, 'H'}, {{6, 10, 16, 1}, 'M'}, {{13, 0, 1, 6}, 'H'}}),
             {2000});
    tabulate(
        "Block of gold",
        baseWith(
            {{right, 'Z'}, {{8, 12, 1, 8}, 'H'}, {{9, 12, 8, 1}, 'T'}, {{11, 14, 5, 3}, 'N'}, {{10, 17, 7, 1}, 'M'}}),
        {2000});
}

void runnerSpeed(const QString& folder) {
    constexpr int ticks = 200'000;
    Numbers rates;
    Numbers sizes;
    Numbers copies;
    for (const QFileInfo& file : QDir(folder).entryInfoList({"game_*.txt"})) {
        const GamePtr game = anyGame(readTextFile(file.filePath()).text);
        for (int level = 0; level < sizeOf(game->levels); ++level) {
            const Setup setup =
                dynamic_cast<const Collection&>(game->forLevel(level)).setupOf(game->levels[level].board);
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
    row({counted(sizeOf(rates), "level"), fixed(median(rates) / 1e6, 1) + " million ticks a second",
         fixed(median(sizes), 0) + " bytes stored", fixed(median(copies) * 1e9, 0) + " ns to copy"});
}

} // namespace pw::figures
