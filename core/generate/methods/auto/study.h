#pragma once

#include "generate/methods/auto/origin.h"
#include "generate/pipeline/pipeline.h"

namespace pw {

/// The levels that a run learns from, solved as far as a share of its effort allows.
struct Study {
    std::vector<Model> models;
    /// Other levels, whose terrain suits. They are not solved, and only lend their rooms.
    std::vector<Model> rooms;
    /// The model that is the draft, or that new levels are to stand beside; -1 for an outline.
    int aim = -1;

    const Model* aimedModel() const { return aim < 0 ? nullptr : &models[aim]; }
};

/// `effort` is that of the whole run, in rule tries.
Study studyLevels(Pipeline& pipeline, const LayoutStyle& style, double effort);

} // namespace pw
