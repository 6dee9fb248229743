#pragma once

#include "generate/layout/layoutstyle.h"

namespace pw {

/// What a glance takes in of a level.
struct Look {
    /// Counts are logarithms, so that their differences are ratios. The others are shares.
    enum Measure : std::uint8_t {
        Size,           ///< Cells of the board.
        Room,           ///< Cells of the play that are not wall.
        Aspect,         ///< Width to height.
        Description,    ///< See `descriptionLength`.
        Asymmetry,      ///< Drawn cells without a mirror image.
        PieceAsymmetry, ///< Pieces without one, about their own middle.
        KindAsymmetry,  ///< The same for each kind of piece by itself.
        Figures,        ///< For each piece.
        Clumping,       ///< Pieces that touch their like.
        Jumble,         ///< Unlike pieces side by side.
        Spread,         ///< The part of the play that the pieces span.
        Emptiness,      ///< How far it is from a bare cell to anything drawn.
        Stubs,          ///< Dead ends with nothing in them.
        Clearance,      ///< From the player to the nearest piece.
        Distance,       ///< From the player to all pieces.
        Surprise,       ///< How unusual the pieces' places are; see Relations.
        MeasureCount,
    };
    using Measures = std::array<double, MeasureCount>;
    struct Piece {
        QPoint at; ///< In the sketch.
        ObjectSet objects;
        bool isSeated = false; ///< In a doorway or a dead end.
    };

    Look(const Layout& layout, const Board& board, const LayoutStyle& style);

    Measures measures{};
    ObjectSet objects;
    /// The play, with a number for each ground and one for any piece, and 0 where nothing is drawn.
    GroundGrid sketch;
    std::vector<Piece> pieces;
};

/// The Jaccard index: the share of drawn cells that two sketches have in common, when they are laid corner on corner.
double resemblance(const GroundGrid& one, const GroundGrid& other);

} // namespace pw
