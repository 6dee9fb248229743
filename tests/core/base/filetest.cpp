#include "base/random.h"
#include "base/textedit.h"
#include "base/textfile.h"
#include "core/testing.h"
#include "fuzz/exercises.h"
#include "game/edit/sokobanimport.h"
#include "kinds/encodingadvice.h"
#include "webpage/gametext.h"

#include <QDir>
#include <QTemporaryDir>

namespace pw {
namespace {

QString randomText(Random& random) {
    const QStringList bits{"a", "B", " ", "\n", "\r\n", "\r", "é", "€", "\u00A0", "(", "#"};
    QString text = "title ";
    for (int count = random.below(200); count > 0; --count)
        text += random.pick(bits);
    return text + "é.";
}

TEST(Files, AnyTextKeepsItsBytesInEveryEncoding) {
    const std::array<TextFormat, 5> formats{{{Encoding::Utf8, false, false},
                                             {Encoding::Utf8, true, false},
                                             {Encoding::Utf16LittleEndian, true, false},
                                             {Encoding::Utf16BigEndian, true, false},
                                             {Encoding::Windows1252, false, false}}};
    Random random(1);
    for (int round = 0; round < 500; ++round) {
        const QString text = randomText(random);
        const QByteArray bytes = encodeText(text, random.pick(formats)).value_or("");
        const TextFile file = decodeGameText(bytes);
        ASSERT_EQ(file.text, text);
        ASSERT_EQ(encodeText(file.text, file.format), bytes);
    }
}

TEST(Files, ACharacterThatDoesNotFitIsNoticed) {
    EXPECT_EQ(encodeText("€", {Encoding::Windows1252, false, false}), "\x80");
    EXPECT_FALSE(encodeText("箱", {Encoding::Windows1252, false, false}));
}

TEST(Files, LineEndsAndOddSpacesDoNotChangeTheGame) {
    const TinyGame tiny{"P*O/..# #P"};
    for (const char* lineEnd : {"\r\n", "\r", " \n", "\u00A0\t\n"}) {
        const ScriptPtr game = compileOrRefuse(tiny.source().replace('\n', lineEnd));
        EXPECT_EQ(game->behaviourHash(), tiny.compiled()->behaviourHash());
        EXPECT_EQ(drawn(firstBoard(game), *game), "P*O/..#");
    }
}

TEST(Files, AGameComesOutOfItsPage) {
    const TextFile file = decodeGameText(R"(<!DOCTYPE html><script>var sourceCode="title \"A\"\n\u00e9";</script>)");
    EXPECT_EQ(file.text, "title \"A\"\né");
    EXPECT_TRUE(file.format.isHtmlPage);
    EXPECT_TRUE(mentions(refusalOf([] { decodeGameText("<html><p>Hello</p></html>"); }), "no PuzzleScript game"));
}

TEST(Files, TroubleIsNamed) {
    const QTemporaryDir folder;
    EXPECT_TRUE(mentions(refusalOf([&] { readTextFile(folder.filePath("gone.txt")); }), "gone.txt"));
    EXPECT_TRUE(mentions(refusalOf([&] { readTextFile(folder.path()); }), "is a folder"));
    EXPECT_TRUE(mentions(refusalOf([&] { writeFile(folder.filePath("no/such.txt"), "a"); }), "Cannot write"));
    EXPECT_TRUE(
        mentions(refusalOf([] { decodeGameText(QByteArray("\x89PNG\r\n\x1A\n\0\0\0\rIHDR", 16)); }), "not a text"));
}

TEST(Files, APageCannotSmuggleInWhatIsNoText) {
    for (const char* code : {"0000", "d800"})
        EXPECT_TRUE(mentions(refusalOf([&] { decodeGameText(QByteArray(R"(<html>sourceCode="a\u)") + code + "b\""); }),
                             "damaged"));
}

TEST(Files, AStrayByteLeavesTheRestUtf8AndIsNamedAndKept) {
    // The last character is one of those that stand for stray bytes in the text.
    const QByteArray bytes =
        TinyGame{.prelude = "title Crème brûlée\nauthor Zo? \uF7EB"}.source().toUtf8().replace('?', '\xEB');
    for (const QByteArray& stored : {bytes, QByteArray("\xEF\xBB\xBF" + bytes)}) {
        const TextFile file = decodeGameText(stored);
        EXPECT_EQ(compileOrRefuse(file.text)->prelude.title, "Crème brûlée");
        EXPECT_EQ(encodeText(file.text, file.format), stored);
        const std::vector<Diagnostic> advice = encodingAdvice(file, compile(file.text));
        ASSERT_EQ(advice.size(), 1U);
        EXPECT_EQ(advice[0].line, 2);
        EXPECT_TRUE(mentions(advice[0].message, "0xEB"));
    }
}

TEST(Files, AnotherCodePageIsSuspectedAndCanBeChosen) {
    const QString text = TinyGame().source().replace("Crate", "箱子").replace('*', QString("箱"));
    const QByteArray bytes = encodeText(text, {Encoding::Chosen, false, false, false, "GBK"}).value_or("");
    const TextFile guessed = decodeGameText(bytes);
    const std::vector<Diagnostic> advice = encodingAdvice(guessed, compile(guessed.text));
    ASSERT_EQ(advice.size(), 1U);
    EXPECT_TRUE(mentions(advice[0].message, "encoding is the likely cause"));
    EXPECT_TRUE(mentions(advice[0].message, "GBK"));
    const TextFile chosen = decodeGameText(bytes, "gbk");
    EXPECT_EQ(chosen.text, text);
    EXPECT_FALSE(encodeText("한", chosen.format));
    EXPECT_TRUE(mentions(refusalOf([&] { decodeGameText(bytes, "Klingon"); }), "no encoding called"));
    EXPECT_TRUE(mentions(refusalOf([] { decodeGameText("title \x81 ", "Shift_JIS"); }), "not Shift_JIS"));
}

TEST(Files, AnAccentThatIsStoredApartIsNamed) {
    const QString source = TinyGame().source().replace("Crate", "St\u00FCck");
    const ScriptCompilation inRule = compile(QString(source).replace("> St\u00FCck ]", "> Stu\u0308ck ]"));
    ASSERT_FALSE(inRule.isOk());
    EXPECT_TRUE(mentions(inRule.firstError()->message, "accent is stored differently"));
    const ScriptCompilation inLevel = compile(TinyGame{"P*O\u0308"}.source());
    ASSERT_FALSE(inLevel.isOk());
    EXPECT_TRUE(mentions(inLevel.firstError()->message, "accent"));
}

TEST(Edits, DifferencesTurnOneTextIntoAnother) {
    Random random(2);
    for (int round = 0; round < 300; ++round) {
        const QString shared = randomText(random).repeated(4);
        const QString before = randomText(random) + shared + randomText(random);
        const QString after = randomText(random) + shared + randomText(random);
        ASSERT_EQ(applyEdits(before, differencesOf(before, after)), after);
    }
}

TEST(Sokoban, ImportsPlainAndRunLengthLevels) {
    const ScriptPtr game = TinyGame().compiled();
    const std::vector<Board> boards =
        importSokoban("; 1\n#####\n#@$.#\n#####\nTitle: One\n\n6#|#+*$-#|6#\n", *game).boards;
    ASSERT_EQ(boards.size(), 2U);
    EXPECT_EQ(drawn(boards[0], *game), "#####/#P*O#/#####");
    EXPECT_EQ(drawn(boards[1], *game), "######/#$@*.#/######");
}

TEST(Sokoban, ARowMayEndInABoxOnAGoalOrBeEmpty) {
    const ScriptPtr game = TinyGame().compiled();
    const std::vector<Board> boards =
        importSokoban("***\n***\n***\n\nB\n-----\n ** \n#@$.\n*  *\n####\n-----\n\n####\n#+$#\n####\n-\n####\n", *game)
            .boards;
    ASSERT_EQ(boards.size(), 2U);
    EXPECT_EQ(drawn(boards[0], *game), ".@@./#P*O/@..@/####");
    EXPECT_EQ(drawn(boards[1], *game), "####/#$*#/####/..../####");
}

TEST(Sokoban, SaysWhatDoesNotFit) {
    EXPECT_TRUE(mentions(refusalOf([] { importSokoban("####\n#$.#\n####\n", *TinyGame().compiled()); }), "0 players"));
    EXPECT_TRUE(mentions(refusalOf([] { importSokoban("#@$.#\n", *example("colourmaze")); }), "do not fit"));
}

TEST(Fuzzing, EveryKeptInputPasses) {
    const std::map<QString, void (*)(const QByteArray&)> exercisesByName{
        {"decoding", exercises::decoding}, {"compiling", exercises::compiling},
        {"project", exercises::project},   {"transform", exercises::transform},
        {"sokoban", exercises::sokoban},   {"goldrunnerGame", exercises::goldrunnerGame},
        {"vgdlGame", exercises::vgdlGame}};
    const QFileInfoList inputs = QDir(dataPath("fuzz")).entryInfoList(QDir::Files);
    ASSERT_FALSE(inputs.empty());
    for (const QFileInfo& input : inputs) {
        QFile file(input.filePath());
        ASSERT_TRUE(file.open(QIODevice::ReadOnly));
        EXPECT_NO_THROW(exercisesByName.at(input.fileName().section('-', 0, 0))(file.readAll()))
            << input.fileName().toStdString();
    }
}

} // namespace
} // namespace pw
