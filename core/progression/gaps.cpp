#include "progression/gaps.h"

#include "base/basics.h"
#include "progression/flags.h"
#include "progression/levelpool.h"

#include <cmath>

namespace pw {
namespace {

constexpr int roundsToFill = 6;
constexpr double shareToChartGaps = 0.3;
constexpr int mostCombinations = 4;
/// A gap that is filled gets so many attempts in all, for a better level.
constexpr int attemptsToImprove = 3;
constexpr int attemptsForLessons = 8;
constexpr int mostAlternatives = 2;

class GapFiller {
public:
    GapFiller(const SequenceRequest& request, std::vector<Gap> gaps, const Chart& earlier, const StopToken& stop)
        : m_rounds(request, roundsToFill, stop), m_random(m_rounds.random()),
          m_chart(chartOf(*request.game, m_rounds.limitsToChart(shareToChartGaps), {}, earlier)),
          m_gaps(gaps.empty() ? gapsIn(m_chart) : std::move(gaps)), m_pool(m_chart, m_rounds.maker(), m_random),
          m_attempts(m_gaps.size(), 0) {
        for (const Gap& gap : m_gaps) {
            if (gap.kind == Gap::Kind::Step &&
                (!m_chart.levels[gap.level].difficulty || m_chart.hardestBefore(gap.level) < 0))
                throw Refusal(QString("A step up to level %1 needs a solution to that level, and to one before it.")
                                  .arg(gap.level + 1));
        }
    }

    LevelSequence run(const SequenceListener& listener) {
        while (m_rounds.goesOn()) {
            std::vector<LevelSpec> round = nextRound();
            if (round.empty())
                break;
            for (std::vector<MadeLevel>& made : m_rounds.makeLevels(std::move(round)))
                m_pool.add(std::move(made));
            m_pool.prune(choices());
            while (m_rounds.audit(m_pool.made(), choices())) {
            }
            if (listener)
                listener(sequence(), m_rounds.fraction());
        }
        return sequence();
    }

private:
    std::pair<double, double> bandOf(const Gap& step) const {
        const double from = m_chart.levels[m_chart.hardestBefore(step.level)].rating();
        const double to = m_chart.levels[step.level].rating();
        return std::minmax({from + (to - from) / 5, to - (to - from) / 5});
    }

    /// How well a level fills a gap, the higher the better. Nothing if it does not.
    std::optional<double> fitOf(const MadeLevel& level, const Gap& gap) const {
        if (gap.kind == Gap::Kind::Step) {
            const auto [least, most] = bandOf(gap);
            if (level.rating() < least || level.rating() > most ||
                !m_chart.taughtBefore(gap.level).includes(level.needed))
                return std::nullopt;
            return level.suggestion.score - std::abs(level.rating() - (least + most) / 2) / (1 + most - least);
        }
        if (!level.needed.includes(gap.mechanics))
            return std::nullopt;
        if (gap.kind == Gap::Kind::Combination)
            return level.suggestion.score - (level.needed - m_chart.taughtBefore(sizeOf(m_chart.levels))).size();
        // A lesson has to be simpler than the level that it prepares for.
        const int first = m_chart.firstNeeding(gap.mechanics);
        const MechanicSet known = m_chart.taughtBefore(first < 0 ? sizeOf(m_chart.levels) : first);
        if (first >= 0 && level.needed.size() >= m_chart.levels[first].needed.size() &&
            level.board.cellCount() >= m_chart.levels[first].board.cellCount())
            return std::nullopt;
        constexpr int forUnknownCompany = 4;
        return -forUnknownCompany * (level.needed - known).size() - level.needed.size() - bulkOf(level);
    }

    /// The next best lessons, each with another solution.
    std::vector<Suggestion> alternativesTo(const MadeLevel& chosen, const Gap& gap) const {
        std::vector<const MadeLevel*> others;
        for (const MadeLevel& level : m_pool.made()) {
            if (gap.kind == Gap::Kind::Lesson && level.isAudited && level.needed == chosen.needed &&
                fitOf(level, gap) && bulkOf(level) <= 2 * bulkOf(chosen))
                others.push_back(&level);
        }
        std::stable_sort(others.begin(), others.end(),
                         [](const MadeLevel* a, const MadeLevel* b) { return bulkOf(*a) < bulkOf(*b); });
        std::vector<Suggestion> alternatives;
        std::vector<Moves> solutions{chosen.solution.moves};
        for (const MadeLevel* level : others) {
            if (sizeOf(alternatives) < mostAlternatives && !contains(solutions, level->solution.moves)) {
                solutions.push_back(level->solution.moves);
                alternatives.push_back(level->suggestion);
            }
        }
        return alternatives;
    }

    /// By gap, an index into the pool or -1. One level may well teach two mechanics that only work together.
    std::vector<int> choices() const {
        std::vector<int> chosen;
        for (const Gap& gap : m_gaps) {
            int best = -1;
            std::optional<double> bestFit;
            for (int index = 0; index < sizeOf(m_pool.made()); ++index) {
                const std::optional<double> fit = fitOf(m_pool.made()[index], gap);
                if (fit > bestFit && (gap.kind == Gap::Kind::Lesson || !contains(chosen, index))) {
                    best = index;
                    bestFit = fit;
                }
            }
            chosen.push_back(best);
        }
        return chosen;
    }

    LevelSpec specFor(const Gap& gap) {
        if (gap.kind == Gap::Kind::Lesson)
            return m_pool.lessonIn(gap.mechanics);
        if (gap.kind == Gap::Kind::Combination) {
            const int after = std::max(0, m_chart.hardestBefore(placeAfterLessons(gap.mechanics)));
            return m_pool.puzzleWith(gap.mechanics, m_chart.levels[after].rating() + m_random.unit());
        }
        const auto [least, most] = bandOf(gap);
        const MechanicSet known = m_chart.taughtBefore(gap.level);
        const int model = m_random.flip() ? gap.level : m_chart.hardestBefore(gap.level);
        LevelSpec spec = m_pool.puzzleWith(known & m_chart.levels[model].needed, (least + most) / 2);
        spec.allowed = known;
        spec.leastDifficulty = least;
        spec.mostDifficulty = most;
        return spec;
    }

    /// The gaps that are open come first, and of those the ones that were tried least.
    std::vector<LevelSpec> nextRound() {
        const std::vector<int> chosen = choices();
        const auto burdenOf = [&](int gap) { return m_attempts[gap] + (chosen[gap] >= 0 ? attemptsToImprove : 0); };
        std::vector<int> wanting;
        for (int gap = 0; gap < sizeOf(m_gaps); ++gap) {
            const int mostAttempts = m_gaps[gap].kind == Gap::Kind::Lesson ? attemptsForLessons : attemptsToImprove;
            if (chosen[gap] < 0 || m_attempts[gap] < mostAttempts)
                wanting.push_back(gap);
        }
        std::vector<LevelSpec> round;
        while (!wanting.empty() && sizeOf(round) < m_rounds.width()) {
            const int gap = *std::min_element(wanting.begin(), wanting.end(),
                                              [&](int a, int b) { return burdenOf(a) < burdenOf(b); });
            ++m_attempts[gap];
            round.push_back(specFor(m_gaps[gap]));
        }
        return round;
    }

    /// The first place at which the game has taught those of the mechanics that it teaches at all.
    int placeAfterLessons(const MechanicSet& mechanics) const {
        int place = 0;
        for (const int mechanic : mechanics)
            place = std::max(place, m_chart.firstNeeding({mechanic}) + 1);
        return place;
    }

    int placeFor(const MadeLevel& level, const Gap& gap) const {
        if (gap.kind == Gap::Kind::Step)
            return gap.level;
        if (const int first = m_chart.firstNeeding(gap.mechanics); first >= 0 && gap.kind == Gap::Kind::Lesson)
            return first;
        int place = std::max(1, placeAfterLessons(level.needed));
        while (place < sizeOf(m_chart.levels) && m_chart.levels[place].difficulty &&
               m_chart.levels[place].rating() < level.rating())
            ++place;
        return place;
    }

    QString purposeOf(const Gap& gap) const {
        if (gap.kind == Gap::Kind::Step)
            return QString("A step up to level %1").arg(gap.level + 1);
        return (gap.kind == Gap::Kind::Lesson ? "Teaches " : "Combines ") + m_chart.namesOf(gap.mechanics);
    }

    QString titleOf(const Gap& gap) const {
        if (gap.kind == Gap::Kind::Lesson)
            return m_chart.mechanics[gap.mechanics.first()].name;
        return gap.kind == Gap::Kind::Step ? "A step up" : "A combination";
    }

    LevelSequence sequence() const {
        const std::vector<int> chosen = choices();
        LevelSequence sequence;
        if (m_gaps.empty())
            sequence.remarks
                << "The order of the levels shows no gap. Name a mechanic, a pair or a step to get a level for it.";
        for (int index = 0; index < sizeOf(m_gaps); ++index) {
            if (chosen[index] < 0)
                sequence.remarks << "No level was found for this: " + purposeOf(m_gaps[index]) + '.';
            if (chosen[index] < 0 || std::find(chosen.begin(), chosen.end(), chosen[index]) != chosen.begin() + index)
                continue;
            const MadeLevel& level = m_pool.made()[chosen[index]];
            sequence.proposals.push_back({level,
                                          placeFor(level, m_gaps[index]),
                                          {},
                                          purposeOf(m_gaps[index]),
                                          titleOf(m_gaps[index]),
                                          alternativesTo(level, m_gaps[index])});
        }
        const auto orderOf = [](const Proposal& each) {
            return std::tuple(each.before, each.level.needed.size(), each.level.rating());
        };
        std::stable_sort(sequence.proposals.begin(), sequence.proposals.end(),
                         [&](const Proposal& a, const Proposal& b) { return orderOf(a) < orderOf(b); });
        MechanicSet known;
        for (Proposal& proposal : sequence.proposals) {
            proposal.teaches = proposal.level.needed - known - m_chart.taughtBefore(proposal.before);
            known |= proposal.level.needed;
        }
        return sequence;
    }

    Rounds m_rounds;
    Random& m_random;
    Chart m_chart;
    std::vector<Gap> m_gaps;
    LevelPool m_pool;
    std::vector<int> m_attempts; ///< By gap.
};

/// Pairs of mechanics that the game has both taught by the earliest level come first.
void addCombinations(const Chart& chart, std::vector<Gap>& gaps) {
    std::vector<int> taught = chart.taughtBefore(sizeOf(chart.levels)).toVector();
    std::stable_sort(taught.begin(), taught.end(),
                     [&](int a, int b) { return chart.firstNeeding({a}) < chart.firstNeeding({b}); });
    int added = 0;
    for (int later = 1; later < sizeOf(taught); ++later) {
        for (int earlier = 0; earlier < later && added < mostCombinations; ++earlier) {
            if (const MechanicSet pair{taught[earlier], taught[later]}; chart.firstNeeding(pair) < 0) {
                gaps.push_back({Gap::Kind::Combination, pair});
                ++added;
            }
        }
    }
}

} // namespace

std::vector<Gap> gapsIn(const Chart& chart) {
    std::vector<Gap> gaps;
    for (const Flag& flag : flagsOf(chart)) {
        if (flag.kind == Flag::Kind::Jump)
            gaps.push_back({Gap::Kind::Step, {}, flag.level});
        if (flag.kind != Flag::Kind::Untaught)
            continue;
        for (const int mechanic : flag.mechanics)
            gaps.push_back({Gap::Kind::Lesson, {mechanic}});
    }
    // Flagged or not: a level that is too hard to solve would be no lesson.
    for (int mechanic = 0; mechanic < sizeOf(chart.mechanics); ++mechanic) {
        if (chart.firstNeeding({mechanic}) < 0)
            gaps.push_back({Gap::Kind::Lesson, {mechanic}});
    }
    addCombinations(chart, gaps);
    return gaps;
}

LevelSequence fillGaps(const SequenceRequest& request, std::vector<Gap> gaps, const Chart& earlier,
                       const StopToken& stop, const SequenceListener& listener) {
    return GapFiller(request, std::move(gaps), earlier, stop).run(listener);
}

} // namespace pw
