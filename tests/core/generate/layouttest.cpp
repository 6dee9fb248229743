#include "core/testing.h"
#include "generate/generator.h"
#include "generate/layout/elements.h"
#include "generate/layout/reading.h"
#include "judge/needs.h"
#include "judge/solutionprofile.h"

namespace pw {
namespace {

/// A game's first level, read as a layout.
struct Reading {
    explicit Reading(GamePtr source) : game(std::move(source)) {}
    explicit Reading(const QString& levels) : Reading(TinyGame{levels}.compiled()) {}

    QString nameAt(QPoint cell) const { return map.elements.at(map.indices[cell]).name; }

    GamePtr game;
    Parts parts{*game, firstBoard(game)};
    Grounds grounds{parts};
    ElementMap map = elementsOf(firstBoard(game), grounds);
};

const QString twoBars = "#########/#.......#/#.#...#.#/#.#***#.#/#.#...#.#/#P.OOO..#/#########";

TEST(Layout, DrawingWhatWasReadGivesTheSameBoard) {
    std::vector<GamePtr> games;
    for (const QString& name : scriptExampleNames())
        games.push_back(example(name));
    for (const GamePtr& game : games) {
        const Reading reading(game);
        for (const Level& level : game->levels) {
            const std::optional<DrawnLevel> again = draw(readLayout(level.board, reading.grounds), reading.grounds);
            EXPECT_EQ(again.value_or(DrawnLevel()).board, level.board) << drawn(level.board, *game).toStdString();
        }
    }
    EXPECT_GT(games.size(), 4U);
}

TEST(Layout, DrawingGivesBackARandomBoardToo) {
    const Reading reading(twoBars);
    const Board& tiles = firstBoard(reading.game);
    Random random(1);
    for (int round = 0; round < 200; ++round) {
        Board board(QSize(random.between(1, 9), random.between(1, 9)));
        for (ObjectSet& cell : board)
            cell = tiles[random.below(tiles.cellCount())];
        const std::optional<DrawnLevel> again = draw(readLayout(board, reading.grounds), reading.grounds);
        ASSERT_EQ(again.value_or(DrawnLevel()).board, board) << drawn(board, *reading.game).toStdString();
    }
}

TEST(Layout, NamesTheFrameTheTerrainAndTheFigures) {
    const Reading reading(twoBars);
    EXPECT_EQ(reading.nameAt({0, 0}), "the frame");
    EXPECT_EQ(reading.nameAt({2, 3}), "a bar of Wall, mirrored");
    EXPECT_EQ(reading.nameAt({4, 3}), "a row of 3 Crate");
    EXPECT_EQ(reading.nameAt({1, 5}), "a lone Player");
    EXPECT_EQ(reading.map.indices[QPoint(1, 1)], ElementMap::none);
    EXPECT_EQ(reading.map.cellsAt({2, 3}).size(), 6U);
    EXPECT_EQ(reading.map.boundsAt({2, 3}), QRect(2, 2, 1, 3));
}

Request requestFor(const GamePtr& game, int level, Mode mode) {
    Request request;
    request.game = game;
    request.draft = game->levels[level].board;
    request.wishes.mode = mode;
    request.settings.population = 4000;
    request.count = 6;
    request.seed = 1;
    request.threads = 2;
    return request;
}

TEST(Layout, BareFloorAlwaysHasABackground) {
    const Reading reading(twoBars);
    const ObjectSet floor = reading.grounds.style().dressed(reading.grounds.objectsOf(Grounds::floor), {});
    EXPECT_TRUE(floor.intersects(reading.game->backgroundLayer()));
}

TEST(NewLevels, KeepTheFrameAndUseNothingThatComesLater) {
    const ScriptPtr game =
        TinyGame{"#######/#P....#/#.*#..#/#...O.#/####### ########/#......#/#.*.#O.#/#P*..O.#/######## "
                 "#######/#..#..#/#P*..O#/#.....#/#..#..#/####### ########/#P.G...#/#.*..O.#/#...G..#/########",
                 QString(TinyGame::push) + "\n[ > Player | Gem ] -> [ > Player | ]"}
            .compiled();
    const Report report = generate(requestFor(game, 2, Mode::New));
    ASSERT_GE(report.suggestions.size(), 3U);
    QSet<int> sizes;
    for (const Suggestion& card : report.suggestions) {
        const Board& board = card.board;
        sizes << board.cellCount();
        EXPECT_TRUE(winsExactly(*game, board, card.solution));
        EXPECT_EQ(countOf(board, objectsNamed(*game, "Gem")), 0);
        for (int cell = 0; cell < board.cellCount(); ++cell)
            EXPECT_TRUE(!board.isOnEdge(cell) || board[cell].intersects(objectsNamed(*game, "Wall")));
    }
    EXPECT_GT(sizes.size(), 1);
}

TEST(MoreLikeThis, KeepsTheIdeaAndChangesTheRest) {
    const ScriptPtr game = TinyGame{"########/#......#/#.*..#.#/#P.*.O.#/#..#.O.#/#......#/########"}.compiled();
    Request request = requestFor(game, 0, Mode::Vary);
    request.wishes.keepsIdea = true;
    const Parts parts(*game, request.draft);
    const Solution own = Solver().solve(*game, request.draft, {Algorithm::BreadthFirst, {}, {}});
    const SolutionProfile idea = profileOf(parts.style, request.draft, own.moves, {});
    const Report report = generate(request);
    ASSERT_FALSE(report.suggestions.empty());
    for (const Suggestion& card : report.suggestions) {
        EXPECT_GE(shareOfIdea(idea, profileOf(parts.style, card.board, card.solution, {})), 0.7);
        EXPECT_GE(card.changes, 4);
    }
}

QString synopsisFor(const TinyGame& tiny) {
    const ScriptPtr game = tiny.compiled();
    const Board& board = firstBoard(game);
    Solver solver;
    const Solution solution = solver.solve(*game, board, {Algorithm::BreadthFirst, {}, {}});
    return synopsisOf(NeedFinder(*game), Parts(*game, board).style, solver, board, solution, {}).text();
}

TEST(Synopsis, NamesWhatIsNeededAndTheTurn) {
    EXPECT_EQ(synopsisFor({"P*.O"}), R"(It cannot be won without "Player + Crate".)");
    EXPECT_EQ(synopsisFor({"P@.O/.*../...."}),
              R"(It cannot be won without "Player + Crate". The turning point is at move 1: Crate leaves Target.)");
    EXPECT_TRUE(mentions(synopsisFor({"###.../OP*.../######"}), "Crate goes back"));
    EXPECT_EQ(synopsisFor({"P..O", TinyGame::push, "all Target on Player"}), "");
}

} // namespace
} // namespace pw
