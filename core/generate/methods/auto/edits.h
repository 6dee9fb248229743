#pragma once

#include "generate/methods/auto/workbench.h"

/// The changes that `auto` tries. Each works on whole parts, and returns false if it changed nothing.
namespace pw::edits {

// Of pieces. Where the level is symmetric, a piece's mirror image tends to go with it.
bool nudge(Workbench& bench);
bool relocate(Workbench& bench);
bool swap(Workbench& bench);
/// With its partner, if it has one.
bool add(Workbench& bench);
bool remove(Workbench& bench);
/// Into another body, which may be the same one turned.
bool convert(Workbench& bench);
/// Lengthens, shortens or bends a chain of like pieces.
bool bend(Workbench& bench);
/// Puts a piece or a cell of terrain opposite one that has no mirror image.
bool align(Workbench& bench);

// Of terrain.
bool dab(Workbench& bench);
/// A run or a small rectangle.
bool stroke(Workbench& bench);
/// Moves a straight stretch of the boundary between two grounds by one cell.
bool pushFace(Workbench& bench);
/// Moves a whole patch of one ground.
bool movePatch(Workbench& bench);
/// Copies a patch from one of the game's levels, sometimes with its pieces.
bool borrow(Workbench& bench);

// Of all that is in a region.
bool shiftRegion(Workbench& bench);
bool flipRegion(Workbench& bench);

inline constexpr std::array all{nudge, relocate, swap,     add,       remove, convert,     bend,      align,
                                dab,   stroke,   pushFace, movePatch, borrow, shiftRegion, flipRegion};

/// Takes a corner of another board of the same size.
void cross(Workbench& bench, const Board& other);

} // namespace pw::edits
