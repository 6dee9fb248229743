#pragma once

#include "generate/pipeline/draft.h"

namespace pw {

struct CellEdit {
    int cell = 0;
    ObjectSet tile;
};

/// The ways to change one cell of the draft that its locks allow: to a wall, to another ground, or to what a neighbour
/// has. Players and fixtures stay as they are. The edits of a cell are together, in row order.
std::vector<CellEdit> cellEditsOf(const Draft& draft);

} // namespace pw
