#pragma once

#include "generate/methods/auto/originality.h"
#include "generate/methods/auto/referencelook.h"
#include "generate/methods/auto/study.h"

namespace pw {

/// Says how good a level is that already keeps the conventions: it looks like the game's own and plays as deeply, with
/// every piece at work, and is new. Threads may share it.
class Critic {
public:
    Critic(const LayoutStyle& style, const Study& study, const Draft& draft);

    /// Sets its `oddness` and `resemblance`, for which it need not be solved.
    void judgeLook(LevelDesign& design) const;
    /// Then sets its `value` and `novelty`. A value of 0 is about that of the game's own levels.
    void judge(LevelDesign& design) const;
    /// A level with a shorter solution is no card while there is time to find better.
    int usualFewestMoves() const { return m_fewestMoves; }
    /// Whether the difficulty rating bears on the value.
    bool heedsRating() const { return m_ratedDepth.has_value(); }

    const Originality& originality() const { return m_originality; }

private:
    double valueOfDepth(const LevelDesign& design) const;

    const LayoutStyle& m_style;
    const Wishes& m_wishes;
    ReferenceLook m_referenceLook;
    Originality m_originality;
    bool m_prefersDraft;
    double m_depth = 0;
    double m_rules = 0;
    double m_reach = 0;
    double m_idleShare = 0;
    std::optional<double> m_ratedDepth; ///< The aim for depth and hidden depth together.
    int m_fewestMoves = 0;
};

/// Stands in for the difficulty rating, which is too slow to work out for every candidate.
double depthOf(const Candidate& level);
double hiddenDepthOf(const Candidate& level, double rating);
/// From 0 to 1.
double scoreOfValue(double value);

} // namespace pw
