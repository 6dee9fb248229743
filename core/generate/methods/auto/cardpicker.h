#pragma once

#include "generate/methods/auto/archive.h"
#include "generate/methods/auto/critic.h"
#include "generate/pipeline/pipeline.h"

namespace pw {

/// Picks cards from the archive for the pipeline, and in the end chooses among them. No two that it chooses are alike.
class CardPicker {
public:
    /// What a card may lack, where better ones are too few. Each allows what those before it do.
    enum class Concession : std::uint8_t {
        None,
        OldIdea,  ///< Its solution turns on the same things as its model's, though never with the same moves.
        Short,    ///< It is shown only if there is no longer one.
        NearCopy, ///< It is close to one of the game's levels, and shown only if there is nothing else.
    };
    /// What a design needs to be a card.
    struct Bar {
        int moves = 0;
        Concession concession = Concession::None;

        double novelty() const;
    };

    CardPicker(Pipeline& pipeline, Archive& archive, const Critic& critic, double plannedEffort);

    /// Picks the best design that is unlike the better cards. Returns whether there was one among the best `rank`.
    bool pick(int rank, const Bar& bar);
    /// How many cards the archive could give, up to `most`.
    int countUnlike(int most, int fewestMoves) const;
    /// It is chosen whatever its score.
    void pickLongest(const DesignPtr& design);
    /// The cards that have been neither turned down, nor outdone by a like one.
    int standingCount() const;
    /// Whether one of those needed less than this concession.
    bool hasCardAbove(Concession concession) const;
    /// The largest that a published card needed.
    Concession concessionMade() const;
    /// Whether one of the published cards was not made from the draft.
    bool hasLeftDraft() const;

private:
    struct Card {
        DesignPtr design;
        Concession concession = Concession::None;
        bool isLongest = false;
        double worth = 0; ///< Its value when it was picked, less what it lost beside better cards.
        bool hasFailed = false;
        bool isShown = false;
        bool isOutdone = false;

        bool stands() const { return !hasFailed && !isOutdone; }
    };

    const Card& cardOf(const Suggestion& suggestion) const;
    bool areAlike(const LevelDesign& one, const LevelDesign& other) const;
    bool isOneOfTheGames(const LevelDesign& design, const Bar& bar, const StopToken& stop) const;
    void publish(const DesignPtr& design, const Bar& bar, bool isLongest);
    void markOutdone(Card& newest);
    std::vector<Suggestion> choose(std::vector<Suggestion> suggestions, int count) const;

    Pipeline& m_pipeline;
    Archive& m_archive;
    const Critic& m_critic;
    std::int64_t m_workToAudit = 0;
    double m_secondsToAudit = 0;
    std::deque<Card> m_cards;
};

} // namespace pw
