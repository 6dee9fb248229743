#include "search/packing/packingplan.h"

namespace pw::packing {

PackingPlan::PackingPlan(const FloorPlan& floor, Motion motion, std::vector<CellSet> stages)
    : m_stages(std::move(stages)), m_cutOffAt(floor.cellCount(), stageCount()), m_missing(m_stages.size()) {
    const CellSet& goals = m_stages.back();
    for (const CellSet& stage : m_stages)
        m_sizes.push_back(stage.size());
    CellSet settled = goals;
    for (int stage = stageCount() - 2; stage >= 0; --stage) {
        settled = settled & m_stages[stage];
        const GoalReach reach(floor, motion, goals - settled, settled);
        for (Cell cell = 1; cell < floor.cellCount(); ++cell) {
            if (reach.from(cell) == 0 && !goals.has(cell))
                m_cutOffAt[cell] = stage;
        }
    }
}

void PackingPlan::lookAt(const CellSet& pieces) {
    m_nearStages.clear();
    m_reached = 0;
    for (int stage = stageCount() - 1; stage >= 0; --stage) {
        m_missing[stage] = (m_stages[stage] - pieces).size();
        if (m_missing[stage] <= 1)
            m_nearStages.push_back(stage);
        if (m_missing[stage] == 0)
            m_reached = std::max(m_reached, stage);
    }
    m_endangered.clear();
    pieces.forEach([&](Cell piece) {
        if (m_cutOffAt[piece] < stageCount())
            m_endangered.push_back(piece);
    });
    std::sort(m_endangered.begin(), m_endangered.end(), [&](Cell a, Cell b) { return m_cutOffAt[a] < m_cutOffAt[b]; });
}

/// So many more pieces are cut off by some stage than are packed until then.
int PackingPlan::strandedAfter(const MacroMove& move, int stage) const {
    int most = 0;
    int count = 0;
    bool isAdded = m_cutOffAt[move.to] == stageCount() || move.to == wall;
    const auto add = [&](Cell piece) {
        if (m_stages[stage].has(piece))
            return;
        const int packed = std::max(0, m_sizes[m_cutOffAt[piece]] - m_sizes[stage]);
        most = std::max(most, ++count - packed);
    };
    for (const Cell piece : m_endangered) {
        if (!isAdded && m_cutOffAt[move.to] <= m_cutOffAt[piece]) {
            add(move.to);
            isAdded = true;
        }
        if (piece != move.from)
            add(piece);
    }
    if (!isAdded)
        add(move.to);
    return most;
}

PackingPlan::Progress PackingPlan::after(const MacroMove& move) const {
    const auto missingAt = [&](int stage) {
        return m_missing[stage] + (m_stages[stage].has(move.from) ? 1 : 0) - (m_stages[stage].has(move.to) ? 1 : 0);
    };
    const auto reached =
        std::find_if(m_nearStages.begin(), m_nearStages.end(), [&](int stage) { return missingAt(stage) == 0; });
    const int stage = reached == m_nearStages.end() ? 0 : *reached;
    return {stageCount() - 1 - stage + missingAt(stage), strandedAfter(move, stage)};
}

} // namespace pw::packing
