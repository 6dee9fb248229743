#include "app/commandfixture.h"
#include "game/edit/sokobanimport.h"
#include "kinds/kinds.h"
#include "kinds/resultspath.h"
#include "support/vgdlgames.h"
#include "webpage/gametext.h"
#include "webpage/webpage.h"

namespace pw {
namespace {

class OtherReaders : public CommandsInAFolder {
protected:
    /// The game works here, and `check` has one warning.
    testing::AssertionResult warns(const QString& name, const QString& words) {
        if (run("check ./" + name) != 0 || !out().contains("0 errors, 1 warning."))
            return testing::AssertionFailure() << (out() + err()).toStdString();
        return mentions(out(), words);
    }
    testing::AssertionResult isClean(const QString& name) {
        run("check ./" + name);
        return mentions(out(), "0 errors, 0 warnings.");
    }

    const QByteArray mark = "\xEF\xBB\xBF";
    const QByteArray shipped = goldrunnerSource({"HR"}).toUtf8();
    const QByteArray cells = goldrunnerLayout("HR") + '\n';
    const QByteArray description = TinyVgdl().description().toUtf8();
};

QByteArray replaced(QByteArray bytes, const QByteArray& from, const QByteArray& to) {
    return bytes.replace(from, to);
}

TEST_F(OtherReaders, CheckWarnsOfAGameFileThatKGoldrunnerMisreads) {
    const QByteArray withOption = replaced(shipped, " own N\n", " own N\n// .dwf false\n");
    put("game_own.txt", withOption);
    EXPECT_TRUE(isClean("game_own.txt"));
    const std::vector<std::pair<QByteArray, QString>> cases{
        {replaced(withOption, "\n", "\r\n"), ":2: warning: KGoldrunner takes this for true"},
        {replaced(shipped, "// L001", "// .dwf false\n// L001"), ":3: warning: KGoldrunner ignores this option"},
        {replaced(shipped, "// L001\n", "// L001\n\n"), ":4: warning: KGoldrunner cannot load"},
        {replaced(shipped, "// L001\n", "// L001\n// easy\n"), ":4: warning: KGoldrunner cannot load"},
        {replaced(shipped, "// L001\n", "// L001\n i18n(\"Early\");\n"), ":4: warning: KGoldrunner cannot load"},
        {replaced(shipped, " own N", " own"), "skill letter"},
        {replaced(shipped, " own N", " other N"), "game_other.txt"},
        {"Great levels\n" + shipped, "starts with G"},
        {mark + shipped, "UTF-8 mark"},
        {encodeText(shipped, {Encoding::Utf16BigEndian, true}).value_or(""), "UTF-16"}};
    for (const auto& [bytes, words] : cases) {
        put("game_own.txt", bytes);
        EXPECT_TRUE(warns("game_own.txt", words));
    }
}

TEST_F(OtherReaders, CheckWarnsOfAUsersFolderThatKGoldrunnerMisreads) {
    const QByteArray index = "001 T abc Ours\n";
    const std::vector<std::tuple<QByteArray, QByteArray, QString>> cases{
        {index + ".dwf false\r\n", cells, "takes this for true"},
        {index + ".dwf false", cells, "takes this for true"},
        {index + "About\n.dwf false\n", cells, "ignores this option"},
        {"001 T abc\n", cells, "a name follow its prefix"},
        {mark + index, cells, "games.dat starts with a UTF-8 mark"},
        {index, mark + cells, "levels/abc001.grl starts with a UTF-8 mark"},
        {index, ".dwf false\r\n" + cells, "takes this for true"},
        {index, cells + "Name\n.dwf false\n", "belongs before the level's cells"}};
    for (const auto& [indexBytes, levelBytes, words] : cases) {
        put("games.dat", indexBytes);
        put("levels/abc001.grl", levelBytes);
        EXPECT_TRUE(warns("games.dat", words));
    }
    put("games.dat", index + ".dwf false\n");
    put("levels/abc001.grl", cells);
    EXPECT_TRUE(isClean("games.dat"));
    put("game_own.txt", shipped);
    EXPECT_TRUE(warns("games.dat", "reads no games.dat"));
}

TEST_F(OtherReaders, ResultsBesideAGameFileGetAnotherNameAndOldOnesAreFound) {
    put("game_own.txt", shipped);
    EXPECT_EQ(locateResults(path("game_own.txt")), path("pw-game_own.txt.results"));
    put("game_own.txt.results", "old results");
    EXPECT_TRUE(warns("game_own.txt", "takes game_own.txt.results for a game"));
    EXPECT_EQ(readFile(locateResults(path("game_own.txt"))), "old results");
    EXPECT_EQ(files().keys(), (QStringList{"game_own.txt", "pw-game_own.txt.results"}));

    put("game_one.txt", TinyGame().source().toUtf8());
    EXPECT_EQ(locateResults(path("game_one.txt")), path("game_one.txt.results"));
}

TEST_F(OtherReaders, CheckWarnsOfWhatGvgaiMisreads) {
    const qsizetype sprites = description.indexOf("  SpriteSet");
    const qsizetype endings = description.indexOf("  TerminationSet");
    const QByteArray reordered =
        description.left(sprites) + description.mid(endings) + description.mid(sprites, endings - sprites);
    const std::vector<std::tuple<QByteArray, QByteArray, QString>> cases{
        {description + "#\n", "Ag", "a line of only"},
        {"####\r\n" + description, "Ag", "a line of only"},
        {reordered, "Ag", "Move it below the SpriteSet"},
        {replaced(description, "LevelMapping", "LevelMapping here"), "Ag", "words after LevelMapping"},
        {mark + description, "Ag", "own.txt starts with a UTF-8 mark"},
        {description, mark + "Ag", "own_lvl0.txt starts with a UTF-8 mark"}};
    for (const auto& [game, level, words] : cases) {
        put("own.txt", game);
        put("own_lvl0.txt", level);
        EXPECT_TRUE(warns("own.txt", words));
    }
    put("own.txt", replaced(description, "LevelMapping", "LevelMapping # here") + " #\n# \n");
    put("own_lvl0.txt", "Ag");
    EXPECT_TRUE(isClean("own.txt"));
}

TEST(VgdlNumbers, MayEndInALetterForTheirType) {
    for (const QString speed : {"0.5f", ".5F", "0.5d", "5e-1D"}) {
        const TinyVgdl game{.avatar = "MovingAvatar speed=" + speed};
        EXPECT_TRUE(compileGame(game.source()).diagnostics.empty());
        EXPECT_EQ(placesOf(game.after("R"), "avatar"), "5,0");
    }
    EXPECT_FALSE(compileGame(TinyVgdl{.avatar = "MovingAvatar speed=0.5ff"}.source()).diagnostics.empty());
}

QByteArray pageWithEngine(const QByteArray& words) {
    return replaced(exportedPage(), "return", words + "; return");
}

QByteArray pageOfNext() {
    return pageWithEngine("sprite_size = mappings")
        .replace("<h1", "<div class=title><h1")
        .replace("</h1>", "</h1></div>")
        .replace(R"(class="footer")", "class=footer");
}

TEST(ExportedPages, HaveTheGamesHomepageHoweverAttributesAreQuoted) {
    const ScriptPtr game = compileOrRefuse(TinyGame{.prelude = "level_select\nhomepage new.example/a"}.source());
    for (const QByteArray link : {"https://old.example", "'https://old.example'", "\"https://old.example\""}) {
        const QByteArray page = game->inPage(pageOfNext().replace("\"https://old.example\"", link));
        EXPECT_TRUE(mentions(page, R"(href="https://new.example/a">new.example/a</a>)"));
        EXPECT_FALSE(page.contains("old.example"));
    }
}

TEST(ExportedPages, FollowTheExportOptions) {
    const auto pageFor = [](const QString& options) {
        return compileOrRefuse(TinyGame{.prelude = "export_options " + options}.source())->inPage(pageOfNext());
    };
    for (const QString options : {"notitle", "nofooter", "nopadding", "notitle,nofooter nopadding"}) {
        const QByteArray page = pageFor(options);
        EXPECT_EQ(page.contains("<h1"), !options.contains("notitle"));
        EXPECT_EQ(page.contains("homepagelink"), !options.contains("nofooter"));
        EXPECT_EQ(page.contains("top:0;bottom:0"), options.contains("nopadding"));
        EXPECT_TRUE(mentions(decodeGameText(page).text, options));
    }
}

TEST(ExportedPages, NeedAnEngineThatReadsTheGameAsWeDo) {
    const QByteArray plus = pageWithEngine("sprite_size = 5");
    EXPECT_TRUE(mentions(refusalOf([] { TinyGame().compiled()->inPage(pageOfNext()); }), "puzzlescript.net"));
    EXPECT_TRUE(mentions(refusalOf([&] { compileOrRefuse(TinyGame().nextSource())->inPage(plus); }), "no tags"));
    EXPECT_TRUE(mentions(compileOrRefuse(TinyGame{.prelude = "level_select"}.source())->inPage(plus), "level_select"));
    EXPECT_EQ(webpage::engineOf(replaced(exportedPage(), "title Old", "sprite_size mappings")), webpage::Engine::Plain);
}

TEST(SokobanTitles, AreFoundAboveOrBelowTheirBoards) {
    const std::vector<std::pair<QString, QStringList>> cases{
        {"Title: All\nAuthor: Me\n\nB\nTitle: One\nAuthor: Me\n\nB\n\nB\ntitle:Three\n", {"One", "", "Three"}},
        {"Title: One\n\nB\n\nTitle: Two\n\nB\n", {"One", "Two"}},
        {":: A comment\n\nOne\n\nB\nAuthor: Me\n\nSolution\nrrUUld\n\nTwo\nB\n\nSolution\nR\nrrUUld\n\nB",
         {"One", "Two", ""}},
        {"; 1\n\nB\n\n; 2\n'Second'\n\nB\n", {"1", "Second"}},
        {"B\n; One\n\nB\n; Two\n", {"One", "Two"}},
        {"A long\nnote on\nthem all\n\nB\nComment:\nHard\nComment-End:\n\nB\n", {"", ""}}};
    for (const auto& [text, titles] : cases) {
        const QString collection = QString(text).replace('B', "#####\n#@$.#\n#####");
        EXPECT_EQ(importSokoban(collection, *TinyGame().compiled()).titles, titles) << text.toStdString();
    }
}

TEST(SokobanTitles, BecomeTheLevelsNames) {
    const ScriptPtr game = TinyGame{"P*O P*.O"}.compiled();
    const std::vector<Board> boards(4, firstBoard(game));
    QStringList names;
    const GamePtr grown = anyGame(withNamedLevelsInserted(*game, 0, boards, {"One (easy)", "", "12", "Sad :("}));
    for (const Level& level : grown->levels)
        names << level.name;
    EXPECT_EQ(names, (QStringList{"", "One (easy)", "", "Level 12", "Sad :[", ""}));
}

TEST(SokobanFaults, CostOnlyTheirOwnLevel) {
    const SokobanCollection read = importSokoban("Empty\n#####\n# $.#\n#####\n\nGood\n#####\n#@$.#\n#####\n\n"
                                                 "Slip\n#####\n#@$.#\n#   #\n# x #\n#####\n\n9999999#|#|#\n",
                                                 *TinyGame().compiled());
    EXPECT_EQ(read.titles, QStringList{"Good"});
    ASSERT_EQ(read.faults.size(), 3);
    EXPECT_TRUE(mentions(read.faults[0], R"("Empty": The level at line 2 has 0 players)"));
    EXPECT_TRUE(mentions(read.faults[1], R"(Line 15 has "x")"));
    EXPECT_TRUE(mentions(read.faults[2], "limit"));
}

} // namespace
} // namespace pw
