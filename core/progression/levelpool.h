#pragma once

#include "progression/levelsequence.h"

namespace pw {

/// The levels that a run knows, the game's own and those it has made, as models for its next specs.
class LevelPool {
public:
    LevelPool(const Chart& chart, const LevelMaker& maker, Random& random);

    const std::vector<MadeLevel>& made() const { return m_made; }
    std::vector<MadeLevel>& made() { return m_made; }
    void add(std::vector<MadeLevel> levels);
    /// Beyond some hundreds, the poorest of those that are not `kept` make room. That changes their order.
    void prune(const std::vector<int>& kept);

    /// One of the levels that need all of these and little else, if there is any.
    const ChartedLevel* modelFor(const MechanicSet& needed);
    /// A level as small as can be, from a model if there is one.
    LevelSpec lessonIn(const MechanicSet& needed);
    /// A level like one that is about this difficult and needs little but what is `taught`.
    LevelSpec puzzleNear(double difficulty, const MechanicSet& taught);
    /// A level of about this difficulty.
    LevelSpec puzzleWith(const MechanicSet& needed, double difficulty);

private:
    /// Those for which `rankOf` is least come first.
    std::vector<const ChartedLevel*> solvedBy(const std::function<double(const ChartedLevel&)>& rankOf) const;
    double misfitOf(const ChartedLevel& level, double difficulty) const;
    const ChartedLevel* oneOfTheFirst(const std::vector<const ChartedLevel*>& levels);
    std::vector<SolvedLevel> kinAround(double difficulty) const;
    /// With a model for all of `needed`, or else one for each.
    LevelSpec specFor(const MechanicSet& needed);
    QSize sizeFor(double difficulty, QSize model);

    const Chart& m_chart;
    Random& m_random;
    std::vector<Reflection> m_symmetries;
    std::vector<MadeLevel> m_made;
};

} // namespace pw
