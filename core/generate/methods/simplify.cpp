#include "base/basics.h"
#include "game/session.h"
#include "generate/methods/methods.h"
#include "style/reductions.h"

namespace pw::methods {
namespace {

/// Greedily takes out of a solved level what plays no part, as long as its shortest solution keeps its length.
class Simplifier {
public:
    Simplifier(Pipeline& pipeline, Trial& trial)
        : m_pipeline(pipeline), m_draft(pipeline.draft()), m_style(m_draft.style()), m_trial(trial),
          m_limits(pipeline.examiner().limitsOf(4 * trial.solution.expanded + 10'000, pipeline.stop())) {}

    /// The trial has the simplest level so far, also when this throws Interrupted.
    void run() {
        for (Board before; before != m_trial.board;) {
            before = m_trial.board;
            for (const PlacedBody& placed : bodies().on(before, m_draft.openMask()))
                removeBody(placed);
            clearGround();
        }
        for (Board before; before != m_trial.board && m_draft.canPlaceWalls();) {
            before = m_trial.board;
            growWalls();
        }
    }

private:
    const Bodies& bodies() const { return m_draft.parts().bodies; }

    /// Takes the simpler board if the same solution wins it and none is shorter.
    bool adopt(const Board& simpler) {
        constexpr std::int64_t mostWork = 2'000'000'000;
        const Examiner& examiner = m_pipeline.examiner();
        m_draft.throwIfStopped();
        if (m_work > mostWork || simpler == m_trial.board || !m_draft.objection(simpler).isEmpty() ||
            !winsExactly(m_draft.game(), simpler, m_trial.solution.moves, {"0", m_limits.stop, m_limits.work}))
            return false;
        Solution solution = examiner.solve(m_pipeline.solver(), simpler, Algorithm::BreadthFirst, m_limits);
        m_work += solution.work;
        if (!solution.isSolved() || solution.cost != m_trial.solution.cost ||
            !examiner.objectionToRules(m_pipeline.solver(), simpler, solution, m_limits).isEmpty() ||
            examiner.missOnIdeas(m_pipeline.solver(), simpler, solution, m_limits) > 0)
            return false;
        m_trial.board = simpler;
        m_trial.solution = std::move(solution);
        return true;
    }

    /// With one of its partners, if it has any. One that only stands in the way is plainer as a wall.
    void removeBody(const PlacedBody& placed) {
        const ObjectSet objects = placed.body.objects();
        if (objects.intersects(m_draft.game().player.objects) ||
            !m_trial.board[placed.at].includes(placed.body.limbs[0].objects))
            return;
        for (Board& simpler : m_draft.parts().withoutBody(m_trial.board, placed, m_draft.openMask())) {
            if (adopt(simpler))
                return;
            if (m_draft.canPlaceWalls() && m_style.isEmpty(simpler[placed.at]))
                m_draft.setCore(simpler, simpler.indexOf(placed.at), m_style.wall());
            if (adopt(simpler))
                return;
        }
    }

    bool touchesWall(int cell) const {
        return std::any_of(allDirections.begin(), allDirections.end(), [&](Direction direction) {
            const int beside = m_trial.board.neighbour(cell, direction);
            return beside < 0 || m_style.isWall(m_trial.board[beside]);
        });
    }

    /// Ground other than walls is clutter where it changes nothing, and so is a wall that stands by itself.
    void clearGround() {
        for (const int cell : m_draft.openCells()) {
            const ObjectSet& tile = m_trial.board[cell];
            if (!Reductions::isBareGround(tile, m_style) ||
                (m_style.coreOf(tile) == m_style.wall() && touchesWall(cell)))
                continue;
            Board simpler = m_trial.board;
            m_draft.setCore(simpler, cell, m_style.floor());
            adopt(simpler);
        }
    }

    /// Walls grow in from the walls that are there, so no pillars appear in open floor.
    void growWalls() {
        for (const int cell : m_draft.emptyCells(m_trial.board)) {
            Board simpler = m_trial.board;
            m_draft.setCore(simpler, cell, m_style.wall());
            if (touchesWall(cell))
                adopt(simpler);
        }
    }

    Pipeline& m_pipeline;
    const Draft& m_draft;
    const Style& m_style;
    Trial& m_trial;
    SearchLimits m_limits;
    std::int64_t m_work = 0;
};

} // namespace

void runSimplify(Pipeline& pipeline) {
    const Examiner& examiner = pipeline.examiner();
    Trial trial;
    trial.board = pipeline.draft().board();
    trial.record(examiner.solve(pipeline.solver(), trial.board, Algorithm::BreadthFirst,
                                examiner.limitsOf(2'000'000, pipeline.stop())));
    if (trial.outcome == Trial::Outcome::Unsolvable)
        throw Refusal("This level cannot be won, so it has no solution to keep. Repair it first.");
    if (!trial.isWinnable())
        throw Refusal("Simplifying needs the shortest solution, and " +
                      reasonOf(trial.solution, pipeline.draft().game()) + '.');
    try {
        Simplifier(pipeline, trial).run();
    } catch (const Interrupted&) {
        // What has been taken out so far is still worth showing.
    }
    if (trial.board == pipeline.draft().board() && !pipeline.stop().isRequested())
        throw Refusal("Nothing can be taken out of this level without changing the length of its solution.");
    trial.score = lengthScore(trial.solution.cost, trial.board);
    pipeline.publish(std::move(trial));
}

} // namespace pw::methods
