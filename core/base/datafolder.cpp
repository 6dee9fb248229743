#include "base/datafolder.h"

#include <QDir>
#include <QStandardPaths>

namespace pw {

QString userDataFolder() {
    const QString chosen = qEnvironmentVariable("XDG_DATA_HOME");
    return QDir::isAbsolutePath(chosen) ? QDir::cleanPath(chosen)
                                        : QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation);
}

} // namespace pw
