#include "generate/methods/auto/critic.h"

#include "base/basics.h"

#include <cmath>

namespace pw {
namespace {

/// With fewer, a card is the same level again.
constexpr int fewestCellsApart = 4;
constexpr int mostElementsVaried = 3;
/// Readers of pictures know a level again by its cast in its room, however the pieces lie.
constexpr double forANewPairing = 0.4;
constexpr double leastShareOfIdea = 0.7;

double medianOf(std::vector<double> values, double otherwise) {
    std::sort(values.begin(), values.end());
    return values.empty() ? otherwise : values[values.size() / 2];
}

double idleShareOf(const Candidate& level) {
    return 1.0 * level.idleBodies / std::max(1, level.bodies);
}

/// From 0 when there is enough, to 1 when there is none.
double lackOf(double amount, double wanted) {
    return wanted > 0 ? std::max(0.0, 1 - amount / wanted) : 0;
}

int drawnCellsOf(const Board& board, const Frame& frame) {
    int count = 0;
    for (int cell = 0; cell < board.cellCount(); ++cell)
        count += frame.open[cell] != 0 && board[cell] != frame.backdrop[cell] ? 1 : 0;
    return count;
}

int cellsOutOfSymmetry(const Board& board, const Frame& frame, const Reflection& mirror) {
    int count = 0;
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        const auto isDrawn = [&](QPoint point) { return board[point] != frame.backdrop[point]; };
        const QPoint point = board.pointOf(cell);
        count += frame.open[cell] != 0 && isDrawn(point) && !isDrawn(imageOf(point, mirror, frame.area)) ? 1 : 0;
    }
    return count;
}

/// A level that is nearly symmetric looks more damaged than one that never was, so the first cells count most.
double symmetryLostBy(const Design& design) {
    const Origin& origin = *design.origin;
    double lost = 0;
    for (const Reflection& mirror : origin.mirrors) {
        const int before = cellsOutOfSymmetry(origin.board, *origin.frame, mirror);
        const int more = cellsOutOfSymmetry(design.level.board, *origin.frame, mirror) - before;
        lost += std::log1p(std::max(0, more)) / std::sqrt(1 + before) / sizeOf(origin.mirrors);
    }
    return lost;
}

} // namespace

double depthOf(const Candidate& level) {
    return 0.8 * std::log1p(level.profile.moments) + 0.6 * std::log1p(level.solution.cost) +
           0.3 * std::log1p(level.setbacks);
}

Critic::Critic(const std::vector<Model>& models, const Model* aim, const Wishes& wishes) : m_wishes(wishes) {
    std::vector<double> depths;
    std::vector<double> lengths;
    std::vector<double> rules;
    std::vector<double> reaches;
    std::vector<double> idleShares;
    for (const Model& model : models) {
        if (const Candidate& level = model.level; level.isWinnable()) {
            depths.push_back(depthOf(level));
            lengths.push_back(level.solution.cost);
            rules.push_back(level.profile.rulesUsed);
            reaches.push_back(level.reach());
            idleShares.push_back(idleShareOf(level));
        }
    }
    // Without levels, the aim is a solution of some thirty moves and eight deeds.
    constexpr double usualDepth = 4;
    constexpr int fewestMovesOfAny = 4;
    const bool isAimSolved = aim != nullptr && aim->level.isWinnable();
    const double deepest = depths.empty() ? usualDepth : *std::max_element(depths.begin(), depths.end());
    m_depth = isAimSolved ? std::max(depthOf(aim->level), medianOf(depths, 0)) : deepest;
    m_rules = medianOf(rules, 0);
    m_reach = medianOf(reaches, 0);
    m_idleShare = medianOf(idleShares, 0);
    m_difficulty = aim != nullptr ? aim->difficulty : std::nullopt;
    const double usualLength = medianOf(lengths, 0);
    m_fewestMoves = wishes.boundsLength() || wishes.boundsDifficulty()
                        ? 1
                        : std::max(fewestMovesOfAny, static_cast<int>(std::ceil(usualLength / 2)));
}

int Critic::distanceBetweenCards(const Design& design) const {
    constexpr int plenty = 24;
    const Origin& origin = *design.origin;
    const auto freeCells = static_cast<int>(std::count(origin.free.begin(), origin.free.end(), 1));
    const int least = std::clamp(
        std::min(freeCells / 3, m_wishes.mostChanges > 0 ? m_wishes.mostChanges / 2 : freeCells), 1, fewestCellsApart);
    if (origin.isDraft && !m_wishes.keepsIdea)
        return std::clamp(2 * origin.pieces, 1, least);
    return std::clamp(drawnCellsOf(design.level.board, *origin.frame) / 2, least, plenty);
}

/// 1 or more for a level that is new enough.
double Critic::noveltyOf(const Design& design) const {
    const Origin& origin = *design.origin;
    int cells = cellsApart(design.level.board, origin.board);
    for (const Board& image : origin.images)
        cells = std::min(cells, cellsApart(design.level.board, image));
    const double apart = 1.0 * cells / distanceBetweenCards(design);
    if (origin.model == nullptr || !origin.model->level.isWinnable())
        return apart;
    const Profile& old = origin.model->level.profile;
    if (origin.isDraft && m_wishes.keepsIdea)
        return std::min(apart, shareOfIdea(old, design.level.profile) / leastShareOfIdea);
    return old.idea == design.level.profile.idea ? 0.8 * std::min(1.0, apart) : apart;
}

void Critic::judge(Design& design) const {
    // Depth counts in full up to a little beyond the aim, and then ever less, or levels would only grow long.
    constexpr double beyondTheAim = 0.3;
    const Candidate& level = design.level;
    const Origin& origin = *design.origin;
    const double surplus = depthOf(level) - m_depth;
    double value = surplus <= beyondTheAim ? surplus : beyondTheAim + 0.3 * std::log1p(surplus - beyondTheAim);
    if (m_wishes.boundsLength() || m_wishes.boundsDifficulty())
        value /= 4;
    const bool hasSolvedModel = origin.model != nullptr && origin.model->level.isWinnable();
    const double usualIdleShare = hasSolvedModel ? idleShareOf(origin.model->level) : m_idleShare;
    value -= 2 * std::max(0.0, idleShareOf(level) - usualIdleShare);
    value -= 2 * lackOf(level.profile.rulesUsed, m_rules) + lackOf(level.reach(), m_reach);
    const double disorder = descriptionLength(design.layout) / origin.descriptionLength;
    value -= 3 * std::log(std::max(0.8, disorder));
    // Otherwise the quickest way to order would be to strip the level.
    value -= 4 * lackOf(design.layout.pieceCount(), origin.pieces);
    value -= symmetryLostBy(design);
    value -= 2 * level.wishMiss;
    value += origin.isRecast ? forANewPairing : 0;
    const double novelty = noveltyOf(design);
    design.isNew = novelty >= 1;
    value -= 3 * lackOf(novelty, 1);
    if (origin.isDraft && !m_wishes.keepsIdea) {
        const std::vector<std::size_t> elements = design.layout.elementKeys();
        const auto isChanged = [&](std::size_t element) { return !contains(origin.elements, element); };
        const auto changed = static_cast<int>(std::count_if(elements.begin(), elements.end(), isChanged));
        const int lost = std::max(0, sizeOf(origin.elements) - sizeOf(elements));
        value -= 0.4 * std::max(0, changed + lost - mostElementsVaried);
    }
    design.value = value;
}

double Critic::scoreOf(double value, std::optional<double> difficulty) const {
    constexpr double forEachPointTooEasy = 0.5;
    double tooEasy = 0;
    if (difficulty && m_difficulty && !m_wishes.boundsLength() && !m_wishes.boundsDifficulty())
        tooEasy = std::max(-1.0, *m_difficulty - *difficulty);
    return 1 / (1 + std::exp(forEachPointTooEasy * tooEasy - value - 0.5));
}

} // namespace pw
