#include "goldrunner/files/reading.h"

#include "base/basics.h"
#include "base/limits.h"

#include <QRegularExpression>

namespace pw::goldrunner {

std::vector<Line> Reading::linesIn(TextSpan span, int firstNumber) const {
    const QStringView text = QStringView(game.source).left(span.end());
    std::vector<Line> lines;
    for (int offset = span.offset; offset < span.end(); offset = lines.back().next)
        lines.push_back(
            {text.mid(offset, lineEndAt(text, offset) - offset), offset, firstNumber++, nextLineStart(text, offset)});
    return lines;
}

QString Reading::readSeries(const Line& line) {
    static const QRegularExpression pattern(R"(^(\d{1,4}) (\S) (\S+) ?(.*)$)");
    const QRegularExpressionMatch match = pattern.match(line.text.toString());
    GoldrunnerGame::Series& series = game.series.emplace_back();
    if (!match.hasMatch()) {
        log.fatal(
            line.number,
            R"(A game's line has the number of its levels, T or K for its rules, and its prefix, as in "020 T abc".)");
        return {};
    }
    if (match.captured(2) != 'T' && match.captured(2) != 'K')
        log.fatal(line.number,
                  "The rules are T for Traditional or K for KGoldrunner, not " + quoted(match.captured(2)) + '.');
    series = {{.isTraditional = match.captured(2) == 'T'},
              match.captured(3),
              {line.offset, static_cast<int>(match.capturedLength(1))}};
    return match.captured(4);
}

void Reading::readOption(const Line& line, Rules& rules) {
    if (!line.text.startsWith(u".dwf "))
        return log.warning(line.number,
                           "KGoldrunner ignores this line. Its only option is .dwf, for digging while falling.");
    rules.digsWhileFalling = !line.text.endsWith(u" false");
    const QStringView lineEnd = QStringView(game.source).left(line.next).mid(line.span().end());
    if (!rules.digsWhileFalling && lineEnd != u"\n")
        log.warning(line.number, "KGoldrunner takes this for true unless the line has a Unix line end (LF).");
}

void Reading::warnOfLateOption(const Line& line) {
    log.warning(line.number, "KGoldrunner ignores this option here. It belongs right after the game's first line.");
}

void Reading::beginLevel(const Line& heading, int series) {
    if (sizeOf(game.levels) >= limits::cellsInAllLevels / layoutSize)
        throw Refusal(QString("The levels have more than the limit of %1 cells.").arg(limits::cellsInAllLevels));
    if (!game.levels.empty())
        game.levels.back().extent.length = heading.offset - game.levels.back().extent.offset;
    game.screens.push_back({sizeOf(game.levels), {}});
    Level& level = game.levels.emplace_back();
    level.firstLine = level.lastLine = heading.number;
    level.extent = {heading.offset, game.endOfLevels - heading.offset};
    game.entries.push_back({series, game.series[series].rules, heading.next, {}});
    mark(heading, Token::Kind::Heading);
}

void Reading::setLayout(QStringView layout, TextSpan span, int line) {
    Level& level = game.levels.back();
    level.board = boardOf(layout);
    level.lastLine = line;
    if (std::any_of(level.board.begin(), level.board.end(), std::mem_fn(&ObjectSet::empty)))
        level.withUnknownCells = level.board;
    for (int first = 0; first < layoutSize; first += columns)
        level.rows.push_back({span.offset + std::min(first, span.length), std::clamp(span.length - first, 0, columns)});
    game.entries.back().layout = span;
}

void Reading::readLayout(const Line& line) {
    setLayout(line.text, line.span(), line.number);
    mark(line, Token::Kind::LevelRow);
    const QStringView cells = line.text.left(layoutSize);
    const auto unknown =
        std::find_if(cells.begin(), cells.end(), [](QChar glyph) { return cellOfGlyph(glyph).empty(); });
    const auto index = static_cast<int>(unknown - cells.begin());
    if (unknown != cells.end())
        log.error(line.number, quoted(QString(*unknown)) +
                                   QString(" at %1,%2 is no tile. ").arg(index % columns).arg(index / columns) +
                                   "The tiles are a space and " + glyphs.mid(1).toString() + '.');
    const QString length = QString("This level has %1 cells, where %2×%3 makes %4.")
                               .arg(line.text.size())
                               .arg(columns)
                               .arg(rows)
                               .arg(layoutSize);
    if (line.text.size() < layoutSize)
        log.error(line.number, length + " An editor may have taken away the spaces at its end.");
    else if (line.text.size() > layoutSize)
        log.warning(line.number, length + " The rest is ignored.");
    if (cells.count(u'R') > 1)
        log.warning(line.number, "This level has several heroes, and only the first is played.");
    if (cells.count(u'E') > mostEnemies) {
        log.error(line.number, QString("This level has more than the limit of %1 enemies.").arg(mostEnemies));
        Level& level = game.levels.back();
        int enemies = 0;
        for (ObjectSet& cell : level.board)
            cell = cell.has(Enemy) && ++enemies > mostEnemies ? ObjectSet() : cell;
        level.withUnknownCells = level.board;
    }
}

void Reading::lackLayout(const Line& heading) {
    if (!game.levels.back().board.empty())
        return;
    log.fatal(heading.number, "This level has no line with its cells.");
    setLayout({}, {heading.next, 0}, heading.number);
}

} // namespace pw::goldrunner
