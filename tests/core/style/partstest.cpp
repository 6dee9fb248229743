#include "style/parts.h"
#include "core/testing.h"
#include "generate/generator.h"
#include "project/project.h"
#include "puzzlescript/engine/scriptsession.h"
#include "puzzlescript/invent/design.h"
#include "puzzlescript/solve/scriptsolver.h"

namespace pw {
namespace {

/// A Gem sits in a panel above each room, and a Mark is always to the right of a Crate.
TinyGame withPanelAndPairs() {
    return {"#G#####/#######/#.....#/#P*M.O#/#.....#/####### "
            "#G######/########/#...P..#/#.*M..O#/#......#/#......#/######## "
            "#G#####/#######/#O....#/#..*M.#/#.....#/#P....#/####### "
            "#G######/########/#....O.#/#......#/#.P.*M.#/#......#/########",
            "[ > Player | Crate ] -> [ > Player | > Crate ]\n"
            "right [ moving Crate | Mark ] -> [ moving Crate | moving Mark ]\n"
            "[ action Player ] [ Gem ] -> [ Player ] [ ]"};
}

ScriptPtr withRole(const ScriptPtr& game, const QString& object, const QString& role) {
    Project project = Project::read(*game);
    project.roles[object] = role;
    return compileOrRefuse(project.written(*game));
}

QString roleIn(const ScriptPtr& game, const QString& object) {
    return nameOf(Parts(*game, firstBoard(game)).roleOf(objectsNamed(*game, object).first()));
}

Request requestOf(const ScriptPtr& game, int level, Mode mode, Method method = Method::Auto) {
    Request request;
    request.game = game;
    request.draft = game->levels[level].board;
    request.method = method;
    request.count = 4;
    request.seed = 1;
    request.threads = 2;
    request.wishes.mode = mode;
    request.settings.population = method == Method::Auto ? 2500 : 50;
    request.settings.generations = method == Method::SteadyState ? 600 : method == Method::Genetic ? 4 : 0;
    return request;
}

std::vector<Suggestion> suggestionsFor(const Request& request) {
    const Report report = generate(request);
    EXPECT_FALSE(report.suggestions.empty()) << report.advice.toStdString();
    return report.suggestions;
}

TEST(Parts, EachObjectGetsItsRole) {
    const ScriptPtr game = withPanelAndPairs().compiled();
    for (const auto& [object, role] : {std::pair("Background", "decoration"),
                                       {"Player", "player"},
                                       {"Wall", "wall"},
                                       {"Target", "piece"},
                                       {"Crate", "body"},
                                       {"Gem", "fixture"}})
        EXPECT_EQ(roleIn(game, object), role) << object;
    EXPECT_EQ(roleIn(TinyGame{"PM*.O"}.compiled(), "Mark"), "decoration");
}

TEST(Parts, ACorrectionInTheProjectCommentWins) {
    const ScriptPtr game = withRole(example("sokoban"), "target", "fixture");
    EXPECT_EQ(roleIn(game, "Target"), "fixture");
    const ObjectSet target = objectsNamed(*game, "Target");
    for (const Suggestion& suggestion : suggestionsFor(requestOf(game, 0, Mode::Vary)))
        EXPECT_EQ(cellsWith(suggestion.board, target), cellsWith(firstBoard(game), target));
}

TEST(Parts, AnEmptyRoomHasTheGamesOwnFrame) {
    const auto roomOf = [](const TinyGame& tiny, QSize size) {
        const ScriptPtr game = tiny.compiled();
        return drawn(Parts(*game, firstBoard(game)).frames.emptyRoom(size), *game);
    };
    EXPECT_EQ(roomOf({"P*.O/..#./.... .P../.*.O/...."}, {5, 3}), "...../...../.....");
    EXPECT_EQ(roomOf({"######/#P*.O#/######"}, {4, 4}), "####/#..#/#..#/####");
    EXPECT_EQ(roomOf(withPanelAndPairs(), {9, 5}), "#G#######/#########/#.......#/#.......#/#########");
}

TEST(Parts, AnOutlineThatIsNoRectangleGetsNoGap) {
    const ScriptPtr game = TinyGame{"...####/...#.O#/####..#/#P.*..#/####..#/...####"}.compiled();
    const CellMask open = Parts(*game, firstBoard(game)).frames.openCellsOf(firstBoard(game));
    for (int cell = 0; cell < open.cellCount(); ++cell)
        EXPECT_FALSE(open.isOnEdge(cell) && open[cell] != 0) << cell;
    EXPECT_NE(open[QPoint(4, 3)], 0);
}

TEST(Parts, AStretchedChequerStillAlternates) {
    const QString source =
        TinyGame{"1,.,.,.,/,.,.,.,./.,2,.,3,/,.,.,.,."}
            .source()
            .replace("Background\nblack", "Dark\nblack\n\nLight\nwhite")
            .replace(". = Background", "Background = Dark or Light\n. = Dark\n, = Light\n"
                                       "1 = Dark and Player\n2 = Dark and Crate\n3 = Dark and Target");
    const ScriptPtr chess = compileOrRefuse(source);
    const Board wider = Parts(*chess, firstBoard(chess)).frames.stretched(firstBoard(chess), {9, 5});
    const ObjectSet dark = objectsNamed(*chess, "Dark");
    for (int cell = 1; cell < wider.cellCount(); ++cell)
        ASSERT_NE(wider[cell].intersects(dark), wider[cell - 1].intersects(dark)) << cell;
}

TEST(Parts, MethodsKeepFixturesAndMoveBodiesWhole) {
    const ScriptPtr game = withPanelAndPairs().compiled();
    for (const auto& [method, mode] : {std::pair(Method::Auto, Mode::Vary),
                                       {Method::Auto, Mode::Room},
                                       {Method::SteadyState, Mode::Vary},
                                       {Method::Genetic, Mode::Vary}}) {
        for (const Suggestion& suggestion : suggestionsFor(requestOf(game, 1, mode, method))) {
            const QString level = drawn(suggestion.board, *game);
            EXPECT_TRUE(level.startsWith("#G######/########/") && level.count('G') == 1) << level.toStdString();
            std::vector<int> besideCrates = cellsWith(suggestion.board, objectsNamed(*game, "Crate"));
            for (int& cell : besideCrates)
                ++cell;
            EXPECT_EQ(cellsWith(suggestion.board, objectsNamed(*game, "Mark")), besideCrates) << level.toStdString();
        }
    }
}

TEST(Parts, ASymmetricDraftStaysSo) {
    const ScriptPtr game = TinyGame{"#########/#.......#/#.#...#.#/#P*...O.#/#..*#O..#/#.......#/#########"}.compiled();
    const ObjectSet wall = objectsNamed(*game, "Wall");
    for (const Suggestion& suggestion : suggestionsFor(requestOf(game, 0, Mode::Vary)))
        EXPECT_EQ(cellsWith(suggestion.board, wall), cellsWith(suggestion.board.flippedLeftRight(), wall));
}

TEST(Parts, ACrateThatStartsInOnePlaceInEveryLevelIsNoFixture) {
    const ScriptPtr game = TinyGame{"######/#P...#/#.*.O#/#....#/###### ######/#....#/#P*O.#/#....#/###### "
                                    "######/#..P.#/#.*..#/#.O..#/###### ######/#...O#/#.*..#/#P...#/###### "
                                    "######/#O...#/#.*..#/#...P#/######"}
                               .compiled();
    EXPECT_FALSE(Parts(*game, firstBoard(game)).frames.fixtures().intersects(objectsNamed(*game, "Crate")));
}

TEST(Parts, InventLeavesFixturesOut) {
    const ScriptPtr game = withPanelAndPairs().compiled();
    const QStringList cast = Cast::of(*game, firstBoard(game)).others();
    EXPECT_TRUE(cast.contains("Crate"));
    EXPECT_FALSE(cast.contains("Gem"));
}

TEST(Growing, ADraftTooHardToSolveGetsSubstantialLevels) {
    const ScriptPtr game =
        TinyGame{"##############/#............#/#.*.*.*.*.*..#/#..O.O.O.O.O.#/#.*#*.*.*#*..#/#......P.....#/"
                 "#.O.O#O.O.O..#/#..*.*.*.*.*.#/#O#.O.OO.#.O.#/##############"}
            .compiled();
    for (const Suggestion& suggestion : suggestionsFor(requestOf(game, 0, Mode::Vary)))
        EXPECT_GE(suggestion.cost, 15);
}

TEST(Growing, CardsAreNotNearCopies) {
    const std::vector<Suggestion> cards = suggestionsFor(requestOf(example("sokoban"), 0, Mode::Vary));
    ASSERT_EQ(cards.size(), 4U);
    for (auto one = cards.begin(); one != cards.end(); ++one) {
        for (auto other = one + 1; other != cards.end(); ++other) {
            EXPECT_GE(cellsApart(one->board, other->board), 4);
            EXPECT_NE(one->solution, other->solution);
        }
    }
}

TEST(Growing, ALevelOfTheGameIsNotOfferedStretchedOrTurned) {
    const ScriptPtr game = example("sokoban");
    Request request = requestOf(game, 0, Mode::Room);
    request.wishes.roomSize = firstBoard(game).size() + QSize(1, 0);
    const Parts parts(*game, firstBoard(game));
    for (const Suggestion& suggestion : suggestionsFor(request)) {
        for (const Board& level : parts.style.examples())
            EXPECT_GE(cellsApart(suggestion.board, parts.frames.stretched(level, request.wishes.roomSize)), 3);
    }
}

TEST(Growing, ADetourIsCutFromAKnownSolution) {
    const ScriptPtr game = TinyGame{"P*.O/...."}.compiled();
    Solver solver;
    SolveOptions options{Algorithm::Explore, {}, {}};
    options.limits.work = 100'000;
    Solution known;
    known.verdict = Verdict::Solved;
    known.moves = {Move::Down, Move::Up, Move::Right, Move::Right};
    known.cost = 4;
    const Solution shorter = solver.shorten(*game, firstBoard(game), options, known);
    EXPECT_EQ(shorter.moves, (Moves{Move::Right, Move::Right}));
    EXPECT_TRUE(shorter.isShortest);
}

TEST(Growing, SteadyStateReachesALongTargetFromAnOutline) {
    const ScriptPtr lava = example("lavagame");
    const QString head = lava->source.left(lava->source.indexOf("\nLEVELS"));
    const ScriptPtr game =
        compileOrRefuse(head + "\nLEVELS\n\n########\n" + QString("#......#\n").repeated(5) + "########\n");
    Request request = requestOf(game, 0, Mode::Fill, Method::SteadyState);
    request.count = 1;
    request.settings = {};
    request.wishes.fewestMoves = request.wishes.mostMoves = 20;
    for (const Suggestion& suggestion : suggestionsFor(request))
        EXPECT_EQ(suggestion.cost, 20);
}

TEST(Advice, NamesAGoalThatMayNotBePlaced) {
    const ScriptPtr game = TinyGame{"######/#P*.O#/###### ######/#....#/#....#/######"}.compiled();
    Request request = requestOf(game, 1, Mode::Fill);
    request.wishes.banned = objectsNamed(*game, "Crate");
    const Report report = generate(request);
    EXPECT_TRUE(report.suggestions.empty());
    EXPECT_TRUE(mentions(report.advice, "Allow it"));
}

} // namespace
} // namespace pw
