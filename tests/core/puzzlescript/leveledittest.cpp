#include "base/random.h"
#include "base/textfile.h"
#include "core/testing.h"

namespace pw {
namespace {

Board randomBoard(const Script& game, Random& random) {
    Board board(random.between(1, 6), random.between(1, 6), {game.background});
    for (ObjectSet& cell : board) {
        for (int count = random.below(4); count > 0; --count)
            cell = game.withObjects(cell, {random.below(game.objectCount())});
    }
    return board;
}

/// A game with two backgrounds, of which walls and pieces name none.
QString withSand(const QString& levels) {
    return TinyGame{""}
               .source()
               .replace("Background\nblack", "Grass\nblack\n\nSand\nwhite")
               .replace(". = Background", "Background = Grass or Sand\n. = Grass\n, = Sand") +
           levels;
}

/// Levels as people leave them: in both cases, with ragged rows, typos, messages, and comments on every side.
QString untidyGame(Random& random) {
    const auto maybe = [&](double chance, const QStringList& choices) {
        return random.chance(chance) ? random.pick(choices) : QString();
    };
    QString text;
    int typos = 0;
    for (int level = 0; level < 4; ++level) {
        const QString tag = QString::number(level);
        text += maybe(0.3, {"message Hello (there\n", "message Next\n\n", "(apart " + tag + ")\n\n"});
        text += maybe(0.5, {"(above " + tag + ")\n", "(above (" + tag + ")\n\nstill)\n", " (spaced " + tag + ") \n"});
        const int width = random.between(3, 6);
        for (int y = 0, height = random.between(2, 4); y < height; ++y) {
            text += y > 0 ? maybe(0.15, {"(between " + tag + ")\n"}) : QString();
            QString row;
            for (int x = y > 0 && random.chance(0.3) ? random.between(-2, 2) : 0; x < width; ++x)
                row += random.pick(QString("..,,##pP*oO@g"));
            if (typos < 2 && random.chance(0.1))
                row[random.below(sizeOf(row))] = QString("q?Z").at(typos++ + level % 2);
            text += maybe(0.1, {"  "}) + row + maybe(0.2, {" (beside " + tag + ')', " (two\nlines)", " "}) + '\n';
        }
        text += maybe(0.3, {"(below " + tag + ")\n", "(below\n" + tag + ")\n"}) +
                random.pick(QStringList{"\n", "\n\n", "message Well done\n"});
    }
    return withSand(text).replace('\n', random.pick(QStringList{"\n", "\r\n"}));
}

QString textOf(const Script& game, int level) {
    return game.source.mid(game.levels[level].extent.offset, game.levels[level].extent.length);
}

TEST(Edits, AnyBoardWrittenBackCompilesToItself) {
    Random random(3);
    for (const ScriptPtr& game : {TinyGame().compiled(), example("colourmaze"), example("goldrunner")}) {
        for (int round = 0; round < 60; ++round) {
            const Board board = randomBoard(*game, random);
            ASSERT_EQ(firstBoard(compileOrRefuse(game->withLevelReplaced(0, board))), board);
        }
        EXPECT_EQ(game->withLevelReplaced(0, firstBoard(game)), game->source);
    }
}

TEST(Edits, MessagesStayInPlaceWhenLevelsMove) {
    const QString head = TinyGame{"P*O"}.source();
    const ScriptPtr game = compileOrRefuse(head + "\nmessage Halfway\n\nP.*O\n");
    EXPECT_EQ(game->withLevelsReordered({1, 0}), TinyGame{"P.*O"}.source() + "\nmessage Halfway\n\nP*O\n");
    EXPECT_EQ(compileOrRefuse(game->withoutLevels({0}))->screens.front().message, "Halfway");
}

TEST(Edits, OneCellChangesOneGlyphAndAtMostALegendLine) {
    Random random(7);
    int withTypos = 0;
    for (int round = 0; round < 3000; ++round) {
        const ScriptPtr game = compileOrRefuse(untidyGame(random));
        const int level = random.below(sizeOf(game->levels));
        Board board = game->levels[level].written();
        const QPoint point = board.pointOf(random.below(board.cellCount()));
        const ObjectSet under = board[point].empty() ? ObjectSet{game->background} : board[point];
        board[point] = game->withObjects(under, {random.below(game->objectCount())});
        if (board == game->levels[level].written())
            continue;
        withTypos += game->levels[level].hasUnknownGlyph() ? 1 : 0;
        const ScriptPtr edited = compileOrRefuse(game->withLevelReplaced(level, board, {}, Backgrounds::MayFollow));
        SCOPED_TRACE((textOf(*game, level) + "\nbecame\n" + textOf(*edited, level)).toStdString());
        ASSERT_EQ(edited->levels[level].written()[point], board[point]);

        Spelling expected = game->spellingOf(level);
        expected[point] = edited->spellingOf(level)[point];
        ASSERT_TRUE(edited->spellingOf(level) == expected);

        // With that one row and the new legend line put back, the text is as it was.
        const TextSpan& oldRow = game->levels[level].rows[point.y()];
        const TextSpan& newRow = edited->levels[level].rows[point.y()];
        const QString written = game->source.mid(oldRow.offset, oldRow.length);
        if (oldRow.length >= board.width() || point.x() < oldRow.length - 1) {
            ASSERT_EQ(edited->source.mid(newRow.offset, newRow.length),
                      QString(written).replace(point.x(), 1, expected[point]));
        }
        QStringList lines = linesOf(applyEdits(edited->source, {{newRow, written}}));
        if (edited->glyphs.size() > game->glyphs.size())
            lines.removeAt(edited->find(expected[point])->line - 1);
        ASSERT_EQ(lines, linesOf(game->source));
    }
    EXPECT_GT(withTypos, 100);
}

TEST(Edits, ALevelMovesWithItsCommentsAndMovesBackToTheSameText) {
    Random random(8);
    for (int round = 0; round < 1500; ++round) {
        const ScriptPtr game = compileOrRefuse(untidyGame(random));
        SCOPED_TRACE(game->source.section("LEVELS", 1).toStdString());
        std::vector<int> order{0, 1, 2, 3};
        random.shuffle(order);
        const ScriptPtr moved = compileOrRefuse(game->withLevelsReordered(order));
        ASSERT_EQ(moved->screens.size(), game->screens.size());
        std::vector<int> back(order.size());
        for (int level = 0; level < sizeOf(order); ++level) {
            back[order[level]] = level;
            ASSERT_EQ(textOf(*moved, level), textOf(*game, order[level]));
            for (const QString place : {"above ", "above (", "spaced ", "between ", "beside ", "below "}) {
                const QString comment = '(' + place + QString::number(order[level]);
                ASSERT_EQ(textOf(*moved, level).contains(comment), game->source.contains(comment));
            }
            ASSERT_FALSE(textOf(*moved, level).contains("apart"));
        }
        ASSERT_EQ(moved->withLevelsReordered(back), game->source);
    }
}

TEST(Edits, ADuplicateIsTheSameTextAndANewLevelTakesNoComment) {
    const QString level = "(above)\np*o (beside)\n(between)\n...\n(below)";
    const ScriptPtr game = compileOrRefuse(TinyGame{""}.source() + level + "\n\nP*O\n");
    const ScriptPtr doubled = compileOrRefuse(game->withLevelDuplicated(0));
    EXPECT_TRUE(doubled->source.endsWith(level + "\n\n" + level + "\n\nP*O\n"));
    EXPECT_EQ(doubled->withoutLevels({1}), game->source);
    EXPECT_TRUE(game->withLevelsInserted(0, {game->levels[1].board}).endsWith(level + "\n\nP*O\n\nP*O\n"));
}

TEST(Edits, ACommentThatAlonePartsTwoLevelsOrIsTheProjectsStaysInPlace) {
    const QString head = TinyGame{""}.source();
    const QString project = "\n(puzzlewright-project 2\n)\n";
    EXPECT_EQ(compileOrRefuse(head + "P*O\n(parts) \nO*P" + project)->withLevelsReordered({1, 0}),
              head + "O*P\n(parts) \nP*O" + project);
}

TEST(Edits, AnExactBoardRespellsNoMoreThanOneOtherCell) {
    const ScriptPtr game = compileOrRefuse(withSand("####\n#,p#\n#..#\n"));
    Board board = firstBoard(game);
    board[QPoint(1, 1)] = board[QPoint(1, 2)];
    const ScriptPtr edited = compileOrRefuse(game->withLevelReplaced(0, board));
    EXPECT_EQ(firstBoard(edited), board);
    EXPECT_EQ(textOf(*edited, 0).mid(1), "###\n#.p#\n#..#");
}

TEST(Edits, AnUnknownGlyphMovesWithItsCell) {
    const ScriptPtr game = TinyGame{"qp*z/o..."}.compiled();
    const Board flipped = game->levels[0].written().flippedLeftRight();
    EXPECT_EQ(game->withLevelReplaced(0, flipped, game->spellingOf(0).flippedLeftRight()),
              TinyGame{"z*pq/...o"}.source());
}

} // namespace
} // namespace pw
