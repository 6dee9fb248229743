#include "longrun/longrun.h"

#include "base/textfile.h"
#include "core/testing.h"
#include "longrun/resultfile.h"

#include <QTemporaryDir>

namespace pw {
namespace {

class Results : public testing::Test {
protected:
    /// Corridors of different lengths are far apart.
    Suggestion corridor(int length, double score) const {
        Suggestion suggestion;
        suggestion.board = game->boardFromRows({"P*" + QString(length - 1, '.') + 'O'});
        suggestion.solution = Moves(length, Move::Right);
        suggestion.cost = length;
        suggestion.isShortest = true;
        suggestion.score = score;
        return suggestion;
    }
    std::vector<int> lengthsIn(const Game& current, int level) const {
        std::vector<int> lengths;
        for (const Suggestion& each : ResultFile::read(path, current, level))
            lengths.push_back(each.cost);
        return lengths;
    }

    const ScriptPtr game = TinyGame{"P*O O*.P"}.compiled();
    const QTemporaryDir folder;
    const QString path = folder.filePath("game.txt.results");
};

TEST_F(Results, AreOnDiskAsSoonAsTheyCome) {
    ResultFile file(path, *game);
    file.add(1, corridor(2, 0.3));
    file.add(1, corridor(3, 0.8));
    EXPECT_FALSE(file.add(1, corridor(3, 0.7)));
    EXPECT_EQ(lengthsIn(*game, 1), (std::vector{3, 2}));
    EXPECT_TRUE(lengthsIn(*game, 0).empty());
    EXPECT_TRUE(ResultFile::read(path, *game, 1).front().isShortest);
}

TEST_F(Results, ALineThatACrashCutShortCostsOnlyItself) {
    ResultFile(path, *game).add(0, corridor(2, 0.5));
    const QByteArray whole = readFile(path);
    writeFile(path, whole + whole.split('\n').at(1).left(40));
    EXPECT_EQ(lengthsIn(*game, 0), std::vector{2});
    ResultFile(path, *game).add(0, corridor(3, 0.4));
    EXPECT_EQ(lengthsIn(*game, 0), (std::vector{2, 3}));
}

TEST_F(Results, TheFileStaysSmallAndKeepsTheBest) {
    constexpr int added = 200;
    ResultFile file(path, *game);
    for (int length = 1; length <= added; ++length)
        file.add(0, corridor(length, length / 1000.0));
    EXPECT_EQ(file.count(), ResultFile::mostForALevel);
    EXPECT_LE(readFile(path).count('\n'), 3 * ResultFile::mostForALevel + 2);
    EXPECT_EQ(lengthsIn(*game, 0).front(), added);
}

TEST_F(Results, FollowTheirLevelAndWaitForTheirRules) {
    ResultFile(path, *game).add(0, corridor(2, 0.5));
    EXPECT_EQ(lengthsIn(*TinyGame{"O*.P P*O"}.compiled(), 1), std::vector{2});
    EXPECT_EQ(lengthsIn(*TinyGame{"P.*O O*.P"}.compiled(), 0), std::vector{2});

    const ScriptPtr broken = TinyGame{"P*O O*.P", ""}.compiled();
    EXPECT_TRUE(lengthsIn(*broken, 0).empty());
    EXPECT_EQ(ResultFile(path, *broken).count(), 0);
    EXPECT_EQ(lengthsIn(*game, 0), std::vector{2});

    const ScriptPtr changed = TinyGame{"P*O", QString(TinyGame::push) + "\n[ action Player ] -> win"}.compiled();
    EXPECT_FALSE(ResultFile::read(path, *changed, 0).at(0).isShortest);
}

TEST_F(Results, AnotherFileANewerOneAndOneInUseAreLeftAlone) {
    for (const auto& [text, cause] : {std::pair("my notes\n", "does not begin as"),
                                      std::pair(R"({"format":"puzzlewright-results","version":3})", "newer version")}) {
        writeFile(path, text);
        EXPECT_TRUE(mentions(refusalOf([&] { ResultFile(path, *game).count(); }), cause));
        EXPECT_EQ(readFile(path), text);
    }
    QFile::remove(path);
    const ResultFile first(path, *game);
    EXPECT_TRUE(mentions(refusalOf([&] { ResultFile(path, *game).count(); }), "Another long run"));
}

TEST_F(Results, OfVersion1AreRead) {
    const std::vector<Suggestion> kept = ResultFile::read(dataPath("results-1.jsonl"), *game, 1);
    ASSERT_EQ(kept.size(), 1U);
    EXPECT_EQ(drawn(kept[0].board, *game), "P*.O");
    EXPECT_EQ(toLetters(kept[0].solution), "RR");
    EXPECT_DOUBLE_EQ(kept[0].score, 0.75);
}

TEST_F(Results, ALongRunOnThreadsKeepsLevelsForEachAndSaysWhichItCannot) {
    const ScriptPtr rooms =
        TinyGame{"#######/#P.*.O#/#.....#/#.....#/####### ######/#O...#/#.*..#/#..P.#/###### ###/###/###"}.compiled();
    std::atomic<bool> stop = false;
    std::array<bool, 3> isSettled{};
    const auto settle = [&](int level) {
        isSettled[level] = true;
        stop = isSettled[0] && isSettled[1] && isSettled[2];
    };
    QString trouble;
    const LongRunProgress end =
        runLong({rooms, {2, 0, 1}, path, 3600, 0, 2}, {&stop}, {settle, {}, [&](int level, const QString& reason) {
                                                                    trouble += level == 2 ? reason : "";
                                                                    settle(level);
                                                                }});
    EXPECT_TRUE(mentions(trouble, "no free cell"));
    EXPECT_EQ(sizeOf(lengthsIn(*rooms, 0)) + sizeOf(lengthsIn(*rooms, 1)), end.kept);
    EXPECT_FALSE(lengthsIn(*rooms, 0).empty());
    EXPECT_FALSE(lengthsIn(*rooms, 1).empty());
}

} // namespace
} // namespace pw
