#include "base/basics.h"
#include "goldrunner/files/reading.h"

#include <QRegularExpression>

namespace pw::goldrunner {
namespace {

/// Names, descriptions and hints are written as C strings in calls of i18n, for translators.
QStringList stringsIn(const std::vector<Line>& lines) {
    static const QRegularExpression pattern(R"re(^ (?:((?:NOT)?i18n\()?")?(.*?)(?:"(?:\);)?)?$)re");
    QStringList strings;
    for (const Line& line : lines) {
        const QRegularExpressionMatch match = pattern.match(line.text.toString());
        if (match.hasCaptured(1) || strings.empty())
            strings << QString();
        strings.back() += match.captured(2).replace("\\n", "\n").replace("\\\"", "\"");
    }
    return strings;
}

class ShippedReader {
public:
    explicit ShippedReader(Reading& reading) : m_reading(reading), m_game(reading.game) {}

    void run() {
        for (const Line& line : m_reading.linesIn({0, m_game.endOfLevels}, 1))
            take(line);
        endPart();
        const TextSpan count = m_game.series.empty() ? TextSpan() : m_game.series.front().count;
        if (const int stated = m_game.source.mid(count.offset, count.length).toInt();
            count.length > 0 && stated != sizeOf(m_game.levels))
            m_reading.log.warning(m_seriesLine, "This says " + counted(stated, "level") +
                                                    QString(", and the file has %1.").arg(m_game.levels.size()));
        if (m_game.series.empty())
            m_game.series.emplace_back();
    }

private:
    void take(const Line& line) {
        const bool isData = line.text.startsWith(u"// ");
        const Line data = line.after(isData ? 3 : 0);
        const bool awaitsLayout = !m_game.levels.empty() && m_game.levels.back().board.empty();
        if (isData && data.text.startsWith('G') && m_game.series.empty()) {
            readHeader(line, data.after(1));
        } else if (isData && data.text.startsWith('L')) {
            beginLevel(line, data.text.mid(1));
        } else if (isData && data.text.startsWith('.') && !m_game.series.empty() &&
                   (m_game.levels.empty() || awaitsLayout)) {
            readOption(line, data);
        } else if (isData && data.text.startsWith(' ') && awaitsLayout) {
            m_reading.readLayout(data.after(1));
        } else if (line.text.startsWith(' ') && !m_game.series.empty()) {
            m_reading.mark(line, Token::Kind::Text);
            m_words.push_back(line);
            if (awaitsLayout)
                warnOfLineBeforeCells(line);
        } else {
            skip(line, isData, awaitsLayout);
        }
    }

    void readHeader(const Line& line, const Line& fields) {
        m_seriesLine = m_endOfOptions = line.number;
        m_reading.mark(line, Token::Kind::Keyword);
        const QString skill = m_reading.readSeries(fields).left(1);
        if (!QStringList{"T", "N", "C"}.contains(skill) && !m_reading.log.isFatal())
            m_reading.log.warning(line.number,
                                  "KGoldrunner needs a skill letter after the prefix: T for tutorial, N for "
                                  "normal or C for championship.");
    }

    void readOption(const Line& line, const Line& option) {
        m_reading.mark(line, Token::Kind::Keyword);
        if (!m_game.levels.empty())
            return m_reading.readOption(option, m_game.entries.back().rules);
        m_reading.readOption(option, m_game.series.back().rules);
        if (line.number == m_endOfOptions + 1)
            m_endOfOptions = line.number;
        else
            m_reading.warnOfLateOption(line);
    }

    /// KGoldrunner has no comments: it goes by a line's first character, with or without "// " before it.
    void skip(const Line& line, bool isData, bool awaitsLayout) {
        DiagnosticLog& log = m_reading.log;
        m_reading.mark(line, Token::Kind::Comment);
        if (m_game.series.empty() && line.text.startsWith('G'))
            log.warning(line.number, "KGoldrunner takes this for the game's first line, since it starts with G.");
        else if (line.text.startsWith(u".dwf "))
            log.warning(line.number, R"(KGoldrunner may take this for an option. Here it is one only after "// ".)");
        else if (awaitsLayout)
            warnOfLineBeforeCells(line);
        else if (isData && !m_game.series.empty())
            log.warning(line.number,
                        "KGoldrunner does not read this line here. A level starts with a line like // L001.");
    }

    void warnOfLineBeforeCells(const Line& line) {
        m_reading.log.warning(line.number, "KGoldrunner cannot load this level: nothing but options may stand between "
                                           "its number and its cells.");
    }

    void beginLevel(const Line& line, QStringView number) {
        endPart();
        if (m_game.series.empty()) {
            m_reading.log.warning(
                line.number, "No line like // G020 T abc N comes before this, so the Traditional rules are taken.");
            m_game.series.emplace_back();
        } else if (number.left(3).toInt() != sizeOf(m_game.levels) + 1) {
            m_reading.log.warning(line.number,
                                  QString("This is level %1 of the file, and KGoldrunner finds it only by that number.")
                                      .arg(m_game.levels.size() + 1));
        }
        m_reading.beginLevel(line, 0);
        m_heading = line;
    }

    void endPart() {
        const QStringList strings = stringsIn(std::exchange(m_words, {}));
        if (m_game.levels.empty()) {
            m_game.prelude.title = strings.value(0);
            return;
        }
        m_reading.lackLayout(m_heading);
        m_game.levels.back().name = strings.value(0);
        m_game.levels.back().hint = strings.mid(1).join('\n');
    }

    Reading& m_reading;
    GoldrunnerGame& m_game;
    std::vector<Line> m_words;
    Line m_heading;
    int m_seriesLine = 0;
    int m_endOfOptions = 0; ///< The last line of those that KGoldrunner reads as the game's header.
};

} // namespace

void readShipped(Reading& reading) {
    ShippedReader(reading).run();
}

} // namespace pw::goldrunner
