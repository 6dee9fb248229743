#pragma once

#include <QString>

namespace pw {

/// Where the system keeps programs' data for this user. XDG_DATA_HOME names another place, on every system.
QString userDataFolder();

} // namespace pw
