#include "core/testing.h"
#include "puzzlescript/solve/scriptsolver.h"
#include "puzzlescript/solve/searchspace.h"
#include "support/randomgames.h"

namespace pw {
namespace {

/// Every transition near the start, each with the state that it leads to.
std::vector<std::vector<Word>> transitionsOf(SearchSpace& space, const ScriptPtr& game, const PuzzleOptions& options,
                                             Stride stride) {
    constexpr StateId mostStates = 400;
    space.open(*game, firstBoard(game), options, {});
    space.restart({.stride = stride, .prunes = false});
    std::vector<std::vector<Word>> found;
    for (StateId first = 0; first < std::min(mostStates, space.size());) {
        std::vector<StateId> batch(std::min(mostStates, space.size()) - first);
        std::iota(batch.begin(), batch.end(), first);
        first += static_cast<StateId>(batch.size());
        space.expand(batch, [&](StateId parent, const Transition& way, StateId child, bool) {
            const Word* state = space.state(child == noState ? 0 : child);
            // A restart that changes nothing in the end may or may not be listed.
            if (child != parent) {
                found.emplace_back(state, state + space.puzzle().stateWords());
                found.back().insert(found.back().end(), {parent, child, static_cast<Word>(way.move),
                                                         static_cast<Word>(way.from), static_cast<Word>(way.cost)});
            }
            return false;
        });
    }
    return found;
}

TEST(Lanes, GiveTheInterpretersBoardsAndStatesOnGeneratedGames) {
    Random random(15);
    SearchSpace space;
    std::int64_t movesInLanes = 0;
    for (int round = 0; round < 1200; ++round) {
        const TinyGame tiny = round % 4 == 0 ? randomRestartingGame(random) : randomTangledGame(random);
        SCOPED_TRACE((tiny.prelude + '\n' + tiny.rules + tiny.win + '\n' + tiny.levels).toStdString());
        const ScriptPtr game = tiny.compiled();
        PuzzleOptions options;
        options.usesShortcuts = round % 3 != 0;
        options.keepsChanceApart = true;
        const Stride stride = round % 3 == 1 ? Stride::Leap : Stride::Move;
        const auto inLanes = transitionsOf(space, game, options, stride);
        const Tally tally = space.tally();
        const StateId states = space.size();
        movesInLanes += tally.movesInLanes;
        options.usesLanes = false;
        ASSERT_TRUE(transitionsOf(space, game, options, stride) == inLanes);
        ASSERT_EQ(space.size(), states);
        ASSERT_EQ(space.tally().turns, tally.turns);
        ASSERT_EQ(space.tally().restartedInChain, tally.restartedInChain);
        ASSERT_EQ(space.tally().droppedAWin, tally.droppedAWin);
        ASSERT_EQ(space.tally().movesInLanes, 0);
    }
    EXPECT_GT(movesInLanes, 200'000);
}

TEST(Lanes, EachOfThemCanBeNamed) {
    for (const int lane : {0, 63, 64, 200, Lanes::count - 1}) {
        EXPECT_EQ(Lanes::from(lane).size(), Lanes::count - lane);
        EXPECT_EQ(Lanes::only(lane).size(), 1);
        EXPECT_TRUE(Lanes::only(lane).has(lane) && Lanes::only(lane).any());
    }
    EXPECT_TRUE(Lanes::from(Lanes::count).none());
}

} // namespace
} // namespace pw
