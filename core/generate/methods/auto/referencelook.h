#pragma once

#include "generate/layout/look.h"

#include <unordered_set>

namespace pw {

/// How the levels look that a card will stand beside, and how odd another would look among them. Threads may share it.
class ReferenceLook {
public:
    /// `neighbours` are the nearest first. Without `weighsSize`, the size is not the generator's to choose.
    ReferenceLook(const LayoutStyle& style, std::vector<Look> neighbours, bool weighsSize);

    /// About 0 for a level that looks as usual, and 1 more for each step on the logistic scale of readers who would
    /// not ship it. `model` is the level that its pieces come from, if any. A variation is measured against that, and
    /// any other level against the neighbours.
    double oddnessOf(const Look& look, const Board& board, const Look* model, bool isVariation) const;

private:
    void learnCommonPieces(const std::vector<Look>& neighbours);
    /// Pairs of tiles side by side that none of the game's levels has.
    int newContactsIn(const Board& board) const;
    int commonPiecesLostBy(const Look& look) const;

    bool m_weighsSize;
    std::optional<Look::Measures> m_medians;
    std::unordered_set<std::size_t> m_contacts; ///< Empty where the levels are too few to tell.
    ObjectSet m_commonObjects;
    /// Those that most neighbours have in the same place, as seen from this corner of the play.
    std::vector<Look::Piece> m_commonPieces;
    Reflection m_corner;
};

} // namespace pw
