#include "intent/bypasses.h"

#include "base/basics.h"
#include "base/parallel.h"

namespace pw {
namespace {

constexpr std::int64_t statesInFirstRound = 1'000;
constexpr std::int64_t workForAState = 300;
constexpr int growthOfRounds = 4;

std::shared_ptr<const DeedDemand> demandOf(DeedDemand::Kind kind, std::vector<Deed> deeds) {
    return std::make_shared<DeedDemand>(DeedDemand{kind, std::move(deeds)});
}

/// Whether there is a solution that meets a demand within so many moves. Such a solution skips the point.
struct BypassQuestion {
    enum class State : std::uint8_t { Open, Denied, Undecidable };

    int point = 0;
    std::shared_ptr<const DeedDemand> demand;
    std::optional<int> mostMoves = {};
    bool hasLongerSolution = false;
    State state = State::Open;
};

class BypassFinder {
public:
    BypassFinder(const Game& game, const Board& board, const IntentReading& intent, const BypassSearch& search)
        : m_game(game), m_board(board), m_intent(intent), m_search(search), m_shortestFor(intent.points.size()),
          m_solvers(search.limits.threads) {
        using Kind = IntentReading::Point::Kind;
        for (int index = 0; index < sizeOf(intent.points); ++index) {
            const IntentReading::Point& point = intent.points[index];
            if (!point.told.matters)
                continue;
            if (point.kind == Kind::LongWay)
                m_questions.insert(m_questions.begin(), {index, nullptr, intent.longestShortcut});
            else if (point.kind == Kind::Idea)
                m_questions.push_back({index, point.idea.breach()});
            else
                m_questions.push_back({index, demandOf(DeedDemand::Kind::NoneOf, {point.told.deed})});
        }
        for (int index = 0; index < intent.record.length(); ++index) {
            const PlayRecord::Step& step = intent.record.steps[index];
            const auto isOfAThing = [&](const CellChange& change) {
                return !game.player.objects.includes(change.lost | change.gained);
            };
            m_plan.push_back({step.playerBefore.value_or(QPoint(-1, -1)), intent.play.moves[index],
                              std::any_of(step.changes.begin(), step.changes.end(), isOfAThing)});
        }
    }

    BypassReport run() {
        const SearchLimits& most = m_search.limits;
        consider(m_intent.play.moves);
        SearchLimits limits = most;
        for (std::int64_t states = statesInFirstRound; !isOver(); states *= growthOfRounds) {
            limits.states = std::min(states, most.states);
            limits.work = std::min(states * workForAState, most.work);
            playRound(limits);
            if (limits.states == most.states || limits.work == most.work)
                break;
        }
        return report();
    }

private:
    bool isOpen(const BypassQuestion& question) const {
        return question.state == BypassQuestion::State::Open && !m_shortestFor[question.point];
    }

    bool isOver() const {
        const auto isShortcut = [&](const std::optional<Bypass>& bypass) {
            return bypass && sizeOf(bypass->moves) <= m_intent.longestShortcut;
        };
        return m_search.limits.stop.isRequested() ||
               (m_search.endsAtAShortcut && std::any_of(m_shortestFor.begin(), m_shortestFor.end(), isShortcut)) ||
               std::none_of(m_questions.begin(), m_questions.end(), [&](const auto& each) { return isOpen(each); });
    }

    /// The search for a shortcut goes first, since what it finds mostly skips several points at once.
    void playRound(SearchLimits limits) {
        const int count = sizeOf(m_questions);
        int firstOther = 0;
        if (m_questions.front().mostMoves) {
            firstOther = 1;
            if (isOpen(m_questions.front()))
                take(0, ask(m_questions.front(), m_solvers.front(), limits));
        }
        std::vector<int> open;
        for (int index = firstOther; index < count && !isOver(); ++index) {
            if (isOpen(m_questions[index]))
                open.push_back(index);
        }
        std::vector<Solution> answers(open.size());
        const int threads = std::exchange(limits.threads, 1);
        limits.memoryBytes /= threads;
        forEachOnThreads(sizeOf(open), threads, [&](int place, int thread) {
            answers[place] = ask(m_questions[open[place]], m_solvers[thread], limits);
        });
        for (int place = 0; place < sizeOf(open); ++place)
            take(open[place], answers[place]);
    }

    /// Late levels are out of reach from their start, so it looks around the designer's own play first.
    Solution ask(const BypassQuestion& question, Solver& solver, const SearchLimits& limits) const {
        SolveOptions options = optionsToMeet(question.demand, m_intent.play.seed, limits);
        if (!question.demand) {
            Solution own;
            own.verdict = Verdict::Solved;
            own.moves = m_intent.play.moves;
            own.cost = sizeOf(own.moves);
            Solution leap = solver.shorten(m_game, m_board, options, own);
            if (leap.isShortest || leap.cost <= question.mostMoves)
                return leap;
        } else if (!question.mostMoves) {
            SolveOptions near = options;
            near.algorithm = Algorithm::Explore;
            near.plan = &m_plan;
            near.limits.states /= growthOfRounds;
            Solution found = solver.solve(m_game, m_board, near);
            if (found.verdict != Verdict::Unknown)
                return found.isSolved() ? solver.shorten(m_game, m_board, options, found) : found;
        }
        options.algorithm = question.hasLongerSolution ? Algorithm::BreadthFirst : Algorithm::Auto;
        return solver.solve(m_game, m_board, options);
    }

    void take(int index, const Solution& answer) {
        using State = BypassQuestion::State;
        BypassQuestion& question = m_questions[index];
        if (!answer.isSolved()) {
            const bool needsMore = answer.cutoff == Cutoff::States || answer.cutoff == Cutoff::Time;
            if (!needsMore)
                question.state = answer.verdict == Verdict::Unsolvable ? State::Denied : State::Undecidable;
            return;
        }
        consider(answer.moves);
        if (!question.demand && answer.isShortest)
            m_fewestMoves = answer.cost;
        if (!isOpen(question) || m_search.limits.stop.isRequested())
            return;
        if (question.mostMoves && answer.cost > *question.mostMoves) {
            // Breadth-first search that proves no length, as with chance, never will.
            if (answer.isShortest)
                question.state = State::Denied;
            else if (question.hasLongerSolution)
                question.state = State::Undecidable;
            else
                question.hasLongerSolution = true;
        } else if (question.demand) {
            question.state = State::Undecidable;
        } else {
            question.state = State::Denied;
            askForOtherShortcuts(question.point);
        }
    }

    /// A short solution has turned out to be only another order of the deeds. A shortcut then either keeps their order
    /// or skips one, and those that matter have questions of their own.
    void askForOtherShortcuts(int longWay) {
        const std::vector<Deed> deeds = m_intent.deeds();
        m_questions.push_back({longWay, demandOf(DeedDemand::Kind::AllInOrder, deeds), m_intent.longestShortcut});
        for (int index = 0; index < sizeOf(deeds); ++index) {
            if (!m_intent.points[index].told.matters)
                m_questions.push_back(
                    {longWay, demandOf(DeedDemand::Kind::NoneOf, {deeds[index]}), m_intent.longestShortcut});
        }
    }

    void consider(Moves moves) {
        // What has been found just before the time is up is still worth a replay.
        constexpr double secondsOfGrace = 0.05;
        StopToken stop = m_search.limits.stop;
        stop.deadline = std::max(stop.deadline, StopToken().within(secondsOfGrace).deadline);
        const PlayRecord record = recordOf(m_game, m_board, {moves, m_intent.play.seed}, stop);
        if (!record.isWon)
            return;
        moves.resize(record.length());
        const Bypass bypass{std::move(moves), m_intent.skippedBy(record)};
        for (const int point : bypass.skips) {
            std::optional<Bypass>& known = m_shortestFor[point];
            if (!known || bypass.moves.size() < known->moves.size())
                known = bypass;
        }
    }

    BypassReport report() const {
        BypassReport found;
        for (const std::optional<Bypass>& bypass : m_shortestFor) {
            const auto isIt = [&](const Bypass& other) { return bypass && other.moves == bypass->moves; };
            if (bypass && std::none_of(found.bypasses.begin(), found.bypasses.end(), isIt))
                found.bypasses.push_back(*bypass);
        }
        std::stable_sort(found.bypasses.begin(), found.bypasses.end(),
                         [](const Bypass& a, const Bypass& b) { return a.moves.size() < b.moves.size(); });
        const auto isDenied = [](const BypassQuestion& each) { return each.state == BypassQuestion::State::Denied; };
        found.holds = found.bypasses.empty() && sizeOf(m_intent.deeds()) < DeedReader::mostDeeds &&
                      std::all_of(m_questions.begin(), m_questions.end(), isDenied);
        found.fewestMoves = m_fewestMoves;
        return found;
    }

    const Game& m_game;
    const Board& m_board;
    const IntentReading& m_intent;
    const BypassSearch& m_search;
    Plan m_plan;
    std::vector<BypassQuestion> m_questions;
    std::vector<std::optional<Bypass>> m_shortestFor; ///< By point.
    std::optional<int> m_fewestMoves;
    std::vector<Solver> m_solvers;
};

} // namespace

SolveOptions optionsToMeet(const std::shared_ptr<const DeedDemand>& demand, const QString& seed,
                           const SearchLimits& limits) {
    SolveOptions options{Algorithm::Auto, {}, limits};
    options.puzzle.seed = seed;
    options.puzzle.demand = demand;
    options.mayUndo = false;
    options.wantsProofInWords = false;
    return options;
}

BypassReport findBypasses(const Game& game, const Board& board, const IntentReading& intent,
                          const BypassSearch& search) {
    return game.traits.provesShortest ? BypassFinder(game, board, intent, search).run() : BypassReport();
}

} // namespace pw
