#pragma once

#include "game/boardpattern.h"

#include <optional>

namespace pw {

/// Something that happens in a move. It is told from the boards before and after, so a search need not watch any rule.
struct Deed {
    enum class Kind : std::uint8_t {
        Arrives, ///< One of the objects comes into the area.
        Goes,    ///< One of them leaves a cell of the area. A piece with an origin is gone from the board.
        AllGo,   ///< The last of them is gone.
        Matches, ///< The pattern matches after the move.
    };

    Kind kind = Kind::Arrives;
    ObjectSet objects = {};
    QRect area = {};
    /// Only the piece that starts on this cell counts. See DeedWatch::placeAfter.
    std::optional<QPoint> origin = {};
    PatternPtr pattern = {};

    static Deed matching(const PatternPtr& pattern) { return {.kind = Kind::Matches, .pattern = pattern}; }
    bool operator==(const Deed&) const = default;
};

/// What a search asks of a solution, besides the win.
struct DeedDemand {
    enum class Kind : std::uint8_t {
        NoneOf,
        AllInOrder, ///< By when each is first done. A pattern that matches at the start is done already.
    };

    Kind kind = Kind::NoneOf;
    std::vector<Deed> deeds;
};

} // namespace pw
