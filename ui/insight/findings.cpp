#include "insight/findings.h"

#include "base/basics.h"
#include "base/parallel.h"

namespace pw {
namespace {

/// About a second for each search, counted in work so that a busy machine gives the same answers.
SearchLimits limitsFor(const StopToken& stop, std::int64_t share) {
    return {600'000 / share, 100'000'000 / share, std::size_t{384} << 20U, 1, stop};
}

bool isShorter(const Solution& one, const Solution& other) {
    return one.isSolved() && (!other.isSolved() || one.moves.size() < other.moves.size());
}

void take(const BoardStudy& study, Assessment assessment) {
    Findings& findings = study.findings;
    const Solution& solution = assessment.solution;
    findings.isOutline = countOf(study.board, study.game.player.objects) == 0 && solution.moves.size() <= 1;
    const bool isMeasured = assessment.difficulty && assessment.difficulty->isMeasured;
    if (findings.isOutline || !solution.isSolved() || !isMeasured)
        assessment.difficulty.reset();
    if (solution.isSolved())
        findings.path = pathOf(study.game, study.board, solution.moves, study.stop);
    findings.assessment = std::move(assessment);
    findings.rules.reset();
    findings.effects.reset();
}

/// `need` is that of the rule's mechanic, and `isAlone` says that this has no other rule.
RuleNote noteFor(RuleUse use, Need need, bool isAlone) {
    if (use == RuleUse::NeverFires || need == Need::Absent)
        return RuleNote::Never;
    if (need == Need::Needed && (use == RuleUse::Needed || isAlone))
        return RuleNote::Needed;
    if (use == RuleUse::Unknown)
        return RuleNote::None;
    if (need == Need::Spare)
        return RuleNote::Spare;
    return use == RuleUse::Fires ? RuleNote::Fires : RuleNote::Used;
}

/// A rule can fire in every solution and still be one that the level could do without, so its mechanic decides.
std::vector<RuleNote> notesFor(const std::vector<RuleUse>& uses, const std::vector<Mechanic>& mechanics,
                               const std::vector<Need>& needs) {
    std::vector<RuleNote> notes;
    notes.reserve(uses.size());
    for (const RuleUse use : uses)
        notes.push_back(noteFor(use, Need::Unknown, false));
    for (int mechanic = 0; mechanic < sizeOf(mechanics) && !uses.empty(); ++mechanic) {
        const std::vector<int>& rules = mechanics[mechanic].rules;
        for (const int rule : rules)
            notes[rule] = noteFor(uses[rule], needs[mechanic], rules.size() == 1);
    }
    return notes;
}

} // namespace

std::size_t groupingOf(const std::vector<Mechanic>& mechanics) {
    std::size_t hash = 0;
    for (const Mechanic& mechanic : mechanics)
        hash = qHashRange(mechanic.rules.begin(), mechanic.rules.end(), hash + 1);
    return hash;
}

void BoardStudy::assess(Effort effort) const {
    constexpr int shareOfShortTry = 50;
    const bool isShortTry = effort == Effort::ShortTry;
    Assessment found = assessLevel(solver, game, board, limitsFor(stop, isShortTry ? shareOfShortTry : 1));
    const bool isExact = found.solution.isShortest && found.difficulty && !found.difficulty->isEstimate;
    findings.isFinal = !isShortTry || isExact || found.solution.verdict == Verdict::Unsolvable;
    if (!isShorter(findings.solution(), found.solution))
        take(*this, std::move(found));
}

void BoardStudy::trySolutions(const std::vector<Solution>& known) const {
    Solution best = findings.solution();
    for (; findings.solutionsTried < sizeOf(known); ++findings.solutionsTried) {
        const Solution& earlier = known[findings.solutionsTried];
        const Replay played = replay(game, board, earlier.moves, {"0", stop});
        Solution again;
        again.verdict = played.won && played.isFaithful ? Verdict::Solved : Verdict::Unknown;
        again.moves.assign(earlier.moves.begin(), earlier.moves.begin() + played.movesPlayed);
        again.cost = played.movesPlayed;
        again.dependsOnSeed = earlier.dependsOnSeed || best.dependsOnSeed;
        again.work = std::max(earlier.work, best.work);
        if (isShorter(again, best))
            best = std::move(again);
    }
    if (!isShorter(best, findings.solution()))
        return;
    // A roundabout solution would make the level seem hard.
    constexpr int shareToShorten = 10;
    best = solver.shorten(game, board, {Algorithm::Auto, {}, limitsFor(stop, shareToShorten)}, best);
    take(*this, {best, rateDifficulty(solver, game, board, best, limitsFor(stop, 1))});
}

void BoardStudy::studyRules(const NeedFinder& finder, const Style& style) const {
    constexpr int shareOfEachRule = 20;
    std::vector<RuleUse> uses;
    if (const Mechanics* offer = game.offers().mechanics)
        uses = offer->ruleUse(solver, board, findings.solution(), limitsFor(stop, shareOfEachRule));
    SearchLimits limits = usualChartLimits();
    limits.threads = 1;
    limits.stop = stop;
    ChartedLevel charted = chartAssessed(finder, style, solver, board, findings.assessment, limits);
    // Playing every position proves more rules idle than reading them does.
    const std::vector<Mechanic>& mechanics = finder.mechanics();
    const auto neverFires = [&](int rule) { return uses[rule] == RuleUse::NeverFires; };
    for (int mechanic = 0; mechanic < sizeOf(mechanics) && !uses.empty(); ++mechanic) {
        const std::vector<int>& rules = mechanics[mechanic].rules;
        if (!matters(charted.needs[mechanic]) && std::all_of(rules.begin(), rules.end(), neverFires))
            charted.needs[mechanic] = Need::Absent;
    }
    findings.rules = {groupingOf(mechanics), notesFor(uses, mechanics, charted.needs), std::move(charted)};
}

void BoardStudy::studyEffects() const {
    constexpr int shareOfEachCell = 4;
    SearchLimits limits = limitsFor(stop, shareOfEachCell);
    limits.threads = coreCount();
    findings.effects =
        findings.solution().isShortest ? findCellEffects(game, board, findings.solution(), limits) : Grid<CellEffect>();
}

} // namespace pw
