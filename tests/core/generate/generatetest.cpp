#include "core/testing.h"
#include "game/offers/mechanics.h"
#include "game/offers/symmetries.h"
#include "generate/construction/builder.h"
#include "generate/generator.h"
#include "generate/methods/features/stagedjudge.h"
#include "generate/methods/genetic/feasibility.h"
#include "judge/insight.h"
#include "puzzlescript/engine/scriptsession.h"
#include "puzzlescript/transform/transform.h"

#include <set>

namespace pw {
namespace {

Request requestFor(const ScriptPtr& game, int level, Method method = Method::Auto) {
    Request request;
    request.game = game;
    request.draft = game->levels[level].board;
    request.method = method;
    request.count = 4;
    request.seed = 1;
    request.threads = 2;
    if (method == Method::Auto)
        request.settings.population = 2500;
    if (method == Method::SteadyState || method == Method::Features)
        request.settings = {.population = 50, .generations = 400, .steps = {}, .constraints = {}, .transform = {}};
    if (method == Method::Genetic || method == Method::Fi2Pop)
        request.settings.generations = 4;
    request.settings.transform = "choose 2 [ Wall ] -> [ ]";
    return request;
}

/// What holds of every run: there are suggestions, each wins, and no two are mirror images.
std::vector<Suggestion> suggest(const Request& request) {
    const Report report = generate(request);
    EXPECT_EQ(report.advice, "");
    EXPECT_FALSE(report.suggestions.empty());
    std::set<std::size_t> shapes;
    for (const Suggestion& suggestion : report.suggestions) {
        EXPECT_TRUE(winsExactly(*request.game, suggestion.board, suggestion.solution));
        EXPECT_TRUE(shapes.insert(symmetricHash(suggestion.board, symmetriesOf(*request.game))).second);
    }
    return report.suggestions;
}

TEST(Generate, ABodyThatNeverMovesStaysInTheOutline) {
    const ScriptPtr game = example("goldrunner");
    const ObjectSet exit = objectsNamed(*game, "Exit");
    Request request = requestFor(game, 0, Method::Constructive);
    request.settings.population = 200;
    for (const Suggestion& suggestion : suggest(request))
        EXPECT_EQ(cellsWith(suggestion.board, exit), cellsWith(request.draft, exit));
}

class EachMethod : public testing::TestWithParam<Method> {
protected:
    static Request usualRequest() {
        const char* name = GetParam() == Method::Features ? "goldrunner"
                           : GetParam() == Method::Fi2Pop ? "dungeon"
                                                          : "lavagame";
        return requestFor(example(name), GetParam() == Method::Features ? 0 : 1, GetParam());
    }
};

TEST_P(EachMethod, KeepsLockedCells) {
    Request request = usualRequest();
    request.wishes.locks = CellMask(request.draft.size());
    for (int cell = 0; cell < request.draft.cellCount(); cell += 3)
        request.wishes.locks[cell] = 1;
    for (const Suggestion& suggestion : suggest(request)) {
        for (int cell = 0; cell < request.draft.cellCount(); cell += 3)
            ASSERT_EQ(suggestion.board[cell], request.draft[cell]);
    }
}

TEST_P(EachMethod, GivesTheSameOnAnyNumberOfThreads) {
    const auto boardsOn = [](int threads) {
        Request request = usualRequest();
        request.threads = threads;
        QStringList boards;
        for (const Suggestion& suggestion : suggest(request))
            boards << drawn(suggestion.board, *request.game);
        return boards;
    };
    EXPECT_EQ(boardsOn(1), boardsOn(3));
}

INSTANTIATE_TEST_SUITE_P(Generate, EachMethod,
                         testing::Values(Method::Auto, Method::Constructive, Method::Genetic, Method::Random,
                                         Method::Fi2Pop, Method::SteadyState, Method::Features, Method::Transform),
                         [](const auto& each) {
                             return QString(methodInfos()[static_cast<int>(each.param)].name).remove('-').toStdString();
                         });

TEST(Wishes, CountsBansAndSymmetryHold) {
    Request request = requestFor(example("blockfaker"), 0);
    const Game& game = *request.game;
    request.wishes.counts = {{objectsNamed(game, "Block"), 4, 4}};
    request.wishes.banned = objectsNamed(game, "Stopper");
    request.wishes.symmetry = Symmetry::LeftRight;
    request.wishes.mode = Mode::Room;
    request.wishes.roomSize = {7, 6};
    const ObjectSet wall = objectsNamed(game, "Wall");
    for (const Suggestion& suggestion : suggest(request)) {
        EXPECT_EQ(suggestion.board.size(), QSize(7, 6));
        EXPECT_EQ(countOf(suggestion.board, objectsNamed(game, "Block")), 4);
        EXPECT_EQ(countOf(suggestion.board, request.wishes.banned), 0);
        EXPECT_EQ(cellsWith(suggestion.board, wall), cellsWith(suggestion.board.flippedLeftRight(), wall));
    }
}

TEST(Wishes, ATargetLengthIsHitExactly) {
    for (const Method method : {Method::Auto, Method::SteadyState}) {
        Request request = requestFor(example("sokoban"), 1, method);
        request.wishes.fewestMoves = request.wishes.mostMoves = 9;
        for (const Suggestion& suggestion : suggest(request))
            EXPECT_EQ(Solver().solve(*request.game, suggestion.board, {Algorithm::BreadthFirst, {}, {}}).cost, 9);
    }
}

TEST(Wishes, ARangeOfDifficultyAndOfChangesHolds) {
    Request request = requestFor(example("sokoban"), 0);
    request.wishes.leastDifficulty = 3;
    request.wishes.mostDifficulty = 4;
    request.wishes.mostChanges = 6;
    for (const Suggestion& suggestion : suggest(request)) {
        EXPECT_NEAR(suggestion.difficulty, 3.5, 0.5);
        EXPECT_LE(cellsApart(suggestion.board, request.draft), 6);
    }
}

TEST(Wishes, RulesAreRequiredAndAvoided) {
    Request request = requestFor(example("blockfaker"), 0);
    request.wishes.requiredRules = {3};
    request.wishes.avoidedRules = {2};
    Solver solver;
    for (const Suggestion& suggestion : suggest(request)) {
        const Solution solution = solver.solve(*request.game, suggestion.board, {});
        const std::vector<RuleUse> uses =
            request.game->offers().mechanics->ruleUse(solver, suggestion.board, solution, {});
        EXPECT_EQ(uses[3], RuleUse::Needed);
        EXPECT_LT(uses[2], RuleUse::InSolution);
    }
}

TEST(Wishes, OnesThatCannotBeMetAreRefusedAtOnce) {
    const auto refusalWith = [](const std::function<void(Request&)>& change) {
        Request request = requestFor(example("sokoban"), 1);
        change(request);
        return refusalOf([&] { generate(request); });
    };
    EXPECT_TRUE(mentions(refusalWith([](Request& r) { r.wishes.locks = CellMask(r.draft.size(), 1); }), "locked"));
    EXPECT_TRUE(mentions(refusalWith([](Request& r) {
                             r.wishes.counts = {{objectsNamed(*r.game, "Crate"), 90, 99}};
                         }),
                         "do not fit"));
    EXPECT_TRUE(mentions(refusalWith([](Request& r) { r.method = Method::Features; }), "Use auto"));
    EXPECT_TRUE(
        mentions(refusalOf([] { generate(requestFor(TinyGame{.win = ""}.compiled(), 0)); }), "no win condition"));
}

TEST(Wishes, ARunThatFindsNothingSaysWhy) {
    Request request = requestFor(example("sokoban"), 1);
    request.wishes.fewestMoves = 5000;
    const Report report = generate(request);
    EXPECT_TRUE(report.suggestions.empty());
    EXPECT_TRUE(mentions(report.advice, "Loosen"));
}

TEST(Wishes, AConditionThatHoldsByDefaultIsNotBlamed) {
    const TinyGame tiny{"P..../.*.../...O./.....", TinyGame::push, "all Target on Crate\nall Gem on Mark"};
    Request request = requestFor(tiny.compiled(), 0);
    request.wishes.fewestMoves = 5000;
    EXPECT_TRUE(mentions(generate(request).advice, "Loosen"));
}

TEST(Modes, FillingKeepsWhatIsDrawn) {
    const Request request = requestFor(example("sokoban"), 4);
    for (const Suggestion& suggestion : suggest(request)) {
        for (const int cell : cellsWith(request.draft, objectsNamed(*request.game, "Wall")))
            ASSERT_EQ(suggestion.board[cell], request.draft[cell]);
    }
}

TEST(Modes, AnUnsolvableDraftIsRepairedWithOneChange) {
    const Request request = requestFor(TinyGame{"#######/#P*.#O#/####### ######/#P*.O#/#....#/######"}.compiled(), 0);
    EXPECT_EQ(cellsApart(suggest(request).front().board, request.draft), 1);
}

TEST(Modes, SimplifyingKeepsTheLength) {
    Request request = requestFor(TinyGame{"######/#P*.O#/#..G.#/######"}.compiled(), 0);
    request.wishes.mode = Mode::Simplify;
    const Suggestion simplest = suggest(request).front();
    EXPECT_EQ(drawn(simplest.board, *request.game), "######/#P*.O#/######/######");
    EXPECT_EQ(simplest.cost, 2);
}

TEST(Threads, ARunStopsWhenAskedAndKeepsItsFinds) {
    Request request = requestFor(example("sokoban"), 0);
    request.seconds = 100'000;
    std::atomic<bool> isStopped = false;
    EXPECT_FALSE(
        generate(request, {&isStopped}, {[&](const Suggestion&) { isStopped = true; }, {}, {}}).suggestions.empty());
}

TEST(Constructive, BuildsOnePlayerAndACrateForEachTarget) {
    const Request request = requestFor(example("sokoban"), 4, Method::Constructive);
    const Draft draft(request);
    Random random(1);
    for (int round = 0; round < 20; ++round) {
        const Board board = Builder(draft).build(random);
        EXPECT_EQ(countOf(board, request.game->player.objects), 1);
        EXPECT_EQ(countOf(board, objectsNamed(*request.game, "Crate")),
                  countOf(board, objectsNamed(*request.game, "Target")));
    }
}

TEST(Fi2Pop, ResultsMeetTheConstraints) {
    const Request request = requestFor(example("dungeon"), 2, Method::Fi2Pop);
    const Draft draft(request);
    for (const Suggestion& suggestion : suggest(request)) {
        EXPECT_TRUE(inspect(suggestion.board, draft, {}).isWorthPlaying());
        EXPECT_GE(sizeOf(suggestion.solution), Constraints().fewestMoves);
        EXPECT_TRUE(suggestion.reliability);
    }
}

TEST(Features, ALevelThatFewPlansWinRanksHighest) {
    EXPECT_GT(StagedJudge::planBonus(3), StagedJudge::planBonus(StagedJudge::planCount));
    EXPECT_GT(StagedJudge::planBonus(StagedJudge::planCount), StagedJudge::planBonus(0));
}

QString transformed(const QString& level, const QString& rules) {
    const ScriptPtr game = TinyGame{level}.compiled();
    Board board = firstBoard(game);
    Random random(1);
    Transform(rules, *game).apply(board, CellMask(board.size()), random);
    return drawn(board, *game);
}

TEST(Transform, ChooseOptionAndOr) {
    const QString walls(1000, '#');
    EXPECT_EQ(transformed("#P#", "[ Wall ] -> [ Gem ]"), "GPG");
    EXPECT_EQ(transformed(walls, "choose 5 [ Wall ] -> [ ]").count('.'), 5);
    EXPECT_NEAR(static_cast<double>(transformed(walls, "option 0.4 [ Wall ] -> [ ]").count('.')), 400, 60);
    const QString mixed = transformed(walls, "choose 100 [ Wall ] -> [ Gem ]\nor [ Wall ] -> [ Crate ]");
    EXPECT_EQ(mixed.count('G') + mixed.count('*'), 100);
    EXPECT_NEAR(static_cast<double>(mixed.count('G')), 50, 20);
}

TEST(Transform, AMistakeNamesItsLineAndPresetsHaveNone) {
    EXPECT_TRUE(mentions(refusalOf([] { transformed("P", "[ Wall ] -> [ ]\n[ Wal ] -> [ ]"); }), "Line 2"));
    const ScriptPtr game = example("gemgame");
    const std::vector<TransformPreset> presets = game->transformPresets(firstBoard(game));
    EXPECT_GE(presets.size(), 3U);
    for (const TransformPreset& preset : presets)
        EXPECT_EQ(refusalOf([&] { const Transform transform(preset.text, *game); }), "");
}

} // namespace
} // namespace pw
