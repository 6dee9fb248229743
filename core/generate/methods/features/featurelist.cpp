#include "generate/methods/features/featurelist.h"

#include "base/basics.h"

namespace pw {

FeatureOperators::FeatureOperators(const Draft& draft, const StagedJudge& judge)
    : m_draft(draft), m_kept(draft.game().player.objects | judge.exits()) {
    for (const Piece* piece : draft.pieces()) {
        if (piece->objects.intersects(m_kept))
            continue;
        const bool isGoal = piece->objects.intersects(judge.goals());
        (piece->objects.intersects(judge.enemies())       ? m_enemies
         : piece->kind == Piece::Kind::Terrain && !isGoal ? m_grounds
                                                          : m_others)
            .push_back(piece);
    }
    if (m_grounds.empty() && m_others.empty())
        throw Refusal("features has no tile that it may place in this game. Use auto instead.");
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
    if (!m_grounds.empty() && (m_others.empty() || random.chance(0.5))) {
        // Either way is as likely. The tile is one that the game's levels lay that way: ladders up, bars across.
        const bool isAcross = random.chance(0.5);
        std::vector<double> weights;
        for (const Piece* ground : m_grounds) {
            const double share = isAcross ? ground->horizontalShare : 1 - ground->horizontalShare;
            weights.push_back(share < 0.15 ? 1e-6
                              : m_draft.style().isWall(ground->objects) ||
                                      m_draft.analysis()[ground->objects.first()].isDestroyed
                                  ? 0.375
                                  : 0.25);
        }
        feature.objects = m_grounds[random.weighted(weights)]->objects;
        feature.direction = isAcross             ? (random.chance(0.5) ? Direction::Left : Direction::Right)
                            : random.chance(0.5) ? Direction::Up
                                                 : Direction::Down;
        feature.length = random.between(2, isAcross ? level.base.width() : level.base.height());
    } else {
        feature.objects = random.pick(!m_enemies.empty() && random.chance(1.0 / 6) ? m_enemies : m_others)->objects;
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
        if (random.chance(0.5))
            child.base = better.base;
        break;
    }
    default: mutate(child, random);
    }
    return child;
}

} // namespace pw
