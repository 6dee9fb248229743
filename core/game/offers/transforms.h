#pragma once

#include "base/board.h"
#include "base/interrupt.h"
#include "base/random.h"

#include <QString>
#include <memory>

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

/// Edits to a level that are written as rules.
class Transforms {
public:
    static constexpr const char* whyMissing =
        "A transform is written as rules, and this game has no language for them. Use auto instead.";

    virtual ~Transforms() = default;

    /// A refusal names the line of `text`.
    virtual std::unique_ptr<Transformer> transformer(const QString& text) const = 0;
    virtual std::vector<TransformPreset> transformPresets(const Board& draft) const = 0;
};

} // namespace pw
