#include "search/packing/packer.h"

#include "search/packing/steps.h"

namespace pw::packing {
namespace {

constexpr std::int64_t workOfAShortRound = 8'000'000;
constexpr std::int64_t workOfALongRound = 300'000'000;
constexpr std::int64_t mostWorkOnARound = 100 * workOfALongRound;
constexpr std::int64_t mostWorkOnAPlan = 15'000'000;
/// The forward search wins more often, so it gets this many times the work.
constexpr int forwardShare = 2;

constexpr std::array<FeatureSearch::Options, 7> optionsOfRounds{{
    {},
    {.bucketsByPassages = false},
    {.forgivesDetours = true, .tradesFeatures = true},
    {.bucketsByPassages = false, .keepsBestBucket = false},
    {.forgivesDetours = true},
    {.bucketsByPassages = false, .forgivesDetours = true},
    {.keepsBestBucket = false, .tradesFeatures = true},
}};

std::vector<CellSet> stagesFrom(const FeatureSearch& unpacking) {
    std::vector<CellSet> stages;
    for (const Position& position : unpacking.pathTo(unpacking.best())) {
        if (stages.empty() || stages.back() != position.pieces)
            stages.push_back(position.pieces);
    }
    std::reverse(stages.begin(), stages.end());
    return stages;
}

} // namespace

Packer::Packer(PushLevel level, int number, std::size_t mostBytes, const StopToken& stop)
    : m_level(std::move(level)),
      m_mostBytes(mostBytes), m_forward{{m_level, Motion::Push, stop}, {}}, m_backward{{m_level, Motion::Pull, stop},
                                                                                       {}},
      m_round(number * number), m_workForARound(number % 2 == 0 ? workOfALongRound : workOfAShortRound) {
    beginPlanning();
}

std::int64_t Packer::positionCount() const {
    return m_retiredPositions + m_forward.search->size() + m_backward.search->size();
}

std::size_t Packer::bytes() const {
    return m_forward.search->bytes() + m_backward.search->bytes() + m_forward.heading.deadlocks.bytes() +
           m_backward.heading.deadlocks.bytes();
}

void Packer::retire(End& end) {
    m_retiredPositions += end.search ? end.search->size() : 0;
    end.work = 0;
    if (end.heading.deadlocks.bytes() > m_mostBytes / 4)
        end.heading.deadlocks.forget();
}

void Packer::beginPlanning() {
    m_isPlanning = true;
    for (End* end : {&m_forward, &m_backward}) {
        retire(*end);
        end->search.emplace(end->heading, FeatureMeter(end->heading, static_cast<std::size_t>(m_round)),
                            optionsOfRounds[m_round % optionsOfRounds.size()]);
    }
}

void Packer::beginPacking() {
    m_isPlanning = false;
    std::vector<CellSet> stages = stagesFrom(*m_backward.search);
    for (End* end : {&m_forward, &m_backward}) {
        std::vector<CellSet> own = std::exchange(stages, stagesFrom(*end->search));
        retire(*end);
        end->search.emplace(end->heading, FeatureMeter(end->heading, std::move(own)),
                            optionsOfRounds[m_round % optionsOfRounds.size()]);
    }
}

StateId Packer::stepOn(End& end) {
    const auto workOfEnd = [&] { return end.search->work() + end.heading.deadlocks.work(); };
    const std::int64_t before = workOfEnd();
    const StateId added = end.search->step();
    end.work += workOfEnd() - before;
    m_work += workOfEnd() - before;
    return added;
}

void Packer::plan() {
    for (End* end : {&m_backward, &m_forward}) {
        const std::int64_t mostWork =
            std::min(mostWorkOnAPlan, m_workForARound / 3) / (end == &m_forward ? forwardShare : 1);
        if (!end->search->hasArrived() && !end->search->isExhausted() && end->work < mostWork &&
            bytes() < m_mostBytes) {
            stepOn(*end);
            return;
        }
    }
    beginPacking();
}

void Packer::pack() {
    FeatureSearch& forward = *m_forward.search;
    FeatureSearch& backward = *m_backward.search;
    if (forward.hasArrived())
        return finish(forward.best(), noState);
    // Only what is proved dead is left out, so an end without moves has seen all that there is.
    if (forward.isExhausted() || backward.isExhausted()) {
        m_isDone = true;
    } else if (m_forward.work + m_backward.work > m_workForARound || bytes() > m_mostBytes) {
        ++m_round;
        m_workForARound = std::min(mostWorkOnARound, m_workForARound + m_workForARound / 3);
        beginPlanning();
    } else if (m_forward.work <= forwardShare * m_backward.work) {
        const StateId added = stepOn(m_forward);
        if (const StateId met = added != noState ? backward.find(forward, added) : noState; met != noState)
            finish(added, met);
    } else {
        const StateId added = stepOn(m_backward);
        if (const StateId met = added != noState ? forward.find(backward, added) : noState; met != noState)
            finish(met, added);
    }
}

void Packer::finish(StateId forward, StateId backward) {
    std::vector<Position> path = m_forward.search->pathTo(forward);
    const std::vector<Position> rest = m_backward.search->pathTo(backward);
    path.insert(path.end(), rest.rbegin() + (rest.empty() ? 0 : 1), rest.rend());
    path.front() = m_level.start;
    m_solution = stepsThrough(m_level.floor, path);
    m_isDone = true;
}

Packer::Best Packer::best() const {
    std::vector<Position> path{m_level.start};
    if (!m_isPlanning)
        path = m_forward.search->pathTo(m_forward.search->best());
    path.front() = m_level.start;
    return {stepsThrough(m_level.floor, path), (path.back().pieces - m_level.goals).size()};
}

void Packer::step() {
    // So that a round with nothing to do still uses up its time.
    m_work += m_level.floor.cellCount();
    if (m_isPlanning)
        plan();
    else
        pack();
}

} // namespace pw::packing
