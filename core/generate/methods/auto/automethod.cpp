#include "base/basics.h"
#include "generate/methods/auto/repair.h"
#include "generate/methods/auto/showcase.h"
#include "generate/methods/methods.h"

#include <cmath>

namespace pw::methods {
namespace {

/// In rule tries. A run without a time takes some ten seconds of one core.
constexpr std::int64_t usualEffort = 300'000'000;
constexpr double effortInASecond = 25e6;
constexpr double effortOfALevel = 15'000;

// Shares of a run's effort.
constexpr double shareForGamesLevels = 0.1;
constexpr double shareForDraft = 0.1;
constexpr double shareForAudits = 0.15;
constexpr int mostLevelsStudied = 16;
/// The study comes before the first card, so a long run does not make it longer.
constexpr double mostEffortStudied = 250e6;

constexpr int fewestLineages = 5;
constexpr int stintsBeforeGivingUp = 12;
constexpr int stintsToNeaten = 16;
constexpr int stintsWhenLate = 4;
/// The later the cards are, the further they may fall short. A broken habit is always too far.
constexpr double toleranceForALateCard = 0.1;
constexpr double mostTolerance = 0.3;
constexpr double desperateAfter = 0.25;
constexpr double shareFromTheBest = 0.5;
constexpr double wearOfTheBest = 0.1;
/// More cards are made than are asked for, by this share of the run, and the best are kept.
constexpr double spareCards = 1.25;
constexpr double lastCardAt = 0.85;
constexpr double secondsToFirstCard = 0.6;
constexpr double secondsToFill = 20;

/// The default method. A few lineages each grow one level towards the standards of the game's own.
class AutoMethod {
public:
    explicit AutoMethod(Pipeline& pipeline)
        : m_pipeline(pipeline), m_request(pipeline.request()), m_draft(pipeline.draft()), m_kit(m_draft) {
        m_plannedEffort = m_request.seconds > 0               ? m_request.seconds * m_request.threads * effortInASecond
                          : m_request.settings.population > 0 ? m_request.settings.population * effortOfALevel
                                                              : usualEffort;
    }

    void run() {
        if (!m_request.partner.empty() && m_request.partner.size() != m_draft.board().size())
            throw Refusal("Only levels of the same size can be crossed.");
        study();
        m_draft.throwIfStopped();
        if (needsRepair())
            return repairDraft(m_pipeline, m_kit);
        const Candidate* draft = m_draftLevel.isWinnable() ? &m_draftLevel : nullptr;
        const Critic critic(m_kit, m_levels, draft);
        const Seeds seeds(m_kit, critic, m_levels, m_draftLevel);
        const Lineage::Setting setting{m_kit, critic, seeds, m_request.partner, workPerTurn()};
        Showcase showcase(m_pipeline, critic, m_levels, draft);
        // Their number decides the result, so it follows the threads only in a timed run.
        const int count = m_request.seconds > 0 ? std::max(fewestLineages, 2 * m_request.threads) : fewestLineages;
        for (int index = 0; index < count; ++index) {
            m_lineages.push_back(std::make_unique<Lineage>(setting));
            m_resting.push_back(index);
        }
        m_pipeline.run([&] { return nextTask(showcase); });
        showcase.showLongest();
        for (int round = 0; round < 3 && !m_pipeline.finishStop().isRequested(); ++round) {
            m_pipeline.flush();
            for (int missing = m_request.count - sizeOf(m_pipeline.published());
                 missing > 0 && !m_pipeline.finishStop().isRequested() && showcase.showStandIn(workToAudit() / 4);
                 --missing) {
            }
        }
        m_pipeline.flush();
    }

private:
    std::int64_t workToAudit() const {
        return std::llround(std::min(shareForAudits * m_plannedEffort / m_request.count, 20e6));
    }

    std::int64_t workPerTurn() const {
        constexpr std::int64_t most = 10'000;
        std::int64_t work = m_draftLevel.solution.work;
        std::int64_t turns = m_draftLevel.solution.turns + 1;
        for (const Candidate& level : m_levels) {
            work += level.solution.work;
            turns += level.solution.turns;
        }
        return std::min(most, work / turns);
    }

    /// Solves the draft and some of the game's levels, to learn what its solutions are like.
    void study() {
        const double effort = std::min(m_plannedEffort, mostEffortStudied);
        const bool hasDraft = m_draft.mode() == Mode::Vary || m_draft.mode() == Mode::Repair;
        const int all = m_draft.mode() == Mode::Repair || !m_request.models.empty() ? 0 : sizeOf(m_kit.examples);
        const int studied = std::min(all, mostLevelsStudied);
        m_levels.resize(studied);
        m_draftLevel.board = m_draft.board();
        const std::vector<Candidate> models = describedModels();
        const auto known = std::find_if(models.begin(), models.end(),
                                        [&](const Candidate& each) { return each.board == m_draft.board(); });
        if (hasDraft && known != models.end())
            m_draftLevel = *known;
        int next = hasDraft && known == models.end() ? -1 : 0;
        m_pipeline.run([&]() -> Task {
            for (; next < studied; ++next) {
                if (next < 0)
                    return solving(m_draftLevel, m_draft.openMask(), shareForDraft * effort, next);
                const Site& example = m_kit.examples[(2 * next + 1) * all / (2 * studied)];
                m_levels[next].board = example.root;
                if (!hasDraft || example.root != m_draft.board())
                    return solving(m_levels[next], example.open, shareForGamesLevels * effort / studied, next);
            }
            return {};
        });
        std::erase_if(m_levels, [](const Candidate& level) { return level.board.empty(); }); // If time ran out.
        for (Candidate& level : m_levels) {
            if (hasDraft && level.board == m_draft.board())
                level = m_draftLevel;
        }
        m_levels.insert(m_levels.end(), models.begin(), models.end());
    }

    std::vector<Candidate> describedModels() {
        std::vector<Candidate> models;
        Prover prover(m_pipeline.examiner(), m_draft, m_pipeline.solver(), m_pipeline.stop());
        for (const SolvedLevel& given : m_request.models) {
            Candidate& model = models.emplace_back();
            model.board = given.board;
            model.record(given.solution);
            if (given.solution.isShortest)
                model.workInFull = given.solution.work;
            prover.describe(model, m_kit.parts.frames.openCellsOf(model.board));
        }
        return models;
    }

    Task solving(Candidate& level, const CellMask& open, double work, int& next) {
        ++next;
        return [this, &level, &open, work](int thread) -> Commit {
            Prover prover(m_pipeline.examiner(), m_draft, m_pipeline.solver(thread), m_pipeline.stop());
            prover.solveAfresh(level, std::max<std::int64_t>(500'000, std::llround(work)));
            if (level.isWinnable())
                prover.describe(level, open);
            return {};
        };
    }

    /// A player alone in a room is a beginning, and no level that has gone wrong.
    bool isBare() const {
        const Board& board = m_draft.board();
        return m_draft.countPieces(board) <= countOf(board, m_draft.game().player.objects);
    }

    bool needsRepair() const {
        if (m_draft.mode() == Mode::Repair && m_draftLevel.isWinnable())
            throw Refusal("This level can be won as it is, so there is nothing to repair.");
        const bool isLost = m_draftLevel.outcome == Trial::Outcome::Unsolvable && !isBare() &&
                            m_draft.wishes().mode == Mode::Default && m_request.partner.empty();
        if (isLost)
            m_pipeline.note("The draft cannot be won, so these are repairs with the fewest changes.");
        return isLost || m_draft.mode() == Mode::Repair;
    }

    /// How many cards should have been shown by now.
    double cardsDue() const { return 0.5 + spareCards * m_request.count * m_pipeline.fraction() / lastCardAt; }

    /// A long run fills the gallery early on, and spends the rest on better cards.
    double cardsInAdvance() const {
        const double elapsed = m_request.seconds * m_pipeline.fraction();
        return m_request.seconds > secondsToFill ? m_request.count * std::min(1.0, elapsed / secondsToFill) : 0;
    }

    /// For a gallery of eight.
    double lateCards(const Showcase& showcase) const {
        return std::max(0.0, cardsDue() - showcase.cards()) * 8 / m_request.count;
    }

    Task nextTask(Showcase& showcase) {
        const int levelsToTry = m_request.settings.population;
        if (m_resting.empty() ||
            !(levelsToTry > 0 ? m_pipeline.goesOn(m_tried, levelsToTry) : m_pipeline.goesOn(m_effort, usualEffort)))
            return {};
        const int index = m_resting.front();
        m_resting.pop_front();
        auto stint = std::make_shared<Lineage::Stint>();
        stint->landmarks = showcase.landmarks();
        stint->seed = m_pipeline.random().bits();
        stint->seeksLength = index < (m_pipeline.fraction() < desperateAfter ? 1 : 2) && showcase.lacksALongerLevel();
        stint->workToAudit =
            !stint->seeksLength && showcase.cards() + m_finishing < cardsDue() + cardsInAdvance() ? workToAudit() : 0;
        stint->stintsToNeaten = showcase.cards() == 0 ? 0 : stintsToNeaten;
        stint->tolerance = std::clamp(toleranceForALateCard * (lateCards(showcase) - 1.5), 0.0, mostTolerance);
        stint->isDesperate =
            !stint->seeksLength && showcase.cards() < (m_pipeline.fraction() - desperateAfter) * m_request.count / 2;
        Lineage& lineage = *m_lineages[index];
        const int isFinishing = lineage.isRipeFor(*stint) ? 1 : 0;
        m_finishing += isFinishing;
        return [=, this, &lineage, &showcase](int thread) -> Commit {
            Prover prover(m_pipeline.examiner(), m_draft, m_pipeline.solver(thread), m_pipeline.stop());
            lineage.work(*stint, prover);
            return [=, this, &lineage, &showcase, effort = prover.effort()] {
                m_finishing -= isFinishing;
                takeStint(*stint, effort);
                steer(lineage, *stint, showcase);
                m_resting.push_back(index);
            };
        };
    }

    void takeStint(const Lineage::Stint& stint, std::int64_t effort) {
        // Edits cost something too, and a run in which none can be made has to end.
        constexpr std::int64_t effortOfEditing = 30'000;
        m_effort += effort + effortOfEditing;
        m_tried += std::max(4, sizeOf(stint.trials));
        for (const Trial& trial : stint.trials)
            m_pipeline.count(trial);
        if (stint.unlikeTheGame > 0)
            m_pipeline.reject("did not look like the game's levels", stint.unlikeTheGame);
    }

    void steer(Lineage& lineage, const Lineage::Stint& stint, Showcase& showcase) {
        const bool isShown = stint.hasCard && showcase.offerCard(lineage, stint.tolerance);
        if (lineage.hasLevel())
            showcase.keepInReserve(lineage);
        if (stint.seeksLength)
            return;
        if (lineage.hasLevel() && (!m_best || isShown || lineage.rating().value() > m_bestValue)) {
            m_best.emplace(lineage);
            m_bestValue = lineage.rating().value();
        }
        // With time in hand a lineage starts afresh after a card, for variety. Otherwise it goes on from its success.
        if (isShown && showcase.cards() + 1 >= cardsDue()) {
            lineage.startOver();
        } else if (lineage.idleStints() > (lateCards(showcase) > 2 ? stintsWhenLate : stintsBeforeGivingUp) &&
                   (lineage.hasLevel() || m_best)) {
            if (m_best && (!lineage.hasLevel() || m_pipeline.random().chance(shareFromTheBest))) {
                lineage.adopt(*m_best);
                m_bestValue -= wearOfTheBest;
            } else {
                lineage.startOver();
            }
        }
        const int shown = showcase.cards() + showcase.standIns();
        const bool isFirstLate = shown == 0 && m_request.seconds * m_pipeline.fraction() > secondsToFirstCard;
        if (isFirstLate || shown + 1 < cardsDue() / 3)
            showcase.showStandIn(workToAudit() / 4);
    }

    Pipeline& m_pipeline;
    const Request& m_request;
    const Draft& m_draft;
    Kit m_kit;
    double m_plannedEffort = 0;
    Candidate m_draftLevel;
    std::vector<Candidate> m_levels;
    std::vector<std::unique_ptr<Lineage>> m_lineages;
    std::deque<int> m_resting;
    std::optional<Lineage> m_best;
    double m_bestValue = 0; ///< Less for each time that it was taken up, since it may be a dead end.
    int m_finishing = 0;
    std::int64_t m_effort = 0;
    std::int64_t m_tried = 0;
};

} // namespace

void runAuto(Pipeline& pipeline) {
    AutoMethod(pipeline).run();
}

} // namespace pw::methods
