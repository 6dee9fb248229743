#pragma once

#include "base/basics.h"
#include "puzzlescript/engine/chance.h"
#include "puzzlescript/engine/planes.h"
#include "puzzlescript/engine/rigidmarks.h"
#include "puzzlescript/engine/trace.h"
#include "puzzlescript/program/flow.h"
#include "puzzlescript/program/workmeter.h"

namespace pw {

/// Runs a program's rules on its planes, in the official order: a rule finds all its matches, then applies them in
/// scan order and checks each again. With `Traced` it also fills a Trace.
template <int FixedWords, bool Traced>
class RuleRunner {
public:
    Planes<FixedWords> planes;
    Chance chance;
    RigidMarks rigid;
    Trace* trace = nullptr;
    WorkMeter meter;
    Commands commands = 0;
    unsigned firedTags = 0;
    std::vector<bool> hasFired; ///< By source rule, for those with a tag.
    int againRule = -1;
    /// Set when a loop or a group repeats up to the limit, for the caller to clear.
    bool hasRunAway = false;

    void attach(const Program& program) {
        m_program = &program;
        planes.attach(program);
        m_hasOwnFlow = program.game->hasOwnFlow;
        if (program.game->localRadius)
            m_localMasks = program.masks;
        m_masks = (program.game->localRadius ? m_localMasks : program.masks).data();
        m_matches.resize(static_cast<std::size_t>(program.mostPatterns) * planes.words());
        hasFired.assign(program.game->sourceRules.size(), false);
        m_rows.resize(program.mostPatterns);
        meter.attach(planes.words());
    }

    /// Null unless the debugger is listening.
    StepLog* stepLog() const {
        if constexpr (Traced)
            return trace->steps != nullptr && trace->steps->isOn ? trace->steps : nullptr;
        return nullptr;
    }

    void run(const Program::Phase& phase) {
        if (m_hasOwnFlow) [[unlikely]]
            return runOwnFlow(phase);
        int next = phase.steps.first;
        int jumps = 0;
        for (auto loop = phase.loops.begin();;) {
            const bool endsInLoop = loop != phase.loops.end();
            // A change before a loop also makes it go round once more.
            const bool changed = runSteps(next, endsInLoop ? loop->end : phase.steps.end);
            if (!endsInLoop)
                return;
            if (!changed) {
                next = loop->end;
                ++loop;
                continue;
            }
            next = loop->first;
            ++jumps;
            if (jumps > mostRepeats)
                return noteRunaway();
        }
    }

private:
    using Step = Program::Step;
    using Pattern = Program::Pattern;
    using Change = Program::Change;

    /// The matches of one pair of brackets: for each, the first cell of each of its patterns.
    struct Row {
        Range patterns;
        std::vector<int> cells;
        int next = 0;
    };

    void noteRunaway() {
        hasRunAway = true;
        if constexpr (Traced) {
            if (!trace->firedRules.empty())
                trace->runawayRule = trace->firedRules.back();
        }
    }

    [[gnu::noinline]] void runOwnFlow(const Program::Phase& phase) {
        if (m_program->game->localRadius) {
            flow::narrowToPlayer(*m_program, phase, planes.state(), m_localMasks);
            planes.agenda.wakeAll();
        }
        if (!flow::follow(*m_program, phase, m_calledBy, [this](const auto& group) { return runLoneGroup(group); }))
            noteRunaway();
    }

    /// A change by a rule with `once` neither repeats its group nor counts for a loop.
    bool runLoneGroup(const Program::Group& group) {
        meter.spend(1, m_program->steps[group.steps.first].source);
        if (rigid.isBanned(group.rigidNumber) || group.random)
            return !rigid.isBanned(group.rigidNumber) && runRandomGroup(group);
        for (int pass = 0; pass < mostRepeats; ++pass) {
            bool repeats = false;
            for (int index = planes.agenda.nextAwake(group.steps.first); index < group.steps.end;
                 index = planes.agenda.nextAwake(index + 1))
                repeats =
                    (tryStep(index) && !m_program->game->sourceRules[m_program->steps[index].source].once) || repeats;
            if (!repeats)
                return pass > 0;
        }
        noteRunaway();
        return true;
    }

    bool runSteps(int first, int end) {
        bool changed = false;
        for (int index = planes.agenda.nextAwake(first); index < end;) {
            const Program::Group& group = m_program->groups[m_program->steps[index].group];
            if (group.random || group.rigidNumber != 0) [[unlikely]] {
                if (rigid.isBanned(group.rigidNumber) || group.random) {
                    changed = (!rigid.isBanned(group.rigidNumber) && runRandomGroup(group)) || changed;
                    index = planes.agenda.nextAwake(group.steps.end);
                    continue;
                }
            }
            for (int pass = 1;; ++pass) {
                bool passChanged = false;
                for (; index < group.steps.end; index = planes.agenda.nextAwake(index + 1))
                    passChanged = tryStep(index) || passChanged;
                if (!passChanged)
                    break;
                changed = true;
                if (pass == mostRepeats) {
                    noteRunaway();
                    break;
                }
                index = planes.agenda.nextAwake(group.steps.first);
            }
        }
        return changed;
    }

    Word* matchesOf(int pattern) { return m_matches.data() + static_cast<std::ptrdiff_t>(pattern) * planes.words(); }

    /// Finds where each pattern matches. A step that fails sleeps until one of its planes changes.
    bool matchPatterns(int index) {
        const Step& step = m_program->steps[index];
        planes.agenda.putToSleep(index);
        ++meter.work;
        Word* result = m_matches.data();
        for (const Pattern& pattern : step.patterns.of(m_program->patterns)) {
            if (!planes.match(pattern.conditions.of(m_program->conditions), m_masks + pattern.starts, result))
                return false;
            result += planes.words();
        }
        if (step.staysAwake)
            planes.agenda.keepAwake(index);
        return true;
    }

    bool tryStep(int index) {
        if (!matchPatterns(index))
            return false;
        const Step& step = m_program->steps[index];
        meter.spend(1, step.source);
        bool changed = false;
        if (step.method >= Program::Method::AlongLines) {
            if (!collectRows(step))
                return false;
            changed = applyTuples(step);
        } else {
            const Word* matches = m_matches.data();
            for (const Pattern& pattern : step.patterns.of(m_program->patterns)) {
                changed = applyMatches(pattern, matches, step.method == Program::Method::InOrder) || changed;
                matches += planes.words();
            }
        }
        report(step, changed);
        return changed;
    }

    /// Rows do not meet in a horizontal pattern, so going by column gives what going by row would.
    bool applyMatches(const Pattern& pattern, const Word* matches, bool oneByOne) {
        bool changed = false;
        for (int word = 0; word < planes.words(); ++word) {
            for (Word left = matches[word]; left != 0;) {
                const Word now = oneByOne ? left & (~left + 1) : left;
                left ^= now;
                if constexpr (FixedWords == 0)
                    meter.countMatch();
                if (oneByOne && changed && !stillMatches(pattern, word, now))
                    continue;
                changed = applyChanges(pattern, word, now) || changed;
            }
        }
        return changed;
    }

    bool stillMatches(const Pattern& pattern, int word, Word start) const {
        const Program::Condition* conditions = m_program->conditions.data();
        return planes.matchWord(conditions + pattern.conditions.first, conditions + pattern.conditions.end, word,
                                start) != 0;
    }

    bool applyChanges(const Pattern& pattern, int word, Word matches) {
        if (StepLog* log = stepLog())
            log->noteMatches(word, matches, pattern.length);
        bool changed = false;
        for (const Change& change : pattern.changes.of(m_program->changes)) {
            if (planes.write(change, word, matches)) {
                changed = true;
                noteChange(change.place.slot, change.fill != 0);
            }
        }
        return changed;
    }

    void noteChange([[maybe_unused]] int slot, [[maybe_unused]] bool gained) {
        if constexpr (Traced) {
            if (slot < m_program->changingSlots)
                (gained ? trace->created : trace->destroyed).add(m_program->planeOfSlot[slot]);
        }
    }

    void report(const Step& step, bool changed) {
        if (step.commands != 0) [[unlikely]]
            queueCommands(step);
        if (step.tags != 0 && (changed || step.commands != 0)) [[unlikely]] {
            firedTags |= step.tags;
            hasFired[step.source] = true;
        }
        if constexpr (Traced) {
            // A rule with a command matches once more on its group's last pass, which is no second firing.
            const bool isEcho = !trace->firedRules.empty() && trace->firedRules.back() == step.source;
            const bool hasActed = changed || (step.commands != 0 && !isEcho);
            if (hasActed)
                trace->firedRules.push_back(step.source);
            if (StepLog* log = stepLog())
                log->noteTry(step, planes.state(), hasActed);
        }
    }

    /// "cancel" silences all other rules' commands, and "restart" all but "cancel".
    void queueCommands(const Step& step) {
        if ((commands & command::Cancel) != 0 ||
            ((commands & command::Restart) != 0 && (step.commands & command::Cancel) == 0))
            return;
        if ((step.commands & (command::Cancel | command::Restart)) != 0)
            commands = 0;
        if constexpr (Traced)
            trace->noteCommands(step.source, step.commands, commands);
        if ((step.commands & command::Gosub) != 0)
            m_calledBy = step.source;
        if ((step.commands & command::Again) != 0)
            againRule = step.source;
        commands |= step.commands & ~(command::Gosub | command::Log);
    }

    /// Lists the matches of each pair of brackets in scan order; false if one has none.
    [[gnu::noinline]] bool collectRows(const Step& step) {
        m_rowCount = 0;
        for (int index = step.patterns.first; index < step.patterns.end; ++index) {
            if (!m_program->patterns[index].followsEllipsis)
                m_rows[m_rowCount++].patterns.first = index;
            m_rows[m_rowCount - 1].patterns.end = index + 1;
        }
        const int height = m_program->geometry.height();
        for (Row& row : std::span(m_rows).first(m_rowCount)) {
            row.cells.clear();
            row.next = 0;
            std::vector<int>& starts = row.patterns.size() == 1 ? row.cells : m_starts;
            starts.clear();
            forEachCell(ConstPlane(matchesOf(row.patterns.first - step.patterns.first), planes.words()),
                        [&](int cell) { starts.push_back(cell); });
            if (starts.size() > 1 && isHorizontal(step.direction) && (m_rowCount > 1 || step.actsOnEveryMatch))
                std::sort(starts.begin(), starts.end(),
                          [&](int a, int b) { return std::pair(a % height, a) < std::pair(b % height, b); });
            if (row.patterns.size() != 1) {
                for (const int start : starts)
                    collectGaps(step, row, start);
            }
            if (row.cells.empty())
                return false;
        }
        return true;
    }

    /// The shortest gaps come first.
    void collectGaps(const Step& step, Row& row, int start) {
        const int stride = m_program->geometry.step(step.direction);
        const int room = m_program->geometry.roomFrom(start, step.direction);
        const Pattern* patterns = &m_program->patterns[row.patterns.first];
        const Word* second = matchesOf(row.patterns.first - step.patterns.first + 1);
        const Word* third = second + planes.words();
        for (int middle = patterns[0].length; middle < room; ++middle) {
            if (!hasCell(second, start + middle * stride))
                continue;
            if (row.patterns.size() == 2)
                row.cells.insert(row.cells.end(), {start, start + middle * stride});
            for (int last = middle + patterns[1].length; row.patterns.size() == 3 && last < room; ++last) {
                if (hasCell(third, start + last * stride))
                    row.cells.insert(row.cells.end(), {start, start + middle * stride, start + last * stride});
            }
            meter.spend(row.patterns.size() == 3 ? room : 1, step.source);
        }
    }

    /// Goes through every combination of the rows' matches, the first row's fastest.
    [[gnu::noinline]] bool applyTuples(const Step& step) {
        bool changed = false;
        for (int turning = 0; turning < m_rowCount;) {
            meter.spend(1, step.source);
            // No combination can apply while a slow row's match is gone, so its faster rows are skipped.
            const int failed = changed ? slowestFailingRow() : -1;
            if (failed < 0)
                changed = applyTuple(step) || changed;
            for (turning = 0; turning < m_rowCount; ++turning) {
                Row& row = m_rows[turning];
                if (turning >= failed) {
                    row.next += row.patterns.size();
                    if (row.next < sizeOf(row.cells))
                        break;
                }
                row.next = 0;
            }
        }
        return changed;
    }

    int slowestFailingRow() const {
        for (int index = m_rowCount - 1; index >= 0; --index) {
            const int* cell = &m_rows[index].cells[m_rows[index].next];
            for (const Pattern& pattern : m_rows[index].patterns.of(m_program->patterns)) {
                if (!stillMatches(pattern, wordOf(*cell), bitOf(*cell)))
                    return index;
                ++cell;
            }
        }
        return -1;
    }

    bool applyTuple(const Step& step) {
        bool changed = false;
        for (const Row& row : std::span(m_rows).first(m_rowCount)) {
            const int* cell = &row.cells[row.next];
            for (const Pattern& pattern : row.patterns.of(m_program->patterns)) {
                changed = (step.isIrregular ? applyByCell(step, pattern, *cell)
                                            : applyChanges(pattern, wordOf(*cell), bitOf(*cell))) ||
                          changed;
                ++cell;
            }
        }
        return changed;
    }

    [[gnu::noinline]] bool applyByCell(const Step& step, const Pattern& pattern, int start) {
        if (StepLog* log = stepLog())
            log->noteMatches(wordOf(start), bitOf(start), pattern.length);
        bool changed = false;
        for (auto changes = pattern.changes.of(m_program->changes); !changes.empty();) {
            const int offset = changes.front().cell;
            const auto count = static_cast<std::size_t>(
                std::count_if(changes.begin(), changes.end(), [&](const Change& c) { return c.cell == offset; }));
            const int cell = start + offset * m_program->geometry.step(step.direction);
            planCell(changes.first(count));
            changed = rigid.mark(cell, m_rigidLayers, m_program->groups[step.group].rigidNumber) || changed;
            // Only the net effect counts: drawing the object that was there already is no change.
            for (auto each = m_planned.begin(); each != m_planned.end(); ++each) {
                const auto [slot, isSet] = *each;
                const bool isOverridden = std::any_of(each + 1, m_planned.end(),
                                                      [each](const auto& later) { return later.first == each->first; });
                if (isOverridden || hasCell(planes.slot(slot), cell) == isSet)
                    continue;
                planes.slot(slot)[wordOf(cell)] ^= bitOf(cell);
                planes.note(slot, isSet);
                noteChange(slot, isSet);
                changed = true;
            }
            changes = changes.subspan(count);
        }
        return changed;
    }

    void planCell(std::span<const Change> changes) {
        m_planned.clear();
        m_rigidLayers.clear();
        for (int index = 0; index < sizeOf(changes); ++index) {
            const int slot = changes[index].place.slot;
            switch (changes[index].kind) {
            case Write::Kind::Clear: m_planned.emplace_back(slot, false); break;
            case Write::Kind::Set: m_planned.emplace_back(slot, true); break;
            case Write::Kind::MarkRigid: m_rigidLayers.push_back(slot); break;
            case Write::Kind::RandomDirection:
                m_planned.emplace_back(slot + static_cast<int>(chance.below(4)), true);
                break;
            case Write::Kind::RandomObject: {
                const auto choices =
                    static_cast<int>(std::count_if(changes.begin(), changes.end(), [](const Change& c) {
                        return c.kind == Write::Kind::RandomObject;
                    }));
                planDrawnObject(changes[index + chance.below(choices)].place.slot);
                index += choices - 1;
            }
            }
        }
    }

    void planDrawnObject(int drawn) {
        const Script& game = *m_program->game;
        const int layer = game.objects[m_program->planeOfSlot[drawn]].layer;
        for (int slot = 0; slot < m_program->changingSlots || m_program->isMovementSlot(slot); ++slot) {
            if (game.layerOfPlane(m_program->planeOfSlot[slot]) == layer)
                m_planned.emplace_back(slot, slot == drawn);
        }
    }

    /// Applies one match, drawn from all the matches of all the group's rules.
    [[gnu::noinline]] bool runRandomGroup(const Program::Group& group) {
        m_tupleCounts.clear();
        double total = 0;
        for (int index = planes.agenda.nextAwake(group.steps.first); index < group.steps.end;
             index = planes.agenda.nextAwake(index + 1)) {
            if (!matchPatterns(index) || !collectRows(m_program->steps[index]))
                continue;
            double tuples = 1;
            for (const Row& row : std::span(m_rows).first(m_rowCount))
                tuples *= static_cast<double>(row.cells.size()) / row.patterns.size();
            m_tupleCounts.emplace_back(index, tuples = std::min(tuples, 1e12));
            total += tuples;
        }
        if (m_tupleCounts.empty())
            return false;
        std::uint64_t drawn = chance.below(total);
        auto chosen = m_tupleCounts.begin();
        for (; drawn >= static_cast<std::uint64_t>(chosen->second) && chosen + 1 != m_tupleCounts.end(); ++chosen)
            drawn -= static_cast<std::uint64_t>(chosen->second);
        const Step& step = m_program->steps[chosen->first];
        meter.spend(1, step.source);
        if (chosen->first != group.steps.end - 1) {
            matchPatterns(chosen->first);
            collectRows(step);
        }
        for (Row& row : std::span(m_rows).first(m_rowCount)) {
            const std::uint64_t matches = row.cells.size() / row.patterns.size();
            row.next = static_cast<int>(drawn % matches) * row.patterns.size();
            drawn /= matches;
        }
        const bool changed = applyTuple(step);
        report(step, changed);
        return changed;
    }

    const Program* m_program = nullptr;
    const Word* m_masks = nullptr;
    std::vector<Word> m_localMasks;
    bool m_hasOwnFlow = false;
    int m_calledBy = -1;
    std::vector<Word> m_matches;
    std::vector<Row> m_rows;
    int m_rowCount = 0;
    std::vector<int> m_starts;
    std::vector<std::pair<int, bool>> m_planned;
    std::vector<int> m_rigidLayers;
    std::vector<std::pair<int, double>> m_tupleCounts;
};

} // namespace pw
