#pragma once

#include "base/interrupt.h"
#include "game/dialect.h"

#include <QUrl>

namespace pw {

/// Where a dialect's own editor gets the template that it exports pages from. The environment variable
/// PUZZLEWRIGHT_TEMPLATES may name a mirror that has "plain.txt" and "next.txt".
QUrl templateAddressOf(Dialect dialect);

struct DownloadLimits {
    double seconds = 30;
    qsizetype bytes = 4'000'000; ///< The templates have about 600,000.
};

/// Blocks until the template has come whole, and has been seen to hold the dialect's engine. Otherwise it throws
/// Refusal, which names the cause. It needs no event loop, and may be called on any thread.
QByteArray downloadTemplate(const QUrl& address, Dialect dialect, const StopToken& stop = {},
                            const DownloadLimits& limits = {});

} // namespace pw
