#include "generate/methods/features/featurelist.h"

#include "base/basics.h"

namespace pw {

FeatureOperators::FeatureOperators(const Draft& draft, const StagedJudge& judge)
    : m_draft(draft), m_kept(draft.game().player.objects | judge.routeGoals().exits),
      m_needsLongRuns(!judge.routeGoals().runs.empty()) {
    const RouteGoals& routeGoals = judge.routeGoals();
    const ObjectSet& banned = draft.wishes().banned;
    if (routeGoals.runs.empty()) {
        learnTiles(routeGoals);
    } else {
        std::copy_if(routeGoals.runs.begin(), routeGoals.runs.end(), std::back_inserter(m_runs),
                     [&](const RouteGoals::Run& run) { return !run.objects.intersects(banned); });
        for (const ObjectId object : (routeGoals.goals | routeGoals.enemies) - banned) {
            if (routeGoals.enemies.has(object))
                m_enemies.push_back({object});
            else
                m_others.push_back({object});
        }
    }
    if (m_runs.empty() && m_others.empty())
        throw Refusal("features has no tile that it may place in this game. Use auto instead.");
}

void FeatureOperators::learnTiles(const RouteGoals& routeGoals) {
    for (const Piece* piece : m_draft.pieces()) {
        const ObjectSet& objects = piece->objects;
        if (objects.intersects(m_kept))
            continue;
        if (objects.intersects(routeGoals.enemies)) {
            m_enemies.push_back(objects);
            continue;
        }
        if (piece->kind != Piece::Kind::Terrain || objects.intersects(routeGoals.goals)) {
            m_others.push_back(objects);
            continue;
        }
        // A tile is laid the way that the game's levels lay it: ladders up, bars across.
        const double weight =
            m_draft.style().isWall(objects) || m_draft.analysis()[objects.first()].isDestroyed ? 0.375 : 0.25;
        const auto weightAt = [&](double share) { return share < 0.15 ? 1e-6 : weight; };
        m_runs.push_back({objects, weightAt(piece->horizontalShare), weightAt(1 - piece->horizontalShare)});
    }
}

Board FeatureOperators::overlay(const FeatureLevel& level) const {
    Board board = level.base;
    for (const Feature& feature : level.features) {
        for (int step = 0; step < feature.length; ++step) {
            const QPoint point = feature.start + stepOf(feature.direction) * step;
            const int cell = board.indexOf(point);
            if (!board.isInside(point) || !m_draft.isOpen(cell) ||
                board[cell].intersects(m_draft.game().player.objects))
                continue;
            // Ground may lie under an exit, as a ladder must to reach it, but may not replace it or wall it up.
            const ObjectSet exit = board[cell] & m_kept;
            const ObjectSet core = m_draft.style().with(m_draft.style().floor(), feature.objects);
            if (exit.empty() ||
                (m_draft.style().allows(core | exit) && m_draft.game().withObjects(exit, core).includes(exit)))
                m_draft.setCore(board, cell, core | exit);
        }
    }
    return board;
}

void FeatureOperators::bake(FeatureLevel& level) const {
    level.base = overlay(level);
    level.features.clear();
}

void FeatureOperators::mutate(FeatureLevel& level, Random& random) const {
    if (!level.features.empty() && random.chance(0.25)) {
        level.features.erase(level.features.begin() + random.below(sizeOf(level.features)));
        return;
    }
    Feature feature{{}, level.base.pointOf(random.pick(m_draft.openCells())), Direction::Right, 1};
    if (!m_runs.empty() && (m_others.empty() || random.flip())) {
        const bool isAcross = random.flip();
        std::vector<double> weights;
        for (const RouteGoals::Run& run : m_runs)
            weights.push_back(isAcross ? run.across : run.upright);
        feature.objects = m_runs[random.weighted(weights)].objects;
        if (isAcross)
            feature.direction = random.flip() ? Direction::Left : Direction::Right;
        else
            feature.direction = random.flip() ? Direction::Up : Direction::Down;
        feature.length = random.between(2, isAcross ? level.base.width() : level.base.height());
        if (m_needsLongRuns && random.flip()) {
            const int behind = random.between(0, isAcross ? level.base.width() / 2 : level.base.height());
            feature.start -= stepOf(feature.direction) * behind;
            feature.length += behind;
        }
    } else {
        const bool isEnemy = !m_enemies.empty() && random.chance(1.0 / 6);
        feature.objects = random.pick(isEnemy ? m_enemies : m_others);
    }
    level.features.push_back(feature);
}

FeatureLevel FeatureOperators::breed(const std::vector<FeatureLevel>& population, Random& random) const {
    FeatureLevel child = random.pick(population);
    std::vector<Feature>& features = child.features;
    switch (random.weighted(std::array{0.125, 0.292, 0.583})) {
    case 0:
        for (int left = random.below(sizeOf(features) + 1); left > 0; --left)
            features.erase(features.begin() + random.below(sizeOf(features)));
        break;
    case 1: {
        const FeatureLevel& better = population[random.below((sizeOf(population) + 1) / 2)];
        features.resize(random.below(sizeOf(features) + 1));
        features.insert(features.end(), better.features.begin() + random.below(sizeOf(better.features) + 1),
                        better.features.end());
        if (random.flip())
            child.base = better.base;
        break;
    }
    default: mutate(child, random);
    }
    return child;
}

} // namespace pw
