#include "generate/methods/features/stagedjudge.h"

#include "base/basics.h"
#include "game/offers/routes.h"

#include <deque>

namespace pw {

StagedJudge::StagedJudge(const Pipeline& pipeline)
    : m_pipeline(pipeline), m_draft(pipeline.draft()),
      m_routeGoals(required(m_draft.game().offers().routes).routeGoals()) {
    if (m_routeGoals.solid.empty())
        m_routeGoals.solid = m_draft.style().wallObjects() - objectsWhere(m_draft.analysis(), &ObjectRole::isDestroyed);
}

double StagedJudge::planBonus(int wins) {
    return wins < 3 ? 1e9 * wins : 3.3e9 - 1e8 * wins;
}

bool StagedJudge::floodReachesAll(const Board& board) const {
    const Grid<int> reached = floodDistances(board.size(), cellsWith(board, m_draft.game().player.objects),
                                             [&](int cell) { return !board[cell].intersects(m_routeGoals.solid); });
    const auto isReached = [&](int cell) { return reached[cell] >= 0; };
    const std::vector<int> goals = cellsWith(board, m_routeGoals.goals);
    const std::vector<int> exits = cellsWith(board, m_routeGoals.exits);
    return std::all_of(goals.begin(), goals.end(), isReached) &&
           (m_routeGoals.exits.empty() || std::any_of(exits.begin(), exits.end(), isReached));
}

void StagedJudge::judge(Trial& trial, Solver& solver, int featureCount) const {
    const Board& board = trial.board;
    trial.fitness = -1;
    trial.failure = "had a goal that was walled off";
    if (!floodReachesAll(board))
        return;
    const int enemies = countOf(board, m_routeGoals.enemies);
    const int goals = countOf(board, m_routeGoals.goals);
    const bool lacksGoals = goals == 0 && !m_routeGoals.goals.empty();
    const RouteReport routes = required(m_draft.game().offers().routes)
                                   .tryRoutes(solver, board, m_routeGoals, lacksGoals ? 0 : planCount,
                                              m_pipeline.examiner().limitsOf(100'000, m_pipeline.stop()));
    if (routes.isWalledOff)
        return;
    const int forFeatures = featureCount <= 10 ? 10 * featureCount : 110 - featureCount;
    const int forEnemies = enemies > 0 ? 250 - 50 * enemies : 0;
    const int forReach = routes.reachesAll ? 1000 : 0;
    const double forGoalsLeadingOn = routes.allLeadOn ? 1e7 : 0;
    const double forStartLeadingOn = routes.startLeadsOn ? 1e6 : 0;
    trial.fitness = forFeatures + forEnemies + 30 * goals + forReach + forGoalsLeadingOn + forStartLeadingOn +
                    planBonus(routes.wins);
    trial.failure = lacksGoals ? "had nothing to collect" : "had a goal with no way there and on";
    if (!routes.wasPlayed)
        return;
    trial.outcome = Trial::Outcome::Undecided;
    trial.failure.clear();
    if (routes.wins == 0)
        return;
    trial.outcome = Trial::Outcome::Winnable;
    trial.solution.verdict = Verdict::Solved;
    trial.solution.moves = routes.shortestWin;
    trial.solution.cost = sizeOf(routes.shortestWin);
    trial.solution.dependsOnSeed = routes.dependsOnSeed;
    trial.score = 0.8 * planBonus(routes.wins) / planBonus(3) + 0.2 * goals / (goals + 10.0);
}

} // namespace pw
