#include "base/basics.h"
#include "base/textfile.h"
#include "game/diagnostics.h"
#include "goldrunner/files/userfolder.h"
#include "goldrunner/goldrunnergame.h"
#include "project/bundle.h"

namespace pw::goldrunner {
namespace {

using Format = GoldrunnerGame::Format;

/// A level without its heading, which holds its number.
struct Block {
    int series = 0;
    QString body;
};

QString threeDigits(int number) {
    return QString::number(number).rightJustified(3, '0');
}

/// A cell keeps its character while that describes it, and an empty cell keeps an unknown one.
QString charactersOf(const Board& board, const Spelling& spelling = {}) {
    QString characters;
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        const QChar old = spelling.size() == board.size() ? spelling[cell] : QChar();
        characters +=
            !old.isNull() && cellOfGlyph(old) == board[cell] ? old : glyphOfCell(board[cell] | ObjectSet{Space});
    }
    return characters;
}

void checkEditable(const GoldrunnerGame& game, bool changesOrder) {
    if (game.format == Format::Recordings)
        throw Refusal("A recording keeps the level that it was played on. Export the level as a game, and edit that.");
    if (game.format == Format::OneLevel && changesOrder)
        throw Refusal("A .grl file holds one level. Open the games.dat that lists it, or export the level as a game.");
    if (game.series.empty())
        throw Refusal(R"(No game is listed yet. Write a line like "000 T abc My game" first.)");
}

QString bodyOf(const GoldrunnerGame& game, const Board& board, Rules rules, Rules ofSeries, bool isShipped) {
    checkLevelSize(board.size(), game);
    const QString lineEnd = lineEndOf(game.source);
    const QString option =
        QString(isShipped ? "// " : "") + (rules.digsWhileFalling ? ".dwf true" : ".dwf false") + lineEnd;
    return (rules.digsWhileFalling == ofSeries.digsWhileFalling ? "" : option) + (isShipped ? "//  " : "") +
           charactersOf(board) + lineEnd + (isShipped ? "" : "\n");
}

std::vector<Block> blocksOf(const GoldrunnerGame& game) {
    checkEditable(game, true);
    std::vector<Block> blocks;
    for (int level = 0; level < sizeOf(game.levels); ++level) {
        const GoldrunnerGame::Entry& entry = game.entries[level];
        blocks.push_back({entry.series, game.source.mid(entry.body, game.levels[level].extent.end() - entry.body)});
    }
    return blocks;
}

/// Numbers the levels anew, and mends the counts.
QString withBlocks(const GoldrunnerGame& game, const std::vector<Block>& blocks) {
    const QString lineEnd = lineEndOf(game.source);
    const int first = game.levels.empty() ? game.endOfLevels : game.levels.front().extent.offset;
    const bool endsLine = QStringView(game.source).left(game.endOfLevels).endsWith(lineEnd);
    std::vector<int> counts(game.series.size(), 0);
    QString text = game.levels.empty() && !endsLine ? lineEnd : "";
    for (const Block& block : blocks) {
        const int number = ++counts[block.series];
        if (number > mostLevels)
            throw Refusal(QString("KGoldrunner allows %1 levels in a game.").arg(mostLevels));
        text += game.format == Format::Shipped ? "// L" + threeDigits(number) + lineEnd
                                               : bundle::headingOf(levelFile(game.series[block.series].prefix, number));
        text += block.body.endsWith('\n') || block.body.endsWith('\r') ? block.body : block.body + lineEnd;
    }
    if (!endsLine && !game.levels.empty() && text.endsWith(lineEnd))
        text.chop(lineEnd.size());
    std::vector<TextEdit> edits{{{first, game.endOfLevels - first}, text}};
    for (int series = 0; series < sizeOf(counts); ++series) {
        if (const TextSpan count = game.series[series].count; count.length > 0)
            edits.push_back({count, QString::number(counts[series]).rightJustified(count.length, '0')});
    }
    return applyEdits(game.source, edits);
}

} // namespace

Spelling GoldrunnerGame::spellingOf(int level) const {
    Spelling spelling(columns, rows);
    const TextSpan span = entries[level].layout;
    const QString layout =
        plays.empty() ? source.mid(span.offset, span.length) : QString::fromLatin1(plays[level].layout);
    std::copy_n(layout.begin(), std::min(layoutSize, sizeOf(layout)), spelling.begin());
    return spelling;
}

WrittenLevels GoldrunnerGame::written(const std::vector<Board>& boards, const Spelling& spelling) const {
    WrittenLevels result;
    for (const Board& board : boards) {
        const QString characters = charactersOf(board, spelling);
        QStringList& lines = result.rows.emplace_back();
        for (int first = 0; first < board.cellCount(); first += board.width())
            lines << characters.mid(first, board.width());
    }
    return result;
}

/// One line of a whole level is taken as its rows. Short rows are filled with space.
Board GoldrunnerGame::boardFromRows(const QStringList& lines) const {
    const bool isWhole = lines.size() == 1 && lines.front().size() == layoutSize;
    qsizetype width = 0;
    for (const QString& line : lines)
        width = std::max(width, line.size());
    if (!isWhole && (width == 0 || width > columns || lines.size() > rows))
        throw Refusal(
            QString("This text is no part of a level, which has %1 rows of %2 tiles.").arg(rows).arg(columns));
    Board board(isWhole ? QSize(columns, rows) : QSize(static_cast<int>(width), sizeOf(lines)));
    int cell = 0;
    for (const QString& line : lines) {
        for (const QChar glyph : line.leftJustified(width)) {
            board[cell] = cellOfGlyph(glyph);
            if (board[cell].empty())
                throw Refusal(quoted(QString(glyph)) + " is no tile. The tiles are a space and " +
                              goldrunner::glyphs.mid(1).toString() + '.');
            ++cell;
        }
    }
    return board;
}

QString GoldrunnerGame::withLevelReplaced(int level, const Board& board, const Spelling& spelling,
                                          Backgrounds /*backgrounds*/) const {
    checkLevelSize(board.size(), *this);
    const Board& old = levels[level].written();
    if (board == old)
        return source;
    checkEditable(*this, false);
    // There is one hero, so painting him somewhere moves him there.
    Board changed = board;
    if (countOf(board, {Hero}) > std::max(1, countOf(old, {Hero}))) {
        for (const int cell : cellsWith(old, {Hero})) {
            if (changed[cell].has(Hero))
                changed[cell] = ObjectSet{Space};
        }
    }
    const TextSpan span = entries[level].layout;
    return applyEdits(source, {{{span.offset, std::min(span.length, layoutSize)},
                                charactersOf(changed, spelling.empty() ? spellingOf(level) : spelling)}});
}

QString GoldrunnerGame::withLevelsInserted(int after, const std::vector<Board>& boards) const {
    std::vector<Block> blocks = blocksOf(*this);
    after = after < 0 ? sizeOf(levels) - 1 : after;
    const Entry model = after < 0 ? Entry{0, series.front().rules, 0, {}} : entries[after];
    for (const Board& board : boards)
        blocks.insert(
            blocks.begin() + ++after,
            {model.series, bodyOf(*this, board, model.rules, series[model.series].rules, format == Format::Shipped)});
    return withBlocks(*this, blocks);
}

QString GoldrunnerGame::withLevelDuplicated(int level) const {
    std::vector<Block> blocks = blocksOf(*this);
    blocks.insert(blocks.begin() + level, Block(blocks[level]));
    return withBlocks(*this, blocks);
}

QString GoldrunnerGame::withoutLevels(const std::vector<int>& removed) const {
    std::vector<Block> blocks = blocksOf(*this);
    for (int level = sizeOf(blocks) - 1; level >= 0; --level) {
        if (contains(removed, level))
            blocks.erase(blocks.begin() + level);
    }
    return withBlocks(*this, blocks);
}

QString GoldrunnerGame::withLevelsReordered(const std::vector<int>& order) const {
    const std::vector<Block> blocks = blocksOf(*this);
    std::vector<Block> moved;
    for (const int level : order) {
        if (blocks[level].series != blocks[moved.size()].series)
            throw Refusal("A level moves only within its own game, whose rules it is made for.");
        moved.push_back(blocks[level]);
    }
    return withBlocks(*this, moved);
}

QString GoldrunnerGame::levelsText(const std::vector<Board>& boards) const {
    QStringList blocks;
    for (const QStringList& lines : written(boards).rows)
        blocks << lines.join('\n') + '\n';
    return blocks.join('\n');
}

QString GoldrunnerGame::withOnlyLevels(const std::vector<Board>& boards) const {
    const QString lineEnd = lineEndOf(source);
    QString text = "// G" + threeDigits(sizeOf(boards)) + (ruleSet.isTraditional ? " T" : " K") + " pw N" + lineEnd +
                   (ruleSet.digsWhileFalling ? "" : "// .dwf false" + lineEnd) + R"( NOTi18n("Puzzlewright");)" +
                   lineEnd;
    for (int index = 0; index < sizeOf(boards); ++index)
        text += "// L" + threeDigits(index + 1) + lineEnd + bodyOf(*this, boards[index], ruleSet, ruleSet, true);
    return text;
}

} // namespace pw::goldrunner
