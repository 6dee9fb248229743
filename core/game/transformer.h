#pragma once

#include "base/board.h"
#include "base/interrupt.h"
#include "base/random.h"

#include <QString>

namespace pw {

/// An edit to a level that the designer has written in the game's own language.
class Transformer {
public:
    virtual ~Transformer() = default;

    /// It changes no cell that is marked in `fixed`.
    virtual void apply(Board& board, const CellMask& fixed, Random& random, const StopToken& stop = {}) const = 0;
};

struct TransformPreset {
    QString name;
    QString text;
};

} // namespace pw
