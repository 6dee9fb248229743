#include "puzzlescript/solve/featureorder.h"

namespace pw {
namespace {

constexpr unsigned bitsOfCounts = 18;
constexpr int distancesInAGroup = 2;
constexpr int movesForADoubling = 3;

enum class Turn : std::uint8_t { Counts, Distance, Place };
constexpr std::array turns{Turn::Counts, Turn::Counts, Turn::Distance, Turn::Place};

/// A hash of how many cells each object has.
int countsOf(const Program& program, const Word* state) {
    Word hash = 0;
    for (int slot = 0; slot < program.changingSlots; ++slot)
        hash = (hash + countCells(program.cellsOf(slot, state)) + 1) * 0x9E3779B97F4A7C15U;
    constexpr unsigned unusedBits = 40;
    return static_cast<int>(hash >> unusedBits);
}

/// Whether the last of two steps changes a piece, and none that the first did.
bool turnsToAnotherPiece(const Program& program, const Word* first, const Word* middle, const Word* last) {
    Word changed = 0;
    Word changedAgain = 0;
    for (int slot = 0; slot < program.changingSlots; ++slot) {
        if (contains(program.slotsOf(program.playerFilter), slot))
            continue;
        for (int word = slot * program.words(); word < (slot + 1) * program.words(); ++word) {
            changed |= last[word] ^ middle[word];
            changedAgain |= (last[word] ^ middle[word]) & (middle[word] ^ first[word]);
        }
    }
    return changed != 0 && changedAgain == 0;
}

} // namespace

void FeatureOrder::clear() {
    for (FeatureQueue* queue : {&m_byCounts, &m_byDistance}) {
        queue->clear();
        queue->push(0, 0, 0);
    }
    m_byPlace.clear();
    m_byPlace.push(0, 0);
    m_changes.reset(bitsOfCounts);
    m_places.reset(bitsOfCounts);
    m_switches.assign(1, 0);
    m_turn = 0;
}

std::size_t FeatureOrder::bytes() const {
    return m_byCounts.bytes() + m_byDistance.bytes() + m_byPlace.bytes() + m_changes.bytes() + m_places.bytes() +
           m_switches.size();
}

void FeatureOrder::push(SearchSpace& space, StateId id, StateId lastQueued, int unmet, int distance) {
    const Program& program = space.puzzle().program();
    const Word* state = space.state(id);
    const Word* parent = space.state(space.node(id).parent());
    const int counts = countsOf(program, state);
    const int familiarity =
        familiarityOf(m_changes.note(ConstPlane(parent, program.boardWords()), state, counts + unmet));
    m_byCounts.push(counts + unmet, distance + movesForADoubling * familiarity, id);

    const Word* earlier = space.state(lastQueued == 0 ? 0 : space.node(lastQueued).parent());
    const int switches = m_switches[lastQueued] + (turnsToAnotherPiece(program, earlier, parent, state) ? 1 : 0);
    m_switches.resize(space.size());
    m_switches[id] = static_cast<std::uint8_t>(std::min<int>(UINT8_MAX, switches));
    m_byDistance.push(Word{1} * unmet * (mostDistance + 1) + distance / distancesInAGroup,
                      switches * distancesInAGroup + distance % distancesInAGroup, id);

    m_byPlace.push(familiarityOf(m_places.note(playerCellOf(program, state), counts)) * (mostDistance + 1) + distance,
                   id);
}

StateId FeatureOrder::take(SearchSpace& space) {
    m_turn = (m_turn + 1) % sizeOf(turns);
    // Each queue holds every state, so all are done once one is empty.
    if (turns[m_turn] == Turn::Place)
        return space.takeUnexpanded(m_byPlace);
    return space.takeUnexpanded(turns[m_turn] == Turn::Counts ? m_byCounts : m_byDistance);
}

} // namespace pw
