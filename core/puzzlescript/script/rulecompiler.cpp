#include "puzzlescript/script/rulecompiler.h"

#include "base/basics.h"
#include "base/limits.h"
#include "puzzlescript/script/rulelowering.h"

#include <span>

namespace pw {
namespace {

constexpr int mostRigidGroups = 30;

/// The rules of each source rule; nothing if the set's `layersAreExclusive` proves wrong.
std::optional<std::vector<std::vector<Rule>>> lowerAll(const Script& game, RuleSet& set, DiagnosticLog& log) {
    RuleLowering lowering(game, set.layersAreExclusive, log);
    std::vector<std::vector<Rule>> lowered;
    int room = limits::expandedRules;
    for (int index = 0; index < sizeOf(game.sourceRules); ++index) {
        const SourceRule& source = game.sourceRules[index];
        const std::vector<RuleCase> cases = expandRule(source, game, room, log);
        if (cases.empty() && log.isFatal())
            break;
        room -= sizeOf(cases);
        lowered.push_back(lowering.lower(index, cases));
        if (set.layersAreExclusive && lowering.foundCrowdedLayer())
            return std::nullopt;
    }
    set.ruleThatDropsOthers = lowering.ruleThatDropsOthers();
    return lowered;
}

void addGroups(RuleSet& set, std::vector<std::vector<Rule>>& lowered, bool late, const Script& game,
               DiagnosticLog& log) {
    int groupLine = 0;
    int rigidGroups = 0;
    for (int index = 0; index < sizeOf(lowered); ++index) {
        const SourceRule& source = game.sourceRules[index];
        if (source.late != late || lowered[index].empty())
            continue;
        if (source.groupLine != groupLine)
            set.groups.push_back({sizeOf(set.rules), 0, source.random, 0, -1});
        groupLine = source.groupLine;
        std::move(lowered[index].begin(), lowered[index].end(), std::back_inserter(set.rules));
        RuleGroup& group = set.groups.back();
        group.endRule = sizeOf(set.rules);
        if (source.rigid && !late && group.rigidNumber == 0) {
            group.rigidNumber = std::min(++rigidGroups, mostRigidGroups + 1);
            if (rigidGroups == mostRigidGroups + 1)
                log.error(source.line, "A game can have at most 30 rigid groups. Join some with \"+\".");
        }
    }
}

void checkLoopMarks(std::vector<LoopMark>& marks, DiagnosticLog& log) {
    for (int index = 0; index < sizeOf(marks); ++index) {
        if (marks[index].opens != (index % 2 == 0))
            log.error(marks[index].line, marks[index].opens ? "Loops cannot nest. End the open one first."
                                                            : "This \"endloop\" has no \"startloop\" before it.");
    }
    if (marks.size() % 2 == 1) {
        if (marks.back().opens)
            log.error(marks.back().line, "This \"startloop\" has no \"endloop\" after it.");
        marks.push_back({marks.back().line, false});
    }
}

void addLoops(RuleSet& set, int group, int endGroup, const std::vector<LoopMark>& marks, const Script& game,
              DiagnosticLog& log) {
    const auto lineOf = [&](int rule) { return game.sourceRules[set.rules[rule].source].line; };
    for (int mark = 0; mark < sizeOf(marks); mark += 2) {
        const int start = marks[mark].line;
        const int end = marks[mark + 1].line;
        int firstInside = -1;
        for (; group < endGroup && lineOf(set.groups[group].firstRule) <= end; ++group) {
            const bool isInside = lineOf(set.groups[group].firstRule) >= start;
            if (lineOf(set.groups[group].endRule - 1) >= (isInside ? end : start))
                log.add({game.isNext() ? Severity::Warning : Severity::Error, start,
                         "This loop starts or ends in the middle of a \"+\" group."});
            if (isInside && firstInside < 0)
                firstInside = group;
        }
        if (firstInside >= 0)
            set.groups[group - 1].loopsBackTo = firstInside;
    }
}

/// A subroutine's late rules are apart from its others, and are called by late rules.
void addCalls(RuleSet& set, int firstGroup, int endGroup, const Script& game) {
    const auto ruleOf = [&](int rule) -> const SourceRule& { return game.sourceRules[set.rules[rule].source]; };
    const auto firstGroupFrom = [&](int line) {
        const auto isEarlier = [&](const RuleGroup& group) { return ruleOf(group.firstRule).line < line; };
        return static_cast<int>(
            std::partition_point(set.groups.begin() + firstGroup, set.groups.begin() + endGroup, isEarlier) -
            set.groups.begin());
    };
    const std::vector<int>& lines = game.subroutineLines;
    set.calledGroups.resize(lines.empty() ? 0 : game.sourceRules.size(), -1);
    for (RuleGroup& group : std::span(set.groups).subspan(firstGroup, endGroup - firstGroup)) {
        const auto next = std::upper_bound(lines.begin(), lines.end(), ruleOf(group.firstRule).line);
        group.blockEnd = next == lines.end() ? endGroup : firstGroupFrom(*next);
        for (int rule = group.firstRule; rule < group.endRule; ++rule) {
            if ((ruleOf(rule).commands & command::Gosub) != 0 && firstGroupFrom(ruleOf(rule).target) < endGroup)
                set.calledGroups[set.rules[rule].source] = firstGroupFrom(ruleOf(rule).target);
        }
    }
}

/// The mouse puts its object into a cell whatever is there.
bool mouseCrowdsLayers(const Script& game) {
    const auto sharesLayer = [&](ObjectId object) { return object >= 0 && game.layerOf(object).size() > 1; };
    return game.mouse.clicksMove || std::any_of(game.mouse.objects.begin(), game.mouse.objects.end(), sharesLayer);
}

} // namespace

std::shared_ptr<const RuleSet> compileRules(const Script& game, std::vector<LoopMark> loopMarks, DiagnosticLog& log) {
    auto set = std::make_shared<RuleSet>();
    auto lowered = mouseCrowdsLayers(game) ? std::nullopt : lowerAll(game, *set, log);
    if (!lowered) {
        set->layersAreExclusive = false;
        lowered = lowerAll(game, *set, log);
    }
    addGroups(*set, lowered.value(), false, game, log);
    set->firstLateGroup = sizeOf(set->groups);
    addGroups(*set, lowered.value(), true, game, log);
    for (const SourceRule& rule : game.sourceRules) {
        const auto moves = [](const Term& term) { return term.modifier == Modifier::RandomDir; };
        set->lateRulesMove =
            set->lateRulesMove || (rule.late && std::any_of(rule.terms.begin(), rule.terms.end(), moves));
    }
    checkLoopMarks(loopMarks, log);
    addLoops(*set, 0, set->firstLateGroup, loopMarks, game, log);
    addLoops(*set, set->firstLateGroup, sizeOf(set->groups), loopMarks, game, log);
    addCalls(*set, 0, set->firstLateGroup, game);
    addCalls(*set, set->firstLateGroup, sizeOf(set->groups), game);
    return set;
}

} // namespace pw
