#include "generate/methods/auto/showcase.h"

#include "base/basics.h"

namespace pw {

Showcase::Showcase(Pipeline& pipeline, const Edits& edits, Moves draftSolution, bool isRepair)
    : m_pipeline(pipeline), m_tidier(pipeline.draft(), edits, pipeline.examiner()),
      m_draftSolution(std::move(draftSolution)),
      m_fewestCellsApart(isRepair ? 1
                                  : std::min({3, sizeOf(pipeline.draft().openCells()) / 3,
                                              pipeline.draft().wishes().mostChanges > 0 ? 2 : 3})) {}

bool Showcase::isUnlikeShown(const Board& board, const Moves& solution, std::size_t idea) const {
    const auto isLike = [&](const Suggestion& shown) {
        return shown.solution == solution || cellsApart(shown.board, board) < m_fewestCellsApart;
    };
    const std::vector<Suggestion>& shown = m_pipeline.published();
    const bool isLikeDraft =
        solution == m_draftSolution || cellsApart(board, m_pipeline.draft().board()) < m_fewestCellsApart;
    return !isLikeDraft && !m_ideas.contains(idea) && std::none_of(shown.begin(), shown.end(), isLike);
}

void Showcase::offer(const Archive::Entry& elite) {
    elite->wasOffered = true;
    m_bestOffered = std::max(m_bestOffered, elite->trial.fitness);
    m_longestOffered = std::max(m_longestOffered, elite->trial.solution.cost);
    auto polished = std::make_shared<Elite>(*elite);
    const auto polish = [this, polished](Trial& trial, Solver& solver) {
        m_tidier.tidy(trial, solver, m_pipeline.finishStop());
        if (trial.board == polished->trial.board)
            return;
        polished->trial = trial;
        polished->profile =
            profileOf(m_pipeline.draft().game(), trial.board, trial.solution.moves, m_pipeline.finishStop());
        rate(*polished);
        trial.score = polished->trial.score;
    };
    m_pipeline.publish(elite->trial, polish, [this, polished](const Suggestion& suggestion) {
        const bool isNew = isUnlikeShown(suggestion.board, suggestion.solution, polished->profile.idea);
        if (isNew)
            m_ideas.insert(polished->profile.idea);
        return isNew;
    });
}

void Showcase::present(const Archive& archive, int count) {
    std::vector<Archive::Entry> waiting;
    for (const Archive::Entry& elite : archive.elites()) {
        if (elite->meetsWishes && !elite->wasOffered && !m_ideas.contains(elite->profile.idea))
            waiting.push_back(elite);
    }
    std::vector<const Board*> taken;
    for (const Suggestion& shown :
         std::span(m_pipeline.published()).last(std::min<std::size_t>(m_pipeline.published().size(), 40)))
        taken.push_back(&shown.board);
    for (int made = 0; made < count && !waiting.empty();) {
        // The fittest and the longest go first. The rest are the best of a few, by fitness and by being different.
        auto best = std::max_element(waiting.begin(), waiting.end(),
                                     [](const auto& a, const auto& b) { return a->trial.fitness < b->trial.fitness; });
        const auto longest = std::max_element(waiting.begin(), waiting.end(), [](const auto& a, const auto& b) {
            return a->trial.solution.cost < b->trial.solution.cost;
        });
        if ((*best)->trial.fitness <= m_bestOffered && (*longest)->trial.solution.cost > m_longestOffered &&
            m_fewestCellsApart > 1) {
            best = longest;
        } else if ((*best)->trial.fitness <= m_bestOffered && m_fewestCellsApart > 1) {
            double highest = -1;
            for (int rival = 0; rival < 6; ++rival) {
                const auto each = waiting.begin() + m_pipeline.random().below(sizeOf(waiting));
                int away = 4 + (*each)->trial.board.cellCount() / 8;
                const double far = away;
                for (const Board* board : taken)
                    away = std::min(away, cellsApart(*board, (*each)->trial.board));
                const double merit = (*each)->trial.fitness + 0.3 * away / far;
                best = merit > highest ? each : best;
                highest = std::max(highest, merit);
            }
        }
        const Archive::Entry elite = *best;
        waiting.erase(best);
        if (!isUnlikeShown(elite->trial.board, elite->trial.solution.moves, elite->profile.idea)) {
            elite->wasOffered = true;
            continue;
        }
        offer(elite);
        taken.push_back(&elite->trial.board);
        ++made;
    }
}

} // namespace pw
