#pragma once

#include "generate/methods/auto/lineage.h"
#include "generate/pipeline/pipeline.h"

namespace pw {

/// Decides what is shown. A card meets every standard and is unlike all before it. Where too few come, the best of
/// the other levels stand in, with lower scores.
class Showcase {
public:
    /// `draft` is null unless a solved draft is being varied.
    Showcase(Pipeline& pipeline, const Critic& critic, const std::vector<Candidate>& levels, const Candidate* draft);

    /// What the next card has to be unlike.
    const std::shared_ptr<const Landmarks>& landmarks() const { return m_landmarks; }
    int cards() const { return m_cards; }
    int standIns() const { return m_standIns; }

    /// Shows a lineage's level, unless another card has come too close to it meanwhile.
    bool offerCard(const Lineage& lineage, double tolerance);
    void keepInReserve(const Lineage& lineage);
    /// Returns false if the reserve has nothing that is new.
    bool showStandIn(std::int64_t workToAudit);
    /// Whether there is room for a level with a longer proved solution than the draft's, and none has been found.
    bool lacksALongerLevel() const;
    /// Shows the level with the longest proved solution, if none so far is longer than the draft's.
    void showLongest();

private:
    struct Reserve {
        Candidate level;
        SitePtr site;
        std::optional<Landmark> origin;
    };

    Rating rate(const Reserve& reserve, Landmarks landmarks) const;
    void addImages(Landmarks& landmarks, const Board& level) const;
    bool isNew(const Board& board, const Moves& solution) const;
    void publish(const Reserve& reserve, const Rating& rating, bool isCard, std::int64_t workToAudit);

    Pipeline& m_pipeline;
    const Critic& m_critic;
    const Candidate* m_draft;
    double m_distance;
    std::shared_ptr<const Landmarks> m_landmarks;
    Landmarks m_withStandIns; ///< The same, with stand-ins at a card's distance.
    std::vector<std::pair<Board, Moves>> m_shown;
    std::deque<Reserve> m_reserve;
    std::optional<Reserve> m_longest;
    int m_longestShown = 0;
    int m_cards = 0;
    int m_standIns = 0;
};

} // namespace pw
