#include "base/random.h"
#include "core/testing.h"
#include "game/offers/recordings.h"
#include "kinds/examples.h"
#include "support/goldrunnerlevels.h"

namespace pw::goldrunner {
namespace {

/// Keeps a level's Setup with its World.
struct Running {
    explicit Running(const QString& picture, Rules rules = {})
        : setup(goldrunnerLayout(picture), rules), world(setup) {}

    int play(const QString& letters) {
        int ticks = 0;
        for (const Move move : movesFromLetters(letters))
            ticks += world.play(move);
        return ticks;
    }
    int ticksUntil(const std::function<bool()>& isDone, const Input& input = {}) {
        constexpr int most = 5000;
        int ticks = 0;
        for (; !isDone() && ticks < most; ++ticks)
            world.tick(input);
        return ticks;
    }

    Setup setup;
    World world;
};

std::vector<int> summaryOf(const World& world) {
    std::vector<int> values{static_cast<int>(world.outcome()),
                            world.score(),
                            world.milliseconds(),
                            world.draws(),
                            world.hero().x,
                            world.hero().y};
    for (const Runner& enemy : world.enemies())
        values.insert(values.end(), {enemy.x, enemy.y, enemy.timeLeft});
    forEachCell([&](Cell cell) {
        values.push_back(static_cast<int>(world.terrain()[cell]) + (world.isClaimed(cell) ? 16 : 0));
    });
    return values;
}

/// Keys are kept for a while, so that the hero gets somewhere.
Moves randomMoves(Random& random) {
    Moves moves;
    while (moves.size() < 300)
        moves.insert(moves.end(), random.between(1, 5), random.pick(movesFromLetters("UDLRTQE")));
    return moves;
}

TEST(GoldrunnerRules, EnemiesSlowTheHeroOnlyUnderTheTraditionalRules) {
    const auto ticksForACell = [](const QString& enemies, Rules rules) {
        Running level("X/R....N/X/" + enemies, rules);
        return level.play("RRRRR") / 5;
    };
    EXPECT_EQ(ticksForACell("", {}), 8);
    EXPECT_EQ(ticksForACell("EXEXEXEXEXE", {}), 14);
    EXPECT_EQ(ticksForACell("EXEXEXEXEXE", {.isTraditional = false}), ticksForACell("", {.isTraditional = false}));
}

TEST(GoldrunnerRules, TheLastGoldShowsTheLaddersAndTheTopRowWins) {
    Running level("Z../ZRN");
    level.play("LURR");
    EXPECT_EQ(level.world.terrain()[cellAt(1, 2)], Tile::Free);
    level.play("LLU");
    EXPECT_TRUE(level.world.isRunning());
    level.play("T");
    EXPECT_TRUE(level.world.hasWon());
    EXPECT_EQ(level.world.score(), 250);
}

TEST(GoldrunnerRules, AHoleClosesInItsTimeAndBuriesWhoIsInIt) {
    Running level("X/R.XN/MM");
    level.play("E");
    EXPECT_EQ(level.ticksUntil([&] { return level.world.holes().empty(); }, Input::of(Move::Right)), 290);
    level.play("TT");
    EXPECT_EQ(level.world.outcome(), World::Outcome::Dead);
}

TEST(GoldrunnerRules, ARunningHeroDigsBesideTheCellAhead) {
    Running level("X/R..N/MMMM");
    level.world.tick(Input::of(Move::Right));
    EXPECT_EQ(level.world.brickToDig(Move::DigLeft), cellAt(1, 3));
    EXPECT_EQ(level.world.brickToDig(Move::DigRight), cellAt(3, 3));
    level.play("RR");
    EXPECT_EQ(level.world.brickToDig(Move::DigRight), 0) << "Gold lies on it.";
}

TEST(GoldrunnerRules, DiggingWhileFallingIsAnOption) {
    EXPECT_NE(Running("R./.M/.N").world.brickToDig(Move::DigRight), 0);
    EXPECT_EQ(Running("R./.M/.N", {.digsWhileFalling = false}).world.brickToDig(Move::DigRight), 0);
}

TEST(GoldrunnerRules, ATrappedEnemyGivesUpItsGoldAndBearsTheHero) {
    Running level("X/R.NE/MMMM");
    level.play("E");
    level.ticksUntil([&] { return level.world.enemies().front().cell == cellAt(2, 3); });
    EXPECT_TRUE(level.world.gold().has(cellAt(2, 2)));
    level.play("TRRT");
    EXPECT_EQ(level.world.hero().cell, cellAt(3, 2));
    EXPECT_EQ(level.world.score(), 250 + 75);
}

TEST(GoldrunnerRules, ThePointerAndHeldKeysPreferALadder) {
    for (const Input& input : {Input{Input::Mode::Pointer, {5, 1}}, Input{Input::Mode::HeldKeys, {1, -1}}}) {
        Running level("..H../R.H..");
        EXPECT_LT(level.ticksUntil([&] { return level.world.hasWon(); }, input), 40);
    }
}

TEST(GoldrunnerRules, SnapshotsAndRecordingsGiveTheSamePlay) {
    const GamePtr game = anyGame(exampleSource("kgoldrunner"));
    Random random(1);
    int draws = 0;
    for (int round = 0; round < 200; ++round) {
        const Layout layout = layoutOf(game->levels[round % 4].board);
        const Rules rules{random.chance(0.5), random.chance(0.5)};
        const Moves moves = randomMoves(random);
        const goldrunner::Setup setup(layout, rules);
        const Chance chance{.seed = random.bits()};
        World straight(setup, chance);
        World restored(setup, chance);
        for (const Move move : moves) {
            std::vector<std::byte> bytes;
            restored.saveTo(bytes);
            ASSERT_LT(bytes.size(), 400U);
            restored = World(setup, chance);
            restored.restore(bytes.data());
            straight.play(move);
            restored.play(move);
        }
        ASSERT_EQ(summaryOf(restored), summaryOf(straight));

        const Recording recording = recordingOf(layout, rules, moves, chance.seed);
        ASSERT_EQ(recording.fault(), "");
        World watched(setup);
        for (Playback playback(recording, watched); watched.isRunning() && !playback.hasEnded();)
            playback.step(watched);
        ASSERT_EQ(summaryOf(watched), summaryOf(straight));
        draws += straight.draws();
    }
    EXPECT_GT(draws, 100);
}

TEST(GoldrunnerRules, LivePlayIsWrittenDownExactlyAndCanGoBack) {
    const GamePtr game = anyGame(exampleSource("kgoldrunner"));
    const std::unique_ptr<Session> live = game->start(game->levels[2].board, {"7", {}});
    Random random(2);
    for (int stretch = 0; stretch < 40; ++stretch) {
        const Steering steering{{random.between(-1, 1), random.between(-1, 1)},
                                stretch % 3 == 1 ? std::optional(QPoint(random.below(28), 10)) : std::nullopt};
        for (int frames = random.between(1, 30); frames > 0; --frames)
            live->playFrame(steering);
        live->press(stretch % 10 == 9 ? Move::Undo : Move::DigRight);
    }
    const GamePtr file = anyGame(live->transcript());
    const std::unique_ptr<Session> watched = file->offers().recordings->watch(0);
    watched->finishAgain();
    EXPECT_GT(live->report()["ticks"].toInt(), 100);
    EXPECT_EQ(watched->report(), live->report());
}

} // namespace
} // namespace pw::goldrunner
