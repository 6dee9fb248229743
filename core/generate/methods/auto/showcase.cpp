#include "generate/methods/auto/showcase.h"

#include "base/basics.h"

namespace pw {
namespace {

/// See Landmark.
constexpr double distanceBetweenCards = 0.3;
/// Where enemies run in real time, a few cells make another level.
constexpr double distanceInFrames = 0.12;
constexpr double distanceWhenClose = 0.05;
/// So many cards differ in idea, before one is let in for its length alone.
constexpr int firstCards = 8;
/// Not even a stand-in is a level of the game that has only been stretched and touched.
constexpr int fewestCellsFromOrigin = 5;
constexpr std::size_t mostInReserve = 150;

std::vector<Suggestion> bestAndLongest(std::vector<Suggestion> suggestions, int count) {
    std::stable_sort(suggestions.begin(), suggestions.end(),
                     [](const auto& a, const auto& b) { return a.score > b.score; });
    const auto provedLength = [](const Suggestion& each) { return each.isShortest ? each.cost : 0; };
    const auto longest = std::max_element(suggestions.begin(), suggestions.end(), [&](const auto& a, const auto& b) {
        return provedLength(a) < provedLength(b);
    });
    if (count > firstCards && longest - suggestions.begin() >= count)
        std::swap(*longest, suggestions[count - 1]);
    suggestions.resize(std::min(count, sizeOf(suggestions)));
    return suggestions;
}

} // namespace

Showcase::Showcase(Pipeline& pipeline, const Critic& critic, const std::vector<Candidate>& levels,
                   const Candidate* draft)
    : m_pipeline(pipeline), m_critic(critic), m_draft(draft),
      m_distance(pipeline.draft().wishes().mostChanges > 0                           ? distanceWhenClose
                 : pipeline.draft().game().traits.runsInFrames() && draft != nullptr ? distanceInFrames
                                                                                     : distanceBetweenCards) {
    pipeline.choose = bestAndLongest;
    if (draft != nullptr) {
        m_withStandIns.push_back(landmarkOf(*draft, m_distance));
        m_shown.emplace_back(draft->board, draft->solution.moves);
    }
    for (const Candidate& level : levels) {
        if (level.isWinnable() && (draft == nullptr || level.board != draft->board))
            m_withStandIns.push_back(landmarkOf(level, m_distance));
    }
    for (const Board& level : pipeline.draft().style().examples()) {
        addImages(m_withStandIns, level);
        m_shown.emplace_back(level, Moves());
    }
    m_landmarks = std::make_shared<Landmarks>(m_withStandIns);
}

/// A level that is turned or mirrored is no new one.
void Showcase::addImages(Landmarks& landmarks, const Board& level) const {
    for (const Reflection& reflection : m_pipeline.symmetries()) {
        const Board image = reflection.of(level);
        const auto isListed = [&](const Landmark& each) { return each.board == image; };
        if (image.size() == m_pipeline.draft().board().size() &&
            std::none_of(landmarks.begin(), landmarks.end(), isListed))
            landmarks.push_back({image, {}, 0, m_distance});
    }
}

Rating Showcase::rate(const Reserve& reserve, Landmarks landmarks) const {
    if (reserve.origin)
        landmarks.push_back(*reserve.origin);
    return m_critic.ofLook(reserve.level.board, *reserve.site, landmarks) + m_critic.ofPlay(reserve.level, landmarks);
}

bool Showcase::isNew(const Board& board, const Moves& solution) const {
    const int fewestCells =
        std::clamp(sizeOf(m_pipeline.draft().openCells()) / 3, 1, m_distance == distanceWhenClose ? 2 : 3);
    return std::none_of(m_shown.begin(), m_shown.end(), [&](const auto& shown) {
        return shown.second == solution || cellsApart(shown.first, board) < fewestCells;
    });
}

void Showcase::publish(const Reserve& reserve, const Rating& rating, bool isCard, std::int64_t workToAudit) {
    const Candidate& level = reserve.level;
    m_shown.emplace_back(level.board, level.solution.moves);
    m_longestShown = std::max(m_longestShown, level.solution.isShortest ? level.solution.cost : 0);
    m_withStandIns.push_back(landmarkOf(level, m_distance));
    auto landmarks = std::make_shared<Landmarks>(*m_landmarks);
    landmarks->push_back(landmarkOf(level, isCard ? m_distance : 0));
    if (m_distance != distanceWhenClose)
        addImages(m_withStandIns, level.board);
    if (m_distance != distanceWhenClose && isCard)
        addImages(*landmarks, level.board);
    m_landmarks = std::move(landmarks);
    Trial trial = level;
    trial.score = scoreOf(rating);
    m_pipeline.publish(std::move(trial), [this, audited = level, workToAudit](Trial& shown, Solver& solver) mutable {
        Prover(m_pipeline.examiner(), m_pipeline.draft(), solver, m_pipeline.finishStop()).audit(audited, workToAudit);
        shown.score *= static_cast<double>(audited.solution.cost + 1) / (shown.solution.cost + 1);
        shown.solution = audited.solution;
        shown.isAudited = true;
        shown.failure = shown.solution.cost < m_critic.fewestMoves() ? wonTooEasily : "";
    });
}

bool Showcase::offerCard(const Lineage& lineage, double tolerance) {
    const Reserve card{lineage.level(), lineage.site(), lineage.origin()};
    const Rating rating = rate(card, *m_landmarks);
    if (rating.shortfall > tolerance || !isNew(card.level.board, card.level.solution.moves))
        return false;
    publish(card, rating, true, 0);
    ++m_cards;
    return true;
}

void Showcase::keepInReserve(const Lineage& lineage) {
    const Candidate& level = lineage.level();
    const auto isKept = [&](const Reserve& each) { return each.level.board == level.board; };
    const bool isTheGamesOwn =
        lineage.origin() && cellsApart(lineage.origin()->board, level.board) < fewestCellsFromOrigin;
    if (!level.failure.isEmpty() || isTheGamesOwn || level.solution.cost < m_critic.fewestMoves() ||
        std::any_of(m_reserve.begin(), m_reserve.end(), isKept))
        return;
    m_reserve.push_back({level, lineage.site(), lineage.origin()});
    m_reserve.back().level.fitness = lineage.rating().value();
    if (level.solution.isShortest && (!m_longest || level.solution.cost > m_longest->level.solution.cost))
        m_longest = m_reserve.back();
    // The worst of the older half makes room, so that the reserve stays both good and varied.
    if (m_reserve.size() > mostInReserve)
        m_reserve.erase(
            std::min_element(m_reserve.begin(), m_reserve.begin() + mostInReserve / 2,
                             [](const Reserve& a, const Reserve& b) { return a.level.fitness < b.level.fitness; }));
}

bool Showcase::showStandIn(std::int64_t workToAudit) {
    std::erase_if(m_reserve, [&](const Reserve& each) { return !isNew(each.level.board, each.level.solution.moves); });
    std::vector<Rating> ratings;
    for (const Reserve& reserve : m_reserve)
        ratings.push_back(rate(reserve, m_withStandIns));
    const auto best = std::max_element(ratings.begin(), ratings.end(), [](const Rating& a, const Rating& b) {
        return std::pair(-a.shortfall, a.merit) < std::pair(-b.shortfall, b.merit);
    });
    if (best == ratings.end())
        return false;
    publish(m_reserve[best - ratings.begin()], *best, best->shortfall == 0, workToAudit);
    ++(best->shortfall == 0 ? m_cards : m_standIns);
    return true;
}

bool Showcase::lacksALongerLevel() const {
    return m_draft != nullptr && m_draft->workInFull && m_pipeline.request().count > firstCards &&
           !m_pipeline.draft().wishes().boundsLength() &&
           (!m_longest || m_longest->level.solution.cost <= m_draft->solution.cost);
}

void Showcase::showLongest() {
    if (m_draft != nullptr && m_longest && m_longestShown <= m_draft->solution.cost &&
        m_longest->level.solution.cost > m_draft->solution.cost)
        publish(*m_longest, rate(*m_longest, m_withStandIns), false, 0);
}

} // namespace pw
