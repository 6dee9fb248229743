#pragma once

#include "goldrunner/rules/recording.h"

namespace pw::goldrunner {

/// Which level a recording is of.
struct Caption {
    QString prefix;
    int level = 1;
    QString gameName;
    QString name;
    QString hint;
};

/// A group of a sol_*.txt or rec_*.txt.
QString groupOf(const Recording& recording, const Caption& caption);

} // namespace pw::goldrunner
