#include "generate/methods/auto/critic.h"

#include "base/basics.h"
#include "base/median.h"

#include <cmath>

namespace pw {
namespace {

constexpr int mostElementsVaried = 3;
/// Readers of pictures know a level again by its cast in its room, however the pieces lie.
constexpr double forANewPairing = 0.4;
constexpr double forLeavingTheDraft = 1.5;
constexpr double forResemblance = 3;
/// The slope of the rating over `depthOf`, among cards for one game.
constexpr double pointsForDepth = 1.6;

double idleShareOf(const Candidate& level) {
    return 1.0 * level.idleBodies / std::max(1, level.bodies);
}

/// From 0 when there is enough, to 1 when there is none.
double lackOf(double amount, double wanted) {
    return wanted > 0 ? std::max(0.0, 1 - amount / wanted) : 0;
}

/// A level that is nearly symmetric looks more damaged than one that never was, so the first cells count most.
double symmetryLostBy(const LevelDesign& design) {
    const Origin& origin = *design.origin;
    double lost = 0;
    for (const auto& [mirror, before] : origin.mirrors) {
        const int more = cellsOutOfSymmetry(design.level.board, *origin.frame, mirror) - before;
        lost += std::log1p(std::max(0, more)) / std::sqrt(1 + before) / sizeOf(origin.mirrors);
    }
    return lost;
}

std::vector<Look> looksOf(const Study& study) {
    std::vector<Look> looks;
    for (const Model& model : study.models)
        looks.insert(&model == study.aimedModel() ? looks.begin() : looks.end(), model.look);
    return looks;
}

} // namespace

double depthOf(const Candidate& level) {
    return 0.8 * std::log1p(level.profile.moments) + 0.6 * std::log1p(level.solution.cost) +
           0.3 * std::log1p(level.setbacks);
}

double hiddenDepthOf(const Candidate& level, double rating) {
    return rating / pointsForDepth - depthOf(level);
}

double scoreOfValue(double value) {
    // A usual card scores about a half.
    return 1 / (1 + std::exp(-value / 2 - 1));
}

Critic::Critic(const LayoutStyle& style, const Study& study, const Draft& draft)
    : m_style(style), m_wishes(draft.wishes()), m_referenceLook(style, looksOf(study), draft.choosesSize()),
      m_originality(study.models, m_wishes),
      m_prefersDraft(draft.mode() == Mode::Vary && study.aimedModel()->level.isWinnable()) {
    std::vector<double> depths;
    std::vector<double> lengths;
    std::vector<double> rules;
    std::vector<double> reaches;
    std::vector<double> idleShares;
    for (const Model& model : study.models) {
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
    const Model* aim = study.aimedModel();
    const bool isAimSolved = aim != nullptr && aim->level.isWinnable();
    const double deepest = depths.empty() ? usualDepth : *std::max_element(depths.begin(), depths.end());
    m_depth = isAimSolved ? std::max(depthOf(aim->level), medianOf(depths, 0)) : deepest;
    m_rules = medianOf(rules, 0);
    m_reach = medianOf(reaches, 0);
    m_idleShare = medianOf(idleShares, 0);
    // A level that comes next is somewhat harder than the last.
    m_depth += draft.choosesSize() ? 0.4 : 0;
    if (aim != nullptr && !m_wishes.boundsLength() && !m_wishes.boundsDifficulty()) {
        constexpr double ratingOfAnUnsolvedLevel = 8;
        if (aim->difficulty)
            m_ratedDepth = m_depth + hiddenDepthOf(aim->level, *aim->difficulty);
        else if (aim->level.outcome == Trial::Outcome::Undecided)
            m_ratedDepth = ratingOfAnUnsolvedLevel / pointsForDepth;
    }
    // A variation that is far shorter than its draft has lost the draft's point.
    const double lengthOfDraft = m_prefersDraft && aim->level.solution.isShortest ? aim->level.solution.cost : 0;
    const double usualLength = std::max(medianOf(lengths, 0), lengthOfDraft);
    // A game whose own levels take fewer moves asks for no more.
    const int fewestMoves = std::min(fewestMovesOfAny, static_cast<int>(medianOf(lengths, fewestMovesOfAny)));
    m_fewestMoves = m_wishes.boundsLength() || m_wishes.boundsDifficulty()
                        ? 1
                        : std::max(fewestMoves, static_cast<int>(std::ceil(usualLength / 2)));
}

void Critic::judgeLook(LevelDesign& design) const {
    const Origin& origin = *design.origin;
    const Board& board = design.level.board;
    const Look look(design.layout, board, m_style);
    design.resemblance = origin.isDraft ? 0 : m_originality.resemblanceOf(look);
    const double disorder = descriptionLength(design.layout) / origin.descriptionLength;
    design.oddness = m_referenceLook.oddnessOf(look, board, origin.model != nullptr ? &origin.model->look : nullptr,
                                               origin.isDraft) +
                     std::log(std::max(1.0, disorder)) + symmetryLostBy(design) + forResemblance * design.resemblance;
    // Otherwise the quickest way to order would be to strip the level.
    design.oddness += 4 * lackOf(sizeOf(look.pieces), origin.pieces);
}

/// To fall short of the aim costs much. Depth a little beyond it counts in full, and then ever less, or levels would
/// only grow long.
double Critic::valueOfDepth(const LevelDesign& design) const {
    constexpr double beyondTheAim = 0.3;
    const double surplus =
        depthOf(design.level) + (m_ratedDepth && design.hiddenDepth ? *design.hiddenDepth - *m_ratedDepth : -m_depth);
    if (surplus < 0)
        return 2.2 * surplus;
    return surplus <= beyondTheAim ? surplus : beyondTheAim + 0.3 * std::log1p(surplus - beyondTheAim);
}

void Critic::judge(LevelDesign& design) const {
    const Candidate& level = design.level;
    const Origin& origin = *design.origin;
    // What the designer wishes for goes before what the game's levels are like.
    const bool isSteered = m_wishes.boundsLength() || m_wishes.boundsDifficulty();
    double value = valueOfDepth(design) / (isSteered ? 4 : 1);
    const bool hasSolvedModel = origin.model != nullptr && origin.model->level.isWinnable();
    const double usualIdleShare = hasSolvedModel ? idleShareOf(origin.model->level) : m_idleShare;
    value -= 2 * std::max(0.0, idleShareOf(level) - usualIdleShare);
    value -= 2 * lackOf(level.profile.rulesUsed, m_rules) + lackOf(level.reach(), m_reach);
    value -= (isSteered ? 0.3 : 0.8) * design.oddness;
    value -= 2 * level.wishMiss;
    value -= m_prefersDraft && !origin.isDraft ? forLeavingTheDraft : 0;
    value += origin.isRecast ? forANewPairing : 0;
    design.novelty = m_originality.noveltyOf(design);
    value -= 3 * lackOf(design.novelty, 1);
    if (origin.isDraft && !m_wishes.keepsIdea) {
        const std::vector<std::size_t> elements = design.layout.elementKeys();
        const auto isChanged = [&](std::size_t element) { return !contains(origin.elements, element); };
        const auto changed = static_cast<int>(std::count_if(elements.begin(), elements.end(), isChanged));
        const int lost = std::max(0, sizeOf(origin.elements) - sizeOf(elements));
        value -= 0.4 * std::max(0, changed + lost - mostElementsVaried);
    }
    design.value = value;
}

} // namespace pw
