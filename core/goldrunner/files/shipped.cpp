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
            m_seriesLine = line.number;
            m_reading.mark(line, Token::Kind::Keyword);
            m_reading.readSeries(data.after(1));
        } else if (isData && data.text.startsWith('L')) {
            beginLevel(line, data.text.mid(1));
        } else if (isData && data.text.startsWith('.') && !m_game.series.empty() &&
                   (m_game.levels.empty() || awaitsLayout)) {
            m_reading.mark(line, Token::Kind::Keyword);
            m_reading.readOption(data,
                                 m_game.levels.empty() ? m_game.series.back().rules : m_game.entries.back().rules);
        } else if (isData && data.text.startsWith(' ') && awaitsLayout) {
            m_reading.readLayout(data.after(1));
        } else if (line.text.startsWith(' ') && !m_game.series.empty()) {
            m_reading.mark(line, Token::Kind::Text);
            m_words.push_back(line);
        } else {
            m_reading.mark(line, Token::Kind::Comment);
            if (isData && !m_game.series.empty())
                m_reading.log.warning(
                    line.number, "KGoldrunner does not read this line here. A level starts with a line like // L001.");
        }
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
    Collection& m_game;
    std::vector<Line> m_words;
    Line m_heading;
    int m_seriesLine = 0;
};

} // namespace

void readShipped(Reading& reading) {
    ShippedReader(reading).run();
}

} // namespace pw::goldrunner
