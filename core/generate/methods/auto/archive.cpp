#include "generate/methods/auto/archive.h"

#include "base/basics.h"

#include <cmath>

namespace pw {
namespace {

/// Steps that grow with the number, as they do to the eye.
int band(int number, double ratio) {
    return static_cast<int>(std::log(1.0 + number) / std::log(ratio));
}

} // namespace

bool Archive::add(const Entry& elite) {
    const int length = elite->trial.solution.cost;
    const std::array kind{m_isExact ? length : band(length, 1.15), band(elite->profile.moments, 1.5),
                          band(elite->pieces, 1.3), elite->lineage};
    const auto [place, isNew] = m_placeOfKind.try_emplace(kind, sizeOf(m_elites));
    if (isNew) {
        m_elites.push_back(elite);
        return true;
    }
    // An equal takes the place too, so that the search can drift across level ground.
    Entry& holder = m_elites[place->second];
    const double gain = elite->trial.fitness - holder->trial.fitness;
    if (gain >= 0)
        holder = elite;
    return gain > 0;
}

const Archive::Entry& Archive::draw(int rivals, Random& random) const {
    const Entry* best = &random.pick(m_elites);
    while (--rivals > 0) {
        const Entry& rival = random.pick(m_elites);
        best = rival->trial.fitness > (*best)->trial.fitness ? &rival : best;
    }
    return *best;
}

std::vector<Suggestion> chooseVaried(std::vector<Suggestion> suggestions, int count) {
    std::vector<Suggestion> chosen;
    while (sizeOf(chosen) < count && !suggestions.empty()) {
        const auto merit = [&](const Suggestion& each) {
            if (chosen.size() == 1)
                return each.isShortest ? 1.0 * each.cost : 0.0;
            double cellsAway = 1;
            double difficultyAway = 1;
            for (const Suggestion& other : chosen) {
                cellsAway =
                    std::min(cellsAway, cellsApart(each.board, other.board) / (4 + each.board.cellCount() / 8.0));
                difficultyAway = std::min(difficultyAway, std::abs(each.difficulty - other.difficulty) / 1.5);
            }
            return each.score + 0.4 * cellsAway + 0.25 * difficultyAway;
        };
        std::vector<double> merits;
        std::transform(suggestions.begin(), suggestions.end(), std::back_inserter(merits), merit);
        const auto best = suggestions.begin() + (std::max_element(merits.begin(), merits.end()) - merits.begin());
        chosen.push_back(std::move(*best));
        suggestions.erase(best);
    }
    return chosen;
}

} // namespace pw
