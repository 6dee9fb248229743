#include "goldrunner/files/recordingfile.h"

#include "base/basics.h"
#include "goldrunner/files/reading.h"
#include "goldrunner/files/userfolder.h"

#include <numeric>

namespace pw::goldrunner {
namespace {

// The files are KConfig's, which trims a value and so escapes the spaces at its ends.

QString escaped(QString text) {
    text.replace('\\', "\\\\").replace('\n', "\\n").replace('\r', "\\r").replace('\t', "\\t");
    if (text.endsWith(' '))
        text.replace(text.size() - 1, 1, "\\s");
    return text.startsWith(' ') ? "\\s" + text.mid(1) : text;
}

QString unescaped(QStringView text) {
    QString plain;
    for (qsizetype index = 0; index < text.size(); ++index) {
        const qsizetype kind =
            text[index] == '\\' && index + 1 < text.size() ? QStringView(u"snrt\\x").indexOf(text[index + 1]) : -1;
        if (kind < 0) {
            plain += text[index];
        } else if (text[index + 1] == 'x') {
            plain += QChar(text.mid(index + 2, 2).toUShort(nullptr, 16));
            index += 3;
        } else {
            plain += QStringView(u" \n\r\t\\")[kind];
            ++index;
        }
    }
    return plain;
}

QString numbersOf(const QByteArray& bytes) {
    QStringList numbers;
    for (const char byte : bytes)
        numbers << QString::number(static_cast<std::uint8_t>(byte));
    return numbers.join(',');
}

/// One recording's lines, by their keys.
class GroupReader {
public:
    GroupReader(Reading& reading, const Line& heading) : m_reading(reading), m_heading(heading) {}

    void add(const QString& key, const Line& value) { m_values.insert(key, value); }

    void finish() {
        GoldrunnerGame& game = m_reading.game;
        const QString layout = text("Layout");
        m_play.layout = layout.toLatin1();
        m_play.rules = {number("Rules", 'T', {'T', 'K'}) == 'T',
                        !QStringList{"false", "no", "off", "0"}.contains(text("DigWhileFalling").toLower())};
        m_play.mode = number("Mode", Recording::pointerMode, {2, 3, 4});
        m_play.keyOption = number("KeyOption", Recording::clickedKeys, {Recording::clickedKeys, Recording::heldKeys});
        std::vector<int> speeds(Recording::fastest - Recording::slowest + 1);
        std::iota(speeds.begin(), speeds.end(), Recording::slowest);
        m_play.speed = number("Speed", m_play.speed, speeds);
        number("Width", columns, {columns});
        number("Height", rows, {rows});
        m_play.content = bytes("Content");
        m_play.draws = bytes("Draws");
        if (layout.size() < layoutSize)
            fail("Layout", QString("Layout has %1 cells, and needs %2.").arg(layout.size()).arg(layoutSize));
        else if (layout.count('E') > mostEnemies)
            fail("Layout", QString("Layout has more than the limit of %1 enemies.").arg(mostEnemies));
        else if (const QString fault = m_values.contains("Content") ? m_play.fault() : "Content is missing.";
                 !fault.isEmpty())
            fail("Content", fault);

        const Line where = m_values.value("Layout", m_heading);
        m_reading.setLayout(layout, where.span(), where.number);
        if (game.levels.back().hasUnknownGlyph() && m_play.damage.isEmpty())
            m_reading.log.warning(where.number,
                                  "Layout has a character that is no tile. KGoldrunner takes it for open space.");
        game.levels.back().name = text("Name").isEmpty() ? game.playNames.back() : text("Name");
        game.levels.back().hint = text("Hint");
        game.prelude.title = text("GameName");
        game.entries.back().rules = m_play.rules;
        game.series.front().rules = game.entries.front().rules;
        game.plays.push_back(m_play);
    }

private:
    QString text(const QString& key) const { return unescaped(m_values.value(key).text.trimmed()); }

    void fail(const QString& key, const QString& message) {
        if (!m_play.damage.isEmpty())
            return;
        const int line = m_values.value(key, m_heading).number;
        m_reading.log.error(line, message);
        m_play.damage = QString("Line %1: ").arg(line) + message;
    }

    int number(const QString& key, int usual, const std::vector<int>& allowed) {
        const int value = m_values.contains(key) ? text(key).toInt() : usual;
        if (contains(allowed, value))
            return value;
        fail(key, key + " cannot be " + quoted(text(key)) + QString(". It is usually %1.").arg(usual));
        return usual;
    }

    QByteArray bytes(const QString& key) {
        QByteArray values;
        for (const QString& each : text(key).split(',', Qt::SkipEmptyParts)) {
            bool isNumber = false;
            const uint value = each.toUInt(&isNumber);
            if (!isNumber || value > UINT8_MAX)
                fail(key, key + " holds numbers from 0 to 255, not " + quoted(each) + '.');
            values.append(static_cast<char>(value));
        }
        return values;
    }

    Reading& m_reading;
    Line m_heading;
    QHash<QString, Line> m_values;
    Recording m_play;
};

} // namespace

QString groupOf(const Recording& recording, const Caption& caption) {
    const auto number = [](int value) { return QString::number(value); };
    const std::vector<std::pair<const char*, QString>> values{
        {"Content", numbersOf(recording.content)},
        {"DigWhileFalling", recording.rules.digsWhileFalling ? "true" : "false"},
        {"Draws", numbersOf(recording.draws)},
        {"GameName", caption.gameName},
        {"Height", number(rows)},
        {"Hint", caption.hint},
        {"KeyOption", number(recording.keyOption)},
        {"Layout", QString::fromLatin1(recording.layout).replace(QChar::Null, '?')},
        {"Level", number(caption.level)},
        {"Lives", "5"},
        {"Mode", number(recording.mode)},
        {"Name", caption.name},
        {"Owner", "1"},
        {"Prefix", caption.prefix},
        {"Rules", number(recording.rules.isTraditional ? 'T' : 'K')},
        {"Score", "0"},
        {"Speed", number(recording.speed)},
        {"Width", number(columns)}};
    QString group = '[' + levelName(caption.prefix, caption.level) + "]\n";
    for (const auto& [key, value] : values)
        group += key + ('=' + escaped(value)) + '\n';
    return group;
}

void readRecordings(Reading& reading) {
    GoldrunnerGame& game = reading.game;
    game.format = GoldrunnerGame::Format::Recordings;
    game.series.emplace_back();
    std::optional<GroupReader> group;
    for (const Line& line : reading.linesIn({0, game.endOfLevels}, 1)) {
        const QStringView text = line.text.trimmed();
        const auto equals = static_cast<int>(line.text.indexOf('='));
        if (text.startsWith('[') && text.endsWith(']')) {
            if (group)
                group->finish();
            group.emplace(reading, line);
            reading.beginLevel(line, 0);
            game.playNames << text.mid(1, text.size() - 2).toString();
        } else if (text.startsWith('#') || text.empty()) {
            reading.mark(line, Token::Kind::Comment);
        } else if (equals > 0 && group) {
            reading.tokens.push_back({{line.offset, equals}, Token::Kind::Keyword});
            group->add(line.text.left(equals).trimmed().toString(), line.after(equals + 1));
        } else {
            reading.log.warning(line.number,
                                "This line is neither a [name] nor a Key=value under one, and is ignored.");
        }
    }
    if (group)
        group->finish();
}

} // namespace pw::goldrunner
