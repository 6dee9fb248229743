#pragma once

#include "generate/methods/auto/archive.h"
#include "generate/methods/tidier.h"
#include "generate/pipeline/pipeline.h"

namespace pw {

/// Decides which of an archive's levels are shown: few enough to look at, each tidy, and no two alike.
class Showcase {
public:
    /// `draftSolution` may be empty. With `isRepair`, levels may be as like the draft and each other as they please.
    Showcase(Pipeline& pipeline, const Edits& edits, Moves draftSolution, bool isRepair);

    /// Publishes up to `count` levels that have not been offered yet.
    void present(const Archive& archive, int count);

    /// Rescores a level once it has been tidied.
    std::function<void(Elite&)> rate;

private:
    bool isUnlikeShown(const Board& board, const Moves& solution, std::size_t idea) const;
    void offer(const Archive::Entry& elite);

    Pipeline& m_pipeline;
    Tidier m_tidier;
    Moves m_draftSolution;
    int m_fewestCellsApart;
    std::unordered_set<std::size_t> m_ideas;
    double m_bestOffered = 0;
    int m_longestOffered = 0;
};

} // namespace pw
