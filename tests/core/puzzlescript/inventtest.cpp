#include "core/testing.h"
#include "puzzlescript/engine/scriptsession.h"
#include "puzzlescript/invent/describe.h"
#include "puzzlescript/invent/operators.h"
#include "puzzlescript/invent/playtest.h"
#include "puzzlescript/invent/rulescore.h"

#include <set>

namespace pw {
namespace {

using namespace operators;

constexpr const char* pull = "[ < Player | Gem ] -> [ < Player | < Gem ]";
constexpr const char* emptyRoom = "#######/#.....#/#.....#/#.....#/#.....#/#######";

RuleHeuristics heuristicsOf(const QString& rules) {
    return ruleHeuristicsOf(*TinyGame{.rules = rules}.compiled());
}

Design designOf(const QString& rules) {
    const ScriptPtr game = TinyGame{.rules = rules}.compiled();
    Design design{{}, {WinCondition::Quantifier::All, "Target", "Crate"}};
    for (const SourceRule& rule : game->sourceRules)
        design.rules.push_back(RuleForm::of(rule, *game));
    return design;
}

Cast tinyCast() {
    return {"Player", {"Crate", "Gem"}, {"Target"}};
}

/// All that an operator makes of the push rule in many tries.
QStringList outcomesOf(const std::function<void(Design&, Random&)>& change) {
    QStringList texts;
    Random random(1);
    const Design push = designOf(TinyGame::push);
    for (int round = 0; round < 2000; ++round) {
        Design design = push;
        change(design, random);
        addUnique(texts, design.text().replace("\nall Target on Crate", ""));
    }
    return texts;
}

InventRequest requestFor(const ScriptPtr& game, InventMethod method) {
    return {game, firstBoard(game), method, {}, 2, 8, 1, 2, 0};
}

TEST(Heuristics, PushingMeetsAllEight) {
    EXPECT_DOUBLE_EQ(heuristicsOf(TinyGame::push).mean(), 1);
    EXPECT_DOUBLE_EQ(gameScore(1, 0, false), 0.3);
    EXPECT_DOUBLE_EQ(gameScore(0, 1, true), 0.7);
}

TEST(Heuristics, EachFailsOnItsOwnFault) {
    EXPECT_EQ(heuristicsOf("[ Crate ] -> [ Gem ]").playerInRules, 0);
    EXPECT_EQ(heuristicsOf(pull).criticalPath, 0);
    EXPECT_EQ(heuristicsOf(TinyGame::push + QString("\n[ Mark ] -> [ ]")).fewUselessObjects, 0.5);
    EXPECT_EQ(heuristicsOf("[ > Player | Crate ] -> [ Player | Crate ]").winCanBeMet, 0);
    EXPECT_EQ(heuristicsOf(pull).winningObjectInRules, 0);
    EXPECT_EQ(heuristicsOf("[ Crate ] -> [ Player ]").playerOnLeft, 0);
    EXPECT_EQ(heuristicsOf("[ Player | Crate ] -> [ Player | ]").playerMoves, 0);
    EXPECT_EQ(heuristicsOf("[ > Player | Crate ] -> [ > Player | < Crate ]").consistentDirections, 0.5);
}

TEST(Operators, TheRuleCountStaysBetweenOneAndFour) {
    Design design = designOf(TinyGame::push);
    Random random(1);
    std::set<int> counts;
    for (int round = 0; round < 200; ++round) {
        mutateRuleCount(design, random);
        counts.insert(sizeOf(design.rules));
    }
    EXPECT_EQ(counts, (std::set{1, 2, 3, 4}));
}

TEST(Operators, EachMutatorMakesItsKindOfChange) {
    const Cast cast = tinyCast();
    EXPECT_TRUE(outcomesOf([&](Design& d, Random& r) {
                    mutateObject(d.rules[0], cast, r);
                }).contains("[ > Player | Gem ] -> [ > Player | > Gem ]"));
    EXPECT_TRUE(outcomesOf([](Design& d, Random& r) {
                    mutateDirection(d.rules[0], r);
                }).contains("[ > Player | Crate ] -> [ > Player | < Crate ]"));
    EXPECT_TRUE(outcomesOf([&](Design& d, Random& r) {
                    mutateTupleSize(d.rules[0], cast, r);
                }).contains("[ > Player ] -> [ > Player ]"));
    EXPECT_EQ(outcomesOf([](Design& d, Random&) { swapSides(d.rules[0]); }),
              QStringList{"[ > Player | > Crate ] -> [ > Player | Crate ]"});
    const QString wins = outcomesOf([&](Design& d, Random& r) { mutateWin(d.win, cast, r); }).join('\n');
    EXPECT_TRUE(mentions(wins, "some Target on Crate"));
    EXPECT_TRUE(mentions(wins, "all Target on Gem"));
}

TEST(Operators, EachCrossoverSwapsItsPart) {
    const auto with = [](const std::function<void(Design&, Design&, Random&)>& cross) {
        Design mate = designOf(pull);
        mate.win = {WinCondition::Quantifier::No, "Gem", "Mark"};
        return outcomesOf([&](Design& design, Random& random) {
            Design other = mate;
            cross(design, other, random);
        });
    };
    EXPECT_EQ(with(crossSides), QStringList{"[ > Player | Crate ] -> [ < Player | < Gem ]"});
    EXPECT_TRUE(with(crossElement).contains("[ > Player | Gem ] -> [ > Player | > Crate ]"));
    Design one = designOf(TinyGame::push);
    Design two = designOf(QString(pull) + '\n' + pull);
    Random random(1);
    crossRuleLists(one, two, random);
    EXPECT_EQ(one.ruleTexts(), (QStringList{TinyGame::push, pull}));
    EXPECT_EQ(two.ruleTexts(), QStringList{pull});
    EXPECT_TRUE(mentions(with([](Design& a, Design& b, Random& r) { crossWins(a.win, b.win, r); }).join('\n'),
                         "all Target on Mark"));
    EXPECT_FALSE(haveSameShape(designOf(pull), designOf("[ Gem ] -> [ ]")));
}

TEST(Invent, DescribesPushingAndPulling) {
    EXPECT_EQ(describe(designOf(TinyGame::push).rules[0]), "Player pushes Crate.");
    EXPECT_EQ(describe(designOf(pull).rules[0]), "Player pulls Gem.");
}

TEST(Invent, RulesThatBehaveAlikeCountAsOne) {
    const InventRequest request = requestFor(TinyGame{emptyRoom}.compiled(), InventMethod::Random);
    const Playtest playtest(request, {});
    const auto behaviour = [&](const QString& rules) {
        return playtest.behaviourOf(*playtest.compiled(designOf(rules)));
    };
    EXPECT_EQ(behaviour(TinyGame::push), behaviour("[ Crate | < Player ] -> [ < Crate | < Player ]"));
    EXPECT_NE(behaviour(TinyGame::push), behaviour(pull));
}

TEST(Threads, InventedGamesAreWonAndUseEveryRule) {
    std::atomic<bool> hasEnough = false;
    int found = 0;
    const InventReport report = invent(requestFor(TinyGame{emptyRoom}.compiled(), InventMethod::Constructive),
                                       {&hasEnough}, {[&](const Invention&) { hasEnough = ++found >= 2; }, {}});
    ASSERT_EQ(report.inventions.size(), 2U);
    for (const Invention& invention : report.inventions) {
        const ScriptPtr game = compileOrRefuse(invention.game->source);
        const Replay played = replay(*game, firstBoard(game), invention.solution);
        EXPECT_TRUE(played.won);
        EXPECT_GE(played.movesPlayed, 8);
        EXPECT_EQ(std::set(played.events.firedRules.begin(), played.events.firedRules.end()).size(),
                  game->sourceRules.size());
    }
}

TEST(Invent, AVariationKeepsTheLevelsAndTheChosenRules) {
    InventRequest request = requestFor(example("lavagame"), InventMethod::Variation);
    request.keptRules = {1};
    const InventReport report = invent(request);
    ASSERT_FALSE(report.inventions.empty());
    const Invention& invention = report.inventions.front();
    EXPECT_EQ(firstBoard(invention.game), firstBoard(request.game));
    EXPECT_TRUE(mentions(invention.game->source, request.game->rules[1].text));
    EXPECT_NE(invention.game->behaviourHash(), request.game->behaviourHash());
    EXPECT_TRUE(winsExactly(*invention.game, firstBoard(invention.game), invention.solution));
}

TEST(Invent, ASeedGivesTheSameGamesInEveryRunOfTheProgram) {
    const auto sourcesOfARun = [] {
        QHashSeed::resetRandomGlobalSeed(); // As each start of the program does.
        QStringList sources;
        for (const Invention& invention : invent(requestFor(example("lavagame"), InventMethod::Variation)).inventions)
            sources << invention.game->source + QString::number(invention.score, 'g', 17);
        return sources;
    };
    const QStringList first = sourcesOfARun();
    ASSERT_FALSE(first.empty());
    EXPECT_EQ(sourcesOfARun(), first);
}

TEST(Invent, AnOutlineWithoutRoomIsRefused) {
    EXPECT_TRUE(mentions(
        refusalOf([] { invent(requestFor(TinyGame{"###/#.#/###"}.compiled(), InventMethod::Random)); }), "no room"));
}

} // namespace
} // namespace pw
