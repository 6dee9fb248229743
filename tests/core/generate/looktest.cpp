#include "core/testing.h"
#include "generate/generator.h"
#include "generate/layout/reading.h"
#include "generate/layout/reshaping.h"
#include "generate/methods/auto/referencelook.h"

namespace pw {
namespace {

/// What is learned from a game with these levels, and the means to judge others by it.
struct Learned {
    explicit Learned(const QString& levels) : game(TinyGame{levels}.compiled()) {}

    static Board boardOf(const QString& rows) { return firstBoard(TinyGame{rows}.compiled()); }
    Look lookOf(const Board& board) const { return {readLayout(board, style.grounds), board, style}; }

    double oddnessOf(const QString& rows) const {
        std::vector<Look> looks;
        for (const Level& level : game->levels)
            looks.push_back(lookOf(level.board));
        const Board board = boardOf(rows);
        return ReferenceLook(style, looks, true).oddnessOf(lookOf(board), board, &looks.front(), false);
    }

    /// As a change to the first level.
    bool admits(const QString& rows) const {
        const Layout& model = style.levels.front();
        const Board board = boardOf(rows);
        const Layout layout = readLayout(board, style.grounds);
        Allowance allowance = style.conventions.allowanceFor(model, *layout.frame);
        allowance.keepsTerrain = false;
        return style.conventions.admitTerrain({board, terrainOf(layout)}, *layout.frame, allowance);
    }

    GamePtr game;
    Parts parts{*game, firstBoard(game)};
    LayoutStyle style{parts};
};

const QString symmetricRooms = "#######/#..P..#/#.*.*.#/#.O.O.#/####### #######/#O...O#/#*.P.*#/#.....#/####### "
                               "#######/#.*P*.#/#.....#/#O...O#/####### #######/#.O.O.#/#.*.*.#/#..P..#/#######";

TEST(Look, AScatteredOrOversizedLevelIsOdderThanAnOrderlyOne) {
    const Learned learned(symmetricRooms);
    const double orderly = learned.oddnessOf("#######/#O.P.O#/#.*.*.#/#.....#/#######");
    EXPECT_GT(learned.oddnessOf("#######/#O...P#/#..*O.#/#.*...#/#######"), orderly + 1);
    EXPECT_GT(learned.oddnessOf("###########/#..O.P.O..#/#...*.*...#/#.........#/#.........#/#.........#/###########"),
              orderly + 1);
}

TEST(Look, ARoomResemblesItselfWhenItIsWidened) {
    const Learned learned(symmetricRooms);
    const auto sketchOf = [&](const QString& rows) { return learned.lookOf(Learned::boardOf(rows)).sketch; };
    const GroundGrid room = sketchOf("#######/#P.#..#/#.*#O.#/#.....#/#######");
    EXPECT_EQ(resemblance(room, sketchOf("########/#P.#...#/#.*#O..#/#......#/########")), 1);
    EXPECT_LT(resemblance(room, sketchOf("#######/#....O#/###.*.#/#P....#/#######")), 0.2);
}

TEST(Conventions, RefuseAnOpenOuterWallAndARoomWithNothingInIt) {
    const Learned learned("#######/#P*#..#/#..#*O#/#O.#..#/####### " + symmetricRooms);
    EXPECT_TRUE(learned.admits("#######/#P.#..#/#.*#*O#/#O.#..#/#######"));
    EXPECT_FALSE(learned.admits("#######/#P*#..#/#*O#..#/#O.#..#/#######"));
    EXPECT_FALSE(learned.admits("#######/#P.#..#/..*#*O#/#O.#..#/#######"));
}

TEST(Conventions, KeepWallsOnTheLatticeThatAllLevelsHave) {
    const auto amongPillars = [](const QString& top) {
        return "###########/" + top + "/#.#.#.#.#.#/#.........#/#.#.#.#.#.#/#.........#/###########";
    };
    QStringList levels;
    for (const QString top : {"#P*O......#", "#.P*.O....#", "#P..*O....#", "#...P*...O#"})
        levels << amongPillars(top);
    const Learned learned(levels.join(' '));
    EXPECT_TRUE(learned.admits(amongPillars("#P*.O.....#")));
    EXPECT_FALSE(learned.admits(amongPillars("#P*.O...#.#")));
}

TEST(Conventions, GiveWayToAWishForAFarLongerLevel) {
    Request request;
    request.game = TinyGame{"########/#P.....#/#.*.O..#/#......#/#......#/######## "
                            "########/#P.....#/#......#/#.*.O..#/#......#/######## "
                            "########/#P.....#/#..*O..#/#......#/#......#/######## "
                            "########/#P.....#/#...*O.#/#......#/#......#/########"}
                       .compiled();
    request.draft = firstBoard(request.game);
    request.wishes.fewestMoves = 20;
    request.settings.population = 5000;
    request.count = 2;
    const Report report = generate(request);
    ASSERT_FALSE(report.suggestions.empty()) << report.advice.toStdString();
    EXPECT_GE(report.suggestions.front().cost, 20);
}

TEST(Reshaping, AFoldedLevelIsSymmetricAndHasNoSecondPlayer) {
    const Learned learned("#########/#P.#....#/#.*#..O.#/#.....*##/#O......#/######### " + symmetricRooms);
    const Board& board = firstBoard(learned.game);
    Random random(1);
    QSet<std::size_t> results;
    for (int round = 0; round < 40; ++round) {
        const Board whole = folded(board, learned.style.levels.front().frame, learned.style, random).value_or(board);
        results << hashOf(whole);
        EXPECT_LE(countOf(whole, learned.game->player.objects), 1);
        EXPECT_LE(learned.lookOf(whole).measures[Look::Asymmetry], std::log1p(0.5))
            << drawn(whole, *learned.game).toStdString();
    }
    EXPECT_GE(results.size(), 4);
}

} // namespace
} // namespace pw
