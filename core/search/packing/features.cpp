#include "search/packing/features.h"

#include "base/basics.h"

#include <QHash>

namespace pw::packing {

FeatureMeter::FeatureMeter(Heading& heading, std::vector<CellSet> stages)
    : m_heading(heading), m_plan(heading.floor, heading.motion, std::move(stages)) {}

FeatureMeter::FeatureMeter(Heading& heading, std::size_t seed) : FeatureMeter(heading, std::vector{heading.goals}) {
    m_wayBack.emplace(heading.floor, reverseOf(heading.motion), heading.starts.front().pieces, CellSet());
    m_seed = seed;
}

Features FeatureMeter::lookAt(const CellSet& pieces, const Region& region, const CellSet& freeGoals) {
    const FloorPlan& floor = m_heading.floor;
    m_plan.lookAt(pieces);
    m_heading.obstruction.lookAt(pieces - m_plan.placed());
    Features own;
    own.regions = sizeOf(regionsAround(floor, pieces, m_scratch));
    own.passagesBlocked = m_heading.obstruction.passagesBlockedBy(pieces);
    own.hindrances = m_heading.obstruction.hindrancesAfter({});
    own.cellsOutOfReach = floor.cellCount() - pieces.size() - region.size();
    if (unpacks()) {
        own.stepsLeft = (pieces - freeGoals).size();
        own.stranded = (pieces & m_heading.starts.front().pieces).size();
        own.distance = mostCells;
        return own;
    }
    const PackingPlan::Progress progress = m_plan.after({});
    own.stepsLeft = progress.stepsLeft;
    own.stranded = progress.stranded;
    pieces.forEach([&](Cell piece) { own.distance += m_heading.deadlocks.reach().distanceFrom(piece); });
    return own;
}

void FeatureMeter::ratePacking(RatedMove& rated) const {
    const GoalReach& reach = m_heading.deadlocks.reach();
    const PackingPlan::Progress progress = m_plan.after(rated.move);
    rated.features.stepsLeft = progress.stepsLeft;
    rated.features.stranded = progress.stranded;
    rated.features.distance += reach.distanceFrom(rated.move.to) - reach.distanceFrom(rated.move.from);
}

void FeatureMeter::rateUnpacking(RatedMove& rated, const Features& before, const CellSet& freeGoals) const {
    const MacroMove& move = rated.move;
    const CellSet& origins = m_heading.starts.front().pieces;
    Features& features = rated.features;
    rated.takesPieceOff = freeGoals.has(move.to) && move.to != move.from;
    features.stepsLeft += (freeGoals.has(move.from) ? 1 : 0) - (freeGoals.has(move.to) ? 1 : 0);
    features.stranded += (origins.has(move.to) && !rated.takesPieceOff ? 1 : 0) - (origins.has(move.from) ? 1 : 0);
    // The farthest goal is the hardest to reach, so the first piece that can get there takes it.
    features.distance = mostCells - m_wayBack->distanceFrom(move.to);
    if (!rated.takesPieceOff)
        return;
    features.regions = before.regions + m_macroMoves.regionsAddedByLifting();
    features.hindrances = features.cellsOutOfReach = 0;
    if (m_seed == 0)
        return;
    // The outermost piece goes first, more or less.
    constexpr std::size_t cellsOfNoise = 8;
    const auto noise = static_cast<int>(m_seed % 2 == 0 ? qHashMulti(m_seed, move.from) % cellsOfNoise : 0);
    features.cellsOutOfReach = m_heading.deadlocks.reach().distanceFrom(move.from) + noise;
}

Features FeatureMeter::listMoves(const CellSet& pieces, const Region& region, const CellSet& freeGoals,
                                 std::vector<RatedMove>& moves) {
    constexpr int workForACell = 3;
    constexpr int workForAMove = 8;
    const FloorPlan& floor = m_heading.floor;
    const Obstruction& obstruction = m_heading.obstruction;
    const Features own = lookAt(pieces, region, freeGoals);
    moves.clear();
    m_work += std::int64_t{workForACell} * floor.cellCount();
    pieces.forEach([&](Cell piece) {
        const std::span<const MacroMoves::Found> all =
            m_macroMoves.of(floor, m_heading.motion, m_heading.deadlocks.reach(), pieces, region, piece);
        m_work += all.empty() ? 0 : workForACell * m_macroMoves.work() + workForAMove * sizeOf(all);
        for (const auto& [move, regionsAdded, cellsInReach, opensRegion] : all) {
            RatedMove& rated = moves.emplace_back(RatedMove{move, own, opensRegion});
            Features& features = rated.features;
            features.regions += regionsAdded;
            features.passagesBlocked +=
                (obstruction.isPassage(move.to) ? 1 : 0) - (obstruction.isPassage(piece) ? 1 : 0);
            features.hindrances = obstruction.hindrancesAfter(move);
            features.cellsOutOfReach += region.size() - cellsInReach;
            if (unpacks())
                rateUnpacking(rated, own, freeGoals);
            else
                ratePacking(rated);
        }
    });
    return own;
}

} // namespace pw::packing
