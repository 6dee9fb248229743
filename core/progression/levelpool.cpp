#include "progression/levelpool.h"

#include "base/basics.h"
#include "game/offers/symmetries.h"

#include <cmath>

namespace pw {
namespace {

using Way = LevelSpec::Way;

/// What is made from a level that is slow to search is slow too. It is 0 up to a hundredth of a second.
double sluggishness(const ChartedLevel& level) {
    constexpr double quickWork = 250'000;
    return std::log2(std::max(1.0, static_cast<double>(level.solution.work) / quickWork)) / 2;
}

} // namespace

LevelPool::LevelPool(const Chart& chart, const LevelMaker& maker, Random& random)
    : m_chart(chart), m_random(random), m_symmetries(symmetriesOf(maker.game())) {}

void LevelPool::add(std::vector<MadeLevel> levels) {
    for (MadeLevel& level : levels) {
        const auto isSame = [&](const MadeLevel& other) {
            return other.board.cellCount() == level.board.cellCount() &&
                   symmetricHash(other.board, m_symmetries) == symmetricHash(level.board, m_symmetries);
        };
        if (std::none_of(m_made.begin(), m_made.end(), isSame))
            m_made.push_back(std::move(level));
    }
}

void LevelPool::prune(const std::vector<int>& kept) {
    constexpr int mostMade = 400;
    if (sizeOf(m_made) <= mostMade)
        return;
    std::vector<int> order(m_made.size());
    std::iota(order.begin(), order.end(), 0);
    const auto worthOf = [&](int index) { return std::pair(contains(kept, index), m_made[index].suggestion.score); };
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return worthOf(a) > worthOf(b); });
    order.resize(mostMade * 3 / 4);
    std::vector<MadeLevel> left;
    left.reserve(order.size());
    for (const int index : order)
        left.push_back(std::move(m_made[index]));
    m_made = std::move(left);
}

std::vector<const ChartedLevel*> LevelPool::solvedBy(const std::function<double(const ChartedLevel&)>& rankOf) const {
    std::vector<const ChartedLevel*> levels;
    for (const ChartedLevel& level : m_chart.levels) {
        if (level.difficulty)
            levels.push_back(&level);
    }
    for (const MadeLevel& level : m_made)
        levels.push_back(&level);
    std::stable_sort(levels.begin(), levels.end(),
                     [&](const ChartedLevel* a, const ChartedLevel* b) { return rankOf(*a) < rankOf(*b); });
    return levels;
}

const ChartedLevel* LevelPool::oneOfTheFirst(const std::vector<const ChartedLevel*>& levels) {
    constexpr int few = 4;
    const int one = m_random.below(std::min(sizeOf(levels), few));
    return levels.empty() ? nullptr : levels[std::min(one, m_random.below(std::min(sizeOf(levels), few)))];
}

std::vector<SolvedLevel> LevelPool::kinAround(double difficulty) const {
    constexpr int most = 16;
    std::vector<SolvedLevel> kin;
    for (const ChartedLevel* level : solvedBy([&](const ChartedLevel& each) { return misfitOf(each, difficulty); })) {
        if (sizeOf(kin) < most)
            kin.push_back({level->board, level->solution});
    }
    return kin;
}

/// The designer's own levels are the better models.
double LevelPool::misfitOf(const ChartedLevel& level, double difficulty) const {
    constexpr double forBeingMade = 0.5;
    const bool isOwn = std::any_of(m_chart.levels.begin(), m_chart.levels.end(),
                                   [&](const ChartedLevel& own) { return &own == &level; });
    return std::abs(level.rating() - difficulty) + sluggishness(level) + (isOwn ? 0 : forBeingMade);
}

const ChartedLevel* LevelPool::modelFor(const MechanicSet& needed) {
    std::vector<const ChartedLevel*> levels = solvedBy(
        [](const ChartedLevel& level) { return level.needed.size() + level.rating() / 10 + 2 * sluggishness(level); });
    std::erase_if(levels, [&](const ChartedLevel* level) { return !level->needed.includes(needed); });
    return oneOfTheFirst(levels);
}

LevelSpec LevelPool::specFor(const MechanicSet& needed) {
    LevelSpec spec{Way::Room, needed};
    if (const ChartedLevel* model = modelFor(needed)) {
        spec.models = {*model};
        return spec;
    }
    MechanicSet covered;
    std::vector<int> mechanics = needed.toVector();
    m_random.shuffle(mechanics);
    for (const int mechanic : mechanics) {
        if (covered.has(mechanic))
            continue;
        if (const ChartedLevel* model = modelFor({mechanic})) {
            spec.models.push_back(*model);
            covered |= model->needed;
        }
    }
    // A mechanic that no solved level shows may need tiles that its rules do not name.
    spec.usesAnyTile = !covered.includes(needed) && m_random.flip();
    if (spec.models.empty()) {
        const ChartedLevel* any = modelFor({});
        spec.models = {any != nullptr ? *any : m_random.pick(m_chart.levels)};
    }
    return spec;
}

/// As large as the known levels of about that difficulty, and now and then a little larger.
QSize LevelPool::sizeFor(double difficulty, QSize model) {
    constexpr int leastSide = 5;
    constexpr double growthForAPoint = 0.12;
    const ChartedLevel* like =
        oneOfTheFirst(solvedBy([&](const ChartedLevel& level) { return misfitOf(level, difficulty); }));
    const QSize size = like != nullptr ? like->board.size() : model;
    const double scale =
        like != nullptr ? 1 + growthForAPoint * (difficulty - like->rating()) : 0.5 + m_random.unit() / 2;
    QSize largest = model;
    for (const ChartedLevel& level : m_chart.levels)
        largest = largest.expandedTo(level.board.size());
    const auto side = [&](int length, int most) {
        return std::clamp(static_cast<int>(std::lround(length * std::sqrt(std::max(0.3, scale)))) +
                              m_random.between(0, 1),
                          leastSide, std::max(2 * leastSide, most + 1));
    };
    const int width = side(size.width(), largest.width());
    return {width, side(size.height(), largest.height())};
}

LevelSpec LevelPool::lessonIn(const MechanicSet& needed) {
    constexpr double easy = 2;
    LevelSpec spec = specFor(needed);
    const ChartedLevel& model = spec.models.front();
    // A model that is as small as it can be gives nothing new, so some lessons start from a fresh level.
    constexpr double shareShrunkAtOnce = 0.7;
    if (model.difficulty && model.needed.includes(needed) && m_random.chance(shareShrunkAtOnce)) {
        spec.way = Way::Shrink;
        return spec;
    }
    spec.way = m_random.flip() ? Way::Room : Way::Vary;
    spec.size = sizeFor(model.rating() + easy, model.board.size())
                    .expandedTo(spec.way == Way::Vary ? model.board.size() : QSize());
    spec.kin = kinAround(model.rating());
    spec.shrinksResult = true;
    return spec;
}

LevelSpec LevelPool::puzzleNear(double difficulty, const MechanicSet& taught) {
    constexpr double forUntaught = 0.7;
    const ChartedLevel* like = oneOfTheFirst(solvedBy([&](const ChartedLevel& level) {
        return misfitOf(level, difficulty) + forUntaught * (level.needed - taught).size();
    }));
    const ChartedLevel& model = like != nullptr ? *like : m_random.pick(m_chart.levels);
    LevelSpec spec{m_random.flip() ? Way::Room : Way::Vary, {}, {}, {model}, kinAround(difficulty)};
    const bool isNear = std::abs(model.rating() - difficulty) < 1;
    spec.size = isNear ? model.board.size() : sizeFor(difficulty, model.board.size());
    if (spec.way == Way::Vary)
        spec.size = spec.size.expandedTo(model.board.size());
    // A variation comes out much like its model unless it is asked for more.
    if (spec.way == Way::Vary && difficulty > model.rating())
        spec.leastDifficulty = std::min(difficulty, model.rating() + 0.5);
    return spec;
}

LevelSpec LevelPool::puzzleWith(const MechanicSet& needed, double difficulty) {
    constexpr double halfBand = 0.6;
    LevelSpec spec = specFor(needed);
    spec.way = m_random.flip() ? Way::Room : Way::Vary;
    if (spec.way == Way::Vary) {
        // A level that is already near that difficulty has less far to go.
        std::vector<const ChartedLevel*> levels =
            solvedBy([&](const ChartedLevel& level) { return misfitOf(level, difficulty); });
        const MechanicSet company = spec.models.front().needed | needed;
        std::erase_if(levels, [&](const ChartedLevel* level) {
            return !level->needed.includes(needed) || !company.includes(level->needed);
        });
        if (const ChartedLevel* nearer = oneOfTheFirst(levels))
            spec.models = {*nearer};
    }
    spec.kin = kinAround(difficulty);
    const QSize model = spec.models.front().board.size();
    spec.size = sizeFor(difficulty, model);
    // To drop lines would spoil the solution that a variation starts from.
    if (spec.way == Way::Vary)
        spec.size = spec.size.expandedTo(model);
    // A wish for a difficulty costs a rating for each candidate, and most sizes bring their own.
    if (m_random.flip()) {
        spec.leastDifficulty = std::max(0.0, difficulty - halfBand);
        spec.mostDifficulty = std::min(10.0, difficulty + halfBand);
    }
    return spec;
}

} // namespace pw
