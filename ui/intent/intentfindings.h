#pragma once

#include "intent/bypasses.h"

#include <QColor>

namespace pw {

/// All that is known of one intent, for one board under one set of rules.
struct IntentFindings {
    enum class Status : std::uint8_t { Checking, Holds, Bypassed, Broken, Unknown, Faulty };

    std::shared_ptr<const Intent> intent; ///< Null if it cannot be read.
    IntentReplay replay;
    std::shared_ptr<const IntentReading> reading;
    BypassReport report;
    std::int64_t statesSearched = 0; ///< The most that a search for a bypass was allowed.
    QString failure;

    /// With so many for each search, a level that is still open counts as unknown.
    static constexpr std::int64_t usualStates = 64'000;

    Status status() const;
    /// It wins before its last move.
    bool isShorter() const;
    /// In a few words, such as "broken at move 12".
    QString summary(bool allowsSpoilers) const;
    QColor color() const;
};
using IntentFindingsPtr = std::shared_ptr<const IntentFindings>;

} // namespace pw
