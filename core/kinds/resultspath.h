#pragma once

#include <QString>

namespace pw {

/// The file for the results of a game's long runs. Earlier releases could give it a name that hides KGoldrunner's
/// games. Such a file is renamed here, or if that fails, used where it is.
QString locateResults(const QString& gamePath);

} // namespace pw
