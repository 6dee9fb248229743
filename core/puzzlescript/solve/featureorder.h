#pragma once

#include "puzzlescript/solve/searchspace.h"
#include "search/bucketqueue.h"
#include "search/featurequeue.h"
#include "search/novelty.h"

namespace pw {

/// An order of states for the Explorer that trusts the estimate little. It sorts states by measures of progress that
/// any rules give, such as how many there are of each object, and gives each sort its turn, as FESS does.
class FeatureOrder {
public:
    /// It then holds the start.
    void clear();
    std::size_t bytes() const;

    /// `lastQueued` is the nearest state on the way to it that has been pushed.
    void push(SearchSpace& space, StateId id, StateId lastQueued, int unmet, int distance);
    /// The next state that has not been expanded, which is marked so; or noState.
    StateId take(SearchSpace& space);

private:
    /// By the number of each object, and then by distance and novelty.
    FeatureQueue m_byCounts;
    /// By distance, and then by `m_switches`.
    FeatureQueue m_byDistance;
    /// By how often the player has stood in that cell with those numbers.
    BucketQueue m_byPlace;
    Novelty m_changes;
    Novelty m_places;
    /// By state: how often the way to it turns to another piece. To take one piece any distance counts as one move.
    std::vector<std::uint8_t> m_switches;
    int m_turn = 0;
};

} // namespace pw
