#include "core/testing.h"
#include "puzzlescript/engine/scriptsession.h"
#include "puzzlescript/solve/scriptsolver.h"
#include "puzzlescript/solve/searchspace.h"

namespace pw {
namespace {

Solution solveAndReplay(const TinyGame& tiny, Algorithm algorithm = Algorithm::Auto, bool usesShortcuts = true) {
    const ScriptPtr game = tiny.compiled();
    SolveOptions options{algorithm, {}, {}};
    options.puzzle.usesShortcuts = usesShortcuts;
    Solution solution = Solver().solve(*game, firstBoard(game), options);
    EXPECT_TRUE(!solution.isSolved() || winsExactly(*game, firstBoard(game), solution.moves));
    return solution;
}

/// Of the start, and of the state after each move.
std::vector<Estimate> estimatesAlong(const TinyGame& tiny, const QString& moves) {
    const ScriptPtr game = tiny.compiled();
    SearchSpace space;
    space.open(*game, firstBoard(game), {}, {});
    space.estimator().heedSubgoals();
    std::vector<Word> state(space.puzzle().start(), space.puzzle().start() + space.puzzle().stateWords());
    std::vector<Estimate> estimates{space.estimator().estimate(state.data())};
    for (const Move move : movesFromLetters(moves)) {
        Successors next;
        next.reset(sizeOf(state));
        EXPECT_TRUE(space.simulator().play(state.data(), move, next));
        std::copy_n(next.state(0), state.size(), state.begin());
        estimates.push_back(space.estimator().estimate(state.data()));
    }
    return estimates;
}

TEST(Reasons, EachKindOfProofIsPutInWords) {
    const QString push = TinyGame::push;
    const std::vector<std::pair<TinyGame, QString>> cases{
        {{"P*.O", push, ""}, R"(there is no win condition, and no rule that says "win" can ever fire)"},
        {{"P.G", push, "no Gem"}, "no rule ever removes the Gem at 2,0"},
        {{"P.O", push}, "there is no Crate, and no rule ever makes one"},
        {{"P.G.O", push, "all Target on Gem"}, "no rule ever moves Gem or Target"},
        {{"P.#@", push, "no Crate on Target"}, "no rule ever parts the Crate at 3,0 from its Target"},
        {{"P*.#O", push}, "no Crate can ever reach the Target at 4,0"},
        {{"P#O", push, "some Player on Target"}, "every Player is stuck where it stands"},
        {{"P.#O", push, "some Player on Target"}, "no Player can ever meet any Target"},
        {{"P.*./..../.*O./..O.", push}, "the Crate at 2,0 can never reach any Target"},
        {{"P...../O**..O/.**.*./O..O.O/......", push}, "the Crate at 1,1 can never reach any Target"},
        {{"P*.*.O/....../..O.../......", push}, "too many of Crate can reach only the same few of Target"},
        {{"P...../.*.O../...O../......", push}, "too few of Crate can be matched with Target: 1 where it takes 2"},
        {{"P.#/#G#/#O#", "[ action Player | Gem ] -> [ Gem | Player ]", "some Gem on Target"},
         "all 4 positions were tried"}};
    for (const auto& [tiny, reason] : cases) {
        const Solution solution = solveAndReplay(tiny);
        EXPECT_TRUE(mentions(solution.proof, reason));
        EXPECT_EQ(solution.expanded > 0, reason.contains("positions")) << reason.toStdString();
        EXPECT_EQ(solveAndReplay(tiny, Algorithm::BreadthFirst, false).verdict, Verdict::Unsolvable);
    }
}

TEST(Shortcuts, APushIsLostThatJamsCratesOrLeavesTooManyForOneTarget) {
    const auto isLostAfter = [](const QString& level, Move move) {
        const ScriptPtr game = TinyGame{level}.compiled();
        SearchSpace space;
        space.open(*game, firstBoard(game), {}, {});
        Successors next;
        next.reset(space.puzzle().stateWords());
        EXPECT_FALSE(space.deadEnds().isHopeless());
        EXPECT_TRUE(space.simulator().play(space.puzzle().start(), move, next));
        return space.deadEnds().isDead(next.state(0));
    };
    EXPECT_TRUE(isLostAfter("O*..O./..*.../..P.../......", Move::Up));
    EXPECT_FALSE(isLostAfter("O*..O./...*../...P../......", Move::Up));
    EXPECT_TRUE(isLostAfter("O*..../...*../...PO./......", Move::Up));
}

TEST(Shortcuts, ABlockOfCratesIsNoJamWhereRowsOfThemCanBePushed) {
    const TinyGame tiny{"P..../.**O./.**O./.O.O./.....",
                        TinyGame::push + QString("\n[ > Crate | Crate ] -> [ > Crate | > Crate ]")};
    EXPECT_TRUE(solveAndReplay(tiny).isSolved());
}

TEST(Shortcuts, ObjectsThatNothingTellsApartAreOneState) {
    TinyGame tiny{"P..../.*.../.....", "[ > Player | Thing ] -> [ > Player | > Gem ]\nleft [ > Gem ] -> [ > Crate ]",
                  "some Thing"};
    const auto planes = [&] {
        const ScriptPtr game = tiny.compiled();
        SearchSpace space;
        space.open(*game, firstBoard(game), {}, {});
        return space.puzzle().program().changingSlots;
    };
    EXPECT_EQ(planes(), 3);
    tiny.rules = "[ > Player | Thing ] -> [ > Player | > Gem ]\n[ left Thing ] -> [ left Crate ]";
    EXPECT_EQ(planes(), 2);
}

TEST(Shortcuts, CellsThatCanBeWalkedToAreExpandedOnceWhereAnySolutionWillDo) {
    const ScriptPtr game = TinyGame{"P...../.*..../....../....../......", TinyGame::push, "some Gem"}.compiled();
    const auto turnsWith = [&](bool mergesWalks) {
        SearchSpace space;
        space.open(*game, firstBoard(game), {}, {});
        space.restart({.stride = Stride::Leap, .prunes = false, .mergesWalks = mergesWalks});
        for (StateId next = 0; next < space.size(); ++next)
            space.expand(std::span(&next, 1), [](auto&&...) { return false; });
        return std::pair(space.size(), space.tally().turns);
    };
    EXPECT_EQ(turnsWith(true).first, turnsWith(false).first);
    EXPECT_LT(2 * turnsWith(true).second, turnsWith(false).second);
}

TEST(Subgoals, ARuleThatWinsGivesADistance) {
    const auto along = estimatesAlong({"P*...O", TinyGame::push + QString("\nlate [ Crate Target ] -> win"), ""}, "RR");
    EXPECT_GT(along[0].distance, along[1].distance);
    EXPECT_GT(along[1].distance, along[2].distance);
}

TEST(Subgoals, AKeyComesBeforeItsDoor) {
    // A Gem gives a Mark, which opens the Crate.
    const TinyGame tiny{
        "G..P*.O", "[ > Player | Gem ] -> [ > Player | Mark ]\n[ > Player | Crate ] [ Mark ] -> [ > Player | ] [ ]",
        "some Player on Target"};
    const auto along = estimatesAlong(tiny, "LLLRRRR");
    EXPECT_LT(along[2].approach, along[0].approach);
    EXPECT_LT(along[3].unmet, along[2].unmet);
    EXPECT_LT(along[7].unmet, along[6].unmet);
}

} // namespace
} // namespace pw
