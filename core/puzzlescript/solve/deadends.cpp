#include "puzzlescript/solve/deadends.h"

#include "base/basics.h"

namespace pw {
namespace {

using Quantifier = WinCondition::Quantifier;

/// Flooding a larger level for dead cells would cost more than it saves.
constexpr int mostWordsToFlood = 64;

/// Destinations are told apart up to this number, and so many groups of them are checked in each state.
constexpr int mostDestinations = 24;
constexpr int mostGroups = 6;

/// The first cell that is in `one` and in `other ^ flipOther`, or -1.
int firstShared(ConstPlane one, ConstPlane other, Word flipOther) {
    for (int word = 0; word < sizeOf(one); ++word) {
        if (const Word cells = one[word] & (other[word] ^ flipOther); cells != 0)
            return word * wordBits + std::countr_zero(cells);
    }
    return -1;
}

bool meetsGoals(const Program& program, const Word* state) {
    const auto isMet = [&](const Program::Goal& goal) {
        Word found = 0;
        for (int word = 0; word < program.words(); ++word) {
            const Word on = goal.on ? program.filtered(*goal.on, state, word) : allBits;
            found |= program.filtered(goal.subject, state, word) & (goal.quantifier == Quantifier::All ? ~on : on);
        }
        return (found != 0) == (goal.quantifier == Quantifier::Some);
    };
    return std::all_of(program.goals.begin(), program.goals.end(), isMet);
}

/// Whether a lost board may be dropped although a `restart` rule can bring back another.
bool restartRescuesNothing(const Puzzle& puzzle) {
    const Program& program = puzzle.program();
    if ((program.commands & command::Restart) == 0 && !puzzle.triesRestartKey())
        return true;
    // Then the state holds the board that comes back, and isDead looks at that too.
    if (puzzle.checkpointAt() >= 0)
        return true;
    // Otherwise the start comes back, which the search has had at no cost. That takes for granted that it comes back
    // as it was: with no starting turn to win in the middle of, with the same draws ahead, and with no required rule
    // or deed noted. And the conditions are checked on it, which they are not at the start: "no Enemy" is won by
    // dying, if a rule makes the enemies.
    return !puzzle.game().prelude.runRulesOnLevelStart && !program.usesChance &&
           puzzle.options().watch != Watch::Require && puzzle.deedNotesAt() < 0 && !meetsGoals(program, puzzle.start());
}

} // namespace

void DeadEnds::analyse(const Puzzle& puzzle) {
    m_program = &puzzle.program();
    const std::vector<WinCondition>& conditions = puzzle.game().winConditions;
    m_start = puzzle.start();
    m_needs.clear();
    m_sides.resize(conditions.size());
    m_jams.clear();
    m_cells.clear();
    m_obstacle.reset();
    m_scratch.reset(mostDestinations + 2, std::min(mostWordsToFlood, m_program->words()));
    m_checkpointAt = puzzle.checkpointAt();
    const bool winsByCommand = (m_program->commands & command::Win) != 0;
    const bool prunes = !winsByCommand && restartRescuesNothing(puzzle);
    m_goalsDecide = prunes && m_checkpointAt < 0;
    if (!winsByCommand && conditions.empty())
        m_obstacle = Obstacle();
    for (int goal = 0; goal < sizeOf(conditions); ++goal) {
        m_sides[goal].subject.analyse(puzzle, conditions[goal].subject);
        m_sides[goal].on.analyse(puzzle, conditions[goal].on.value_or(conditions[goal].subject));
        if (prunes && puzzle.options().usesShortcuts)
            analyseGoal(goal);
    }
    if (!m_obstacle && isDead(m_start))
        m_obstacle = obstacleOf(*std::find_if(m_needs.begin(), m_needs.end(),
                                              [&](const Need& need) { return spareOf(need, m_start) < 0; }));
}

/// Does nothing for a cell of -1.
void DeadEnds::noteObstacle(Obstacle::Kind kind, int goal, int cell) {
    if (!m_obstacle && cell >= 0)
        m_obstacle = {kind, goal, false, cell};
}

void DeadEnds::analyseGoal(int index) {
    const Program::Goal& goal = m_program->goals[index];
    const ObjectClass& subject = m_sides[index].subject;
    const ObjectClass& on = m_sides[index].on;
    switch (goal.quantifier) {
    case Quantifier::No:
        noteObstacle(Obstacle::Kind::NeverLeaves, index, firstShared(subject.must(), on.must(), 0));
        if (!goal.on && subject.neverDecreases)
            m_needs.push_back({index, false, {}, addCells(subject.may()), 0, goal.subject});
        break;
    case Quantifier::Some:
        noteObstacle(Obstacle::Kind::NeverMeet, index, firstShared(subject.may(), on.may(), 0) < 0 ? 0 : -1);
        addNeed({index, true, goal.subject, 0, 1}, subject, on.may());
        if (goal.on)
            addNeed({index, false, *goal.on, 0, 1}, on, subject.may());
        break;
    case Quantifier::All:
        noteObstacle(Obstacle::Kind::NeverCovered, index, firstShared(subject.must(), on.may(), allBits));
        if (!goal.on || !subject.neverDecreases)
            break;
        if (subject.isConstant) {
            const Need need{index, false, *goal.on, 0, countCells(subject.may())};
            addNeed(need, on, subject.may());
            addMatching(need, on, subject.may(), true);
            break;
        }
        addNeed({index, false, *goal.on, 0, 0, goal.subject}, on, subject.may());
        if (const Need need{index, true, goal.subject, 0, 0, goal.subject}; subject.onlyMoves) {
            addNeed(need, subject, on.may());
            if (on.isConstant)
                addMatching(need, subject, on.may(), false);
        }
    }
}

int DeadEnds::addCells(ConstPlane cells) {
    m_cells.insert(m_cells.end(), cells.begin(), cells.end());
    return sizeOf(m_cells) - sizeOf(cells);
}

void DeadEnds::widenToAllThatReach(const ObjectClass& objects, Plane cells) {
    while (widenBackwards(objects, m_program->geometry, cells, m_scratch[mostDestinations])) {
    }
}

void DeadEnds::addNeed(Need need, const ObjectClass& objects, ConstPlane destinations) {
    if (!objects.neverIncreases || m_obstacle)
        return;
    const bool floods = objects.onlyMoves && m_program->words() <= mostWordsToFlood;
    need.destinations = addCells(destinations);
    need.usableCells = addCells(floods ? destinations : m_program->geometry.all());
    if (floods)
        widenToAllThatReach(objects, cellsAt(need.usableCells));
    int pieces = 0;
    for (int word = 0; word < m_program->words(); ++word)
        pieces += countBits(m_program->filtered(need.supply, m_start, word));
    if (objects.pushes && pieces > 1 && m_program->words() <= Jams::mostWords) {
        need.jams = sizeOf(m_jams);
        m_jams.emplace_back(m_program->geometry, objects);
    }
    keep(need, !objects.neverDecreases || need.demand || need.jams >= 0 ||
                   firstShared(objects.may(), cellsAt(need.usableCells), allBits) >= 0);
}

/// Where nothing can be lost or stranded, the start's check is the only one needed.
void DeadEnds::keep(const Need& need, bool canFail) {
    if (canFail || m_checkpointAt >= 0)
        m_needs.push_back(need);
    else if (!m_obstacle && spareOf(need, m_start) < 0)
        m_obstacle = obstacleOf(need);
}

/// Hall's condition, for the groups of constant destinations that the level's shape sets apart. Pieces on cells that
/// lead only to a group cannot outnumber it, so those on all other cells must be enough for the rest. With `fillsAll`
/// the rest is the other destinations, and otherwise the other pieces.
void DeadEnds::addMatching(const Need& whole, const ObjectClass& objects, ConstPlane destinations, bool fillsAll) {
    const int count = countCells(destinations);
    if (m_obstacle || !objects.onlyMoves || count < 2 || count > mostDestinations ||
        m_program->words() > mostWordsToFlood)
        return;
    std::vector<unsigned> reachedFrom(m_program->geometry.cells(), 0);
    int index = 0;
    forEachCell(destinations, [&](int destination) {
        clear(m_scratch[index]);
        addCell(m_scratch[index].data(), destination);
        widenToAllThatReach(objects, m_scratch[index]);
        forEachCell(m_scratch[index], [&](int cell) { reachedFrom[cell] |= 1U << index; });
        ++index;
    });
    std::vector<unsigned> groups;
    forEachCell(objects.may(), [&](int cell) {
        // A group that only its own cells lead to cannot be outnumbered.
        if (const unsigned group = reachedFrom[cell];
            group != 0 && countBits(group) < count && !hasCell(destinations.data(), cell))
            addUnique(groups, group);
    });
    std::stable_sort(groups.begin(), groups.end(), [](unsigned a, unsigned b) { return countBits(a) < countBits(b); });
    for (const unsigned group : std::span(groups).first(std::min(mostGroups, sizeOf(groups)))) {
        const Plane usable = m_scratch[mostDestinations + 1];
        clear(usable);
        for (int other = 0; other < count; ++other) {
            if ((group >> other & 1U) == 0)
                unite(usable, m_scratch[other]);
        }
        Need need = whole;
        need.destinations = need.usableCells = addCells(usable);
        need.fixedCount = (fillsAll ? count : 0) - countBits(group);
        keep(need, true);
    }
}

bool DeadEnds::findJammed(const Need& need, Jams::Cells& cells) const {
    const auto destinations = ConstPlane(m_cells).subspan(need.destinations, m_program->words());
    if (!m_jams[need.jams].narrow(cells, destinations))
        return false;
    for (int word = 0; word < m_program->words(); ++word)
        cells[word] &= m_cells[need.usableCells + word] & ~destinations[word];
    return true;
}

int DeadEnds::spareOf(const Need& need, const Word* state) const {
    int spare = -need.fixedCount;
    Jams::Cells pieces; // NOLINT(*-member-init): only what is written is read.
    for (int word = 0; word < m_program->words(); ++word) {
        const Word supply = pieces[word % Jams::mostWords] = m_program->filtered(need.supply, state, word);
        spare += countBits(supply & m_cells[need.usableCells + word]);
        if (need.demand)
            spare -= countBits(m_program->filtered(*need.demand, state, word));
    }
    if (need.jams >= 0 && spare >= 0 && findJammed(need, pieces))
        spare -= countCells(ConstPlane(pieces).first(m_program->words()));
    return spare;
}

DeadEnds::Obstacle DeadEnds::obstacleOf(const Need& need) const {
    const int words = m_program->words();
    std::vector<Word> supply(words);
    std::vector<Word> demand(words);
    for (int word = 0; word < words; ++word) {
        supply[word] = m_program->filtered(need.supply, m_start, word);
        demand[word] = need.demand ? m_program->filtered(*need.demand, m_start, word) : 0;
    }
    if (m_program->goals[need.goal].quantifier == Quantifier::No)
        return {Obstacle::Kind::NeverLeaves, need.goal, false, firstShared(demand, demand, 0)};
    if (need.destinations == need.usableCells)
        return {Obstacle::Kind::Unmatched, need.goal, need.subjectIsSupply};
    const int needed = need.fixedCount + countCells(demand);
    Obstacle obstacle{Obstacle::Kind::TooFew,          need.goal, need.subjectIsSupply, -1,
                      needed + spareOf(need, m_start), needed};
    // One piece is to blame only if none can be spared.
    if (countCells(supply) != needed)
        return obstacle;
    obstacle.cell = firstShared(supply, ConstPlane(m_cells).subspan(need.usableCells, words), allBits);
    obstacle.kind = Obstacle::Kind::Stranded;
    if (obstacle.cell < 0) {
        Jams::Cells jammed{};
        std::copy(supply.begin(), supply.end(), jammed.begin());
        findJammed(need, jammed);
        obstacle.cell = firstShared(supply, jammed, 0);
    }
    return obstacle;
}

} // namespace pw
