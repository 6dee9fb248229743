#include "puzzlescript/solve/estimator.h"

#include "base/basics.h"

#include <climits>

namespace pw {
namespace {

using Quantifier = WinCondition::Quantifier;

/// For an object that has yet to be made, or that is beyond the few that are matched.
constexpr int unknownDistance = 12;
constexpr int mostPairs = 600;
/// Beyond this, to compare all pairs would take a millisecond for each state.
constexpr std::size_t mostPairsInFull = 200'000;

} // namespace

void Estimator::attach(const Puzzle& puzzle, const DeadEnds& deadEnds) {
    m_puzzle = &puzzle;
    m_heedsSubgoals = false;
    m_program = &puzzle.program();
    m_goals.resize(m_program->goals.size());
    m_hasLowerBound = false;
    m_playerClass.analyse(puzzle, puzzle.game().player);
    // It then goes one way in a turn, from one cell.
    const bool playerOnlyWalks =
        m_playerClass.movesOneStep && !m_playerClass.isSteered && lonePlayerOf(*m_program, puzzle.start()).cell >= 0;
    for (int index = 0; index < sizeOf(m_goals); ++index) {
        const DeadEnds::Sides& sides = deadEnds.sidesOf(index);
        Goal& goal = m_goals[index];
        goal.goal = &m_program->goals[index];
        goal.subjectMoves =
            !sides.subject.isConstant && (sides.on.isConstant || !sides.on.onlyMoves || sides.subject.onlyMoves);
        const ObjectClass& mover = goal.subjectMoves ? sides.subject : sides.on;
        const ObjectClass& place = goal.subjectMoves ? sides.on : sides.subject;
        goal.distances.reset(puzzle, mover, false);
        const Quantifier quantifier = goal.goal->quantifier;
        goal.isBounded =
            deadEnds.goalsDecide() && (m_program->commands & command::Restart) == 0 && goal.goal->on &&
            !puzzle.game().traits.hasMouse() && puzzle.options().cost == Cost::Inputs && place.isConstant &&
            mover.movesOneStep &&
            (quantifier == Quantifier::Some || (quantifier == Quantifier::All && sides.subject.neverDecreases));
        // A sum may fall by more than a move costs, so states have to be opened again, which chance does not allow.
        goal.movesOneAtATime = playerOnlyWalks && mover.pushes && mover.isSteeredByPlayer && !m_program->usesChance;
        if (goal.isBounded)
            goal.proven.reset(puzzle, mover, true);
        m_hasLowerBound = m_hasLowerBound || goal.isBounded;
    }
    m_walking.reset(puzzle, m_playerClass, false);
}

void Estimator::heedSubgoals() {
    if (m_heedsSubgoals)
        return;
    m_heedsSubgoals = true;
    m_subgoals.attach(*m_puzzle, m_walking);
    for (int index = 0; index < sizeOf(m_goals); ++index) {
        const WinCondition& condition = m_puzzle->game().winConditions[index];
        m_goals[index].subject = m_subgoals.kindOf(condition.subject.objects);
        m_goals[index].on = m_subgoals.kindOf(condition.on.value_or(condition.subject).objects);
    }
}

void Estimator::listCells(const Goal& goal, const Word* state) {
    m_breaking.clear();
    m_free.clear();
    for (int word = 0; word < m_program->words(); ++word) {
        const Word subject = m_program->filtered(goal.goal->subject, state, word);
        const Word on = goal.goal->on ? m_program->filtered(*goal.goal->on, state, word) : subject;
        const bool isAll = goal.goal->quantifier == Quantifier::All;
        const bool isNo = goal.goal->quantifier == Quantifier::No;
        Word breaking = subject;
        if (isNo)
            breaking &= on;
        else if (isAll)
            breaking &= ~on;
        forEachBit(breaking, word, [&](int cell) { m_breaking.push_back(cell); });
        if (!isNo)
            forEachBit(isAll ? on & ~subject : on, word, [&](int cell) { m_free.push_back(cell); });
    }
}

/// Greedy bipartite matching: each cell in turn takes the nearest free partner.
int Estimator::matchingCost(Goal& goal) {
    int total = 0;
    int pairs = 0;
    for (const int subject : m_breaking) {
        pairs += sizeOf(m_free);
        if (m_free.empty() || pairs > mostPairs) {
            total += unknownDistance;
            if (pairs <= mostPairs)
                m_toVisit.push_back(subject);
            continue;
        }
        int best = INT_MAX;
        int partner = 0;
        for (int index = 0; index < sizeOf(m_free); ++index) {
            const int steps = stepsBetween(goal.distances, goal, subject, m_free[index]);
            partner = steps < best ? index : partner;
            best = std::min(best, steps);
        }
        total += best;
        m_toVisit.push_back(goal.subjectMoves ? subject : m_free[partner]);
        m_free[partner] = m_free.back();
        m_free.pop_back();
    }
    return total;
}

int Estimator::nearestPair(Distances& distances, const Goal& goal) {
    if (m_breaking.size() * m_free.size() > mostPairsInFull)
        return 0;
    int best = INT_MAX;
    for (const int subject : m_breaking) {
        for (const int on : m_free)
            best = std::min(best, stepsBetween(distances, goal, subject, on));
    }
    return best;
}

void Estimator::addGoal(Goal& goal, const Word* state, Estimate& estimate) {
    listCells(goal, state);
    const auto toMake = [&](Subgoals::KindId kind) {
        return m_heedsSubgoals ? m_subgoals.toMake(kind, state, m_toVisit).value_or(0) : 0;
    };
    if (goal.goal->quantifier == Quantifier::Some) {
        const bool hasPairs = !m_breaking.empty() && !m_free.empty();
        int steps = 0;
        if (hasPairs)
            steps = nearestPair(goal.distances, goal);
        else
            steps = 3 * unknownDistance + toMake(m_breaking.empty() ? goal.subject : goal.on);
        if (steps != 0)
            estimate.unmet += hasPairs ? 1 : 2;
        estimate.distance += steps;
        const std::vector<int>& movers = goal.subjectMoves || m_free.empty() ? m_breaking : m_free;
        if (steps > 0)
            m_toVisit.insert(m_toVisit.end(), movers.begin(), movers.end());
        return;
    }
    estimate.unmet += sizeOf(m_breaking);
    if (goal.goal->quantifier == Quantifier::All) {
        if (m_free.empty() && !m_breaking.empty())
            estimate.distance += std::min(unknownDistance - 1, toMake(goal.on) / 2);
        estimate.distance += matchingCost(goal);
    } else {
        estimate.distance += 3 * sizeOf(m_breaking);
        m_toVisit.insert(m_toVisit.end(), m_breaking.begin(), m_breaking.end());
    }
}

void Estimator::addSubgoals(const Word* state, Estimate& estimate) {
    if (const std::optional<int> byRule = m_subgoals.toWin(state, m_toVisit); byRule && m_goals.empty())
        estimate = {1 + *byRule / (2 * unknownDistance), *byRule, 0};
    bool isShutIn = false;
    for (const Subgoals::KindId gate : m_subgoals.gates()) {
        if (!m_subgoals.isShut(gate, state))
            continue;
        if (!isShutIn)
            m_toVisit.clear();
        isShutIn = true;
        const int toOpen = m_subgoals.toRemove(gate, state, m_toVisit).value_or(0);
        estimate.unmet += 1 + toOpen / (2 * unknownDistance);
        estimate.distance += 2 * unknownDistance + toOpen;
    }
}

Estimate Estimator::estimate(const Word* state) {
    Estimate result;
    m_toVisit.clear();
    for (Goal& goal : m_goals)
        addGoal(goal, state, result);
    if (m_heedsSubgoals)
        addSubgoals(state, result);
    int nearest = m_toVisit.empty() ? 0 : Distances::beyondReach;
    int pairs = 0;
    for (int word = 0; word < m_program->words(); ++word) {
        forEachBit(m_program->filtered(m_program->playerFilter, state, word), word, [&](int player) {
            for (const int cell : m_toVisit) {
                ++pairs;
                if (pairs >= mostPairs)
                    break;
                nearest = std::min(nearest, m_walking.between(player, cell));
            }
        });
    }
    result.approach = nearest;
    return result;
}

int Estimator::lowerBound(const Word* state) {
    int bound = 0;
    for (Goal& goal : m_goals) {
        if (!goal.isBounded)
            continue;
        listCells(goal, state);
        if (goal.goal->quantifier == Quantifier::Some) {
            bound = std::max(bound, m_breaking.empty() || m_free.empty() ? 0 : nearestPair(goal.proven, goal));
            continue;
        }
        // A partner that is in use may still be the nearest, so all of them are looked at.
        m_free.clear();
        for (int word = 0; word < m_program->words(); ++word)
            forEachBit(m_program->filtered(*goal.goal->on, state, word), word,
                       [&](int cell) { m_free.push_back(cell); });
        if (m_breaking.size() * m_free.size() > mostPairsInFull)
            continue;
        int sum = 0;
        for (const int subject : m_breaking) {
            int nearest = m_free.empty() ? 0 : INT_MAX;
            for (const int on : m_free)
                nearest = std::min(nearest, stepsBetween(goal.proven, goal, subject, on));
            sum += nearest;
            bound = std::max(bound, goal.movesOneAtATime ? sum : nearest);
        }
    }
    return bound;
}

} // namespace pw
