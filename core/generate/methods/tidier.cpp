#include "generate/methods/tidier.h"

#include "base/basics.h"
#include "engine/session.h"

namespace pw {

/// Takes the simpler board if the same solution wins it and none is shorter.
bool Tidier::adopt(Job& job, const Board& simpler) const {
    Trial& trial = job.trial;
    if (job.workLeft <= 0 || job.limits.stop.isRequested() || simpler == trial.board ||
        !m_draft.objection(simpler).isEmpty() || (job.sparesDrawn && !m_edits.looksRight(simpler)))
        return false;
    job.workLeft -=
        trial.solution.work / std::max<std::int64_t>(1, trial.solution.turns) * sizeOf(trial.solution.moves);
    if (!winsExactly(m_draft.game(), simpler, trial.solution.moves, {"0", job.limits.stop, job.limits.work}))
        return false;
    Solution solution = m_examiner.solve(job.solver, simpler, Algorithm::BreadthFirst, job.limits);
    job.workLeft -= solution.work;
    if (!solution.isSolved() || solution.cost != trial.solution.cost ||
        !m_examiner.objectionToRules(job.solver, simpler, solution, job.limits).isEmpty())
        return false;
    trial.board = simpler;
    trial.solution = std::move(solution);
    return true;
}

void Tidier::removeIdleThings(Job& job) const {
    constexpr int mostPartners = 8;
    for (const int cell : m_draft.openCells()) {
        for (const Piece* piece : m_edits.things()) {
            if (job.sparesDrawn && m_draft.board()[cell].intersects(piece->objects))
                continue;
            for (int partner = 0; partner < mostPartners && job.trial.board[cell].intersects(piece->objects);
                 ++partner) {
                Board simpler = job.trial.board;
                if (!m_edits.removeThing(simpler, cell, *piece, partner))
                    break;
                // A thing that only stands in the way is plainer as a wall.
                if (!adopt(job, simpler) && partner == 0 && !job.sparesDrawn && m_draft.canPlaceWalls() &&
                    m_draft.style().isEmpty(simpler[cell])) {
                    m_draft.setCore(simpler, cell, m_draft.style().wall());
                    adopt(job, simpler);
                }
            }
        }
    }
}

/// Ground other than walls is clutter where it changes nothing, and so is a wall that stands by itself.
void Tidier::clearIdleGround(Job& job) const {
    const Style& style = m_draft.style();
    for (const int cell : m_draft.openCells()) {
        const Board& board = job.trial.board;
        const ObjectSet core = style.coreOf(board[cell]);
        const bool isGround = std::any_of(style.grounds().begin(), style.grounds().end(),
                                          [&](const auto& each) { return each.first == core; });
        const bool touchesItsLike = std::any_of(allDirections.begin(), allDirections.end(), [&](Direction direction) {
            return board.neighbour(cell, direction) < 0 ||
                   style.coreOf(board[board.neighbour(cell, direction)]) == core;
        });
        if (!isGround || core == style.floor() || (job.sparesDrawn && board[cell] == m_draft.board()[cell]) ||
            (touchesItsLike && (job.sparesDrawn || style.isWall(core))))
            continue;
        Board simpler = board;
        m_draft.setCore(simpler, cell, style.floor());
        adopt(job, simpler);
    }
}

void Tidier::closeUnreachable(Job& job) const {
    const Style& style = m_draft.style();
    const auto reachedIn = [&](const Board& board) {
        return floodDistances(board.size(), cellsWith(board, m_draft.game().player.objects),
                              [&](int cell) { return !style.isWall(board[cell]); });
    };
    const Grid<int> reached = reachedIn(job.trial.board);
    const Grid<int> reachedInDraft = reachedIn(m_draft.board());
    Board closed = job.trial.board;
    for (const int cell : m_draft.openCells()) {
        const bool wasDrawnSo =
            job.sparesDrawn && m_draft.hasPlayer() && reachedInDraft[cell] < 0 && closed[cell] == m_draft.board()[cell];
        if (reached[cell] < 0 && !wasDrawnSo && style.isEmpty(closed[cell]))
            m_draft.setCore(closed, cell, style.wall());
    }
    if (m_draft.canPlaceWalls())
        adopt(job, closed);
}

void Tidier::tidy(Trial& trial, Solver& solver, const StopToken& stop) const {
    constexpr std::int64_t workAllowed = 6'000'000;
    Job job{trial, solver, m_examiner.limitsOf(2 * trial.solution.expanded + 1000, stop), true, workAllowed};
    closeUnreachable(job);
    removeIdleThings(job);
    clearIdleGround(job);
    job.workLeft = std::max<std::int64_t>(1, job.workLeft);
    closeUnreachable(job);
}

void Tidier::simplify(Trial& trial, Solver& solver, const StopToken& stop) const {
    Job job{trial, solver, m_examiner.limitsOf(4 * trial.solution.expanded + 10'000, stop), false, 2'000'000'000};
    for (Board before; before != trial.board;) {
        before = trial.board;
        removeIdleThings(job);
        clearIdleGround(job);
    }
    // Walls grow in from the walls that are there, so no pillars appear in open floor.
    for (Board before; before != trial.board && m_draft.canPlaceWalls();) {
        before = trial.board;
        for (const int cell : m_draft.emptyCells(before)) {
            const bool touchesWall = std::any_of(allDirections.begin(), allDirections.end(), [&](Direction direction) {
                return before.neighbour(cell, direction) < 0 ||
                       m_draft.style().isWall(trial.board[before.neighbour(cell, direction)]);
            });
            Board simpler = trial.board;
            m_draft.setCore(simpler, cell, m_draft.style().wall());
            if (touchesWall)
                adopt(job, simpler);
        }
    }
}

} // namespace pw
