#pragma once

#include "generate/layout/layoutstyle.h"

namespace pw {

/// Changes to a level as a whole, which keep its elements and their order. Each gives nothing where it would spoil the
/// frame.

/// Stamps stay as they are, so a level that has them is mirrored within its frame.
std::optional<Board> reflected(const Board& board, const Layout& layout, const Reflection& reflection,
                               const LayoutStyle& style);

/// With one line across the play repeated, or dropped for a negative `change`; in a symmetric level its twin too.
/// Pieces are not repeated. `step` is (1, 0) to change the width, and (0, 1) the height.
std::optional<Board> withLineChanged(const Board& board, const Layout& layout, QPoint step, int change,
                                     const LayoutStyle& style, Random& random);

/// The play without the decoration that only this level has.
Board withoutLabels(Board board, const Frame& frame, const LayoutStyle& style);

/// One half of the play is replaced by the mirror image of the other. A player is not doubled.
std::optional<Board> folded(const Board& board, const FramePtr& frame, const LayoutStyle& style, Random& random);

/// The play on one side of a line is that of `other`, which has the same size.
Board spliced(Board board, const Frame& frame, const Board& other, Random& random);

} // namespace pw
