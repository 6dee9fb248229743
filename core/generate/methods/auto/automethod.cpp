#include "base/basics.h"
#include "generate/methods/auto/cardschedule.h"
#include "generate/methods/auto/hillclimber.h"
#include "generate/methods/auto/repair.h"
#include "generate/methods/auto/study.h"
#include "generate/methods/methods.h"

#include <cmath>

namespace pw::methods {
namespace {

/// In rule tries. A run without a time takes some ten seconds of one core.
constexpr std::int64_t usualEffort = 300'000'000;
constexpr double effortInASecond = 25e6;
constexpr double effortOfALevel = 15'000;

constexpr double shareForRatings = 0.15;
/// So many, or two for each thread, are under way at once. Their number decides the result of a run without a time.
constexpr int fewestTasks = 4;

/// A player alone in a room is a beginning, and no level that has gone wrong.
bool isBare(const Draft& draft) {
    return draft.countPieces(draft.board()) <= countOf(draft.board(), draft.game().player.objects);
}

bool variesDraft(const Draft& draft, const Study& study) {
    return draft.mode() == Mode::Vary && (study.aimedModel()->level.isWinnable() || !isBare(draft));
}

/// The default method. It reads the game's levels as layouts, and searches over those by hill climbing from a
/// MAP-Elites archive.
class AutoMethod {
public:
    AutoMethod(Pipeline& pipeline, const LayoutStyle& style, const Study& study, double effort)
        : m_pipeline(pipeline), m_request(pipeline.request()), m_draft(pipeline.draft()), m_study(study),
          m_varies(variesDraft(m_draft, study)),
          m_origins(m_draft, style, study, m_varies ? study.aimedModel() : nullptr),
          m_proposer(m_draft, style, m_request.partner),
          m_critic(style, study, m_draft), m_tools{style, m_proposer, m_critic},
          m_picker(pipeline, m_archive, m_critic, effort), m_schedule(pipeline, m_picker, m_critic.usualFewestMoves()) {
        // A task tries some dozens of candidates, however slow the game's turns are.
        constexpr int tasksInARun = 600;
        m_tools.workForATask = std::llround(std::clamp(effort / tasksInARun, 300e3, 1e6));
        m_tools.workForAProof = m_tools.workForATask / 6;
    }

    void run() {
        m_pipeline.run([this] { return nextTask(); });
        if (m_longest && wantsALongerLevel() &&
            m_longest->level.solution.cost > m_study.aimedModel()->level.solution.cost)
            m_picker.pickLongest(m_longest);
        m_schedule.pickTheRest();
        m_pipeline.settleChoice();
        if (const QString remark = remarkOnCards(); !remark.isEmpty() && !m_pipeline.published().empty())
            m_pipeline.note(remark);
    }

private:
    bool hasSolvedDraft() const { return m_varies && m_study.aimedModel()->level.isWinnable(); }

    /// When many cards are asked for, one is the longest that could be proved.
    bool wantsALongerLevel() const {
        constexpr int manyCards = 8;
        return hasSolvedDraft() && m_study.aimedModel()->level.workInFull && m_request.count > manyCards &&
               !m_draft.wishes().boundsLength();
    }

    bool lacksALongerLevel() const {
        return wantsALongerLevel() && m_longest &&
               m_longest->level.solution.cost <= m_study.aimedModel()->level.solution.cost;
    }

    QString remarkOnCards() const {
        QStringList remarks;
        if (m_varies && !hasSolvedDraft())
            remarks << "The draft was not solved in the time, so these are on the same mechanics, and may be smaller.";
        else if (m_varies && m_picker.hasLeftDraft())
            remarks << "Few variations of the draft could be won, so some of these are other levels on its mechanics.";
        if (m_picker.concessionMade() == CardPicker::Concession::Short)
            remarks << "No level as long as the game's own was found in the time, so these are simpler.";
        if (m_picker.concessionMade() == CardPicker::Concession::NearCopy)
            remarks << "No level that is far from the game's own was found in the time, so these are close to them.";
        return remarks.join(' ');
    }

    /// What one task is to do.
    struct Assignment {
        Archive::Choice choice; ///< Without a design, it makes a start.
        HillClimber::Goal goal = HillClimber::Goal::Value;
        bool mayLeaveDraft = false;
        bool choosesSize = false;
        bool rates = false;
    };

    Assignment nextAssignment() {
        Random& random = m_pipeline.random();
        const double fraction = m_pipeline.fraction();
        Assignment assignment{{m_familyCount++, nullptr}};
        if (m_schedule.lacksCards() && random.flip())
            assignment.goal = HillClimber::Goal::Variety;
        const bool starts =
            m_archive.isEmpty() || ((fraction < shareBeforePicking || m_schedule.lacksCards()) && random.flip());
        if (!starts && lacksALongerLevel() && random.flip()) {
            assignment.goal = HillClimber::Goal::Length;
            assignment.choice.design = m_longest;
        } else if (!starts) {
            assignment.choice = m_archive.choose(random, m_schedule.wantedCount());
        }
        // The game's other levels step in once the draft has had its chance.
        const bool isOutOfReach = m_picker.standingCount() == 0 || (m_varies && !hasSolvedDraft());
        assignment.mayLeaveDraft =
            (isOutOfReach && fraction > 0.15) || (m_varies && m_schedule.lacksCards() && fraction > shareBeforePicking);
        assignment.choosesSize =
            m_draft.choosesSize() || (m_varies && isOutOfReach && m_draft.wishes().symmetry == Symmetry::None);
        // Other kinds of game are rated by playing them many times, which only a card is worth.
        assignment.rates = m_critic.heedsRating() && m_draft.game().traits.provesShortest &&
                           static_cast<double>(m_effortOfRating) <= shareForRatings * static_cast<double>(m_effort);
        return assignment;
    }

    Task nextTask() {
        const int levelsToTry = m_request.settings.population;
        const int mostTasks = m_request.seconds > 0 ? std::max(fewestTasks, 2 * m_request.threads) : fewestTasks;
        const bool goesOn =
            levelsToTry > 0 ? m_pipeline.goesOn(m_tried, levelsToTry) : m_pipeline.goesOn(m_effort, usualEffort);
        if (!goesOn || m_running == mostTasks)
            return {};
        ++m_running;
        const Assignment assignment = nextAssignment();
        return [this, assignment, seed = m_pipeline.random().bits()](int thread) -> Commit {
            HillClimber climber(
                m_tools, CandidateSolver(m_pipeline.examiner(), m_draft, m_pipeline.solver(thread), m_pipeline.stop()),
                seed);
            if (assignment.choice.design)
                climber.improve(assignment.choice.design, assignment.goal);
            else
                begin(climber, assignment);
            if (assignment.rates)
                climber.rateDesigns();
            return [this, family = assignment.choice.family, result = climber.takeResult()] { take(family, result); };
        };
    }

    void begin(HillClimber& climber, const Assignment& assignment) const {
        Random& random = climber.random();
        const bool isTiedToDraft = !m_origins.hasModels() || m_draft.hasFixedCells() ||
                                   m_draft.wishes().mostChanges > 0 || m_draft.wishes().keepsIdea ||
                                   !m_request.partner.empty();
        if (m_varies && (isTiedToDraft || !assignment.mayLeaveDraft || random.flip()))
            return climber.begin(m_origins.ofDraft(), false, assignment.goal);
        const bool keepsOutline = m_draft.mode() == Mode::Fill && !m_draft.isNearlyBlank() && !assignment.mayLeaveDraft;
        if (!m_varies && (!m_origins.hasModels() || keepsOutline || (m_draft.hasFixedCells() && random.flip())))
            return climber.begin(m_origins.ofOutline(random), true, assignment.goal);
        constexpr int mostTries = 8;
        for (int tries = 0; tries < mostTries; ++tries) {
            if (const std::optional<Start> start = m_origins.ofModel(assignment.choosesSize, random))
                return climber.begin(*start, start->origin->isRecast || random.flip(), assignment.goal);
        }
    }

    void take(int family, const HillClimber::Result& result) {
        --m_running;
        // A task that can propose nothing still counts, so that a run without a time ends.
        m_effort += std::max(result.effort, m_tools.workForATask / 4);
        m_effortOfRating += result.effortOfRating;
        m_tried += std::max(4, sizeOf(result.trials) + result.tooOdd);
        for (const Trial& trial : result.trials)
            m_pipeline.count(trial);
        if (result.unconventional + result.tooOdd > 0)
            m_pipeline.reject("did not look like the game's levels", result.unconventional + result.tooOdd);
        for (const DesignPtr& design : result.designs)
            m_archive.add(family, design);
        if (result.longest && (!m_longest || result.longest->level.solution.cost >= m_longest->level.solution.cost))
            m_longest = result.longest;
        m_schedule.pickWhatIsDue();
    }

    Pipeline& m_pipeline;
    const Request& m_request;
    const Draft& m_draft;
    const Study& m_study;
    bool m_varies;
    Origins m_origins;
    Proposer m_proposer;
    Critic m_critic;
    HillClimber::Tools m_tools;
    Archive m_archive;
    CardPicker m_picker;
    CardSchedule m_schedule;
    DesignPtr m_longest;
    int m_running = 0;
    int m_familyCount = 0;
    std::int64_t m_effort = 0;
    std::int64_t m_effortOfRating = 0;
    std::int64_t m_tried = 0;
};

double plannedEffortOf(const Request& request) {
    if (request.seconds > 0)
        return request.seconds * request.threads * effortInASecond;
    return request.settings.population > 0 ? request.settings.population * effortOfALevel : usualEffort;
}

bool needsRepair(const Pipeline& pipeline, const Study& study) {
    const Draft& draft = pipeline.draft();
    if (draft.mode() != Mode::Vary && draft.mode() != Mode::Repair)
        return false;
    const Candidate& level = study.aimedModel()->level;
    if (draft.mode() == Mode::Repair && level.isWinnable())
        throw Refusal("This level can be won as it is, so there is nothing to repair.");
    const bool isLost = level.outcome == Trial::Outcome::Unsolvable && draft.wishes().mode == Mode::Default &&
                        !isBare(draft) && pipeline.request().partner.empty();
    if (isLost)
        pipeline.note("The draft cannot be won, so these are repairs with the fewest changes.");
    return isLost || draft.mode() == Mode::Repair;
}

} // namespace

void runAuto(Pipeline& pipeline) {
    const Request& request = pipeline.request();
    if (!request.partner.empty() && request.partner.size() != pipeline.draft().board().size())
        throw Refusal("Only levels of the same size can be crossed.");
    const LayoutStyle style(pipeline.draft().parts());
    const double effort = plannedEffortOf(request);
    const Study study = studyLevels(pipeline, style, effort);
    pipeline.draft().throwIfStopped();
    if (needsRepair(pipeline, study))
        repairDraft(pipeline);
    else
        AutoMethod(pipeline, style, study, effort).run();
}

} // namespace pw::methods
