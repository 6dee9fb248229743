#include "core/testing.h"
#include "fuzz/exercises.h"
#include "script/leveledits.h"
#include "script/levelwriter.h"
#include "script/project.h"
#include "script/sokobanimport.h"
#include "script/textedit.h"
#include "script/textfile.h"
#include "solve/random.h"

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

Board randomBoard(const Game& game, Random& random) {
    Board board(random.between(1, 6), random.between(1, 6), {game.background});
    for (ObjectSet& cell : board) {
        for (int count = random.below(4); count > 0; --count)
            cell = game.withObjects(cell, {random.below(game.objectCount())});
    }
    return board;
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
        const TextFile file = decodeText(bytes);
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
        const GamePtr game = compileOrRefuse(tiny.source().replace('\n', lineEnd));
        EXPECT_EQ(game->behaviourHash(), tiny.compiled()->behaviourHash());
        EXPECT_EQ(drawn(firstBoard(game), *game), "P*O/..#");
    }
}

TEST(Files, AGameComesOutOfItsPage) {
    const TextFile file = decodeText(R"(<!DOCTYPE html><script>var sourceCode="title \"A\"\n\u00e9";</script>)");
    EXPECT_EQ(file.text, "title \"A\"\né");
    EXPECT_TRUE(file.format.isHtmlPage);
    EXPECT_TRUE(mentions(refusalOf([] { decodeText("<html><p>Hello</p></html>"); }), "no PuzzleScript game"));
}

TEST(Files, TroubleIsNamed) {
    const QTemporaryDir folder;
    EXPECT_TRUE(mentions(refusalOf([&] { readTextFile(folder.filePath("gone.txt")); }), "gone.txt"));
    EXPECT_TRUE(mentions(refusalOf([&] { readTextFile(folder.path()); }), "is a folder"));
    EXPECT_TRUE(mentions(refusalOf([&] { writeFile(folder.filePath("no/such.txt"), "a"); }), "Cannot write"));
    EXPECT_TRUE(mentions(refusalOf([] { decodeText(QByteArray("\x89PNG\r\n\x1A\n\0\0\0\rIHDR", 16)); }), "not a text"));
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

TEST(Edits, AnyBoardWrittenBackCompilesToItself) {
    Random random(3);
    for (const GamePtr& game : {TinyGame().compiled(), example("colourmaze"), example("goldrunner")}) {
        for (int round = 0; round < 60; ++round) {
            const Board board = randomBoard(*game, random);
            ASSERT_EQ(firstBoard(compileOrRefuse(leveledits::replace(*game, 0, board))), board);
        }
        EXPECT_EQ(leveledits::replace(*game, 0, firstBoard(game)), game->source);
    }
}

TEST(Edits, MessagesStayInPlaceWhenLevelsMove) {
    const QString head = TinyGame{"P*O"}.source();
    const GamePtr game = compileOrRefuse(head + "\nmessage Halfway\n\nP.*O\n");
    EXPECT_EQ(leveledits::reorder(*game, {1, 0}), TinyGame{"P.*O"}.source() + "\nmessage Halfway\n\nP*O\n");
    EXPECT_EQ(compileOrRefuse(leveledits::remove(*game, {0}))->screens.front().message, "Halfway");
}

TEST(Project, ASavedFileOfVersionOneOpensWholeAndIsWrittenBackAlike) {
    const GamePtr game = compileOrRefuse(readTextFile(dataPath("project-1.txt")).text);
    const Project project = Project::read(*game);
    ASSERT_EQ(project.problem, "");
    const LevelNotes& notes = project.levels[1];
    EXPECT_EQ(std::count(notes.locks.begin(), notes.locks.end(), 1), 2);
    EXPECT_EQ(notes.settings["method"].toString(), "genetic");
    ASSERT_EQ(notes.pins.size(), 1U);
    EXPECT_EQ(drawn(boardFromJson(notes.pins[0]["board"].toObject(), *game).value_or(Board()), *game), "P*.O");
    EXPECT_EQ(project.written(game->source, {&game->levels[0].board, &game->levels[1].board}, *game), game->source);
}

TEST(Project, NotesFollowALevelThatIsMovedByHand) {
    const QString source = readTextFile(dataPath("project-1.txt")).text;
    const Project project = Project::read(*compileOrRefuse(leveledits::reorder(*compileOrRefuse(source), {1, 0})));
    EXPECT_FALSE(project.levels[0].isEmpty());
    EXPECT_TRUE(project.levels[1].isEmpty());
}

TEST(Project, BracketsInItsTextCannotEndTheComment) {
    const GamePtr game = TinyGame().compiled();
    Project project = Project::read(*game);
    project.levels[0].settings = {{"transform", ") 箱\n("}};
    const Compilation again = compile(project.written(game->source, {&firstBoard(game)}, *game));
    ASSERT_TRUE(again.diagnostics.empty());
    EXPECT_EQ(Project::read(*again.game).levels[0].settings, project.levels[0].settings);
}

TEST(Project, ADamagedOrNewerCommentIsReportedAndLeftAlone) {
    for (const auto& [comment, cause] :
         {std::pair("1\n{\"level\":\n)\n", "damaged"), std::pair("99\nhello\n)\n", "newer")}) {
        const GamePtr game = compileOrRefuse(TinyGame().source() + "\n(puzzlewright-project " + comment);
        Project project = Project::read(*game);
        EXPECT_TRUE(mentions(project.problem, cause));
        project.levels[0].settings = {{"seconds", 3}};
        EXPECT_EQ(project.written(game->source, {&firstBoard(game)}, *game), game->source);
    }
}

TEST(Sokoban, ImportsPlainAndRunLengthLevels) {
    const GamePtr game = TinyGame().compiled();
    const std::vector<Board> boards = importSokoban("; 1\n#####\n#@$.#\n#####\nTitle: One\n\n6#|#+*$-#|6#\n", *game);
    ASSERT_EQ(boards.size(), 2U);
    EXPECT_EQ(drawn(boards[0], *game), "#####/#P*O#/#####");
    EXPECT_EQ(drawn(boards[1], *game), "######/#$@*.#/######");
}

TEST(Sokoban, SaysWhatDoesNotFit) {
    EXPECT_TRUE(mentions(refusalOf([] { importSokoban("####\n#$.#\n####\n", *TinyGame().compiled()); }), "0 players"));
    EXPECT_TRUE(mentions(refusalOf([] { importSokoban("#@$.#\n", *example("colourmaze")); }), "do not fit"));
}

TEST(Fuzzing, EveryKeptInputPasses) {
    const std::map<QString, void (*)(const QByteArray&)> exercisesByName{{"decoding", exercises::decoding},
                                                                         {"compiling", exercises::compiling},
                                                                         {"project", exercises::project},
                                                                         {"transform", exercises::transform},
                                                                         {"sokoban", exercises::sokoban}};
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
