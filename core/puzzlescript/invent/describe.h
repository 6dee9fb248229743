#pragma once

#include "puzzlescript/invent/design.h"

namespace pw {

/// A plain sentence on what a rule does, or nothing for a rule too intricate for one.
QString describe(RuleForm rule);
QString describe(const WinForm& win);

} // namespace pw
