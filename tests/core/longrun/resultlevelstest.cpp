#include "base/textfile.h"
#include "core/testing.h"
#include "longrun/resultfile.h"

#include <QTemporaryDir>

namespace pw {
namespace {

/// A result is told by its length.
class ResultsAndLevels : public testing::Test {
protected:
    void add(const QString& levels, int level, int length, double score = 0.5) const {
        const ScriptPtr game = TinyGame{levels}.compiled();
        Suggestion suggestion;
        suggestion.board = game->boardFromRows({"P*" + QString(length - 1, '.') + 'O'});
        suggestion.solution = Moves(length, Move::Right);
        suggestion.cost = length;
        suggestion.score = score;
        ResultFile(path, *game).add(level, suggestion);
    }

    /// Like "2 3|4", with a bar between levels.
    QString shownIn(const QString& levels) const {
        const ScriptPtr game = TinyGame{levels}.compiled();
        QStringList shown;
        for (int level = 0; level < sizeOf(game->levels); ++level) {
            QStringList lengths;
            for (const Suggestion& each : ResultFile::read(path, *game, level))
                lengths << QString::number(each.cost);
            shown << lengths.join(' ');
        }
        return shown.join('|');
    }

    const QTemporaryDir folder;
    const QString path = folder.filePath("game.txt.results");
};

TEST_F(ResultsAndLevels, ThoseOfADeletedLevelWaitForItAndDisplaceNone) {
    for (int length = 10; length < 10 + ResultFile::mostForALevel; ++length)
        add("P*O O*P", 0, length, 0.9);
    add("P*O O*P", 1, 2, 0.1);
    const QString before = shownIn("P*O O*P");
    EXPECT_EQ(shownIn("O*P"), "2");
    add("O*P", 0, 3, 0.2);
    EXPECT_EQ(shownIn("O*P"), "3 2");
    EXPECT_EQ(shownIn("P*O O*P"), before.section('|', 0, 0) + "|3 2");
}

TEST_F(ResultsAndLevels, TheyFollowAnEditButPassToNoOtherLevel) {
    add("P*O O*P", 0, 2);
    EXPECT_EQ(shownIn("P*.O O*P"), "2|");
    EXPECT_EQ(shownIn("P*.O O*P O*.P"), "2||");
    EXPECT_EQ(shownIn("O*P"), "");
    EXPECT_EQ(shownIn("O*P P*.O"), "|");
    EXPECT_EQ(shownIn("(P*O) P*.O O*P"), "|");
}

TEST_F(ResultsAndLevels, ThoseFromBeforeAnEditNeitherDisplaceNorAreDisplaced) {
    add("P*O", 0, 2, 0.9);
    add("P*.O", 0, 2, 0.1);
    add("P*.O", 0, 3, 0.5);
    EXPECT_EQ(shownIn("P*.O"), "3 2");
    EXPECT_DOUBLE_EQ(ResultFile::read(path, *TinyGame{"P*.O"}.compiled(), 0).back().score, 0.1);
    EXPECT_DOUBLE_EQ(ResultFile::read(path, *TinyGame{"P*O"}.compiled(), 0).front().score, 0.9);
}

TEST_F(ResultsAndLevels, ThoseOfVersion1WaitToo) {
    add("P*O O*P", 0, 2);
    add("P*O O*P", 1, 3);
    const QByteArray bytes = readFile(path);
    writeFile(path, R"({"format":"puzzlewright-results","version":1})" + bytes.mid(bytes.indexOf('\n')));
    EXPECT_EQ(shownIn("P*.O O*P"), "2|3");
    EXPECT_EQ(shownIn("O*P"), "3");
    add("O*P", 0, 4, 0.1);
    EXPECT_EQ(shownIn("P*O O*P"), "2|3 4");
}

TEST_F(ResultsAndLevels, Version2IsRead) {
    writeFile(path, readFile(dataPath("results-2.jsonl")));
    EXPECT_EQ(shownIn("P*.O O*P"), "2|3");
    EXPECT_EQ(shownIn("O*P P*..O"), "3|");
    EXPECT_EQ(shownIn("P*..O O*P"), "2|3");
}

} // namespace
} // namespace pw
