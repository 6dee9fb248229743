#pragma once

#include "base/random.h"
#include "puzzlescript/invent/design.h"

namespace pw {

/// One to three well-known mechanics, filled in from the objects' roles, with a win condition that they can meet.
Design designFromTemplates(const Cast& cast, Random& random);

} // namespace pw
