#pragma once

#include "progression/levelmaker.h"

namespace pw {

/// What is asked of a run that makes levels for a game's order.
struct SequenceRequest {
    GamePtr game;
    std::uint64_t seed = 0;
    int threads = 1;
    /// The most that it takes. With 0 it has a fixed effort, and the seed decides the result.
    double seconds = 0;
};

/// A new level, and where it belongs.
struct Proposal {
    MadeLevel level;
    int before = 0;      ///< The game's level that it goes in front of, or the number of levels.
    MechanicSet teaches; ///< Those that no level before it needs.
    QString purpose;
    QString title; ///< The same in a word or two: for a lesson, the name of what it teaches.
    std::vector<Suggestion> alternatives = {}; ///< Other lessons that could take its place, best first.
};

struct LevelSequence {
    std::vector<Proposal> proposals; ///< In the order of play.
    QStringList remarks;             ///< What was not found.
};

/// Called between rounds, on the thread of the run, with the best that there is so far.
using SequenceListener = std::function<void(const LevelSequence& sequence, double fraction)>;

/// Levels are made in rounds, and each round is planned from the results of all before it.
class Rounds {
public:
    /// Throws Refusal for a game in which no level can be made.
    Rounds(const SequenceRequest& request, int plannedRounds, const StopToken& stop);

    const LevelMaker& maker() const { return m_maker; }
    Random& random() { return m_random; }
    /// How many specs keep the threads busy for a round.
    int width() const;
    bool goesOn() const;
    double fraction() const;
    /// For charting the game first, in at most this share of the time.
    SearchLimits limitsToChart(double share) const;
    /// The results, by spec.
    std::vector<std::vector<MadeLevel>> makeLevels(std::vector<LevelSpec> specs);
    /// Those of `chosen` that need it. Returns whether any did, and there was time.
    bool audit(std::vector<MadeLevel>& levels, const std::vector<int>& chosen);

private:
    const SequenceRequest& m_request;
    Clock::time_point m_start = Clock::now();
    StopToken m_stop;
    LevelMaker m_maker;
    Random m_random;
    int m_plannedRounds;
    int m_rounds = 0;
    double m_patience = 1; ///< The length of a round, against the planned one.
};

} // namespace pw
