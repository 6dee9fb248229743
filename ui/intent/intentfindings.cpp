#include "intent/intentfindings.h"

#include "common/theme.h"

#include <QObject>

namespace pw {

IntentFindings::Status IntentFindings::status() const {
    if (intent && !replay.movesToWin)
        return Status::Broken;
    if (!failure.isEmpty())
        return Status::Faulty;
    if (!report.bypasses.empty())
        return Status::Bypassed;
    if (report.holds)
        return Status::Holds;
    return statesSearched >= usualStates ? Status::Unknown : Status::Checking;
}

bool IntentFindings::isShorter() const {
    return intent && replay.movesToWin && *replay.movesToWin < intent->play.length();
}

QString IntentFindings::summary(bool allowsSpoilers) const {
    if (status() == Status::Broken)
        return replay.differsAt && allowsSpoilers ? QObject::tr("broken at move %1").arg(*replay.differsAt)
                                                  : QObject::tr("broken");
    // In the order of Status.
    QString words = std::array{QObject::tr("wins; checking…"),
                               QObject::tr("holds (proved)"),
                               QObject::tr("bypassed"),
                               QString(),
                               QObject::tr("wins; no bypass found, and no proof"),
                               QObject::tr("not checked")}[static_cast<int>(status())];
    if (!isShorter())
        return words;
    return allowsSpoilers ? QObject::tr("shorter, from %1 moves to %2; %3")
                                .arg(intent->play.length())
                                .arg(replay.movesToWin.value_or(0))
                                .arg(words)
                          : QObject::tr("shorter; %1").arg(words);
}

QColor IntentFindings::color() const {
    if (status() == Status::Broken || status() == Status::Faulty)
        return theme::bad();
    if (status() == Status::Bypassed || isShorter())
        return theme::caution();
    return status() == Status::Holds ? theme::good() : theme::faint();
}

} // namespace pw
