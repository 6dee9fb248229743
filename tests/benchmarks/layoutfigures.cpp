#include "base/textfile.h"
#include "benchmarks/figures.h"
#include "generate/layout/reading.h"
#include "puzzlescript/compile/compiler.h"

namespace pw::figures {
namespace {

struct Tally {
    int games = 0;
    int levels = 0;
    int redrawn = 0;
    Numbers sharesLeft; ///< By game: the remainder's share of the cells.
};

/// By the first of these that most of a game's levels are.
QString familyOf(const std::vector<Layout>& layouts, const Style& style) {
    const auto holdsForMost = [&](const auto& holds) {
        return 2 * std::count_if(layouts.begin(), layouts.end(), holds) > std::ssize(layouts);
    };
    if (holdsForMost([](const Layout& layout) { return layout.frame->hasStamps; }))
        return "decorated levels";
    const auto hasPlayerOnAWall = [&](const Board& board) {
        const std::vector<int> players = cellsWith(board, style.game().player.objects);
        return std::any_of(players.begin(), players.end(), [&](int cell) {
            const QPoint below = board.pointOf(cell) + QPoint(0, 1);
            return board.isInside(below) && style.isWall(board[below]);
        });
    };
    const std::vector<Board>& levels = style.examples();
    if (sizeOf(levels) > fewestLevels && std::all_of(levels.begin(), levels.end(), hasPlayerOnAWall))
        return "side views";
    const auto isFull = [](const Layout& layout) {
        return 2 * layout.pieceCount() > std::count(layout.frame->open.begin(), layout.frame->open.end(), 1);
    };
    if (holdsForMost(isFull))
        return "full boards";
    const auto isWalled = [](const Layout& layout) {
        return layout.frame->outside || layout.frame->area == layout.frame->open.rect().adjusted(1, 1, -1, -1) ||
               layout.frame->open[0] == 0;
    };
    return holdsForMost(isWalled) ? "walled rooms" : "open fields";
}

} // namespace

void layouts(const QString& folder) {
    std::map<QString, Tally> tallies;
    for (const QFileInfo& file : gamesIn(folder)) {
        const ScriptPtr game = compile(readTextFile(file.filePath()).text).script;
        if (!game || game->levels.empty())
            continue;
        const Parts parts(*game, game->levels.front().board);
        const Grounds grounds(parts);
        std::vector<Layout> read;
        int redrawn = 0;
        double cells = 0;
        double left = 0;
        for (const Level& level : game->levels) {
            const Layout& layout = read.emplace_back(readLayout(level.board, grounds));
            if (draw(layout, grounds).value_or(DrawnLevel()).board == level.board)
                ++redrawn;
            else
                row({file.fileName(), QString("level %1 is not drawn as it was read").arg(read.size())});
            cells += level.board.cellCount();
            left += sizeOf(layout.remainder);
        }
        for (Tally* tally : {&tallies[familyOf(read, parts.style)], &tallies["all"]}) {
            ++tally->games;
            tally->levels += sizeOf(read);
            tally->redrawn += redrawn;
            tally->sharesLeft.push_back(100 * left / cells);
        }
    }
    for (const auto& [family, tally] : tallies) {
        row({family, counted(tally.games, "game"),
             QString("%1 of %2 levels redrawn").arg(tally.redrawn).arg(tally.levels),
             "remainder " + fixed(mean(tally.sharesLeft), 1) + "%, median " + fixed(medianOf(tally.sharesLeft), 1) +
                 "%, most " + fixed(most(tally.sharesLeft), 0) + '%'});
    }
}

} // namespace pw::figures
