#include "base/textfile.h"
#include "core/testing.h"
#include "puzzlescript/engine/scriptsession.h"

namespace pw {
namespace {

QStringList entriesOf(const QStringList& lines, const QString& key) {
    QStringList entries;
    for (const QString& line : lines.mid(1)) {
        if (line.startsWith(key + ' '))
            entries << line.mid(key.size() + 1);
    }
    return entries;
}

void expectPlays(const QString& block, QString (TinyGame::*sourceOf)() const) {
    const QStringList lines = block.trimmed().split('\n');
    ASSERT_FALSE(entriesOf(lines, "play").empty());
    for (const QString& play : entriesOf(lines, "play")) {
        const QStringList words = play.split(' ');
        const TinyGame tiny{words[0], entriesOf(lines, "rule").join('\n'), entriesOf(lines, "win").join('\n'),
                            entriesOf(lines, "prelude").join('\n')};
        const ScriptCompilation compilation = compile((tiny.*sourceOf)());
        ASSERT_TRUE(compilation.isOk());
        const ScriptPtr game = compilation.script;
        const Replay result = replay(*game, firstBoard(game), movesFromLetters(QString(words[1]).remove('-')));
        EXPECT_EQ(drawn(result.board, *game) + (result.won ? " won" : ""), words.mid(2).join(' '));
    }
}

QStringList blocksOf(const QString& file) {
    return readTextFile(dataPath(file)).text.split("\n\n").mid(1);
}

std::string titleOf(const testing::TestParamInfo<QString>& block) {
    return block.param.section('\n', 0, 0).replace(' ', '_').toStdString();
}

class Language : public testing::TestWithParam<QString> {};
class NextLanguage : public testing::TestWithParam<QString> {};

TEST_P(Language, PlaysAsTheOfficialEngineDoes) {
    expectPlays(GetParam(), &TinyGame::source);
}

TEST_P(NextLanguage, PlaysAsNextDoes) {
    expectPlays(GetParam(), &TinyGame::nextSource);
}

INSTANTIATE_TEST_SUITE_P(Plays, Language, testing::ValuesIn(blocksOf("plays.txt")), titleOf);
INSTANTIATE_TEST_SUITE_P(Plays, NextLanguage, testing::ValuesIn(blocksOf("next-plays.txt")), titleOf);

TEST(Play, CrossesTheWordsOfALargeBoard) {
    for (const int width : {63, 64, 65, 129, 200, 257, 700}) {
        const ScriptPtr game = TinyGame{"P*" + QString(width - 3, '.') + 'O'}.compiled();
        EXPECT_TRUE(winsExactly(*game, firstBoard(game), Moves(width - 2, Move::Right))) << width;
    }
}

TEST(Play, ReportsMessagesSoundsAndRules) {
    const ScriptPtr game =
        TinyGame{.rules = QString(TinyGame::push) + " sfx3 message <b>Heave</b>", .sounds = "sfx3 111\nCrate move 222"}
            .compiled();
    const PlayEvents events = replay(*game, firstBoard(game), {Move::Right}).events;
    EXPECT_EQ(events.message, "<b>Heave</b>");
    EXPECT_EQ(events.sounds, (std::vector<SoundSeed>{222, 111}));
    EXPECT_EQ(events.firedRules, std::vector{0});
}

TEST(Play, AnEndlessAgainChainEndsAndNamesItsRule) {
    const ScriptPtr game =
        TinyGame{"P*O", "[ Crate ] -> [ Wall ]\n[ Gem ] -> [ Crate ]\n[ Wall ] -> [ Gem ]\n[ Thing ] -> again"}
            .compiled();
    const Replay result = replay(*game, firstBoard(game), {Move::Action});
    EXPECT_FALSE(result.isFaithful);
    EXPECT_TRUE(mentions(result.events.trouble.value_or(""), QString::number(game->sourceRules[3].line)));
}

TEST(Limits, AgainTurns) {
    const auto slidesAllTheWay = [](int cells) {
        const ScriptPtr game =
            TinyGame{"P*" + QString(cells, '.'), "[ Crate ] -> [ right Crate ] again", ""}.compiled();
        return replay(*game, firstBoard(game), {Move::Action}).isFaithful;
    };
    EXPECT_TRUE(slidesAllTheWay(1001));
    EXPECT_FALSE(slidesAllTheWay(1002));
}

TEST(Play, ARuleWithTooManyMatchesEndsAndIsNamed) {
    const ScriptPtr game =
        TinyGame{'P' + QString(300, '*'),
                 "[ Crate ] [ Crate ] [ Crate ] [ Crate ] -> [ Crate Mark ] [ Crate no Mark ] [ Crate ] [ Crate ]"}
            .compiled();
    const Replay result = replay(*game, firstBoard(game), {Move::Action}, {"0", {}, 100'000});
    EXPECT_TRUE(mentions(result.events.trouble.value_or(""), QString::number(game->sourceRules[0].line)));
    EXPECT_EQ(result.board, firstBoard(game));
}

TEST(Play, RefusesALetterThatIsNoMove) {
    EXPECT_EQ(toLetters(movesFromLetters("udlr atzx")), "UDLRATZX");
    EXPECT_TRUE(mentions(refusalOf([] { movesFromLetters("UK"); }), "K"));
}

} // namespace
} // namespace pw
