#pragma once

#include "generate/methods/auto/origin.h"
#include "generate/pipeline/request.h"

namespace pw {

/// Of a level that looks new, but whose solution turns on the same things as its model's.
constexpr double noveltyOfAnOldIdea = 0.8;

/// Says whether a level is far enough from the game's own to be a card. A game that is a series of small changes asks
/// for less than one in which each level is different. Threads may share it.
class Originality {
public:
    Originality(const std::vector<Model>& models, const Wishes& wishes);

    /// From 0 to 1: how much more it resembles a model, turned in any way, than the models do each other.
    double resemblanceOf(const Look& look) const;
    /// 1 or more for a level that is new enough.
    double noveltyOf(const LevelDesign& design) const;
    /// How many cells two cards have to differ in.
    int distanceBetweenCards(const LevelDesign& design) const;

private:
    const Wishes& m_wishes;
    std::vector<GroundGrid> m_sketches; ///< Of the models, in all eight ways.
    double m_usualResemblance = 0;
    int m_usualDistance = 0;
};

/// With fewer, a card is the same level again.
constexpr int fewestCellsApart = 4;

} // namespace pw
