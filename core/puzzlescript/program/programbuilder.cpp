#include "puzzlescript/program/programbuilder.h"

#include "base/basics.h"
#include "puzzlescript/program/relevance.h"
#include "puzzlescript/program/steporder.h"
#include "puzzlescript/program/twins.h"

namespace pw {

using Condition = Program::Condition;
using Change = Program::Change;

namespace {

bool partsTwins(const std::vector<ObjectSet>& watched, const std::vector<ObjectSet>& twins) {
    return std::any_of(watched.begin(), watched.end(), [&](const ObjectSet& objects) {
        return std::any_of(twins.begin(), twins.end(), [&](const ObjectSet& group) {
            return objects.intersects(group) && !objects.includes(group);
        });
    });
}

} // namespace

const Program& ProgramBuilder::build(const Script& game, QSize size, const PlaneArray& board,
                                     const ProgramOptions& options) {
    m_game = &game;
    m_options = &options;
    Program& program = m_program;
    const auto clearAll = [](auto&... lists) { (lists.clear(), ...); };
    clearAll(program.planeOfSlot, program.conditions, program.changes, program.patterns, program.masks, program.steps,
             program.caseOfStep, program.groups, program.groupOfRuleGroup, program.layers, program.slotLists,
             program.goals, program.players, m_sharedStarts);
    program.game = &game;
    program.geometry.resize(size);
    program.commands = 0;
    program.mostPatterns = 1;
    program.usesChance = program.usesRigid = program.leavesMovement = false;

    const int inputs = options.isForSearch && game.prelude.noAction ? actionMovement : movementsPerLayer;
    m_reach.analyse(game, program.geometry, board, options.detail, inputs);
    std::vector<int> reported = options.watchedRules;
    reported.insert(reported.end(), options.countedRules.begin(), options.countedRules.end());
    const bool dropsDecoration = options.dropsDecoration && !everyChangeCounts(game, m_reach);
    if (dropsDecoration)
        m_isRelevant = relevantPlanes(game, m_reach, reported, options.watchedObjects);
    else
        m_isRelevant.assign(game.planeCount(), true);
    // A rule that only swaps twins would no longer be seen to fire.
    const bool mergesTwins = dropsDecoration && reported.empty() && game.ruleSet->layersAreExclusive;
    m_twins = mergesTwins ? findTwins(game, m_reach, m_isRelevant) : std::vector<ObjectSet>();
    // Some twins are so only because others are, so none can be merged if any have to be told apart.
    if (partsTwins(options.watchedObjects, m_twins))
        m_twins.clear();
    assignSlots(board);

    m_nextLiveRule = 0;
    addPhase(program.phases[0], 0, game.ruleSet->firstLateGroup);
    addPhase(program.phases[1], game.ruleSet->firstLateGroup, sizeOf(game.ruleSet->groups));
    for (const WinCondition& condition : game.winConditions) {
        program.goals.push_back({condition.quantifier, filterOf(condition.subject), std::nullopt});
        if (condition.on)
            program.goals.back().on = filterOf(*condition.on);
    }
    program.playerFilter = filterOf(game.player);
    for (int layer = 0; layer < sizeOf(program.layers); ++layer) {
        for (const ObjectId object : game.player.objects& game.layers[program.layers[layer].index]) {
            if (program.hasOwnSlot(object))
                program.players.push_back({program.slotOfPlane[object], layer});
        }
    }
    addWakes(program);
    return program;
}

int ProgramBuilder::addSlot(int plane) {
    if (plane >= 0)
        m_program.slotOfPlane[plane] = m_program.slotCount();
    m_program.planeOfSlot.push_back(plane);
    return m_program.slotCount() - 1;
}

void ProgramBuilder::assignSlots(const PlaneArray& board) {
    Program& program = m_program;
    const auto isNeeded = [&](int plane) { return m_reach.isPossible(plane) && m_isRelevant[plane]; };
    program.slotOfPlane.assign(m_game->planeCount(), -1);
    for (ObjectId object = 0; object < m_game->objectCount(); ++object) {
        if (!isNeeded(object) || !m_reach.canChange(object) || program.slotOfPlane[object] >= 0)
            continue;
        const int slot = addSlot(object);
        for (const ObjectSet& group : m_twins) {
            if (!group.has(object))
                continue;
            for (const ObjectId twin : group)
                program.slotOfPlane[twin] = slot;
        }
    }
    program.changingSlots = program.slotCount();
    for (int layer = 0; layer < m_game->layerCount(); ++layer) {
        const int first = m_game->movementPlane(layer);
        if (!isNeeded(first) && !isNeeded(first + 1) && !isNeeded(first + 2) && !isNeeded(first + 3) &&
            !isNeeded(first + 4))
            continue;
        Program::Layer entry{layer, program.slotCount(), 0, {sizeOf(program.slotLists), 0}};
        for (int movement = 0; movement < movementsPerLayer; ++movement)
            addSlot(first + movement);
        for (const ObjectId object : m_game->layers[layer]) {
            if (program.hasOwnSlot(object))
                program.slotLists.push_back(program.slotOfPlane[object]);
        }
        entry.movers.end = sizeOf(program.slotLists);
        program.layers.push_back(entry);
    }
    for (ObjectId object = 0; object < m_game->objectCount(); ++object) {
        if (isNeeded(object) && !m_reach.canChange(object))
            addSlot(object);
    }
    for (Program::Layer& layer : program.layers)
        layer.fixedSlot = addSlot(-1);
    m_emptySlot = addSlot(-1);

    program.initial.reset(program.slotCount(), program.words());
    m_rarity.assign(program.slotCount(), 0);
    for (ObjectId object = 0; object < m_game->objectCount(); ++object) {
        if (const int slot = program.slotOfPlane[object]; slot >= 0) {
            unite(program.initial[slot], board[object]);
            m_rarity[slot] = 1 + countCells(program.initial[slot]);
        }
    }
    for (const Program::Layer& layer : program.layers) {
        for (const ObjectId object : m_game->layers[layer.index]) {
            if (!m_reach.canChange(object))
                unite(program.initial[layer.fixedSlot], board[object]);
        }
    }
}

Program::Filter ProgramBuilder::filterOf(const CellFilter& filter) {
    Program::Filter result{{sizeOf(m_program.slotLists), 0}, filter.needsAll};
    for (const ObjectId object : filter.objects) {
        const int slot = m_program.slotOfPlane[object];
        if (m_program.hasOwnSlot(object) || filter.needsAll)
            m_program.slotLists.push_back(slot >= 0 ? slot : m_emptySlot);
    }
    result.slotList.end = sizeOf(m_program.slotLists);
    return result;
}

void ProgramBuilder::addPhase(Program::Phase& phase, int firstGroup, int endGroup) {
    const RuleSet& set = *m_game->ruleSet;
    const std::vector<int>& live = m_reach.liveRules();
    const auto firstStepFrom = [&](int group) {
        const auto isEarlier = [&](const Program::Step& step) {
            return step.source < set.rules[set.groups[group].firstRule].source;
        };
        return static_cast<int>(
            std::partition_point(m_program.steps.begin() + phase.steps.first, m_program.steps.end(), isEarlier) -
            m_program.steps.begin());
    };
    phase.steps.first = sizeOf(m_program.steps);
    phase.loops.clear();
    phase.ruleGroups = {firstGroup, endGroup};
    for (int index = firstGroup; index < endGroup; ++index) {
        const RuleGroup& group = set.groups[index];
        const int firstStep = sizeOf(m_program.steps);
        for (; m_nextLiveRule < live.size() && live[m_nextLiveRule] < group.endRule; ++m_nextLiveRule)
            addStep(set.rules[live[m_nextLiveRule]], group.random);
        if (m_game->hasOwnFlow)
            m_program.groupOfRuleGroup.push_back(sizeOf(m_program.steps) > firstStep ? sizeOf(m_program.groups) : -1);
        if (sizeOf(m_program.steps) > firstStep)
            m_program.groups.push_back(
                {{firstStep, sizeOf(m_program.steps)}, group.random, static_cast<std::uint8_t>(group.rigidNumber)});
        // A loop with no live rule is kept, since it still counts towards the limit that loops share.
        if (group.loopsBackTo >= 0)
            phase.loops.push_back({firstStepFrom(group.loopsBackTo), sizeOf(m_program.steps)});
    }
    phase.steps.end = sizeOf(m_program.steps);
}

void ProgramBuilder::addStep(const Rule& rule, bool isInRandomGroup) {
    Program& program = m_program;
    Program::Step step;
    step.commands = m_options->isForSearch ? rule.commands & m_game->steering : rule.commands;
    if (m_options->isForSearch && (rule.commands & command::Cancel) != 0)
        step.commands = rule.commands; // Other commands beside "cancel" keep "again" going, which may draw chance.
    step.group = sizeOf(program.groups);
    step.source = rule.source;
    step.direction = rule.direction;
    step.tags = (contains(m_options->watchedRules, rule.source) ? Program::watchedTag : 0) |
                (contains(m_options->countedRules, rule.source) ? Program::countedTag : 0);
    step.patterns.first = sizeOf(program.patterns);
    const int firstCondition = sizeOf(program.conditions);
    const int firstChange = sizeOf(program.changes);
    for (const Part& part : rule.parts)
        addPattern(part, rule);
    step.patterns.end = sizeOf(program.patterns);
    const bool isReported = step.tags != 0 && rule.commands != 0;
    if (sizeOf(program.changes) == firstChange && step.commands == 0 && !isInRandomGroup && !isReported) {
        program.patterns.resize(step.patterns.first);
        program.conditions.resize(firstCondition);
        return;
    }
    for (const Change& change : Range{firstChange, sizeOf(program.changes)}.of(program.changes)) {
        const bool draws = change.kind == Write::Kind::RandomObject || change.kind == Write::Kind::RandomDirection;
        program.usesChance = program.usesChance || draws;
        program.usesRigid = program.usesRigid || change.kind == Write::Kind::MarkRigid;
        step.isIrregular = step.isIrregular || draws || change.kind == Write::Kind::MarkRigid;
    }
    if (isReported)
        step.commands = rule.commands;
    step.actsOnEveryMatch = step.isIrregular || step.commands != 0 || isInRandomGroup;
    step.method = methodOf(program, step);
    program.usesChance = program.usesChance || isInRandomGroup;
    program.commands |= step.commands;
    program.mostPatterns = std::max(program.mostPatterns, step.patterns.size());
    program.steps.push_back(step);
    if (!m_options->isForSearch)
        program.caseOfStep.push_back(rule.caseIndex);
}

void ProgramBuilder::addPattern(const Part& part, const Rule& rule) {
    Program::Pattern pattern;
    pattern.starts = addStarts(part, rule.direction);
    pattern.length = static_cast<std::int16_t>(part.length);
    pattern.followsEllipsis = part.followsEllipsis;
    const ConstPlane starts(m_program.masks.data() + pattern.starts, m_program.words());
    const int step = m_program.geometry.step(rule.direction);
    pattern.conditions.first = sizeOf(m_program.conditions);
    addConditions(part, starts, step);
    pattern.conditions.end = sizeOf(m_program.conditions);
    pattern.changes.first = sizeOf(m_program.changes);
    for (const Write& write : part.writes)
        addChange(write, starts, step, m_game->sourceRules[rule.source].late);
    if (!m_twins.empty())
        dropNullChanges(pattern, rule.parts.size() == 1);
    pattern.changes.end = sizeOf(m_program.changes);
    m_program.patterns.push_back(pattern);
}

int ProgramBuilder::addStarts(const Part& part, Direction direction) {
    const int offset = sizeOf(m_program.masks);
    if (!m_reach.isByCell() && !m_game->localRadius) {
        const auto [shared, isNew] = m_sharedStarts.try_emplace({direction, part.length}, offset);
        if (!isNew)
            return shared->second;
    }
    m_program.masks.resize(offset + m_program.words());
    m_reach.mayMatch(part, direction, Plane(m_program.masks.data() + offset, m_program.words()));
    return offset;
}

/// Whether a pattern that starts on one of `starts` can find, `distance` further on, a cell of `cells ^ flip`.
bool ProgramBuilder::canMeet(ConstPlane starts, ConstPlane cells, int distance, Word flip) const {
    if (!m_reach.isByCell())
        return true;
    for (int word = 0; word < sizeOf(starts); ++word) {
        if ((starts[word] & (ahead(cells, word, distance) ^ flip)) != 0)
            return true;
    }
    return false;
}

void ProgramBuilder::addConditions(const Part& part, ConstPlane starts, int step) {
    std::vector<Condition>& conditions = m_program.conditions;
    const auto first = std::ssize(conditions);
    auto firstChoice = first;
    bool choiceCanFail = false;
    bool hasSureChoice = false;
    for (const Test& test : part.tests) {
        const int distance = test.cell * step;
        const int slot = m_program.slotOfPlane[test.plane];
        const bool isAbsent = test.kind == Test::Kind::Absent;
        if (slot >= 0 && m_reach.isPossible(test.plane) && canMeet(starts, m_reach.may(test.plane), distance, 0)) {
            const auto isTwin = [&](const Condition& other) {
                return other.place.slot == slot && other.cell == test.cell && (other.flip != 0) == isAbsent;
            };
            if (m_twins.empty() ||
                std::none_of(conditions.begin() + (isAbsent ? first : firstChoice), conditions.end(), isTwin))
                conditions.push_back(
                    {placeOf(slot, distance), test.cell, static_cast<std::int8_t>(isAbsent ? -1 : 0), !isAbsent});
            choiceCanFail = choiceCanFail || m_reach.canChange(test.plane) || !m_reach.isByCell();
            hasSureChoice = hasSureChoice || !canMeet(starts, m_reach.must(test.plane), distance, allBits);
        }
        if (test.kind == Test::Kind::OneOf)
            continue;
        // `starts` already holds all that is constant.
        if (!isAbsent && (hasSureChoice || !choiceCanFail))
            conditions.resize(firstChoice);
        else if (!isAbsent)
            conditions.back().orNext = false;
        firstChoice = std::ssize(conditions);
        choiceCanFail = hasSureChoice = false;
    }
    // The plain condition that is least often met goes first, since most tries end there.
    auto rarest = conditions.end();
    for (auto each = conditions.begin() + first; each != conditions.end(); ++each) {
        const bool isPlain =
            each->flip == 0 && !each->orNext && (each == conditions.begin() + first || !(each - 1)->orNext);
        if (isPlain && (rarest == conditions.end() || m_rarity[each->place.slot] < m_rarity[rarest->place.slot]))
            rarest = each;
    }
    if (rarest != conditions.end())
        std::rotate(conditions.begin() + first, rarest, rarest + 1);
}

void ProgramBuilder::addChange(const Write& write, ConstPlane starts, int step, bool isLate) {
    const int slot = m_program.slotOfPlane[write.plane];
    const int distance = write.cell * step;
    const bool isSet = write.kind == Write::Kind::Set;
    if (isSet || write.kind == Write::Kind::Clear) {
        if (slot < 0 || !m_reach.canChange(write.plane))
            return;
        if (!isSet && !canMeet(starts, m_reach.may(write.plane), distance, 0))
            return;
        if (isLate && m_program.isMovementSlot(slot) && !m_game->ruleSet->lateRulesMove)
            return;
    }
    m_program.leavesMovement = m_program.leavesMovement || (isLate && write.kind == Write::Kind::RandomDirection);
    // A rigid mark names its layer instead, which need not have any movement here.
    const int target = write.kind == Write::Kind::MarkRigid ? m_game->layerOfPlane(write.plane) : slot;
    m_program.changes.push_back(
        {placeOf(target, distance), write.cell, static_cast<std::int8_t>(isSet ? -1 : 0), write.kind});
}

/// Twins share a slot, so a pattern that swaps them has changes which repeat, undo each other or change nothing.
/// `isAsMatched` says that no other pattern can write to its cells first.
void ProgramBuilder::dropNullChanges(const Program::Pattern& pattern, bool isAsMatched) {
    std::vector<Change>& changes = m_program.changes;
    const auto conditions = pattern.conditions.of(m_program.conditions);
    const auto areRivals = [&](int slot, int otherSlot) {
        const int one = m_program.planeOfSlot[slot];
        const int other = m_program.planeOfSlot[otherSlot];
        return m_game->layerOfPlane(one) == m_game->layerOfPlane(other) &&
               (one < m_game->objectCount()) == (other < m_game->objectCount());
    };
    const auto isSoAlready = [&](const Change& change) {
        bool isChoice = false;
        for (const Condition& each : conditions) {
            const bool isRequired = !isChoice && !each.orNext && each.flip == 0;
            isChoice = each.orNext;
            if (isRequired && each.cell == change.cell && areRivals(each.place.slot, change.place.slot))
                return (each.place.slot == change.place.slot) == (change.fill != 0);
        }
        return false;
    };
    auto kept = changes.begin() + pattern.changes.first;
    for (auto change = kept; change != changes.end(); ++change) {
        const bool isOverridden = std::any_of(change + 1, changes.end(), [&](const Change& later) {
            return later.cell == change->cell && later.place.slot == change->place.slot;
        });
        if (!isOverridden && !(isAsMatched && isSoAlready(*change)))
            *kept++ = *change;
    }
    changes.erase(kept, changes.end());
}

Program::Place ProgramBuilder::placeOf(int slot, int distance) const {
    return {slot * m_program.words() + wordOf(distance),
            static_cast<std::uint8_t>(static_cast<unsigned>(distance) % wordBits), static_cast<std::uint16_t>(slot)};
}

} // namespace pw
