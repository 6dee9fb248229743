#include "base/limits.h"
#include "core/testing.h"
#include "kinds/examples.h"

namespace pw {
namespace {

QString firstErrorOf(const QString& source) {
    const ScriptCompilation compilation = compile(source);
    return compilation.isOk() ? QString() : compilation.firstError()->message;
}

int lineOf(const QString& source, const QString& words) {
    return static_cast<int>(source.left(source.indexOf(words)).count('\n')) + 1;
}

TEST(Compile, EveryExampleIsClean) {
    for (const QString& name : scriptExampleNames())
        EXPECT_TRUE(compile(exampleSource(name)).diagnostics.empty()) << name.toStdString();
    EXPECT_TRUE(compile(templateSource()).diagnostics.empty());
}

TEST(Compile, ATypoGetsItsLineAndTheNearestName) {
    const QString source = TinyGame{.rules = "[ > Player | Crat ] -> [ > Player | > Crate ]"}.source();
    const ScriptCompilation compilation = compile(source);
    ASSERT_FALSE(compilation.isOk());
    EXPECT_EQ(compilation.firstError()->line, lineOf(source, "Crat ]"));
    EXPECT_TRUE(mentions(compilation.firstError()->message, "Did you mean \"Crate\"?"));
}

TEST(Compile, AllErrorsComeInOnePassAndAFewAreSurvived) {
    const QString source = TinyGame{.rules = "[ Plyer ] -> [ Player ]", .win = "no Gme"}.source();
    const ScriptCompilation compilation = compile(source);
    std::vector<int> lines;
    for (const Diagnostic& diagnostic : compilation.diagnostics)
        addUnique(lines, diagnostic.isError() ? diagnostic.line : -1);
    std::erase(lines, -1);
    EXPECT_EQ(lines, (std::vector{lineOf(source, "Plyer"), lineOf(source, "Gme")}));
    EXPECT_TRUE(compilation.isPlayable());
}

TEST(Compile, FaultyRulesAreErrorsOnTheirLine) {
    for (const char* rule :
         {"[ Player | Crate ] -> [ Player ]", "late [ > Player ] -> [ Player ]", "[ ... | Player ] -> [ ... | Player ]",
          "[ Player ] -> [ Thing ]", "[ Player ] -> [ Crate Gem ]", "[ Player Crate", "endloop"}) {
        const QString source = TinyGame{.rules = rule}.source();
        const ScriptCompilation compilation = compile(source);
        ASSERT_FALSE(compilation.isOk()) << rule;
        EXPECT_EQ(compilation.firstError()->line, lineOf(source, rule)) << rule;
    }
}

TEST(Compile, ARaggedLevelIsOnlyAWarning) {
    const ScriptCompilation compilation = compile(TinyGame{"P*.O/.."}.source());
    EXPECT_TRUE(compilation.isOk());
    EXPECT_EQ(compilation.diagnostics.size(), 1U);
}

TEST(Compile, ProseIsNoGame) {
    EXPECT_FALSE(refusalOf([] { compileOrRefuse("Dear diary,\ntoday I pushed a crate.\n"); }).isEmpty());
    EXPECT_FALSE(refusalOf([] { compileOrRefuse(""); }).isEmpty());
}

TEST(Compile, ReadsThePrelude) {
    const ScriptPtr game =
        TinyGame{.prelude = "title Über Crates\nflickscreen 3x4\nagain_interval 0.5\nnoaction\nbackground_color #123"}
            .compiled();
    EXPECT_EQ(game->prelude.title, "Über Crates");
    EXPECT_EQ(game->prelude.flickScreen, QSize(3, 4));
    EXPECT_EQ(game->prelude.againInterval, 0.5);
    EXPECT_TRUE(game->prelude.noAction);
    EXPECT_EQ(game->prelude.backgroundColor, 0xFF112233);
}

TEST(Compile, APaletteChangesTheColours) {
    const auto playerColor = [](const QString& prelude) {
        const ScriptPtr game = TinyGame{.prelude = prelude}.compiled();
        return game->objects[game->player.objects.first()].sprite[0];
    };
    EXPECT_EQ(playerColor(""), playerColor("color_palette arnecolors"));
    EXPECT_NE(playerColor(""), playerColor("color_palette gameboycolour"));
}

TEST(Compile, NamesAndGlyphsMayBeInAnyScript) {
    const ScriptPtr game = compileOrRefuse(TinyGame{"P*.O"}.source().replace("Crate", "Ящик").replace('*', u'箱'));
    EXPECT_EQ(countOf(firstBoard(game), objectsNamed(*game, "ЯЩИК")), 1);
}

TEST(Compile, MessagesAreScreensButNotLevels) {
    const ScriptPtr game = compileOrRefuse(TinyGame().source() + "\nmessage Well (done)\n\nP*O\n");
    ASSERT_EQ(game->screens.size(), 3U);
    EXPECT_EQ(game->levels.size(), 2U);
    EXPECT_EQ(game->screens[1].message, "Well (done)");
}

TEST(Compile, OnlyWhatChangesPlayChangesTheBehaviourHash) {
    const std::size_t plain = TinyGame().compiled()->behaviourHash();
    EXPECT_EQ((TinyGame{.levels = "P.*O", .prelude = "title Other"}.compiled()->behaviourHash()), plain);
    EXPECT_NE(TinyGame{.win = "some Target on Crate"}.compiled()->behaviourHash(), plain);
    EXPECT_NE(TinyGame{.rules = ""}.compiled()->behaviourHash(), plain);
}

/// `make` gives a source of a size, which must pass at the limit and be refused, with the figure, one past it.
void expectLimit(int limit, const std::function<QString(int)>& make) {
    EXPECT_EQ(firstErrorOf(make(limit)), "");
    EXPECT_TRUE(mentions(firstErrorOf(make(limit + 1)), QString::number(limit)));
}

QString withMoreObjects(int count, const QString& betweenInLayers) {
    QStringList names;
    for (int index = 0; index < count; ++index)
        names << QString("extra%1").arg(index);
    return TinyGame()
        .source()
        .replace("LEGEND", names.join("\nred\n\n") + "\nred\n\nLEGEND")
        .replace("Mark\n\nRULES", "Mark" + betweenInLayers + names.join(betweenInLayers) + "\n\nRULES");
}

TEST(Limits, SourceSize) {
    const QString base = TinyGame().source();
    expectLimit(limits::sourceBytes, [&](int size) { return base + '(' + QString(size - base.size() - 2, 'x') + ')'; });
}

TEST(Limits, CellsInALevel) {
    expectLimit(limits::levelCells, [](int cells) { return TinyGame{'P' + QString(cells - 1, '.')}.source(); });
}

TEST(Limits, CellsInAllLevels) {
    constexpr int each = 250'000;
    expectLimit(limits::cellsInAllLevels, [](int cells) {
        return TinyGame{(QString(each, '.') + ' ').repeated(cells / each) + QString(cells % each, '.')}.source();
    });
}

TEST(Limits, Objects) {
    expectLimit(limits::objects, [](int objects) { return withMoreObjects(objects - 7, ", "); });
}

TEST(Limits, Layers) {
    expectLimit(limits::layers, [](int layers) { return withMoreObjects(layers - 4, "\n"); });
}

TEST(Limits, RulesAfterExpansion) {
    expectLimit(limits::expandedRules, [](int rules) {
        const QString four = "[ > Player | Gem ] -> [ Player | ]\n";
        return TinyGame{.rules = four.repeated(rules / 4) + QString("up " + four).repeated(rules % 4)}.source();
    });
}

TEST(Limits, ARuleThatExplodesIsRefusedByLine) {
    const QString cells = "[ moving Thing" + QString(" | moving Thing").repeated(30) + " ]";
    const QString source = TinyGame{.rules = cells + " -> " + cells}.source();
    const ScriptCompilation compilation = compile(source);
    ASSERT_FALSE(compilation.isOk());
    EXPECT_EQ(compilation.firstError()->line, lineOf(source, cells));
}

TEST(Limits, TermsInARule) {
    const auto withCells = [](int cells) {
        return TinyGame{.rules = "up [ Gem" + QString(" | Gem").repeated(cells - 1) + " ] -> win"}.source();
    };
    EXPECT_EQ(firstErrorOf(withCells(limits::termsInRule / 2 - 1)), "");
    EXPECT_TRUE(mentions(firstErrorOf(withCells(limits::termsInRule + 1)), QString::number(limits::termsInRule)));
}

} // namespace
} // namespace pw
