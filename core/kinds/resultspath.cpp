#include "kinds/resultspath.h"

#include "base/filechanges.h"
#include "goldrunner/files/gamefolder.h"

#include <QFile>
#include <QLockFile>

namespace pw {

QString locateResults(const QString& gamePath) {
    QString usual = gamePath + ".results";
    if (!hasReservedName(gamePath) || !goldrunner::holdsShippedGame(gamePath))
        return usual;
    QString unreserved = withUnreservedName(usual);
    if (!QFile::exists(usual) || QFile::exists(unreserved))
        return unreserved;
    QLockFile lock(usual + ".lock");
    lock.setStaleLockTime(0); // A run of an earlier release may have been writing there for days.
    if (lock.tryLock() && QFile::rename(usual, unreserved))
        return unreserved;
    return usual;
}

} // namespace pw
