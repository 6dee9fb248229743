#pragma once

#include "puzzlescript/solve/searchspace.h"

namespace pw {

/// Why the level that a search has just proved unsolvable is so, in a designer's words. Cells are counted from 0,0.
QString proofInWords(const SearchSpace& space);

} // namespace pw
