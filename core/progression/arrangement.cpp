#include "progression/arrangement.h"

#include "base/basics.h"
#include "progression/flags.h"

#include <cmath>
#include <map>
#include <set>

namespace pw {
namespace {

constexpr int beamWidth = 150;
constexpr double leastRise = 0.1;
/// An estimate may come out otherwise from another solution, and steps that small are not felt anyway.
constexpr double plainRise = 0.3;
constexpr double usualRise = 1.1;

// What a level adds to the worth of a sequence.
constexpr double forScore = 1;
constexpr double forLesson = 2.5;
constexpr double forEachFurtherNovelty = -0.5;
constexpr double forNewCombination = 0.4;
constexpr double forSameMechanicsAgain = -0.1;
constexpr double forIdleMechanic = -0.1;
constexpr double forIdleMechanicInALesson = -0.25;
constexpr double forStrayingFromTheCurve = -0.2;
constexpr double forJump = -1.5;
constexpr double forFaintRise = -0.3;
// For each doubling of a lesson's solution, and of its area beyond that of a small room.
constexpr double forLongLesson = -0.25;
constexpr double forLargeLesson = -0.3;
constexpr double cellsInASmallRoom = 36;
constexpr double forNearCopy = -1.5;
constexpr double forLackingAnAudit = -0.25;

struct Sequence {
    std::vector<int> places; ///< In the sorted pool.
    MechanicSet taught;
    double worth = 0;
};

bool isNearCopy(const Board& one, const Board& other) {
    constexpr int cellsForOneThatDiffers = 8;
    return cellsForOneThatDiffers * cellsApart(one, other) < one.cellCount();
}

double idlenessOf(const MadeLevel& level) {
    return std::sqrt(static_cast<double>(std::count(level.needs.begin(), level.needs.end(), Need::Spare)));
}

/// A lesson, and a game's first level, should be brief, small and bare.
double worthAsLesson(const MadeLevel& level) {
    const double largeness = std::max(1.0, level.board.cellCount() / cellsInASmallRoom);
    return forLongLesson * std::log2(level.solution.cost) + forLargeLesson * std::log2(largeness) +
           forIdleMechanicInALesson * idlenessOf(level) + forLongLesson * std::log2(1 + level.suggestion.pieces);
}

class Arranger {
public:
    Arranger(const std::vector<MadeLevel>& pool, const std::vector<ChartedLevel>& own, int count)
        : m_pool(pool), m_order(pool.size()), m_count(count) {
        std::iota(m_order.begin(), m_order.end(), 0);
        std::stable_sort(m_order.begin(), m_order.end(),
                         [&](int a, int b) { return pool[a].rating() < pool[b].rating(); });
        for (int place = 0; place < sizeOf(pool); ++place) {
            const MadeLevel& level = at(place);
            addUnique(m_known, level.needed);
            const bool isCopy = std::any_of(
                own.begin(), own.end(), [&](const ChartedLevel& each) { return isNearCopy(each.board, level.board); });
            m_worths.push_back(forScore * level.suggestion.score + forIdleMechanic * idlenessOf(level) +
                               (isCopy ? forNearCopy : 0) + (level.isAudited ? 0 : forLackingAnAudit));
            std::vector<bool>& copies = m_copies.emplace_back(place);
            for (int earlier = 0; earlier < place; ++earlier)
                copies[earlier] = isNearCopy(at(earlier).board, level.board);
        }
    }

    std::vector<int> run() {
        std::vector<Sequence> beam(1);
        for (int step = 0; step < m_count; ++step) {
            std::vector<Sequence> next = extended(beam, step);
            if (next.empty())
                break;
            beam = std::move(next);
        }
        std::vector<int> chosen = beam.front().places;
        for (int& place : chosen)
            place = m_order[place];
        return chosen;
    }

private:
    const MadeLevel& at(int place) const { return m_pool[m_order[place]]; }

    double targetFor(int step) const {
        const double first = at(0).rating();
        const double last = std::min(at(sizeOf(m_pool) - 1).rating(), first + usualRise * (m_count - 1));
        return first + (last - first) * step / std::max(1, m_count - 1);
    }

    bool comesTooSoon(const MechanicSet& needed, const MechanicSet& taught) {
        if (taught.includes(needed))
            return false;
        const auto [entry, isNew] = m_tooSoon.try_emplace({needed, needed - taught});
        if (isNew)
            entry->second = !untaughtIn(needed, taught, m_known).empty();
        return entry->second;
    }

    /// Nothing if the level cannot come next.
    std::optional<double> gainOf(const Sequence& sequence, int place, int step) {
        const MadeLevel& level = at(place);
        const double rise = sequence.places.empty() ? leastRise : level.rating() - at(sequence.places.back()).rating();
        if (rise < leastRise || comesTooSoon(level.needed, sequence.taught))
            return std::nullopt;
        const int novelties = (level.needed - sequence.taught).size();
        const double stray = level.rating() - targetFor(step);
        double gain = m_worths[place] + forStrayingFromTheCurve * stray * stray;
        if (rise >= smallestJump)
            gain += forJump;
        else if (rise < plainRise)
            gain += forFaintRise;
        gain += novelties > 0 ? forLesson + forEachFurtherNovelty * std::log2(novelties) : 0;
        gain += novelties > 0 || step == 0 ? worthAsLesson(level) : 0;
        bool isNewCombination = novelties == 0;
        for (const int earlier : sequence.places) {
            if (at(earlier).idea == level.idea && at(earlier).needed == level.needed)
                return std::nullopt;
            isNewCombination = isNewCombination && !at(earlier).needed.includes(level.needed);
            const double forBoard = m_copies[place][earlier] ? forNearCopy : 0;
            const double forMechanics = at(earlier).needed == level.needed ? forSameMechanicsAgain : 0;
            gain += forBoard + forMechanics;
        }
        return gain + (isNewCombination ? forNewCombination : 0);
    }

    /// The best for each last level and what has been taught. Some are kept for each last level, since a sequence that
    /// climbs quickly looks good until nothing is left to follow it.
    std::vector<Sequence> extended(const std::vector<Sequence>& beam, int step) {
        std::map<std::pair<int, MechanicSet>, Sequence> best;
        for (const Sequence& sequence : beam) {
            const int first = sequence.places.empty() ? 0 : sequence.places.back() + 1;
            for (int place = first; place < sizeOf(m_pool); ++place) {
                const std::optional<double> gain = gainOf(sequence, place, step);
                if (!gain)
                    continue;
                const MechanicSet taught = sequence.taught | at(place).needed;
                Sequence& kept = best[{place, taught}];
                if (kept.places.empty() || kept.worth < sequence.worth + *gain) {
                    kept = {sequence.places, taught, sequence.worth + *gain};
                    kept.places.push_back(place);
                }
            }
        }
        std::vector<Sequence> all;
        all.reserve(best.size());
        for (auto& [key, sequence] : best)
            all.push_back(std::move(sequence));
        std::stable_sort(all.begin(), all.end(),
                         [](const Sequence& a, const Sequence& b) { return a.worth > b.worth; });
        std::vector<Sequence> next;
        std::set<int> lasts;
        for (Sequence& sequence : all) {
            if (lasts.insert(sequence.places.back()).second || sizeOf(next) < beamWidth)
                next.push_back(std::move(sequence));
        }
        return next;
    }

    const std::vector<MadeLevel>& m_pool;
    std::vector<int> m_order;
    int m_count;
    std::vector<MechanicSet> m_known;
    std::vector<double> m_worths;            ///< By place.
    std::vector<std::vector<bool>> m_copies; ///< By place, and then by earlier place.
    std::map<std::pair<MechanicSet, MechanicSet>, bool> m_tooSoon;
};

} // namespace

std::vector<int> arranged(const std::vector<MadeLevel>& pool, const std::vector<ChartedLevel>& own, int count) {
    return pool.empty() ? std::vector<int>() : Arranger(pool, own, count).run();
}

} // namespace pw
