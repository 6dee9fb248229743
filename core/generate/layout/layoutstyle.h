#pragma once

#include "generate/layout/conventions.h"

namespace pw {

/// A game's levels read as layouts, and all that is learned from those. The parts must outlive it. Threads may share
/// it.
struct LayoutStyle {
    /// A patch of one of the levels, with the area that it lay in.
    struct KnownPatch {
        Patch patch;
        QRect area;
        bool isPlain = false; ///< No level has it. It is for levels that may have more terrain than the game's own.
    };

    explicit LayoutStyle(const Parts& parts);
    LayoutStyle(const LayoutStyle&) = delete;
    LayoutStyle& operator=(const LayoutStyle&) = delete;
    ~LayoutStyle() = default;

    const Style& style() const { return grounds.style(); }

    Grounds grounds;
    std::vector<Layout> levels; ///< Of Style::examples.
    Relations relations;
    Conventions conventions;
    std::vector<Reflection> symmetries; ///< Of the rules.
    /// By object: the one whose sprite is its own flipped from left to right, or else itself.
    std::vector<ObjectId> mirrorTwins;
    /// Decoration that only one level has, such as the arrows of a tutorial.
    ObjectSet labels;
    /// Those of the levels; and where there are few levels, plain ones for each piece and ground.
    std::vector<Figure> figures;
    std::vector<KnownPatch> patches;
};

/// How much it takes to say where everything is. Rows, mirror images and pieces in line with others take less.
double descriptionLength(const Layout& layout);

} // namespace pw
