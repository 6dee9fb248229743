#include "core/testing.h"
#include "fuzz/exercises.h"
#include "game/artwork.h"
#include "game/offers/spritetext.h"
#include "puzzlescript/engine/scriptsession.h"
#include "puzzlescript/solve/scriptsolver.h"

namespace pw {
namespace {

ScriptPtr inNext(const TinyGame& tiny) {
    return compileOrRefuse(tiny.nextSource());
}

/// With this in place of the definition of Gem.
QString withGem(const QString& definition, const QString& prelude = {}) {
    return TinyGame{.prelude = prelude}.nextSource().replace("Gem\ngreen\n", definition + '\n');
}

const Artwork& artOf(const Game& game, const QString& name) {
    return game.artworks->objects[objectsNamed(game, name).first()];
}

QString shapeOf(const Artwork& art) {
    QString shape;
    for (const Rgba pixel : art.pixels)
        shape += pixel == 0 ? '.' : '0';
    return shape;
}

Solution solveInFull(const ScriptPtr& game, bool usesShortcuts = true) {
    SolveOptions options;
    options.algorithm = Algorithm::BreadthFirst;
    options.puzzle.usesShortcuts = usesShortcuts;
    return Solver().solve(*game, firstBoard(game), options);
}

TEST(Dialect, IsToldFromTheSource) {
    const auto dialectOf = [](const TinyGame& tiny) { return compile(tiny.source()).dialect; };
    EXPECT_EQ(dialectOf({}), Dialect::Plain);
    EXPECT_EQ(dialectOf({.prelude = "sprite_size 8"}), Dialect::Next);
    EXPECT_EQ(dialectOf({.rules = "once [ Crate ] -> [ Gem ]"}), Dialect::Next);
    EXPECT_EQ(dialectOf({.rules = "[ Crate Gem ] -> quit"}), Dialect::Next);
    EXPECT_EQ(compile(TinyGame{}.source().replace("Gem\ngreen", "Gem copy:Wall\ngreen")).dialect, Dialect::Next);
    // A slip does not make a game one of Next.
    EXPECT_EQ(dialectOf({.rules = "[ Crate ] -> [ Crat ]"}), Dialect::Plain);
    EXPECT_EQ(dialectOf({.prelude = "titel Crates"}), Dialect::Plain);
    EXPECT_EQ(compile(TinyGame{}.source().replace("green", "#00ff0080")).dialect, Dialect::Plain);
}

TEST(Dialect, IsSetByACommentThatChangesNothingElse) {
    const QString source = TinyGame{.prelude = "// first\ntitle Crates"}.source();
    const QString plain = withDialect(source, Dialect::Plain);
    EXPECT_EQ(compile(plain).dialect, Dialect::Plain);
    EXPECT_FALSE(compile(plain).diagnostics.empty());
    const ScriptCompilation next = compile(withDialect(plain, Dialect::Next));
    EXPECT_EQ(next.dialect, Dialect::Next);
    EXPECT_TRUE(next.diagnostics.empty());
    EXPECT_EQ(withDialect(plain, std::nullopt), source);
}

TEST(Next, WhatIsNotRunGetsOneMessage) {
    for (const QString feature : {"load_images", "allow_undo_level"}) {
        const QString value = feature == "load_images" ? " a=a.png" : "";
        const ScriptCompilation compilation = compile(TinyGame{.prelude = feature + value}.nextSource());
        ASSERT_EQ(compilation.diagnostics.size(), 1U);
        EXPECT_TRUE(compilation.isOk());
        EXPECT_TRUE(mentions(compilation.diagnostics[0].message, feature));
    }
}

TEST(Next, MistakesAreNamed) {
    const auto errorOf = [](const QString& source) {
        const ScriptCompilation compilation = compile(source);
        return compilation.isOk() ? QString() : compilation.firstError()->message;
    };
    EXPECT_TRUE(mentions(errorOf(withGem("Gem copy:Lamp:Red\ngreen")), "defined earlier"));
    EXPECT_TRUE(mentions(errorOf(withGem("Gem rot:sideways\ngreen")), "rot:up:right"));
    EXPECT_TRUE(mentions(errorOf(withGem("Gem\ngreen", "sprite_size 9999")), "sprite size"));
    EXPECT_TRUE(mentions(errorOf(TinyGame{.rules = "[ Gem ] -> gosub nowhere"}.nextSource()), "nowhere"));
    EXPECT_TRUE(mentions(errorOf(TinyGame{.rules = "[ Gem ] -> goto nowhere"}.nextSource()), "nowhere"));
    EXPECT_TRUE(mentions(errorOf(TinyGame{.rules = "[ Gem ] -> noundo true"}.nextSource()), "twiddling"));
    EXPECT_TRUE(mentions(errorOf(TinyGame{.rules = "[ Gem ] -> [ ]\nonce + [ Wall ] -> [ ]"}.nextSource()), "first"));
    EXPECT_TRUE(mentions(errorOf(TinyGame{}.nextSource().replace("Green Blue Red", "Green")), "mapping"));
}

TEST(Next, TagsCountTowardsTheLimits) {
    const QString hues = QString(":Hue").repeated(30);
    for (const QString& source : {withGem("Gem\ngreen\n\nBead" + hues + "\nred"),
                                  TinyGame{.rules = QString("Hue ").repeated(30) + "[ Gem ] -> [ ]"}.nextSource()}) {
        const ScriptCompilation compilation = compile(source);
        ASSERT_FALSE(compilation.isPlayable());
        EXPECT_TRUE(mentions(compilation.firstError()->message, "limit"));
    }
}

TEST(Next, SpritesAreTransformed) {
    const auto gem = [](const QString& transforms) {
        return artOf(*compileOrRefuse(withGem("Gem\ngreen\n00.\n...\n...\n" + transforms, "sprite_size 3x4")), "gem");
    };
    EXPECT_EQ(shapeOf(gem("flip:right")), ".00......");
    EXPECT_EQ(shapeOf(gem("rot:up:right")), "..0..0...");
    EXPECT_EQ(shapeOf(gem("shift:down:2 shift:left")), "......0.0");
    // A sprite stands on the foot of its cell.
    EXPECT_EQ(gem("translate:right:2").offset, QPoint(2, 1));
}

TEST(Next, TextAndCanvasesAreKeptAndNotPainted) {
    const ScriptPtr text = compileOrRefuse(withGem("Gem\ngreen\ntext:<b>"));
    EXPECT_EQ(artOf(*text, "gem").text, "<b>");
    const ScriptPtr canvas = compileOrRefuse(withGem("Gem canvas:2,1\n{\"rect\":[0,0,1,1]}{\"fill\":[]}"));
    EXPECT_EQ(artOf(*canvas, "gem").strokes.size(), 2);
    const Drawing dot{{text->namedInks().front()}, Grid<std::int8_t>(1, 1)};
    EXPECT_TRUE(mentions(refusalOf([&] { text->withDrawing(objectsNamed(*text, "gem").first(), dot); }), "no pixels"));
}

TEST(Next, ALargeSpriteTakesThirtySixColours) {
    const ScriptPtr game = compileOrRefuse(withGem("Gem\ngreen", "sprite_size 6"));
    const ObjectId gem = objectsNamed(*game, "gem").first();
    Drawing drawing{{}, Grid<std::int8_t>(6, 6)};
    for (std::int8_t ink = 0; ink < 36; ++ink) {
        drawing.inks.push_back(game->inkOf(0xFF010203U + static_cast<Rgba>(ink)));
        drawing.pixels[ink] = ink;
    }
    EXPECT_EQ(compileOrRefuse(game->withDrawing(gem, drawing))->drawingOf(gem), drawing);
}

TEST(Next, CaseTellsNamesApartOnRequest) {
    const QString source = TinyGame{"PGg", "[ gem ] -> [ ]", {}, "case_sensitive"}
                               .nextSource()
                               .replace("LEGEND\n", "gem g\nred\n\nLEGEND\n")
                               .replace("Crate, Gem,", "Crate, Gem, gem,");
    const ScriptPtr game = compileOrRefuse(source);
    EXPECT_EQ(drawn(firstBoard(game), *game), "PGg");
    EXPECT_EQ(drawn(replay(*game, firstBoard(game), {Move::Action}).board, *game), "PG.");
}

TEST(Next, LevelsAreEditedAmongTheirCommands) {
    const ScriptPtr game =
        compileOrRefuse(TinyGame{.rules = "[ Gem ] -> goto Last"}.nextSource() + "section Last\nlevel Back\nO*P\n");
    ASSERT_EQ(game->chapters.size(), 2U);
    EXPECT_EQ(game->levels[1].name, "Back");
    EXPECT_EQ(compileOrRefuse(game->withLevelNamed(1, "Home"))->levels[1].name, "Home");
    const Board board = game->boardFromRows({"P1", "5O"});
    for (const QString& source : {game->withLevelsInserted(0, {board}), game->withOnlyLevels({board, board})}) {
        const ScriptCompilation changed = compile(source);
        ASSERT_TRUE(changed.isOk());
        EXPECT_EQ(changed.script->levels[1].board, board);
    }
}

TEST(Next, APageNeedsItsEngine) {
    const ScriptPtr game = inNext({});
    EXPECT_TRUE(mentions(refusalOf([&] { game->inPage(exportedPage()); }), "exported from Next"));
    EXPECT_TRUE(game->inPage(exportedPage().replace("return", "sprite_size = mappings; return")).contains("Lamp:Hue"));
}

TEST(Next, ClicksAreLetters) {
    EXPECT_EQ(toLetters(movesFromLetters("u (3,14) [0,2] (1,1;1,2)")), "U(3,14)[0,2](1,1;1,2)");
    for (const char* wrong : {"(1)", "(1,2]", "(1,99999)", "(-1,2)"})
        EXPECT_FALSE(refusalOf([&] { movesFromLetters(wrong); }).isEmpty()) << wrong;
}

TEST(Next, TheSolverSparesOnlyClicksThatCannotMatter) {
    const std::array games{
        TinyGame{"P.*./.*G.", "[ lclick Crate ] -> [ Gem ]\n[ rclick Gem ] -> [ ]", "no Thing", "mouse_clicks"},
        TinyGame{"P.*./.*..", "[ Mark | Crate ] -> [ | ]\n[ Mark ] -> [ ]", "no Crate", "mouse_left Mark"},
        TinyGame{"P.*./.*..", "[ Gem ] -> [ ]\n[ Mark Crate ] -> [ Gem ]\n[ Mark ] -> [ ]", "no Thing",
                 "mouse_left Mark\nnokeyboard"}};
    for (const TinyGame& tiny : games) {
        const ScriptPtr game = inNext(tiny);
        const Solution spared = solveInFull(game);
        EXPECT_TRUE(winsExactly(*game, firstBoard(game), spared.moves));
        EXPECT_TRUE(spared.isShortest);
        EXPECT_EQ(spared.cost, solveInFull(game, false).cost);
    }
}

TEST(Next, NothingIsProvedWhereAnExtensionMayHelp) {
    const auto verdictOf = [](const QString& rules, const QString& prelude) {
        return solveInFull(inNext({"P.*/O.G", rules, "all Target on Crate", prelude})).verdict;
    };
    const QString push = TinyGame::push;
    EXPECT_EQ(verdictOf(push, {}), Verdict::Unsolvable);
    EXPECT_EQ(verdictOf(push + "\n[ > Player | Gem ] -> undo", {}), Verdict::Unknown);
    EXPECT_EQ(verdictOf(push + "\n[ Mark ] -> [ ]", "mouse_drag Mark"), Verdict::Unknown);
}

TEST(Next, ARuleThatOnlyADragFiresIsNotSaidNeverToFire) {
    const ScriptPtr game = inNext({"P.*", "[ Mark Crate ] -> [ Gem ]", "no Crate", "mouse_drag Mark"});
    ASSERT_TRUE(replay(*game, firstBoard(game), movesFromLetters("(1,0;2,0)")).won);
    Solver solver;
    EXPECT_EQ(game->ruleUse(solver, firstBoard(game), {}, {}).front(), RuleUse::Unknown);
}

TEST(Next, NoLineCanBeLostOrDoubledToHarm) {
    const QStringList lines =
        TinyGame{"P1*O", "Hue [ lclick Lamp:Hue ] -> [ Lamp:NextHue ] gosub go\nsubroutine go\n[ Arrow:> ] -> [ ] link",
                 "no Lamp:Red", "mouse_clicks"}
            .nextSource()
            .split('\n');
    for (int line = 0; line < lines.size(); ++line) {
        EXPECT_NO_THROW(exercises::compiling((lines.first(line) + lines.mid(line + 1)).join('\n').toUtf8())) << line;
        EXPECT_NO_THROW(exercises::compiling((lines.first(line + 1) + lines.mid(line)).join('\n').toUtf8())) << line;
    }
}

} // namespace
} // namespace pw
