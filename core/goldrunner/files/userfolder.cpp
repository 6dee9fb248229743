#include "goldrunner/files/userfolder.h"

#include "base/basics.h"
#include "base/limits.h"
#include "base/textfile.h"
#include "goldrunner/files/reading.h"
#include "project/bundle.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

namespace pw::goldrunner {
namespace {

const QString otherRules = "KGoldrunner rules";
const QString noFallingDigs = "no digging while falling";

/// The number of levels, the rules and the prefix of each game, and whether its next line forbids digging while
/// falling.
QRegularExpressionMatchIterator gamesIn(const QString& index) {
    static const QRegularExpression pattern(R"(^(\d{1,3}) ([A-Z]) ([^\s/\\.]+)(?: .*)?\r?$(\n\.dwf false)?)",
                                            QRegularExpression::MultilineOption);
    return pattern.globalMatch(index);
}

void readIndex(Reading& reading, const std::vector<Line>& lines, std::vector<int>& linesOfSeries) {
    GoldrunnerGame& game = reading.game;
    bool followsSeries = false;
    for (const Line& line : lines) {
        const bool isOption = line.text.startsWith('.') && !game.series.empty();
        const bool isSeries = game.series.empty() || (!line.text.empty() && line.text.front().isDigit());
        reading.mark(line, isOption || isSeries ? Token::Kind::Keyword : Token::Kind::Text);
        if (isOption) {
            reading.readOption(line, game.series.back().rules);
            if (!followsSeries)
                reading.warnOfLateOption(line);
        } else if (isSeries) {
            const QString name = reading.readSeries(line);
            game.prelude.title = game.series.size() == 1 ? name : "Your games";
            linesOfSeries.push_back(line.number);
            if (name.isEmpty() && !line.text.endsWith(' ') && !reading.log.isFatal())
                reading.log.warning(line.number, "KGoldrunner finds this game's levels only if a space and a name "
                                                 "follow its prefix.");
        }
        followsSeries = isSeries || (followsSeries && isOption);
    }
}

void readLevel(Reading& reading, const Line& heading, const std::vector<Line>& lines, int series) {
    reading.beginLevel(heading, series);
    Level& level = reading.game.levels.back();
    QStringList words;
    for (const Line& line : lines) {
        if (level.board.empty() && line.text.startsWith('.')) {
            reading.mark(line, Token::Kind::Keyword);
            reading.readOption(line, reading.game.entries.back().rules);
        } else if (level.board.empty()) {
            reading.readLayout(line);
        } else {
            reading.mark(line, Token::Kind::Text);
            words << bundle::unescaped(line.text.toString());
            if (line.text.startsWith('.'))
                reading.log.warning(line.number,
                                    "KGoldrunner reads no further than this line, which starts with a dot. "
                                    "An option belongs before the level's cells.");
        }
    }
    reading.lackLayout(heading);
    level.name = words.value(0);
    level.hint = words.mid(1).join('\n');
}

} // namespace

bool isIndex(const QString& path, const QString& text) {
    const QRegularExpressionMatchIterator games = gamesIn(text.left(text.indexOf('\n')));
    return QFileInfo(path).fileName() == "games.dat" || games.hasNext();
}

bool isLevelFile(const QString& path, const QString& text) {
    static const QRegularExpression pattern(R"(\A(\.dwf \w+\r?\n)?[ MXFHZTNERab]{560}(\r?\n|\z))");
    return QFileInfo(path).suffix() == "grl" || (text.contains(pattern) && !text.left(layoutSize).trimmed().isEmpty());
}

QString levelName(const QString& prefix, int number) {
    return prefix + QString::number(number).rightJustified(3, '0');
}

QString levelFile(const QString& prefix, int number) {
    return "levels/" + levelName(prefix, number) + ".grl";
}

bool isNameOfLevelFile(const QString& name) {
    static const QRegularExpression pattern(R"(^levels/[^/\\]+\d{3}\.grl$)");
    return pattern.match(name).hasMatch();
}

QStringList levelFilesOf(const QString& index) {
    QStringList names;
    for (const QRegularExpressionMatch& game : gamesIn(index)) {
        for (int number = 1; number <= game.captured(1).toInt() && names.size() < limits::cellsInAllLevels / layoutSize;
             ++number)
            names << levelFile(game.captured(3), number);
    }
    names.removeDuplicates();
    return names;
}

QStringList prefixesOf(const QString& index) {
    QStringList prefixes;
    for (const QRegularExpressionMatch& game : gamesIn(index))
        prefixes << game.captured(3);
    return prefixes;
}

QString rulesBeside(const QString& path) {
    const QString index = QFileInfo(path).dir().filePath("../games.dat");
    const QString text = QFileInfo(index).isFile() ? QString::fromUtf8(readFile(index)) : QString();
    const QString name = QFileInfo(path).completeBaseName();
    QStringList remarks;
    for (const QRegularExpressionMatch& game : gamesIn(text)) {
        if (name == levelName(game.captured(3), name.right(3).toInt()))
            remarks << (game.captured(2) == 'K' ? otherRules : "") << (game.hasCaptured(4) ? noFallingDigs : "");
    }
    remarks.removeAll("");
    return remarks.join(", ");
}

bool isRemarkOnRules(QString remark) {
    return remark.remove(otherRules).remove(noFallingDigs).remove(',').trimmed().isEmpty();
}

void readBundle(Reading& reading) {
    GoldrunnerGame& game = reading.game;
    const std::vector<bundle::Part> parts = bundle::partsOf(game.source);
    if (parts.empty())
        return reading.log.fatal(1, R"(The first line has to name its file, as in "==> games.dat <==".)");
    std::vector<int> linesOfSeries;
    std::vector<int> counts;
    int number = 1;
    for (const bundle::Part& part : parts) {
        const Line heading = reading.linesIn(part.heading, number).front();
        const std::vector<Line> lines = reading.linesIn(part.text, number + 1);
        const int end = &part == &parts.back() ? part.heading.offset : (&part + 1)->heading.offset;
        number += sizeOf(reading.linesIn({part.heading.offset, end - part.heading.offset}, 0));
        if (&part != parts.data()) {
            int series = 0;
            while (series < sizeOf(counts) &&
                   part.name != levelFile(game.series[series].prefix, part.name.right(7).left(3).toInt()))
                ++series;
            if (series == sizeOf(counts))
                return reading.log.fatal(
                    heading.number,
                    quoted(part.name) + " is the level of no game above. If this line is only text, put \\ before it.");
            if (const QString due = levelFile(game.series[series].prefix, ++counts[series]); due != part.name)
                reading.log.error(heading.number, due + " is missing before this, so KGoldrunner would stop there.");
            readLevel(reading, heading, lines, series);
        } else if (const QString text = game.source.mid(part.text.offset, part.text.length);
                   isLevelFile(part.name, text)) {
            game.format = GoldrunnerGame::Format::OneLevel;
            game.series.push_back({{!part.remark.contains(otherRules), !part.remark.contains(noFallingDigs)}, {}, {}});
            readLevel(reading, heading, lines, 0);
        } else {
            game.format = GoldrunnerGame::Format::UserFolder;
            reading.mark(heading, Token::Kind::Heading);
            readIndex(reading, lines, linesOfSeries);
            counts.resize(game.series.size());
        }
    }
    for (int series = 0; series < sizeOf(counts); ++series) {
        const TextSpan count = game.series[series].count;
        if (const int stated = game.source.mid(count.offset, count.length).toInt(); stated != counts[series])
            reading.log.error(linesOfSeries[series], "This says " + counted(stated, "level") + ", and there " +
                                                         (counts[series] == 1 ? "is " : "are ") +
                                                         counted(counts[series], "file") + " like " +
                                                         levelFile(game.series[series].prefix, 1) + '.');
    }
}

} // namespace pw::goldrunner
