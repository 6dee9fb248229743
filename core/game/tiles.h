#pragma once

#include "base/objectset.h"

#include <QString>

#include <optional>
#include <vector>

namespace pw {

/// 0xAARRGGBB.
using Rgba = std::uint32_t;
/// A square of Traits::tileSize, row by row.
using Sprite = std::vector<Rgba>;

struct GameObject {
    QString name;     ///< See Game::keyOf.
    QString spelling; ///< As written.
    int layer = 0;
    Sprite sprite;
};

/// What a name means. The first symbols are the objects themselves, so an ObjectId is also its symbol's index.
struct Symbol {
    enum class Kind : std::uint8_t { Object, Synonym, Property, Aggregate };
    QString spelling;
    Kind kind = Kind::Object;
    int line = 0;
    std::vector<ObjectId> objects;
    int layer = -1; ///< The layer of all its objects, if they share one.
};

struct Glyph {
    QChar character; ///< As written.
    ObjectSet objects;
};

/// The cells that hold any of some objects, or all of them for a name defined with `and`.
struct CellFilter {
    ObjectSet objects;
    bool needsAll = false;

    bool accepts(const ObjectSet& cell) const { return needsAll ? cell.includes(objects) : cell.intersects(objects); }
};

struct WinCondition {
    enum class Quantifier : std::uint8_t { No, Some, All };
    Quantifier quantifier = Quantifier::Some;
    CellFilter subject;
    std::optional<CellFilter> on;
    int line = 0;
};

} // namespace pw
