#include "base/textfile.h"
#include "benchmarks/figures.h"
#include "game/solver.h"
#include "intent/storedintent.h"
#include "puzzlescript/compile/compiler.h"

namespace pw::figures {

/// Each game gets 100 intents, from the levels that a brief search solves. They are then read and replayed without the
/// rule that the first of them fires last, so that many break.
void intents(const QString& folder) {
    constexpr int wanted = 100;
    constexpr int everyNthGame = 4;
    constexpr int mostLevels = 8;
    Numbers times;
    int broken = 0;
    Solver solver;
    const QFileInfoList files = gamesIn(folder);
    for (int index = 0; index < files.size(); index += everyNthGame) {
        const ScriptPtr game = compile(readTextFile(files[index].filePath()).text).script;
        std::vector<std::pair<Board, QString>> stored;
        std::vector<int> fired;
        for (int level = 0; game && level < std::min(mostLevels, sizeOf(game->levels)); ++level) {
            const Board& board = game->levels[level].board;
            const Solution solution = solver.solve(*game, board, {Algorithm::Auto, {}, {.work = 500'000, .stop = {}}});
            if (!solution.isSolved() || movesToWin(*game, board, {solution.moves}).value_or(0) == 0)
                continue;
            stored.emplace_back(board, storedForm(intentOf(*game, board, {solution.moves}), *game));
            fired = fired.empty() ? replay(*game, board, solution.moves).events.firedRules : fired;
        }
        if (fired.empty())
            continue;
        const GamePtr changed = game->withoutRules({fired.back()});
        times.push_back(1000 * secondsOf([&] {
                            for (int count = 0; count < wanted; ++count) {
                                const auto& [board, intent] = stored[count % stored.size()];
                                const StopToken stop = StopToken().within(0.02);
                                broken += replayIntent(*changed, board, intentFrom(intent, *changed), stop).movesToWin
                                              ? 0
                                              : 1;
                            }
                        }));
    }
    const auto quick = std::count_if(times.begin(), times.end(), [](double time) { return time < 100; });
    row({counted(sizeOf(times), "game"), "median " + fixed(medianOf(times), 1) + " ms",
         QString::number(quick) + " under 100 ms", QString::number(broken / std::max(1, sizeOf(times))) + "% broken"});
}

} // namespace pw::figures
