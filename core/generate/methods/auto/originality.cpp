#include "generate/methods/auto/originality.h"

#include "base/basics.h"
#include "base/median.h"

namespace pw {
namespace {

constexpr int plentyOfCells = 24;
/// Two rooms that have nothing to do with each other share about this much.
constexpr double resemblanceByChance = 0.25;
/// Of what lies beyond the usual resemblance.
constexpr double mostResemblance = 0.5;
constexpr double leastShareOfIdea = 0.7;

int drawnCellsOf(const Board& board, const Frame& frame) {
    int count = 0;
    for (int cell = 0; cell < board.cellCount(); ++cell)
        count += frame.open[cell] != 0 && board[cell] != frame.backdrop[cell] ? 1 : 0;
    return count;
}

} // namespace

Originality::Originality(const std::vector<Model>& models, const Wishes& wishes) : m_wishes(wishes) {
    std::vector<double> resemblances;
    std::vector<double> distances;
    for (const Model& model : models) {
        double& most = resemblances.emplace_back(resemblanceByChance);
        double& least = distances.emplace_back(plentyOfCells);
        for (const Model& other : models) {
            if (other.level.board != model.level.board) {
                most = std::max(most, resemblance(model.look.sketch, other.look.sketch));
                least = std::min<double>(least, cellsApart(model.level.board, other.level.board));
            }
        }
        addUnique(m_sketches, model.look.sketch);
        for (const Reflection& reflection : mirrorsOf({0, 0, 1, 1}))
            addUnique(m_sketches, reflection.of(model.look.sketch));
    }
    m_usualResemblance = medianOf(resemblances, resemblanceByChance);
    m_usualDistance = static_cast<int>(medianOf(distances, plentyOfCells));
}

double Originality::resemblanceOf(const Look& look) const {
    constexpr int mostLinesApart = 4;
    double most = 0;
    for (const GroundGrid& sketch : m_sketches) {
        const QSize misfit = sketch.size() - look.sketch.size();
        if (std::abs(misfit.width()) + std::abs(misfit.height()) <= mostLinesApart)
            most = std::max(most, resemblance(look.sketch, sketch));
    }
    return most > m_usualResemblance ? (most - m_usualResemblance) / (1 - m_usualResemblance) : 0;
}

int Originality::distanceBetweenCards(const LevelDesign& design) const {
    const Origin& origin = *design.origin;
    const auto freeCells = static_cast<int>(std::count(origin.free.begin(), origin.free.end(), 1));
    const int least = std::clamp(
        std::min(freeCells / 3, m_wishes.mostChanges > 0 ? m_wishes.mostChanges / 2 : freeCells), 1, fewestCellsApart);
    if (origin.isDraft && !m_wishes.keepsIdea)
        return least;
    const int halfOfIt = drawnCellsOf(design.level.board, *origin.frame) / 2;
    return std::max(least, std::min(halfOfIt, origin.isDraft ? plentyOfCells : m_usualDistance));
}

double Originality::noveltyOf(const LevelDesign& design) const {
    const Origin& origin = *design.origin;
    int cells = cellsApart(design.level.board, origin.board);
    for (const Board& image : origin.images)
        cells = std::min(cells, cellsApart(design.level.board, image));
    const double apart =
        std::min(1.0 * cells / distanceBetweenCards(design), (1 - design.resemblance) / (1 - mostResemblance));
    if (origin.model == nullptr || !origin.model->level.isWinnable())
        return apart;
    const SolutionProfile& old = origin.model->level.profile;
    if (origin.isDraft && m_wishes.keepsIdea)
        return std::min(apart, shareOfIdea(old, design.level.profile) / leastShareOfIdea);
    return design.isWonLikeItsModel || old.idea == design.level.profile.idea ? noveltyOfAnOldIdea * std::min(1.0, apart)
                                                                             : apart;
}

} // namespace pw
