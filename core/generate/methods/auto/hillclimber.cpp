#include "generate/methods/auto/hillclimber.h"

#include "base/basics.h"
#include "generate/layout/reading.h"

#include <cmath>

namespace pw {
namespace {

/// What editing, drawing and checking a layout costs, in the time of as many rule tries.
std::int64_t workToDraw(const Board& board) {
    constexpr std::int64_t forAny = 120;
    constexpr std::int64_t forEachCell = 3;
    return forAny + forEachCell * board.cellCount();
}

} // namespace

bool HillClimber::hasWorkLeft() const {
    return m_candidateSolver.effort() + m_workOfEditing < m_tools.workForATask &&
           !m_candidateSolver.stop().isRequested();
}

bool HillClimber::isFresh(const std::optional<Board>& board) {
    m_result.unconventional += board ? 0 : 1;
    return board && m_tried.insert(hashOf(*board)).second;
}

void HillClimber::count(const Candidate& level) {
    Trial& trial = m_result.trials.emplace_back();
    trial.outcome = level.outcome;
    trial.failure = level.failure;
    trial.solution = level.solution;
    trial.score = level.score;
}

LevelDesign HillClimber::unsolvedDesignOf(Board board, const OriginPtr& origin) {
    m_workOfEditing += 4 * workToDraw(board);
    LevelDesign design{origin, readLayout(board, origin->frame, m_tools.style.grounds), {}};
    design.level.board = std::move(board);
    m_tools.critic.judgeLook(design);
    return design;
}

DesignPtr HillClimber::finished(LevelDesign solved) {
    auto design = std::make_shared<LevelDesign>(std::move(solved));
    m_candidateSolver.describe(design->level, design->origin->frame->open);
    m_candidateSolver.checkWishes(design->level);
    m_tools.critic.judge(*design);
    if (const Origin& origin = *design->origin;
        origin.isDraft && design->isNew() && m_candidateSolver.wins(origin.board, design->level.solution.moves)) {
        design->isWonLikeItsModel = true;
        m_tools.critic.judge(*design);
    }
    design->level.score = scoreOfValue(design->value);
    const Solution& solution = design->level.solution;
    const bool couldBeShown = design->isNew() && design->level.failure.isEmpty() && solution.isShortest;
    if (couldBeShown && (!m_result.longest || solution.cost > m_result.longest->level.solution.cost))
        m_result.longest = design;
    return design;
}

bool HillClimber::beginWithKnownSolution(const Start& start, LevelDesign& design) {
    Candidate& level = design.level;
    if (start.solution.empty() || level.board != start.origin->board ||
        !m_candidateSolver.wins(level.board, start.solution))
        return false;
    level = start.origin->model->level;
    level.board = start.origin->board;
    level.solution.moves = start.solution;
    m_result.designs.push_back(finished(std::move(design)));
    return true;
}

/// Such a level only seems to have a new and longer solution.
bool HillClimber::isWonLikeTheDraft(const Candidate& level, const Origin& origin) {
    const Solution* own = origin.isDraft && origin.model->level.isWinnable() ? &origin.model->level.solution : nullptr;
    return own != nullptr && !level.solution.isShortest && level.solution.cost > own->cost &&
           m_candidateSolver.wins(level.board, own->moves);
}

/// What looks much worse would seldom be kept, however it plays, unless there is more to gain than depth. This is
/// Metropolis acceptance, on the look alone.
bool HillClimber::isWorthSolving(const LevelDesign& child, const LevelDesign& parent, Goal goal) {
    if (goal != Goal::Value || !parent.level.failure.isEmpty())
        return true;
    return m_random.chance(std::exp((parent.oddness - child.oddness) * (parent.isNew() ? 2 : 1)));
}

void HillClimber::begin(const Start& start, bool isNew, Goal goal) {
    const Origin& origin = *start.origin;
    const Proposer& proposer = m_tools.proposer;
    const Candidate* model =
        origin.model != nullptr && origin.model->level.isWinnable() ? &origin.model->level : nullptr;
    for (bool isFirst = true; hasWorkLeft(); isFirst = false) {
        m_workOfEditing += 3 * workToDraw(origin.board);
        std::optional<Board> board;
        if (start.isEmptyRoom)
            board = proposer.furnished(start.layout, origin, m_random);
        else if (isNew || isFirst)
            board = proposer.rearranged(start.layout, origin, isNew, m_random);
        else if (model == nullptr && m_random.flip())
            board = proposer.reduced(start.layout, origin, m_random);
        else
            board = proposer.edited(start.layout, origin, m_random);
        if (!isFresh(board))
            continue;
        LevelDesign design = unsolvedDesignOf(std::move(*board), start.origin);
        if (beginWithKnownSolution(start, design))
            break;
        Candidate& level = design.level;
        const bool isLikeItsModel = model != nullptr && isFirst && !isNew;
        m_candidateSolver.solveAfresh(level, isLikeItsModel ? m_tools.workForATask : m_tools.workForATask / 4);
        if (!level.isWinnable() || level.solution.moves.empty()) {
            count(level);
            continue;
        }
        m_result.designs.push_back(finished(std::move(design)));
        count(m_result.designs.back()->level);
        break;
    }
    if (!m_result.designs.empty())
        improve(m_result.designs.back(), goal);
}

void HillClimber::improve(DesignPtr design, Goal goal) {
    const bool seeksLength = goal == Goal::Length;
    const double tolerance = goal == Goal::Variety ? 1 : 0;
    const OriginPtr origin = design->origin;
    m_tried.insert(hashOf(design->level.board));
    while (hasWorkLeft()) {
        m_workOfEditing += workToDraw(origin->board);
        std::optional<Board> board = m_tools.proposer.edited(design->layout, *origin, m_random);
        if (!isFresh(board))
            continue;
        const Candidate& parent = design->level;
        LevelDesign proposed = unsolvedDesignOf(std::move(*board), origin);
        if (!isWorthSolving(proposed, *design, goal)) {
            ++m_result.tooOdd;
            continue;
        }
        proposed.hiddenDepth = design->hiddenDepth;
        Candidate& level = proposed.level;
        m_candidateSolver.solveChild(level, parent, seeksLength ? SearchLimits::none : m_tools.workForAProof);
        if (!level.isWinnable() || level.solution.moves.empty()) {
            count(level);
            continue;
        }
        // A solution that only follows its parent's is roundabout, and the climb would favour just those.
        if (level.solution.cost > parent.solution.cost)
            m_candidateSolver.straighten(level, m_tools.workForAProof);
        if (isWonLikeTheDraft(level, *origin)) {
            count(level);
            continue;
        }
        const DesignPtr child = finished(std::move(proposed));
        count(child->level);
        const Solution& solution = child->level.solution;
        const bool isBetter = seeksLength ? solution.isShortest && solution.cost >= parent.solution.cost
                                          : child->value >= design->value - tolerance;
        if (isBetter || child->isNew())
            m_result.designs.push_back(child);
        if (isBetter)
            design = child;
    }
}

void HillClimber::rateDesigns() {
    if (m_result.designs.empty() || m_candidateSolver.stop().isRequested())
        return;
    const std::int64_t effortBefore = m_candidateSolver.effort();
    const auto isWorse = [](const DesignPtr& one, const DesignPtr& other) { return one->value < other->value; };
    const Candidate& best = (*std::max_element(m_result.designs.begin(), m_result.designs.end(), isWorse))->level;
    const double hiddenDepth = hiddenDepthOf(best, m_candidateSolver.ratingOf(best));
    m_result.effortOfRating = m_candidateSolver.effort() - effortBefore;
    for (DesignPtr& design : m_result.designs) {
        auto rated = std::make_shared<LevelDesign>(*design);
        rated->hiddenDepth = hiddenDepth;
        m_tools.critic.judge(*rated);
        design = std::move(rated);
    }
}

HillClimber::Result HillClimber::takeResult() {
    m_result.effort = m_candidateSolver.effort() + m_workOfEditing;
    return std::move(m_result);
}

} // namespace pw
