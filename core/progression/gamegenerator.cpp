#include "progression/gamegenerator.h"

#include "base/basics.h"
#include "progression/arrangement.h"
#include "progression/levelpool.h"

#include <cmath>

namespace pw {
namespace {

constexpr int roundsToGenerate = 9;
constexpr double shareForCharting = 0.12;
/// Levels that have to need nothing in particular come several times as quickly.
constexpr double shareOfFreePuzzles = 0.55;

/// Keeps a pool of new levels, arranges the best game that it can from them, and makes the levels that this game lacks.
class GameGenerator {
public:
    GameGenerator(const SequenceRequest& request, int count, const StopToken& stop)
        : m_count(count), m_rounds(request, roundsToGenerate * (1 + count / 15), stop), m_random(m_rounds.random()),
          m_chart(chartOf(*request.game, chartLimits())), m_pool(m_chart, m_rounds.maker(), m_random),
          m_attempts(m_chart.mechanics.size(), 0) {}

    LevelSequence run(const SequenceListener& listener) {
        while (m_rounds.goesOn()) {
            for (std::vector<MadeLevel>& made : m_rounds.makeLevels(nextRound()))
                m_pool.add(std::move(made));
            m_pool.prune(m_chosen);
            arrange();
            if (m_rounds.audit(m_pool.made(), m_chosen))
                arrange();
            if (listener)
                listener(sequence(), m_rounds.fraction());
        }
        while (m_rounds.audit(m_pool.made(), m_chosen))
            arrange();
        return sequence();
    }

private:
    SearchLimits chartLimits() const {
        // A level that takes long to solve is no model for a lesson.
        constexpr std::int64_t work = 2'000'000;
        SearchLimits limits = m_rounds.limitsToChart(shareForCharting);
        limits.work = work;
        return limits;
    }

    void arrange() { m_chosen = arranged(m_pool.made(), m_chart.levels, m_count); }

    const MadeLevel& chosen(int place) const { return m_pool.made()[m_chosen[place]]; }

    MechanicSet taught() const {
        MechanicSet all;
        for (int place = 0; place < sizeOf(m_chosen); ++place)
            all |= chosen(place).needed;
        return all;
    }

    /// The mechanic to try next for a lesson: one that the game's early levels show, and that was not tried often.
    int nextLesson() {
        const MechanicSet known = taught();
        int best = -1;
        double bestUrgency = 0;
        for (int mechanic = 0; mechanic < sizeOf(m_attempts); ++mechanic) {
            const int first = m_chart.firstNeeding({mechanic});
            const double promise = first >= 0 ? 2 - 1.0 * first / sizeOf(m_chart.levels) : 0.6;
            const double urgency = promise * (known.has(mechanic) ? 0.3 : 1) / (1 + 2 * m_attempts[mechanic]);
            if (urgency > bestUrgency) {
                best = mechanic;
                bestUrgency = urgency;
            }
        }
        ++m_attempts[best];
        return best;
    }

    /// In one of the wide steps of the game so far, or between its end and where a game should end.
    double wantedDifficulty() {
        constexpr double usualStart = 1;
        constexpr double usualEnd = 6;
        constexpr double highest = 9;
        std::vector<double> marks{m_chosen.empty() ? usualStart : chosen(0).rating()};
        for (int place = 1; place < sizeOf(m_chosen); ++place)
            marks.push_back(chosen(place).rating());
        marks.push_back(std::clamp(marks.back() + 1.5, usualEnd, std::max(highest, marks.back())));
        std::vector<double> weights;
        for (int step = 1; step < sizeOf(marks); ++step)
            weights.push_back(std::pow(marks[step] - marks[step - 1], 1.5));
        const int step = m_random.weighted(weights);
        return std::lerp(marks[step], marks[step + 1], 0.25 + m_random.unit() / 2);
    }

    LevelSpec nextPuzzle() {
        const double difficulty = wantedDifficulty();
        if (m_chosen.empty() || m_random.chance(shareOfFreePuzzles))
            return m_pool.puzzleNear(difficulty, taught());
        std::vector<MechanicSet> before;
        for (int place = 0; place < sizeOf(m_chosen) && (before.empty() || chosen(place).rating() < difficulty);
             ++place)
            before.push_back(chosen(place).needed);
        // A lesson that could not be placed may fit as a larger level.
        const MechanicSet known = taught();
        std::vector<MechanicSet> unplaced;
        for (const MadeLevel& level : m_pool.made()) {
            if ((level.needed - known).size() == 1)
                unplaced.push_back(level.needed);
        }
        if (!unplaced.empty() && m_random.chance(0.4))
            return m_pool.puzzleWith(m_random.pick(unplaced), difficulty);
        const MechanicSet one = m_random.pick(before);
        return m_pool.puzzleWith(one | m_random.pick(before), difficulty);
    }

    /// Lessons are quick to make, and everything else starts from them.
    int lessonsInRound(bool isFirst) const {
        const int mechanics = sizeOf(m_attempts);
        const int width = m_rounds.width();
        if (mechanics == 0)
            return 0;
        if (isFirst)
            return std::clamp(mechanics, width / 2, 2 * width);
        return taught().size() < mechanics && m_rounds.fraction() < 0.7 ? width / 3 : 0;
    }

    std::vector<LevelSpec> nextRound() {
        const bool isFirst = std::exchange(m_isFirst, false);
        const int lessons = lessonsInRound(isFirst);
        std::vector<LevelSpec> round;
        if (isFirst && m_rounds.maker().game().traits.levelSize.isEmpty())
            round.push_back(m_pool.lessonIn({}));
        for (int lesson = 0; lesson < lessons; ++lesson)
            round.push_back(m_pool.lessonIn({nextLesson()}));
        while (sizeOf(round) < m_rounds.width())
            round.push_back(nextPuzzle());
        return round;
    }

    LevelSequence sequence() const {
        LevelSequence sequence;
        MechanicSet known;
        std::vector<MechanicSet> earlier;
        for (int place = 0; place < sizeOf(m_chosen); ++place) {
            const MadeLevel& level = chosen(place);
            const MechanicSet fresh = level.needed - known;
            const bool isNewCombination =
                level.needed.size() > 1 && std::none_of(earlier.begin(), earlier.end(), [&](const MechanicSet& each) {
                    return each.includes(level.needed);
                });
            QString purpose;
            QString title;
            if (!fresh.empty()) {
                purpose = "Teaches " + m_chart.namesOf(fresh);
                title = m_chart.mechanics[fresh.first()].name;
            } else if (isNewCombination) {
                purpose = "Combines " + m_chart.namesOf(level.needed);
                title = "A combination";
            } else {
                purpose = place == 0 ? "Teaches the goal" : "A step up";
                title = purpose;
            }
            sequence.proposals.push_back({level, sizeOf(m_chart.levels), fresh, purpose, title});
            known |= level.needed;
            earlier.push_back(level.needed);
        }
        if (sizeOf(m_chosen) < m_count)
            sequence.remarks << "Only " + counted(sizeOf(m_chosen), "level") +
                                    QString(" of %1 could be made and put in rising order. ").arg(m_count) +
                                    (m_pool.made().empty()
                                         ? "Add a small level that can be won, to learn from, or give it more time."
                                         : "Give it more time.");
        if (const int left = sizeOf(m_chart.mechanics) - known.size(); left > 0 && !m_chosen.empty())
            sequence.remarks << QString("These levels do not need %1 of the game's ").arg(left) +
                                    counted(sizeOf(m_chart.mechanics), "mechanic") + '.';
        return sequence;
    }

    int m_count;
    Rounds m_rounds;
    Random& m_random;
    Chart m_chart;
    LevelPool m_pool;
    std::vector<int> m_attempts; ///< At a lesson, by mechanic.
    std::vector<int> m_chosen;   ///< In the pool.
    bool m_isFirst = true;
};

} // namespace

LevelSequence generateGame(const SequenceRequest& request, int count, const StopToken& stop,
                           const SequenceListener& listener) {
    return GameGenerator(request, count, stop).run(listener);
}

} // namespace pw
