#include "base/random.h"
#include "base/textfile.h"
#include "core/testing.h"
#include "project/levelfinder.h"
#include "style/parts.h"
#include "style/resizing.h"
#include "webpage/gametext.h"

namespace pw {
namespace {

ScriptPtr withCrate(const QString& definition) {
    return compileOrRefuse(TinyGame().source().replace("Crate\norange\n", definition));
}

TEST(Sprites, ADrawingComesBackAsItWasPaintedAndCommentsStay) {
    Random random(3);
    for (const char* definition :
         {"Crate\norange\n", "Crate\norange (plain)\n",
          "Crate\r\nRed (a) BLUE #123\r\n01210 (top)\r\n0 0 0 0 0\r\n.....\r\n11111\r\n22222\r\n",
          "Crate\nredblue\n010\n11\n", "Crate\nred (goes\non)\n"}) {
        ScriptPtr game = withCrate(definition);
        const ObjectId crate = objectsNamed(*game, "crate").first();
        const qsizetype comments = game->source.count('(');
        EXPECT_EQ(game->withDrawing(crate, game->drawingOf(crate)), game->source);
        for (int round = 0; round < 20; ++round) {
            Drawing drawing{{}, Grid<std::int8_t>(5, 5)};
            for (int inks = random.between(1, game->mostInks()); inks > 0; --inks)
                drawing.inks.push_back(random.chance(0.5) ? game->inkOf(static_cast<Rgba>(random.bits()))
                                                          : Ink(random.pick(game->namedInks())));
            for (std::int8_t& pixel : drawing.pixels)
                pixel = static_cast<std::int8_t>(random.between(-1, sizeOf(drawing.inks) - 1));
            const ScriptCompilation result = compile(game->withDrawing(crate, drawing));
            ASSERT_TRUE(result.diagnostics.empty()) << result.diagnostics.front().toString().toStdString();
            game = result.script;
            ASSERT_EQ(game->drawingOf(crate), drawing) << definition;
            ASSERT_EQ(game->source.count('('), comments);
        }
    }
}

TEST(Sprites, ANewObjectNeedsAFreeName) {
    const ScriptPtr game = TinyGame().compiled();
    const auto add = [&](const QString& name, int layer) {
        return game->withObjectsAdded({{name, game->drawingOf(1)}}, layer);
    };
    EXPECT_EQ(compileOrRefuse(add("Key", -1))->objects.back().layer, game->layerCount());
    EXPECT_TRUE(mentions(add("Key", 1), "\nTarget, Key\n"));
    for (const char* name : {"", "crate", "p", "a b", "7up", "late", "x)"})
        EXPECT_FALSE(refusalOf([&] { add(name, 1); }).isEmpty()) << name;
    EXPECT_TRUE(mentions(refusalOf([&] { add("Key", 0); }), "Background"));
}

ScriptPtr withLevels(const QString& text) {
    return compileOrRefuse(TinyGame{""}.source().trimmed() + "\n\n" + text);
}

TEST(Captions, ANameIsTheFirstOneLineCommentThatIsNoRow) {
    const ScriptPtr game =
        withLevels("(---)\n(Above)\nP*O\n(Below)\n\nP*O\n(P.O)\n(Below)\n\n(two\nlines)\nP*O\n\n(apart)\n\nP*O\n");
    QStringList names;
    for (const Level& level : game->levels)
        names << level.name;
    EXPECT_EQ(names.join('|'), "Above|Below||");
    for (int level = 0; level < 4; ++level) {
        const ScriptPtr named = compileOrRefuse(game->withLevelNamed(level, " A\nname "));
        EXPECT_EQ(named->levels[level].name, "A name");
        EXPECT_EQ(LevelFinder::keysOf(*named), LevelFinder::keysOf(*game));
    }
    EXPECT_TRUE(mentions(game->withLevelNamed(0, ""), "(---)\nP*O\n(Below)"));
}

TEST(Captions, MessagesComeAndGoWithoutJoiningLevels) {
    for (const char* text : {"P*O\nmessage a\nO*P\n", "P*O\r\nmessage a\r\nO*P", "P*O\n(x) message a\nO*P",
                             "message a\nP*O\n\nO*P\nmessage", "P*O\n\nmessage a\n\nO*P"}) {
        const ScriptPtr game = withLevels(text);
        for (int screen = 0; screen <= sizeOf(game->screens); ++screen) {
            const ScriptPtr longer = compileOrRefuse(game->withMessageInserted(screen, "new (one"));
            EXPECT_EQ(longer->screens[screen].message, "new (one") << text;
            EXPECT_EQ(LevelFinder::keysOf(*longer), LevelFinder::keysOf(*game)) << text;
            if (screen == sizeOf(game->screens) || game->screens[screen].level >= 0)
                continue;
            EXPECT_EQ(compileOrRefuse(game->withMessage(screen, "b"))->screens[screen].message, "b") << text;
            const ScriptPtr shorter = compileOrRefuse(game->withoutMessage(screen));
            EXPECT_EQ(shorter->screens.size(), game->screens.size() - 1) << text;
            EXPECT_EQ(LevelFinder::keysOf(*shorter), LevelFinder::keysOf(*game)) << text;
        }
    }
}

TEST(Pages, AGamesWordsStayText) {
    const QString words = QString(R"(</script><!-- "$&" $$ \ <b>箱😀)");
    const ScriptPtr game =
        TinyGame{.prelude = "title " + words + "\nhomepage javascript:\"><x\nbackground_color #123"}.compiled();
    const QByteArray page = game->inPage(exportedPage());
    EXPECT_EQ(decodeGameText(page).text, game->source);
    EXPECT_EQ(page.count("</script>"), 2);
    EXPECT_EQ(page.count("<!--") + page.count("<b>") + page.count("<x") + page.count("Old") + page.count("old."), 0);
    EXPECT_TRUE(mentions(page, R"(href="https://javascript:&#34;&#62;&#60;x")"));
    EXPECT_TRUE(mentions(page, "<title>Engine</title> café"));
    EXPECT_TRUE(mentions(page, "background-color:#112233"));
    EXPECT_EQ(game->inPage(TinyGame().compiled()->inPage(page)), page);
}

TEST(Pages, TheProjectCommentIsNotPublished) {
    const ScriptPtr game = compileOrRefuse(TinyGame().source() + "\n(puzzlewright-project 2\n{}\n)\n");
    EXPECT_EQ(decodeGameText(game->inPage(exportedPage())).text, TinyGame().source());
}

QString resized(const QString& level, const QMargins& change) {
    const ScriptPtr game = TinyGame{level}.compiled();
    const Parts parts(*game, firstBoard(game));
    return drawn(Resizing(firstBoard(game), change, *game, &parts.frames).board(), *game);
}

TEST(Resizing, ARoomGrowsInsideItsWallAndLosesNoPieceThere) {
    EXPECT_EQ(resized("#####/#P*O#/#####", {1, 1, 0, 0}), "######/#....#/#.P*O#/######");
    EXPECT_EQ(resized("######/#P*O.#/######", {0, 0, -2, 0}), "####/#P*O/####");
    EXPECT_EQ(resized("P*O/...", {0, 1, 1, 0}), "..../P*O./....");
    EXPECT_EQ(resized("P*O", {-5, 0, 4, 0}), "..");
}

QString summaryOf(const ScriptCompilation& result) {
    QStringList parts;
    for (const Diagnostic& diagnostic : result.diagnostics)
        parts << diagnostic.toString();
    for (const Token& token : result.tokens)
        parts << QString("%1+%2:%3").arg(token.span.offset).arg(token.span.length).arg(static_cast<int>(token.kind));
    if (!result.script)
        return parts.join(' ');
    for (const SourceRule& rule : result.script->sourceRules)
        parts << QString("%1/%2").arg(rule.line).arg(rule.groupLine) << rule.text;
    for (const SectionPlace& place : result.script->sections)
        parts << QString("%1,%2,%3").arg(place.headingLine).arg(place.headingEnd).arg(place.contentEnd);
    return parts.join(' ') + QString::number(result.game->behaviourHash());
}

TEST(EarlierRules, GiveWhatAFreshCompilationGives) {
    const QString rules =
        TinyGame::push +
        QString("\n+ [ Gem ] -> [ ] sfx0 (silent)\nstartloop\nlate [ Thing ] -> [ Thing Mark ]\nendloop\n(end)");
    const QStringList insertions{"\n",
                                 "(",
                                 ")",
                                 "x",
                                 " ",
                                 "\nwin = Wall\n",
                                 "\nQ = Wall\n",
                                 "\nsfx0 12\n",
                                 "\nRULES\n",
                                 "\n[ Wall ] -> [ ]\n",
                                 "\n===\n"};
    Random random(8);
    int reused = 0;
    for (int round = 0; round < 3000; ++round) {
        QString source = TinyGame{"P*O", rules}.source().replace("\n", round % 2 == 0 ? "\n" : "\r\n");
        const auto edit = [&] {
            source.replace(random.below(sizeOf(source)), random.below(2), random.pick(insertions));
        };
        if (round % 3 == 0)
            edit();
        const ScriptCompilation earlier = compile(source, {true});
        edit();
        const ScriptCompilation quick = compile(source, {true, &earlier});
        reused += quick.reusedRules ? 1 : 0;
        ASSERT_EQ(summaryOf(quick), summaryOf(compile(source, {true}))) << source.toStdString();
    }
    EXPECT_GT(reused, 150);
}

TEST(Decoration, RulesThatOnlySwapLooksOrSoundAreToldApart) {
    const QString look =
        "[ Crate Target ] -> [ Gem Target ]\n[ > Player ] -> sfx0\nlate [ Player ] -> [ Player Mark ]\n";
    const auto decorating = [&](const QString& push) {
        return TinyGame{"P*O", look + push, "all Target on Thing"}.compiled()->rulesThatDecorate();
    };
    EXPECT_EQ(decorating("[ > Player | Thing ] -> [ > Player | > Thing ]"), (std::vector{true, true, true, false}));
    EXPECT_EQ(decorating(TinyGame::push), (std::vector{false, true, true, false}));
}

} // namespace
} // namespace pw
