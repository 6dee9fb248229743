#pragma once

#include "generate/methods/auto/candidatesolver.h"
#include "generate/methods/auto/critic.h"
#include "generate/methods/auto/origins.h"
#include "generate/methods/auto/proposer.h"

#include <unordered_set>

namespace pw {

/// One task of `auto`: it finds a first winnable level for a start, or improves a design by hill climbing.
class HillClimber {
public:
    enum class Goal : std::uint8_t {
        Value,
        Variety, ///< It roams by threshold accepting, and keeps what it passes.
        Length,  ///< Only a longer proved solution counts as better.
    };
    struct Tools {
        const LayoutStyle& style;
        const Proposer& proposer;
        const Critic& critic;
        /// In rule tries: for a whole task, and the most that is spent on proving one candidate's solution shortest.
        std::int64_t workForATask = 0;
        std::int64_t workForAProof = 0;
    };
    struct Result {
        std::vector<DesignPtr> designs;
        DesignPtr longest;         ///< Of those that are proved shortest.
        std::vector<Trial> trials; ///< Without their boards.
        int unconventional = 0;
        int tooOdd = 0; ///< They kept the conventions, but were not worth solving.
        std::int64_t effort = 0;
        std::int64_t effortOfRating = 0; ///< A part of that.
    };

    HillClimber(const Tools& tools, CandidateSolver candidateSolver, std::uint64_t seed)
        : m_tools(tools), m_candidateSolver(candidateSolver), m_random(seed) {}

    Random& random() { return m_random; }
    /// With `isNew`, figures are placed anew. Otherwise the start is kept as nearly as can be won.
    void begin(const Start& start, bool isNew, Goal goal);
    void improve(DesignPtr design, Goal goal);
    /// The rating is too slow for each candidate, so that of the best stands for all that the task has found.
    void rateDesigns();
    Result takeResult();

private:
    bool hasWorkLeft() const;
    /// Counts a proposal, and says whether it is one that has not been tried.
    bool isFresh(const std::optional<Board>& board);
    void count(const Candidate& level);
    /// Judged by its look alone.
    LevelDesign unsolvedDesignOf(Board board, const OriginPtr& origin);
    bool isWorthSolving(const LevelDesign& child, const LevelDesign& parent, Goal goal);
    DesignPtr finished(LevelDesign design);
    bool isWonLikeTheDraft(const Candidate& level, const Origin& origin);
    bool beginWithKnownSolution(const Start& start, LevelDesign& design);

    const Tools& m_tools;
    CandidateSolver m_candidateSolver;
    Random m_random;
    std::unordered_set<std::size_t> m_tried;
    std::int64_t m_workOfEditing = 0;
    Result m_result;
};

} // namespace pw
