#pragma once

#include "search/packing/features.h"

#include <map>
#include <queue>

namespace pw::packing {

/// FESS, the feature space search. Positions are sorted into buckets by their features, and each bucket has its turn.
/// Within one, the moves that a few advisors favour come first.
class FeatureSearch {
public:
    /// No one setting suits all levels.
    struct Options {
        bool bucketsByPassages = true;
        /// A position that has got worse stays in the bucket of the best one before it.
        bool keepsBestBucket = true;
        /// Moves that no advisor favoured are forgiven once they have led to a better bucket.
        bool forgivesDetours = false;
        /// Otherwise fewer stranded pieces beat any progress along the plan.
        bool tradesFeatures = false;
    };
    FeatureSearch(Heading& heading, FeatureMeter meter, const Options& options);

    /// Adds at most one position, and returns it.
    StateId step();
    bool hasArrived() const { return m_hasArrived; }
    bool isExhausted() const { return m_waitingCount == 0; }
    /// The one that has arrived, or else the one with the best features.
    StateId best() const { return m_best; }
    /// A position of another search; noState if this one does not have it.
    StateId find(const FeatureSearch& other, StateId id) const;
    std::vector<Position> pathTo(StateId id) const;

    /// In cells looked at. That of the Deadlocks is not a part of it.
    std::int64_t work() const { return m_work + m_meter.work(); }
    StateId size() const { return m_store.size(); }
    std::size_t bytes() const;

private:
    /// Features in one number, the most telling first. The highest bits are left for a weight.
    using Score = std::uint64_t;
    struct Node {
        StateId parent = noState;
        int weight = 0; ///< The moves on the way to it that no advisor favoured.
        int bucket = 0;
        Score scoreOfBucket = 0;
    };
    /// A move that waits for its turn. One from the wall stands for all of a position's moves.
    struct Waiting {
        Score rank = 0;
        StateId node = noState;
        MacroMove move;
        bool takesPieceOff = false;

        bool operator<(const Waiting& other) const { return rank > other.rank; }
    };
    /// The pieces and the player's region; when unpacking, then the free goals.
    using Key = std::array<Word, 2 * CellSet::wordCount + 1>;

    Score scoreOf(const Features& features) const;
    Position positionOf(StateId id) const;
    CellSet freeGoalsOf(StateId id) const;
    /// Floods `m_region` too.
    Key keyOf(const Position& position, const CellSet& freeGoals);
    bool isNewAndAlive(const Position& position, const Key& key, const MacroMove& move, bool tookPieceOff);
    StateId add(const Position& position, const Key& key, StateId parent, int weight);
    void advise(StateId id, const Position& position, const Features& own);
    void queue(StateId id, const RatedMove& rated, Score score, int addedWeight);
    int nextBucket();

    Heading& m_heading;
    const FloorPlan& m_floor;
    FeatureMeter m_meter;
    Options m_options;
    StateStore m_store;
    std::vector<Node> m_nodes;
    std::map<Score, int> m_bucketNumbers;
    std::vector<std::priority_queue<Waiting>> m_buckets;
    Score m_lastTurn = 0;
    bool m_isTurnOfBest = false;
    std::size_t m_waitingCount = 0;
    StateId m_best = 0;
    Score m_bestScore = ~Score{0};
    bool m_hasArrived = false;
    std::int64_t m_work = 0;

    Region m_region;
    std::vector<RatedMove> m_moves;
    std::vector<Score> m_scores;
};

} // namespace pw::packing
