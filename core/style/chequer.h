#pragma once

#include "style/style.h"

namespace pw {

/// Two objects of decoration that alternate in the game's levels like the squares of a chessboard, if there are such.
class Chequer {
public:
    explicit Chequer(const Style& style);

    /// Swaps those that are out of step with most others, in the open cells.
    void lay(Board& board, const CellMask& open) const;

private:
    std::optional<std::array<ObjectId, 2>> m_pair;
};

} // namespace pw
