#pragma once

#include "document/document.h"

/// What the level list does with its chosen rows. A row is an index into Game::screens, and they come in rising order.
/// Each change is one step of the history, and returns the rows that are to be chosen after it.
namespace pw::rowediting {

using Rows = std::vector<int>;

enum class LeadIns : std::uint8_t {
    Follow, ///< The messages that lead up to a level move with it, and no other level comes between.
    Stay,
};

/// `before` may be one past the last row.
Rows moveTo(Document& document, const Rows& rows, int before, LeadIns leadIns);
Rows moveUp(Document& document, const Rows& rows, LeadIns leadIns);
Rows moveDown(Document& document, const Rows& rows, LeadIns leadIns);
/// The copies follow the last of the rows.
Rows duplicate(Document& document, const Rows& rows);
void remove(Document& document, const Rows& rows);

} // namespace pw::rowediting
