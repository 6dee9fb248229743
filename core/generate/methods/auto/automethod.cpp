#include "base/basics.h"
#include "generate/methods/auto/bandit.h"
#include "generate/methods/auto/showcase.h"
#include "generate/methods/constructive/builder.h"
#include "generate/methods/methods.h"

#include <cmath>

namespace pw::methods {
namespace {

/// Effort is counted in rule tries, of which a core does some tens of millions a second.
constexpr std::int64_t usualEffort = 300'000'000;
constexpr std::int64_t effortOfATrial = 1'500;
constexpr std::int64_t fewestStates = 600;
constexpr std::array editCounts{1, 2, 3, 5, 9};
constexpr int lineages = 3;

/// The default method: an archive of the best level of each kind, grown by edits whose kind and size adapt.
class AutoMethod {
public:
    explicit AutoMethod(Pipeline& pipeline)
        : m_pipeline(pipeline), m_draft(pipeline.draft()), m_wishes(m_draft.wishes()), m_examiner(pipeline.examiner()),
          m_random(pipeline.random()), m_edits(m_draft), m_builder(m_draft), m_archive(m_wishes.boundsLength()) {}

    void run() {
        const Moves draftSolution = studyDraft();
        Showcase showcase(m_pipeline, m_edits, draftSolution, m_isRepair);
        showcase.rate = [this](Elite& elite) { rate(elite); };
        if (!m_isRepair)
            m_pipeline.choose = chooseVaried;
        const int count = m_pipeline.request().count;
        std::int64_t tried = 0;
        std::int64_t nextShowing = 400'000;
        m_pipeline.run([&]() -> Task {
            const int levelsToTry = m_pipeline.request().settings.population;
            if (levelsToTry > 0 ? !m_pipeline.goesOn(tried++, levelsToTry)
                                : !m_pipeline.goesOn(m_effort, m_isRepair ? usualEffort / 4 : usualEffort))
                return {};
            if (m_effort >= nextShowing) {
                showcase.present(m_archive, m_pipeline.published().empty() ? 2 : 1 + count / 12);
                nextShowing = m_effort + std::max<std::int64_t>(1'500'000, m_effort / 7);
            }
            return nextTask();
        });
        for (int round = 0; round < 4 && (round == 0 || sizeOf(m_pipeline.published()) < count); ++round) {
            showcase.present(m_archive, std::max(2 + count / 3, count - sizeOf(m_pipeline.published())));
            m_pipeline.flush();
        }
    }

private:
    /// How a candidate was made, so that its fate can be learned from.
    struct Origin {
        int kind = -1;
        int size = -1;
        int lineage = 0;
        std::int64_t states = fewestStates;
    };

    /// Solves the draft, which sets the budgets and the least length worth showing. Returns its solution.
    Moves studyDraft() {
        m_isRepair = m_draft.mode() == Mode::Repair;
        m_varies = m_draft.mode() == Mode::Vary || m_isRepair;
        m_fewestMoves = m_wishes.fewestMoves > 0 || m_wishes.cost != Cost::Inputs
                            ? 1
                            : std::clamp(sizeOf(m_draft.openCells()) / 4, 2, 6);
        if (!m_varies)
            return {};
        const Archive::Entry draft = seed(m_draft.board(), 0);
        if (draft->trial.outcome == Trial::Outcome::Unsolvable && m_wishes.mode == Mode::Default &&
            m_pipeline.request().partner.empty()) {
            m_isRepair = true;
            m_pipeline.note("The draft cannot be won, so these are repairs with the fewest changes.");
        } else if (m_isRepair && draft->trial.isWinnable()) {
            throw Refusal("This level can be won as it is, so there is nothing to repair.");
        }
        if (m_isRepair)
            m_fewestMoves = 1;
        else if (draft->trial.solution.isShortest && !m_wishes.boundsLength() && !m_wishes.boundsDifficulty())
            m_fewestMoves =
                std::max(std::min(m_fewestMoves, draft->trial.solution.cost), (draft->trial.solution.cost + 1) / 2);
        m_fewestMoves = std::min(m_fewestMoves, m_wishes.mostMoves > 0 ? 1 : INT32_MAX);
        if (const Board& partner = m_pipeline.request().partner; !partner.empty()) {
            if (partner.size() != m_draft.board().size())
                throw Refusal("Only levels of the same size can be crossed.");
            seed(partner, 1);
        }
        return draft->trial.isWinnable() ? draft->trial.solution.moves : Moves();
    }

    Archive::Entry seed(const Board& board, int lineage) {
        auto elite = std::make_shared<Elite>();
        elite->trial.board = board;
        elite->lineage = lineage;
        elite->wasOffered = true;
        judge(*elite, m_pipeline.solver(), 20'000, true);
        if (elite->trial.isWinnable() && m_draft.objection(board).isEmpty())
            m_archive.add(elite);
        return elite;
    }

    void judge(Elite& elite, Solver& solver, std::int64_t states, bool triesHarder) const {
        Trial& trial = elite.trial;
        const SearchLimits limits = m_examiner.limitsOf(states, m_pipeline.stop());
        trial.record(m_examiner.solve(solver, trial.board, Algorithm::BreadthFirst, limits));
        if (trial.outcome == Trial::Outcome::Undecided && triesHarder) {
            const std::int64_t spent = trial.solution.work;
            trial.record(m_examiner.solve(solver, trial.board, Algorithm::Explore, limits));
            trial.solution.work += spent;
        }
        if (!trial.isWinnable())
            return;
        elite.profile = profileOf(m_draft.game(), trial.board, trial.solution.moves, limits.stop);
        rate(elite);
        trial.failure =
            trial.solution.cost < m_fewestMoves ? "were won too easily" : m_examiner.objectionToLength(trial.solution);
        aimAtWishes(elite, solver, limits);
        elite.meetsWishes = trial.failure.isEmpty();
    }

    /// A level is better for each thing that happens in it, a little for its length, and worse for each piece.
    void rate(Elite& elite) const {
        Trial& trial = elite.trial;
        elite.pieces = m_draft.countPieces(trial.board);
        const double length = trial.solution.isShortest || trial.solution.dependsOnSeed
                                  ? trial.solution.cost
                                  : std::pow(trial.solution.cost, 0.8);
        const double moments = std::min<double>(elite.profile.moments, length);
        const double interest = 0.5 * length + moments + elite.profile.rulesUsed / 2.0 +
                                std::log2(1.0 + static_cast<double>(trial.solution.expanded));
        const double worth = std::max(0.1, interest - 0.5 * std::min<double>(elite.pieces, interest) -
                                               0.1 * m_edits.roughness(trial.board));
        trial.score = worth / (worth + 4 * std::sqrt(sizeOf(m_draft.openCells())));
        if (m_isRepair)
            trial.score = 1 / (cellsApart(trial.board, m_draft.board()) + 1 - trial.score);
        trial.fitness = trial.score = std::min(1.0, trial.score);
    }

    /// Lowers the fitness of a level by how far it is from the wishes, so that the search climbs towards them.
    void aimAtWishes(Elite& elite, Solver& solver, const SearchLimits& limits) const {
        Trial& trial = elite.trial;
        const int length = trial.solution.cost;
        double miss =
            std::max({0, m_wishes.fewestMoves - length, m_wishes.mostMoves > 0 ? length - m_wishes.mostMoves : 0}) /
            4.0;
        if (const QString objection = m_examiner.objectionToRules(solver, trial.board, trial.solution, limits);
            !objection.isEmpty()) {
            trial.failure = objection;
            miss += 2;
        }
        if (m_wishes.boundsDifficulty()) {
            const double rating = m_examiner.difficultyOf(solver, trial.board, trial.solution, limits.stop).rating;
            const double off = std::max({0.0, m_wishes.leastDifficulty - rating, rating - m_wishes.mostDifficulty});
            trial.solution.work *= 3;
            if (off > 0)
                trial.failure = rating < m_wishes.leastDifficulty ? "were too easy" : "were too hard";
            miss += 2 * off;
        }
        trial.fitness /= 1 + miss;
    }

    /// Wishes for certain rules may need things that the draft lacks, and a fresh level can bring them in.
    Board freshBoard(Origin& origin) {
        origin.lineage = m_random.below(lineages);
        origin.states = std::min(m_mostStates, fewestStates * 4);
        if (!m_draft.style().hasExamples() && m_random.chance(0.5))
            return m_builder.build(m_random);
        if (m_varies && m_random.chance(0.7))
            return edited(m_draft.board(), {}, origin);
        return m_edits.populate(m_random.unit(), m_random);
    }

    Board edited(Board board, const std::vector<int>& focus, Origin& origin) {
        origin.kind = m_kinds.draw(m_random);
        origin.size = m_isRepair
                          ? m_random.weighted(std::array{8, 3, m_archive.empty() ? 2 : 1, m_archive.empty() ? 1 : 0})
                          : m_sizes.draw(m_random);
        for (int made = 0, tries = 0; made < editCounts[origin.size] && tries < 30; ++tries) {
            const int kind = made == 0 && tries < 6 ? origin.kind : m_kinds.draw(m_random);
            made += m_edits.apply(static_cast<Edits::Kind>(kind), board, focus, m_random) ? 1 : 0;
        }
        return board;
    }

    Board propose(Origin& origin) {
        const Board& partner = m_pipeline.request().partner;
        if (!partner.empty() && m_random.chance(0.7)) {
            Board board = m_draft.board();
            m_edits.cross(board, partner, m_random);
            origin = {-1, -1, m_random.below(lineages), m_mostStates};
            return m_random.chance(0.5) ? board : edited(board, {}, origin);
        }
        if (m_isRepair) {
            origin = {-1, -1, m_random.below(8), m_mostStates};
            return edited(m_draft.board(), {}, origin);
        }
        const bool staysNear = m_wishes.mostChanges > 0 || !partner.empty();
        if (m_archive.empty() ||
            (!staysNear && m_random.chance(sizeOf(m_archive.elites()) < 8 && !m_varies ? 0.4 : 0.02)))
            return freshBoard(origin);
        const Elite& parent = *m_archive.draw(m_random.pick(std::array{1, 3, 8, 24}), m_random);
        origin.lineage =
            parent.wasOffered && parent.trial.board == m_draft.board() ? m_random.below(lineages) : parent.lineage;
        origin.states = std::clamp(3 * parent.trial.solution.expanded, fewestStates,
                                   std::max(m_mostStates, parent.trial.solution.expanded * 5 / 4));
        if (m_random.chance(0.05)) {
            Board board = parent.trial.board;
            m_edits.cross(board, m_archive.draw(3, m_random)->trial.board, m_random);
            return board;
        }
        return edited(parent.trial.board, parent.profile.activeCells, origin);
    }

    Task nextTask() {
        Origin origin;
        Board board;
        constexpr int mostTries = 12;
        for (int tries = 1; tries <= mostTries; ++tries) {
            origin = {};
            board = propose(origin);
            m_draft.conform(board, m_random);
            if (tries > mostTries / 2 || m_isRepair)
                m_edits.mend(board, m_random);
            // If the style leaves no room at all, the designer's wishes come first.
            if (m_edits.looksRight(board) || (tries == mostTries && m_archive.empty()))
                break;
            learn(origin, false, effortOfATrial / 4);
            if (tries == mostTries)
                return [this](int) { return [this] { m_pipeline.reject("did not look like the game's levels"); }; };
        }
        auto elite = std::make_shared<Elite>();
        elite->lineage = origin.lineage;
        // A level too hard to search in full is still of use while there is little else.
        const bool triesHarder = m_shortestFound < 8 || m_isRepair;
        const auto judgeIt = [this, elite, origin, triesHarder](Trial& trial, Solver& solver) {
            std::swap(elite->trial, trial);
            judge(*elite, solver, origin.states, triesHarder);
            trial = elite->trial;
        };
        return m_pipeline.taskFor(std::move(board), judgeIt, [this, elite, origin](const Trial& trial) {
            const bool isGain = trial.isWinnable() && !trial.solution.moves.empty() && m_archive.add(elite);
            m_shortestFound += isGain && trial.solution.isShortest ? 1 : 0;
            learn(origin, isGain, trial.solution.work + effortOfATrial);
            // Budgets start small, for quick first cards, and grow with the run.
            m_mostStates = std::max(m_mostStates, std::min<std::int64_t>(200'000, m_effort / 15'000));
        });
    }

    void learn(const Origin& origin, bool isGain, std::int64_t effort) {
        m_effort += effort;
        if (origin.kind >= 0) {
            m_kinds.learn(origin.kind, isGain ? 1 : 0, static_cast<double>(effort));
            m_sizes.learn(origin.size, isGain ? 1 : 0, static_cast<double>(effort));
        }
    }

    Pipeline& m_pipeline;
    const Draft& m_draft;
    const Wishes& m_wishes;
    const Examiner& m_examiner;
    Random& m_random;
    Edits m_edits;
    Builder m_builder;
    Archive m_archive;
    Bandit m_kinds{Edits::kindCount};
    Bandit m_sizes{sizeOf(editCounts)};
    bool m_varies = false;
    bool m_isRepair = false;
    int m_fewestMoves = 1;
    int m_shortestFound = 0;
    std::int64_t m_effort = 0;
    std::int64_t m_mostStates = 3'000;
};

} // namespace

void runAuto(Pipeline& pipeline) {
    AutoMethod(pipeline).run();
}

} // namespace pw::methods
