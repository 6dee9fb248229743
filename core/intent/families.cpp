#include "intent/families.h"

#include "base/basics.h"
#include "game/deedwatch.h"
#include "intent/bypasses.h"

#include <deque>
#include <set>

namespace pw {
namespace {

class FamilyFinder {
public:
    FamilyFinder(const DeedReader& reader, const Board& board, QString seed, const SearchLimits& limits)
        : m_reader(reader), m_board(board), m_seed(std::move(seed)), m_limits(limits) {}

    SolutionFamilies run(int most) {
        constexpr int searchesForAFamily = 20;
        m_waiting.emplace_back();
        while (!m_waiting.empty() && sizeOf(m_found) <= most && m_searches <= searchesForAFamily * most &&
               !m_limits.stop.isRequested()) {
            branchFrom(DeedSet(m_waiting.front()));
            m_waiting.pop_front();
        }
        SolutionFamilies result{{}, m_waiting.empty() && !m_hasGaps && m_reader.game().traits.provesShortest, m_first};
        for (const Found& found : m_found) {
            const auto isPartOfIt = [&](const Found& other) {
                return &other != &found && found.deeds.includes(other.deeds) &&
                       found.family.solution.size() >= other.family.solution.size();
            };
            if (std::none_of(m_found.begin(), m_found.end(), isPartOfIt))
                result.families.push_back(found.family);
        }
        std::stable_sort(result.families.begin(), result.families.end(),
                         [](const auto& a, const auto& b) { return a.solution.size() < b.solution.size(); });
        result.isComplete = result.isComplete && sizeOf(result.families) <= most;
        result.families.resize(std::min(most, sizeOf(result.families)));
        return result;
    }

private:
    /// Indices into `m_deeds`.
    using DeedSet = ObjectSet;
    struct Found {
        SolutionFamily family;
        DeedSet deeds;
        PlayRecord record;
    };

    std::vector<Deed> deedsIn(const DeedSet& set) const {
        std::vector<Deed> deeds;
        for (const int index : set)
            deeds.push_back(m_deeds[index]);
        return deeds;
    }

    int countDone(const DeedSet& set, const PlayRecord& record) const {
        const std::vector<std::optional<int>> moves = firstMovesOf(deedsIn(set), record);
        return set.size() - static_cast<int>(std::count(moves.begin(), moves.end(), std::nullopt));
    }

    /// A solution that avoids `forbidden` either is of the family that is found here, or avoids one of its deeds too.
    void branchFrom(const DeedSet& forbidden) {
        const auto rulesItOut = [&](const DeedSet& hopeless) { return forbidden.includes(hopeless); };
        if (std::any_of(m_hopeless.begin(), m_hopeless.end(), rulesItOut))
            return;
        const auto avoidsIt = [&](const Found& found) { return countDone(forbidden, found.record) == 0; };
        const auto known = std::find_if(m_found.begin(), m_found.end(), avoidsIt);
        const DeedSet deeds = known != m_found.end() ? known->deeds : search(forbidden);
        for (const int deed : deeds) {
            const DeedSet more = forbidden | DeedSet{deed};
            if (more == forbidden || more.size() > DeedWatch::mostDeeds)
                m_hasGaps = true;
            else if (m_tried.insert(more).second)
                m_waiting.push_back(more);
        }
    }

    /// Returns the deeds of the family of a solution that avoids these, or none.
    DeedSet search(const DeedSet& forbidden) {
        // One hard search must not take the time of all that wait.
        constexpr double shareOfTime = 0.3;
        const Game& game = m_reader.game();
        SolveOptions options = optionsToMeet(nullptr, m_seed, m_limits);
        if (!forbidden.empty()) {
            options.puzzle.demand =
                std::make_shared<DeedDemand>(DeedDemand{DeedDemand::Kind::NoneOf, deedsIn(forbidden)});
            options.limits.stop = m_limits.stop.withShareOfTime(m_waiting.size() > 1 ? shareOfTime : 1);
        }
        const Solution solution = m_solver.solve(game, m_board, options);
        if (m_searches == 0)
            m_first = solution;
        ++m_searches;
        if (solution.verdict == Verdict::Unsolvable) {
            m_hopeless.push_back(forbidden);
            return {};
        }
        PlayRecord record = solution.isSolved()
                                ? recordOf(game, m_board, {solution.moves, m_seed}, {m_limits.stop.flag})
                                : PlayRecord();
        m_hasGaps = m_hasGaps || !record.isWon;
        return record.isWon ? fileUnderFamily(solution.moves, std::move(record)) : DeedSet();
    }

    DeedSet fileUnderFamily(const Moves& moves, PlayRecord record) {
        for (const Found& found : m_found) {
            if (countDone(found.deeds, record) == found.deeds.size())
                return found.deeds;
        }
        const bool isShortest = m_first.isShortest && sizeOf(moves) == m_first.cost;
        SolutionFamily family{moves, isShortest, m_reader.deedsIn(m_board, moves, record)};
        m_hasGaps = m_hasGaps || sizeOf(family.deeds) == DeedReader::mostDeeds;
        DeedSet deeds;
        for (const ToldDeed& told : family.deeds) {
            addUnique(m_deeds, told.deed);
            deeds.add(static_cast<int>(std::find(m_deeds.begin(), m_deeds.end(), told.deed) - m_deeds.begin()));
        }
        m_found.push_back({std::move(family), deeds, std::move(record)});
        return deeds;
    }

    const DeedReader& m_reader;
    const Board& m_board;
    QString m_seed;
    SearchLimits m_limits;
    Solver m_solver;
    Solution m_first;
    std::vector<Deed> m_deeds;
    std::vector<Found> m_found;
    std::deque<DeedSet> m_waiting;
    std::set<DeedSet> m_tried;
    std::vector<DeedSet> m_hopeless;
    int m_searches = 0;
    bool m_hasGaps = false;
};

} // namespace

SolutionFamilies familiesOf(const DeedReader& reader, const Board& board, int most, const QString& seed,
                            const SearchLimits& limits) {
    return FamilyFinder(reader, board, seed, limits).run(most);
}

} // namespace pw
