#pragma once

#include "puzzlescript/solve/objectclass.h"

namespace pw {

/// Finds pieces that hold each other fast: each could only be pushed onto another of them, or from the cell of one.
/// No move can be the first to free any, so they stay for good. In Sokoban this is a freeze deadlock.
class Jams {
public:
    static constexpr int mostWords = 8;
    using Cells = std::array<Word, mostWords>;

    /// `pieces` must have their pushes known, in a level of at most `mostWords`.
    Jams(const Geometry& geometry, const ObjectClass& pieces);

    /// Narrows `cells`, which hold the pieces, to those that are jammed. It gives up, and returns false, as soon as
    /// none of them lies outside `harmless`.
    bool narrow(Cells& cells, ConstPlane harmless) const;

private:
    struct Push {
        Cells from{};
        int step = 0;
        int toPusher = 0;
    };

    int m_words;
    std::vector<Push> m_pushes;
};

} // namespace pw
