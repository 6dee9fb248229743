#pragma once

#include "search/packing/featuresearch.h"

namespace pw::packing {

/// Solves a level in rounds. Each makes a plan for either direction, and then searches from both ends until they meet.
/// A round that runs out of work or memory is forgotten but for its deadlocks, and the next has other settings.
class Packer {
public:
    /// Packers with different numbers go different ways. Those with an odd one have many short rounds. The token only
    /// cuts its preparation short.
    Packer(PushLevel level, int number, std::size_t mostBytes, const StopToken& stop);
    Packer(const Packer&) = delete;
    Packer& operator=(const Packer&) = delete;
    ~Packer() = default;

    /// Adds about one position. It must not be done.
    void step();
    /// It has a solution, or has tried all moves.
    bool isDone() const { return m_isDone; }
    const std::optional<std::vector<Direction>>& solution() const { return m_solution; }
    struct Best {
        std::vector<Direction> steps;
        int piecesOffGoals = 0;
    };
    /// The position that has come furthest in this round.
    Best best() const;

    /// In cells looked at, of which a core does about a hundred million a second.
    std::int64_t work() const { return m_work; }
    std::int64_t positionCount() const;

private:
    /// One direction of a round.
    struct End {
        Heading heading;
        std::optional<FeatureSearch> search;
        /// In this round, with that of its deadlocks.
        std::int64_t work = 0;
    };

    void beginPlanning();
    void beginPacking();
    void retire(End& end);
    StateId stepOn(End& end);
    void plan();
    void pack();
    void finish(StateId forward, StateId backward);
    std::size_t bytes() const;

    PushLevel m_level;
    std::size_t m_mostBytes;
    End m_forward;
    End m_backward;
    int m_round;
    std::int64_t m_workForARound;
    bool m_isPlanning = true;
    bool m_isDone = false;
    std::int64_t m_work = 0;
    std::int64_t m_retiredPositions = 0;
    std::optional<std::vector<Direction>> m_solution;
};

} // namespace pw::packing
