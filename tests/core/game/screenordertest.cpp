#include "game/edit/screenorder.h"
#include "base/random.h"
#include "core/testing.h"

namespace pw {
namespace {

ScriptPtr gameWithScreens(const QString& screens) {
    return compileOrRefuse(TinyGame{""}.source().trimmed() + "\n\n" + screens);
}

QStringList shownBy(const Game& game, const std::vector<int>& screens) {
    QStringList shown;
    for (const int screen : screens) {
        const int level = game.screens[screen].level;
        shown << (level < 0 ? game.screens[screen].message
                            : game.levels[level].name + drawn(game.levels[level].board, game));
    }
    return shown;
}

QStringList shownBy(const QString& source) {
    const ScriptPtr game = compileOrRefuse(source);
    std::vector<int> all(game->screens.size());
    std::iota(all.begin(), all.end(), 0);
    return shownBy(*game, all);
}

TEST(ScreenOrder, AnyChoiceOfScreensComesOutAsAsked) {
    for (const QString gap : {"\n", "\n\n"}) {
        const QStringList lines{
            "message Hello", "message Two  spaces :)", "(First)\nP*O", "message Hello", "P.*O\n\nO*P", "message",
            "P..*O",         "message Bye\n"};
        const ScriptPtr game = gameWithScreens(lines.join(gap));
        Random random(1);
        for (int round = 0; round < 300; ++round) {
            std::vector<int> screens(random.between(1, 10));
            for (int& screen : screens)
                screen = random.below(sizeOf(game->screens));
            ASSERT_EQ(shownBy(withScreens(game, screens)).join('|'), shownBy(*game, screens).join('|'));
        }
    }
}

TEST(ScreenOrder, LevelsTakeTheirLeadInsAlongAndTheEndingStays) {
    const ScriptPtr game = gameWithScreens("message Push\n\nP*O\n\nP.*O\n\nmessage Left\n\nO*P\n\nmessage Bye\n");
    const QString moved = withScreens(game, screensWithLevelsIn(*game, {2, 0, 1}));
    EXPECT_TRUE(moved.endsWith("\n\nmessage Left\n\nO*P\n\nmessage Push\n\nP*O\n\nP.*O\n\nmessage Bye\n"));
    const ScriptPtr other = compileOrRefuse(moved);
    EXPECT_EQ(withScreens(other, screensWithLevelsIn(*other, {1, 2, 0})), game->source);
    EXPECT_EQ(shownBy(gameOfScreens(game, {0, 1, 3, 5})).join('|'), "Push|P*O|Left|Bye");
    EXPECT_EQ(textOfScreens(*game, {3, 4}), "message Left\n\nO*P\n");
}

TEST(ScreenOrder, AMessageThatEndsAChapterLeadsUpToNothing) {
    const ScriptPtr game =
        compileOrRefuse(TinyGame{"P*O"}.nextSource() + "\nmessage Done\n\nsection Second\n\nmessage Left\n\nO*P\n");
    const ScriptPtr moved = compileOrRefuse(withScreens(game, screensWithLevelsIn(*game, {1, 0})));
    EXPECT_EQ(shownBy(moved->source).join('|'), "Left|FirstO*P|Done|SecondP*O");
    EXPECT_EQ(moved->chapters.back().firstScreen, 3);
}

} // namespace
} // namespace pw
