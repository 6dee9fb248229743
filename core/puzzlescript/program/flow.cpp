#include "puzzlescript/program/flow.h"

#include "base/basics.h"

namespace pw::flow {

bool follow(const Program& program, const Program::Phase& phase, int& calledBy,
            const std::function<bool(const Program::Group&)>& runGroup) {
    constexpr std::size_t deepestCalls = 10'000;
    const RuleSet& set = *program.game->ruleSet;
    std::vector<int> callers;
    bool hasChanged = false;
    int jumps = 0;
    calledBy = -1;
    if (phase.ruleGroups.size() <= 0)
        return true;
    int index = phase.ruleGroups.first;
    int end = set.groups[index].blockEnd;
    while (index < end) {
        if (const int live = program.groupOfRuleGroup[index]; live >= 0)
            hasChanged = runGroup(program.groups[live]) || hasChanged;
        if (hasChanged && set.groups[index].loopsBackTo >= 0) {
            index = set.groups[index].loopsBackTo;
            hasChanged = false;
            ++jumps;
            if (jumps > mostRepeats)
                return false;
            continue;
        }
        const int rule = std::exchange(calledBy, -1);
        if (rule >= 0 && set.calledGroups[rule] >= 0) {
            if (callers.size() == deepestCalls)
                throw TurnAbandoned{TurnAbandoned::Cause::TooMuchWork, rule};
            callers.push_back(std::exchange(index, set.calledGroups[rule]));
            end = set.groups[index].blockEnd;
        } else {
            for (++index; index == end && !callers.empty(); callers.pop_back()) {
                index = callers.back() + 1;
                end = set.groups[callers.back()].blockEnd;
            }
        }
    }
    return true;
}

void narrowToPlayer(const Program& program, const Program::Phase& phase, const Word* state, std::vector<Word>& masks) {
    const Geometry& geometry = program.geometry;
    std::vector<Word> square(program.words());
    if (const int player = playerCellOf(program, state); player >= 0) {
        const int radius = program.game->localRadius.value_or(0);
        const QRect area = QRect(geometry.pointOf(player), QSize(1, 1)).adjusted(-radius, -radius, radius, radius) &
                           QRect(0, 0, geometry.width(), geometry.height());
        for (int x = area.left(); x <= area.right(); ++x) {
            for (int y = area.top(); y <= area.bottom(); ++y)
                addCell(square.data(), geometry.cellAt({x, y}));
        }
    }
    for (const Program::Step& step : phase.steps.of(program.steps)) {
        const auto patterns = step.patterns.of(program.patterns);
        for (int index = 0; index < sizeOf(patterns) && !program.game->sourceRules[step.source].global; ++index) {
            // A bracket with an ellipsis is matched everywhere.
            const Program::Pattern& pattern = patterns[index];
            if (pattern.followsEllipsis || (index + 1 < sizeOf(patterns) && patterns[index + 1].followsEllipsis))
                continue;
            const int toLast = (pattern.length - 1) * geometry.step(step.direction);
            for (int word = 0; word < program.words(); ++word)
                masks[pattern.starts + word] =
                    program.masks[pattern.starts + word] & square[word] & ahead(square, word, toLast);
        }
    }
}

} // namespace pw::flow
