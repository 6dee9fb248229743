#pragma once

#include "generate/layout/look.h"
#include "generate/methods/auto/candidate.h"

namespace pw {

/// One of the designer's levels, or the draft, with what a search of it showed.
struct Model {
    Candidate level; ///< It need not be solved.
    Layout layout;
    Look look;
    std::optional<double> difficulty = {};
    double weight = 1; ///< How often it is drawn on.
};

/// Where a family of candidates starts, and what binds all of them.
struct Origin {
    const Model* model = nullptr; ///< Null in a game without levels.
    FramePtr frame;
    CellMask free; ///< The open cells that are not locked.
    Allowance allowance;
    /// The model as it was fitted to this frame. A card has to be a few elements from the draft, and far from any
    /// other.
    Board board;
    std::vector<Board> images; ///< Of that, under the symmetries of the rules.
    std::vector<std::size_t> elements;
    bool isDraft = false;
    bool isRecast = false; ///< Its room is that of another level than its model.
    // Of the model.
    double descriptionLength = 0;
    int pieces = 0;
    /// Under which its terrain or its figures are symmetric, each with the number of cells that are out of it.
    std::vector<std::pair<Reflection, int>> mirrors;

    bool isFree(const Figure& figure) const {
        const std::vector<Figure::Limb> limbs = figure.limbsIn(frame->area);
        return std::all_of(limbs.begin(), limbs.end(),
                           [this](const Figure::Limb& limb) { return free.isInside(limb.at) && free[limb.at] != 0; });
    }
};
using OriginPtr = std::shared_ptr<const Origin>;

/// A level that keeps the conventions, with its layout.
struct LevelDesign {
    OriginPtr origin;
    Layout layout;
    Candidate level;
    /// What the difficulty rating adds to `depthOf`, as found for this level or one that it was made from.
    std::optional<double> hiddenDepth = {};
    bool isWonLikeItsModel = false; ///< The same moves win both.
    // See Critic.
    double oddness = 0;
    double resemblance = 0;
    double value = 0;
    double novelty = 0;

    /// It is far enough from the game's levels to be a card.
    bool isNew() const { return novelty >= 1; }
};
using DesignPtr = std::shared_ptr<const LevelDesign>;

} // namespace pw
