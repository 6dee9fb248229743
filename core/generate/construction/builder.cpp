#include "generate/construction/builder.h"

#include "base/basics.h"

#include <cmath>

namespace pw {

Builder::Builder(const Draft& draft, ConstructiveSteps steps)
    : m_draft(draft), m_steps(steps), m_outline(draft.outline()) {
    for (const WinCondition& condition : draft.game().winConditions)
        addWinningPair(condition);
    m_player = kindOf(draft.game().player.objects);
    ObjectSet inConditions;
    for (const WinCondition& condition : draft.game().winConditions)
        inConditions |= condition.subject.objects | condition.on.value_or(CellFilter{}).objects;
    for (const Piece* piece : draft.pieces()) {
        const ObjectRole& role = draft.analysis()[piece->objects.first()];
        if (piece->kind == Piece::Kind::Player || piece->objects.intersects(inConditions))
            continue;
        const Kind kind = kindOf(piece->objects).value();
        if (role.isSolid || draft.style().isWall(piece->objects))
            m_solid.push_back(kind);
        else if (role.isWinning || role.subtype == ObjectRole::Subtype::Critical)
            m_critical.push_back(kind);
        else
            m_rule.push_back(kind);
    }
}

std::optional<Builder::Kind> Builder::kindOf(const ObjectSet& objects) const {
    const Piece* piece = m_draft.pieceAmong(objects);
    if (piece == nullptr)
        return std::nullopt;
    const ObjectRole& role = m_draft.analysis()[(piece->objects & objects).first()];
    return Kind{
        piece->objects, std::max(1, role.minimumNumber), std::max(1.0, 1.0 * role.priority), role.moves, role.isCreated,
        role.isHarmful};
}

void Builder::addWinningPair(const WinCondition& condition) {
    const ObjectSet& players = m_draft.game().player.objects;
    const ObjectSet on = condition.on.value_or(CellFilter{}).objects;
    WinningPair pair{kindOf(condition.subject.objects - players), kindOf(on - players),
                     condition.quantifier == WinCondition::Quantifier::No,
                     players.intersects(condition.subject.objects | on)};
    // The one that moves is placed first, and one that rules create is placed second.
    if (!pair.first || (pair.second && (pair.first->isCreated ||
                                        (pair.second->moves && !pair.first->moves && !pair.second->isCreated))))
        std::swap(pair.first, pair.second);
    if (pair.first)
        m_winning.push_back(pair);
}

ObjectNumbers Builder::numbersFor(int freeCells) const {
    const auto sumOfMinimums = [](const std::vector<Kind>& kinds) {
        return std::accumulate(kinds.begin(), kinds.end(), 0.0,
                               [](double sum, const Kind& kind) { return sum + kind.minimum; });
    };
    ObjectNumbers share{static_cast<double>(m_solid.size()), 0, sumOfMinimums(m_critical), sumOfMinimums(m_rule)};
    for (const WinningPair& pair : m_winning) {
        const int ofSecond = pair.second ? pair.second->minimum : 0;
        share.winning += pair.hasPlayer ? 2 : pair.first->minimum + ofSecond;
    }
    const double sum = std::max(1.0, share.solid + share.winning + share.critical + share.rule);
    const double cover = 1 - (share.winning + share.critical) / sum;
    const double unit = cover * freeCells / sum / (1 + 2 + 2 + 1.5);
    return {unit * share.solid, unit * 2 * share.winning, unit * 2 * share.critical, unit * 1.5 * share.rule};
}

/// `farFrom` and `player` are cells to keep away from, or -1.
double Builder::meritOf(Work& work, const Kind& kind, int cell, int farFrom, int player) const {
    const auto distanceTo = [&](int other) {
        return (work.board.pointOf(cell) - work.board.pointOf(other)).manhattanLength();
    };
    double merit = work.random.unit();
    for (const Direction direction : allDirections) {
        const int beside = kind.moves ? work.board.neighbour(cell, direction) : -1;
        merit += beside >= 0 && m_draft.style().isEmpty(work.board[beside]) ? 1000 : 0;
    }
    merit += farFrom >= 0 ? distanceTo(farFrom) + work.random.between(0, 2) : 0;
    if (player < 0)
        return merit;
    return distanceTo(player) * work.random.unit() + (distanceTo(player) > 2 ? 1000 : 0);
}

/// Returns the cell, or -1 if none is left.
int Builder::place(Work& work, const Kind& kind, int farFrom) const {
    // To weigh every free cell for every piece would take minutes in a large room, so there a few are drawn.
    constexpr int mostCellsWeighed = 1024;
    constexpr int cellsDrawn = 16;
    m_draft.throwIfStopped();
    std::vector<int>& free = work.freeCells;
    if (free.empty())
        return -1;
    const bool keepsAway = m_steps.keepsHarmfulAway && kind.isHarmful;
    if (keepsAway && work.player < 0) {
        const std::vector<int> players = cellsWith(work.board, m_draft.game().player.objects);
        work.player = players.empty() ? -1 : players.front();
    }
    const bool isLarge = sizeOf(free) > mostCellsWeighed;
    const int tries = isLarge ? cellsDrawn : sizeOf(free);
    int best = 0;
    double bestMerit = -1;
    for (int tried = 0; tried < tries; ++tried) {
        const int index = isLarge ? work.random.below(sizeOf(free)) : tried;
        const double merit = meritOf(work, kind, free[index], farFrom, keepsAway ? work.player : -1);
        if (merit > bestMerit) {
            best = index;
            bestMerit = merit;
        }
    }
    const int cell = free[best];
    if (isLarge) {
        free[best] = free.back();
        free.pop_back();
    } else {
        free.erase(free.begin() + best);
    }
    m_draft.put(work.board, cell, kind.piece);
    return cell;
}

void Builder::insertWinning(Work& work, double number) const {
    for (int round = 0; (round == 0 || number > 0) && !work.freeCells.empty(); ++round) {
        const double before = number;
        for (const WinningPair& pair : m_winning) {
            // One player can stand on only one place, and what the designer has drawn may be enough.
            if (pair.hasPlayer && (round > 0 || countOf(work.board, pair.first->piece) > 0))
                continue;
            const bool isCreated = pair.first->isCreated || (pair.second && pair.second->isCreated);
            const int each =
                isCreated || !pair.second ? pair.first->minimum : std::max(pair.first->minimum, pair.second->minimum);
            for (int made = 0; made < each; ++made, --number) {
                const int cell = place(work, *pair.first);
                if (cell < 0 || !pair.second || (pair.second->isCreated && (round > 0 || made >= pair.second->minimum)))
                    continue;
                if (pair.shareACell)
                    m_draft.put(work.board, cell, pair.second->piece);
                else
                    place(work, *pair.second, cell);
                --number;
            }
        }
        if (number == before)
            return;
    }
}

void Builder::insertByPriority(Work& work, const std::vector<Kind>& kinds, double number) const {
    std::vector<double> priorities;
    std::transform(kinds.begin(), kinds.end(), std::back_inserter(priorities), std::mem_fn(&Kind::priority));
    while (number > 0 && !kinds.empty()) {
        const Kind& kind = kinds[work.random.weighted(priorities)];
        for (int made = 0; made < kind.minimum; ++made, --number)
            place(work, kind);
    }
}

/// Adds walls that touch other walls and cut no part of the level off.
void Builder::buildLayout(Work& work, int walls) const {
    const auto isOpen = [&](int cell) { return !m_draft.style().isWall(work.board[cell]); };
    const auto reachedFrom = [&](int start) {
        const Grid<int> distance = floodDistances(work.board.size(), {start}, isOpen);
        return std::count_if(distance.begin(), distance.end(), [](int steps) { return steps >= 0; });
    };
    for (int tries = 0; walls > 0 && tries < 200 && work.freeCells.size() > 2; ++tries) {
        const int cell = work.random.pick(work.freeCells);
        std::vector<int> openBeside;
        for (const Direction direction : allDirections) {
            if (const int beside = work.board.neighbour(cell, direction); beside >= 0 && isOpen(beside))
                openBeside.push_back(beside);
        }
        if (openBeside.empty() || openBeside.size() == allDirections.size())
            continue;
        m_draft.throwIfStopped();
        const auto before = reachedFrom(cell);
        const ObjectSet old = work.board[cell];
        m_draft.put(work.board, cell, m_draft.style().wall());
        if (reachedFrom(openBeside.front()) < before - 1) {
            work.board[cell] = old;
            continue;
        }
        std::erase(work.freeCells, cell);
        --walls;
    }
}

/// A level must not be won for lack of anything to do, nor be short of what a pairing needs.
void Builder::topUpGoals(Work& work) const {
    for (const WinningPair& pair : m_winning) {
        if (countOf(work.board, pair.first->piece) == 0)
            place(work, *pair.first);
        if (!pair.second || pair.second->isCreated || pair.shareACell)
            continue;
        const int surplus = countOf(work.board, pair.first->piece) - countOf(work.board, pair.second->piece);
        for (int made = 0; made < std::abs(surplus); ++made)
            place(work, surplus > 0 ? *pair.second : *pair.first);
    }
}

Board Builder::build(Random& random) const {
    Work work{m_outline, m_draft.emptyCells(m_outline), random};
    const ObjectNumbers numbers = numbersFor(sizeOf(work.freeCells));
    if (m_steps.buildsLayout && m_draft.canPlaceWalls()) {
        buildLayout(work, sizeOf(work.freeCells) / 7);
    } else {
        for (long made = 0; made < std::lround(numbers.solid); ++made)
            place(work, random.pick(m_solid));
    }
    const auto insertPlayer = [&] {
        if (m_player && countOf(work.board, m_draft.game().player.objects) == 0)
            place(work, *m_player);
    };
    if (m_steps.keepsHarmfulAway)
        insertPlayer();
    insertWinning(work, numbers.winning);
    insertPlayer();
    double critical = numbers.critical;
    for (const Kind& kind : m_critical) {
        for (int made = 0; made < kind.minimum; ++made, --critical)
            place(work, kind);
    }
    insertByPriority(work, m_critical, critical);
    insertByPriority(work, m_rule, numbers.rule);
    if (m_steps.topsUpGoals) {
        topUpGoals(work);
        for (const Kind& kind : m_rule) {
            if (countOf(work.board, kind.piece) == 0)
                place(work, kind);
        }
    }
    m_draft.conform(work.board, random);
    return std::move(work.board);
}

QSize sizeForGame(const Game& game) {
    const int kinds = objectsWhere(game.analyseRules(), [](const ObjectRole& role) {
                          return !role.typeNames().empty() && !role.isCreated;
                      }).size();
    const int side = std::clamp(kinds + 3, 6, 16);
    return {side + side / 4, side};
}

} // namespace pw
