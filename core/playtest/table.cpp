#include "playtest/report.h"

#include <cmath>

namespace pw {
namespace {

/// A spreadsheet runs a cell that begins like a formula, quoted or not. An apostrophe marks it as text.
QString asTextCell(QString text) {
    const bool seemsAFormula = QStringLiteral("=+-@").contains(text.trimmed().left(1)) && !text.trimmed().isEmpty();
    if (seemsAFormula || text.startsWith('\t') || text.startsWith('\r'))
        text.prepend('\'');
    return '"' + text.replace('"', "\"\"") + '"';
}

QString outcomeOf(const Attempt& attempt) {
    if (attempt.isWon)
        return attempt.isBypass ? "won by a bypass" : "won";
    return attempt.isSkipped ? "skipped" : "left";
}

} // namespace

QByteArray tableOf(const PlaytestReport& report) {
    // Without the mark, Excel reads the file in the system's own encoding.
    QString table = QChar(QChar::ByteOrderMark) +
                    QString("level,tester,version,outcome,seconds,moves,undos,restarts,rating,remarks\r\n");
    for (const LevelResults& results : report.levels) {
        const QString level = results.level < 0 ? "not in the game" : QString::number(results.level + 1);
        const auto addRow = [&](const Attempt& attempt, const QString& version) {
            const Presses& presses = attempt.presses;
            const QStringList cells{level,
                                    asTextCell(attempt.tester->label()),
                                    version,
                                    outcomeOf(attempt),
                                    QString::number(std::llround(attempt.seconds)),
                                    QString::number(presses.moves),
                                    QString::number(presses.undos),
                                    QString::number(presses.restarts),
                                    attempt.rating > 0 ? QString::number(attempt.rating) : QString(),
                                    asTextCell(attempt.remarks.join('\n'))};
            table += cells.join(',') + "\r\n";
        };
        for (const Attempt& attempt : results.attempts)
            addRow(attempt, "current");
        for (const Attempt& attempt : results.olderAttempts)
            addRow(attempt, "older");
    }
    return table.toUtf8();
}

} // namespace pw
