#pragma once

#include "generate/methods/auto/archive.h"
#include "generate/methods/auto/critic.h"
#include "generate/pipeline/pipeline.h"

namespace pw {

/// Deals cards from the archive to the pipeline, and in the end chooses among them. No two that it chooses are alike.
class Dealer {
public:
    /// What a design needs to be a card.
    struct Bar {
        int moves = 0;
        /// It may be close to one of the game's levels, though it is never the same.
        bool allowsNearCopies = false;
        /// Its solution may turn on the same things as its model's, though never with the same moves.
        bool allowsOldIdea = false;

        double novelty() const {
            if (allowsNearCopies)
                return 0.15;
            return allowsOldIdea ? noveltyOfAnOldIdea : 1;
        }
    };

    Dealer(Pipeline& pipeline, const Critic& critic, std::int64_t workToAudit);

    /// Deals the best design that is unlike the better cards. Returns whether there was one among the best `rank`.
    bool deal(const Archive& archive, int rank, const Bar& bar);
    /// How many cards the archive could give, up to `most`.
    int countUnlike(const Archive& archive, int most, int fewestMoves) const;
    /// It is chosen whatever its score.
    void dealLongest(const DesignPtr& design);
    int dealtCount() const { return static_cast<int>(m_cards.size()); }
    /// Those that have not been turned down.
    int soundCount() const;
    /// Those that would be shown if the run ended now.
    int chosenCount() const;
    /// Whether one of the published cards was not made from the draft.
    bool hasLeftDraft() const;

private:
    struct Card {
        DesignPtr design;
        bool hasFailed = false;
        bool isLongest = false;
    };

    const Card& cardOf(const Suggestion& suggestion) const;
    bool areAlike(const LevelDesign& one, const LevelDesign& other) const;
    bool isOneOfTheGames(const LevelDesign& design, const Bar& bar, const StopToken& stop) const;
    void publish(const DesignPtr& design, const Bar& bar, bool isLongest);
    std::vector<Suggestion> choose(std::vector<Suggestion> suggestions, int count) const;

    Pipeline& m_pipeline;
    const Critic& m_critic;
    std::int64_t m_workToAudit;
    std::deque<Card> m_cards;
};

} // namespace pw
