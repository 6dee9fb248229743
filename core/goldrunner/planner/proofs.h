#pragma once

#include "goldrunner/rules/setup.h"

#include <QString>

namespace pw::goldrunner {

/// Why a level cannot be won, in a designer's words; empty unless that is proved.
QString whyUnwinnable(const Setup& setup);

} // namespace pw::goldrunner
