#include "playtest/resultwords.h"

#include "base/basics.h"

#include <QObject>

namespace pw {
namespace {

bool wasTested(const LevelResults* results) {
    return results != nullptr && !results->attempts.empty();
}

} // namespace

QString winsOf(const LevelResults* results) {
    return wasTested(results) ? QString("%1/%2").arg(results->countOf(&Attempt::isWon)).arg(results->attempts.size())
                              : QString();
}

QString timeOf(const LevelResults* results) {
    return wasTested(results) ? clockText(results->medianSeconds()) : QString();
}

QString briefOf(const LevelResults* results) {
    if (wasTested(results))
        return QObject::tr("%1 won, %2").arg(winsOf(results), timeOf(results));
    return results != nullptr && !results->olderAttempts.empty() ? QObject::tr("Older tests") : QString();
}

QString accountOf(const LevelResults* results) {
    if (!wasTested(results))
        return QObject::tr("No tester has played it as it is now.");
    return QObject::tr("%1 of %n tester(s) won it. The median time was %2.", nullptr, sizeOf(results->attempts))
        .arg(results->countOf(&Attempt::isWon))
        .arg(timeOf(results));
}

QString starsOf(int rating) {
    return QString(rating, u'★') + QString(bestRating - rating, u'☆');
}

} // namespace pw
