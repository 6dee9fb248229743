#include "search/packing/featuresearch.h"

#include "base/basics.h"

namespace pw::packing {
namespace {

// The bits of a score.
constexpr unsigned bitsOfACount = 6;
constexpr unsigned bitsOfSteps = 9;
constexpr unsigned bitsOfHindrances = 8;
constexpr unsigned bitsOfCells = 9;
constexpr unsigned bitsOfDistance = 10;
constexpr unsigned bitsBelowBucket = bitsOfHindrances + bitsOfCells + bitsOfDistance;
constexpr unsigned bitsBelowWeight = 3 * bitsOfACount + bitsOfSteps + bitsBelowBucket;
constexpr int mostWeight = (1 << (wordBits - bitsBelowWeight)) - 1;

bool losesNothing(const Features& before, const Features& after) {
    return after.stepsLeft <= before.stepsLeft && after.regions <= before.regions;
}

/// Each favours the best of the moves that it holds for. Unpacking heeds only the first few.
using Advisor = bool (*)(const Features& before, const RatedMove& move);
constexpr int advisorsOfUnpacking = 5;
constexpr std::array<Advisor, 7> advisors{
    [](const Features& before, const RatedMove& move) { return move.features.stepsLeft < before.stepsLeft; },
    [](const Features& before, const RatedMove& move) { return move.features.regions < before.regions; },
    [](const Features& before, const RatedMove& move) { return move.features.stranded < before.stranded; },
    [](const Features& /*before*/, const RatedMove& move) { return move.opensRegion; },
    [](const Features& before, const RatedMove& move) {
        return move.features.cellsOutOfReach < before.cellsOutOfReach && losesNothing(before, move.features);
    },
    [](const Features& before, const RatedMove& move) {
        return move.features.passagesBlocked < before.passagesBlocked && losesNothing(before, move.features);
    },
    [](const Features& before, const RatedMove& move) {
        return move.features.hindrances < before.hindrances && losesNothing(before, move.features);
    }};

} // namespace

FeatureSearch::FeatureSearch(Heading& heading, FeatureMeter meter, const Options& options)
    : m_heading(heading), m_floor(heading.floor), m_meter(std::move(meter)), m_options(options) {
    const int words = m_floor.wordCount();
    m_store.reset((m_meter.unpacks() ? 2 : 1) * words + 1, words + 1, {});
    for (const Position& start : heading.starts) {
        if (!m_hasArrived)
            add(start, keyOf(start, heading.goals), noState, 0);
    }
}

std::size_t FeatureSearch::bytes() const {
    // Vectors grow by doubling, so on average they hold half as much again.
    return m_store.bytes() + (m_nodes.size() * sizeof(Node) + m_waitingCount * sizeof(Waiting)) * 3 / 2;
}

FeatureSearch::Score FeatureSearch::scoreOf(const Features& features) const {
    Score score = 0;
    const auto append = [&](int value, unsigned bits) {
        score = score << bits | static_cast<Score>(std::clamp(value, 0, (1 << bits) - 1));
    };
    if (m_meter.unpacks()) {
        append(features.stepsLeft, bitsOfSteps);
    } else if (m_options.tradesFeatures) {
        append(features.stepsLeft + 2 * features.stranded + features.regions, bitsOfSteps);
    } else {
        append(features.stranded, bitsOfACount);
        append(features.stepsLeft, bitsOfSteps);
    }
    append(features.regions, bitsOfACount);
    append(m_meter.unpacks() ? features.stranded : features.passagesBlocked, bitsOfACount);
    append(features.hindrances, bitsOfHindrances);
    append(features.cellsOutOfReach, bitsOfCells);
    append(features.distance, bitsOfDistance);
    return score;
}

FeatureSearch::Key FeatureSearch::keyOf(const Position& position, const CellSet& freeGoals) {
    m_region.flood(m_floor, position.pieces, position.player);
    m_work += m_floor.cellCount();
    const int words = m_floor.wordCount();
    Key key{};
    std::copy_n(position.pieces.words(), words, key.begin());
    key[words] = m_region.lowest();
    std::copy_n(freeGoals.words(), words, key.begin() + words + 1);
    return key;
}

Position FeatureSearch::positionOf(StateId id) const {
    Position position;
    std::copy_n(m_store[id], m_floor.wordCount(), position.pieces.words());
    position.player = static_cast<Cell>(m_store[id][m_floor.wordCount()]);
    return position;
}

CellSet FeatureSearch::freeGoalsOf(StateId id) const {
    CellSet goals = m_heading.goals;
    if (m_meter.unpacks())
        std::copy_n(m_store[id] + m_floor.wordCount() + 1, m_floor.wordCount(), goals.words());
    return goals;
}

StateId FeatureSearch::find(const FeatureSearch& other, StateId id) const {
    return m_store.find(other.m_store[id], m_store.hashOf(other.m_store[id]), m_store.size());
}

std::vector<Position> FeatureSearch::pathTo(StateId id) const {
    std::vector<Position> path;
    for (; id != noState; id = m_nodes[id].parent)
        path.push_back(positionOf(id));
    std::reverse(path.begin(), path.end());
    return path;
}

bool FeatureSearch::isNewAndAlive(const Position& position, const Key& key, const MacroMove& move, bool tookPieceOff) {
    return m_store.find(key.data(), m_store.hashOf(key.data()), m_store.size()) == noState &&
           (tookPieceOff || !m_heading.deadlocks.isDead(position, m_region, move.to));
}

void FeatureSearch::queue(StateId id, const RatedMove& rated, Score score, int addedWeight) {
    const Node& node = m_nodes[id];
    const auto weight = static_cast<Score>(std::min(mostWeight, node.weight + addedWeight));
    m_buckets[node.bucket].push({weight << bitsBelowWeight | score, id, rated.move, rated.takesPieceOff});
    ++m_waitingCount;
}

void FeatureSearch::advise(StateId id, const Position& position, const Features& own) {
    constexpr int mostTries = 6;
    constexpr Score spent = ~Score{0};
    m_scores.clear();
    for (const RatedMove& rated : m_moves)
        m_scores.push_back(scoreOf(rated.features));
    const auto favouriteOf = [&](Advisor advisor) {
        int best = -1;
        for (int index = 0; index < sizeOf(m_moves); ++index) {
            if (m_scores[index] < (best < 0 ? spent : m_scores[best]) && advisor(own, m_moves[index]))
                best = index;
        }
        m_work += sizeOf(m_moves) / 2;
        return best;
    };
    std::vector<int> advised;
    std::span<const Advisor> heeded = advisors;
    if (m_meter.unpacks())
        heeded = heeded.first(advisorsOfUnpacking);
    for (const Advisor advisor : heeded) {
        for (int tries = 0; tries < mostTries; ++tries) {
            const int index = favouriteOf(advisor);
            if (index < 0 || contains(advised, index))
                break;
            const RatedMove& rated = m_moves[index];
            const Position next = after(position, rated.move);
            if (rated.takesPieceOff || isNewAndAlive(next, keyOf(next, {}), rated.move, false)) {
                advised.push_back(index);
                queue(id, rated, m_scores[index], 0);
                break;
            }
            m_scores[index] = spent;
        }
    }
    // The other moves are listed again if their turn comes, which for most positions it never does.
    for (const int index : advised)
        m_scores[index] = spent;
    if (const auto best = std::min_element(m_scores.begin(), m_scores.end()); best != m_scores.end() && *best != spent)
        queue(id, {}, *best, 1);
}

/// `m_region` must be the player's.
StateId FeatureSearch::add(const Position& position, const Key& key, StateId parent, int weight) {
    const StateId id = m_store.insert(key.data(), m_store.hashOf(key.data())).first;
    Node& node = m_nodes.emplace_back(Node{parent, weight});
    const CellSet freeGoals = freeGoalsOf(id);
    if ((position.pieces - freeGoals).empty() && (m_heading.lastPlayer == wall || m_region.has(m_heading.lastPlayer))) {
        m_hasArrived = true;
        return m_best = id;
    }
    const Features own = m_meter.listMoves(position.pieces, m_region, freeGoals, m_moves);
    node.scoreOfBucket = scoreOf(own);
    if (node.scoreOfBucket < m_bestScore) {
        m_bestScore = node.scoreOfBucket;
        m_best = id;
    }
    if (parent != noState && m_options.keepsBestBucket)
        node.scoreOfBucket = std::min(node.scoreOfBucket, m_nodes[parent].scoreOfBucket);
    const unsigned finerBits = bitsBelowBucket + (m_options.bucketsByPassages ? 0 : bitsOfACount);
    node.bucket = m_bucketNumbers.try_emplace(node.scoreOfBucket >> finerBits, sizeOf(m_buckets)).first->second;
    m_buckets.resize(m_bucketNumbers.size());
    if (m_options.forgivesDetours && parent != noState && node.bucket != m_nodes[parent].bucket)
        node.weight = 0;
    advise(id, position, own);
    return id;
}

/// The best bucket has every second turn. The others go round from worse to better, so that progress is taken further.
int FeatureSearch::nextBucket() {
    const auto hasMoves = [&](const auto& bucket) { return !m_buckets[bucket.second].empty(); };
    const bool takesBest = m_isTurnOfBest;
    m_isTurnOfBest = !takesBest;
    if (takesBest)
        return std::find_if(m_bucketNumbers.begin(), m_bucketNumbers.end(), hasMoves)->second;
    auto next =
        std::find_if(std::reverse_iterator(m_bucketNumbers.lower_bound(m_lastTurn)), m_bucketNumbers.rend(), hasMoves);
    if (next == m_bucketNumbers.rend())
        next = std::find_if(m_bucketNumbers.rbegin(), m_bucketNumbers.rend(), hasMoves);
    m_lastTurn = next->first;
    return next->second;
}

StateId FeatureSearch::step() {
    constexpr int mostTries = 64;
    if (m_hasArrived || isExhausted())
        return noState;
    std::priority_queue<Waiting>& bucket = m_buckets[nextBucket()];
    for (int tries = 0; tries < mostTries && !bucket.empty(); ++tries) {
        const Waiting waiting = bucket.top();
        bucket.pop();
        --m_waitingCount;
        Position position = positionOf(waiting.node);
        CellSet freeGoals = freeGoalsOf(waiting.node);
        if (waiting.move.from == wall) {
            m_region.flood(m_floor, position.pieces, position.player);
            m_meter.listMoves(position.pieces, m_region, freeGoals, m_moves);
            for (const RatedMove& rated : m_moves)
                queue(waiting.node, rated, scoreOf(rated.features), 1);
            continue;
        }
        position = after(position, waiting.move);
        if (waiting.takesPieceOff) {
            position.pieces.remove(waiting.move.to);
            freeGoals.remove(waiting.move.to);
        }
        if (const Key key = keyOf(position, freeGoals);
            isNewAndAlive(position, key, waiting.move, waiting.takesPieceOff))
            return add(position, key, waiting.node, static_cast<int>(waiting.rank >> bitsBelowWeight));
    }
    return noState;
}

} // namespace pw::packing
