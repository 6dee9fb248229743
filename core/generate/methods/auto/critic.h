#pragma once

#include "generate/methods/auto/origin.h"
#include "generate/request.h"

namespace pw {

/// Says how good a level is that already keeps the conventions: as deep as the game's own, with every piece at work,
/// and short to describe. Threads may share it.
class Critic {
public:
    /// `aim` is the level whose difficulty the cards should have. It may be null, or unsolved.
    Critic(const std::vector<Model>& models, const Model* aim, const Wishes& wishes);

    /// Sets its `value` and `isNew`. A value of 0 is about that of the game's own levels.
    void judge(Design& design) const;
    /// A level with a shorter solution is no card while there is time to find better.
    int usualFewestMoves() const { return m_fewestMoves; }
    /// From 0 to 1. A card's rated difficulty counts too.
    double scoreOf(double value, std::optional<double> difficulty) const;

    /// How many cells two cards have to differ in.
    int distanceBetweenCards(const Design& design) const;

private:
    double noveltyOf(const Design& design) const;

    const Wishes& m_wishes;
    double m_depth = 0;
    double m_rules = 0;
    double m_reach = 0;
    double m_idleShare = 0;
    std::optional<double> m_difficulty;
    int m_fewestMoves = 0;
};

/// Stands in for the difficulty rating, which is too slow to work out for every candidate.
double depthOf(const Candidate& level);

} // namespace pw
