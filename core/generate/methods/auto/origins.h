#pragma once

#include "generate/methods/auto/study.h"

namespace pw {

/// An origin, and the layout that its first candidates are made from.
struct Start {
    OriginPtr origin;
    Layout layout;
    bool isEmptyRoom = false;
    /// Moves that probably win it, where it is only a mirror image of its model.
    Moves solution = {};
};

/// Makes the origins of a run: the draft, its outline, or one of the game's levels in another shape. Threads may share
/// it.
class Origins {
public:
    /// `ownModel` is the draft, if that is a finished level.
    Origins(const Draft& draft, const LayoutStyle& style, const Study& study, const Model* ownModel);

    Start ofDraft() const;
    /// The draft's drawn cells stay, and a model supplies the cast.
    Start ofOutline(Random& random) const;
    /// Nothing if the model that was drawn cannot be given a shape that suits. Without `choosesSize`, that is the
    /// draft's.
    std::optional<Start> ofModel(bool choosesSize, Random& random) const;
    bool hasModels() const { return !m_models.empty(); }

private:
    const Model& pickModel(Random& random) const;
    const Model& pickRoom(Random& random) const;
    /// How a model is to be turned.
    Reflection pickReflection(const Model& model, bool choosesSize, Random& random) const;
    /// Folds the start, or splices it with another model, or neither. Returns false if that spoiled it.
    bool reshape(Start& start, Origin& origin, Random& random) const;
    /// The cast of one model in the room of another, which makes a level that is like neither.
    void recast(Start& start, Origin& origin, const Model& model) const;
    std::shared_ptr<Origin> originFor(const Model* model, const Board& board, const Layout& layout,
                                      const Board& withCast) const;
    std::vector<Quota> castLike(const Model* model, const Board& fitted, double scale) const;
    std::optional<Board> resized(Board board, QSize size, Random& random) const;
    /// A player that is drawn on the edge would be inside the model's wall, so there the ground runs on to the edge.
    void makeWayForPlayers(Board& board) const;
    Board ofAnotherSize(Board board, Random& random) const;

    const Draft& m_draft;
    const LayoutStyle& m_style;
    const std::vector<Model>& m_models;
    const std::vector<Model>& m_rooms;
    const Model* m_ownModel;
    Layout m_draftLayout;
    /// Whether the game's levels differ in width, and in height.
    std::array<bool, 2> m_sizeVaries{};
    bool m_hasUprightLevels = false;
};

} // namespace pw
