#include "style/style.h"

#include "base/basics.h"
#include "game/offers/objectfacts.h"

namespace pw {
namespace {

constexpr int mostExampleCells = 60'000;

template <class Weights>
ObjectSet heaviest(const Weights& weights) {
    const auto found = std::max_element(weights.begin(), weights.end(),
                                        [](const auto& a, const auto& b) { return a.second < b.second; });
    return found == weights.end() ? ObjectSet() : found->first;
}

bool isAtRest(const ObjectSet& objects, const RuleAnalysis& analysis) {
    bool rests = true;
    for (const ObjectId object : objects)
        rests = rests && !analysis[object].isPlayer && !analysis[object].moves && !analysis[object].teleports;
    return rests;
}

template <class Accepts>
double shareOfRims(const std::vector<const Board*>& levels, const Accepts& accepts) {
    int rim = 0;
    int found = 0;
    for (const Board* level : levels) {
        for (int cell = 0; cell < level->cellCount(); ++cell) {
            rim += level->isOnEdge(cell) ? 1 : 0;
            found += level->isOnEdge(cell) && accepts((*level)[cell]) ? 1 : 0;
        }
    }
    return static_cast<double>(found) / std::max(1, rim);
}

/// Whether an object is always on one side of some piece, and that piece never without it: the other half of its
/// picture.
bool isPartOfAPiece(ObjectId object, const ObjectSet& pieces, const std::vector<Board>& levels) {
    std::array<ObjectSet, allDirections.size()> always;
    always.fill(pieces);
    int total = 0;
    for (const Board& level : levels) {
        for (const int cell : cellsWith(level, {object})) {
            ++total;
            for (const Direction direction : allDirections) {
                const int beside = level.neighbour(cell, direction);
                always[static_cast<int>(direction)] &= beside >= 0 ? level[beside] : ObjectSet();
            }
        }
    }
    constexpr int fewestSeen = 3;
    if (total < fewestSeen)
        return false;
    for (const ObjectId piece : always[0] | always[1] | always[2] | always[3]) {
        const auto add = [&](int sum, const Board& level) { return sum + countOf(level, {piece}); };
        if (std::accumulate(levels.begin(), levels.end(), 0, add) == total)
            return true;
    }
    return false;
}

} // namespace

Style::Style(const Game& game, const RuleAnalysis& analysis, const Board& draft, const ObjectSet& pieces)
    : m_game(game), m_choices(game, pieces), m_companions(game.objectCount()) {
    Boards levels;
    Boards examples;
    int cells = 0;
    for (const Level& level : game.levels) {
        if (level.hasUnknownGlyph() || (cells > 0 && cells + level.board.cellCount() > mostExampleCells))
            continue;
        cells += level.board.cellCount();
        levels.push_back(&level.board);
        if (countOf(level.board, game.player.objects) > 0)
            examples.push_back(&level.board);
    }
    if (countOf(draft, game.player.objects) > 0 &&
        std::none_of(examples.begin(), examples.end(), [&](const Board* b) { return *b == draft; }))
        examples.push_back(&draft);
    // A game whose player is made by a rule shows none in its levels, which are finished all the same.
    const ObjectSet created = objectsWhere(analysis, &ObjectRole::isCreated);
    if (examples.empty() && created.intersects(game.player.objects) && game.prelude.runRulesOnLevelStart)
        examples = levels;
    for (const Board* example : examples)
        m_examples.push_back(*example);

    findDecoration(analysis);
    countTiles(levels, draft);
    if (examples.size() < 2)
        addLegendTiles(analysis);
    chooseFloorAndWall(examples, draft, analysis);
    findPieces(examples, analysis);
    findBalances(examples);
    for (const auto& [tile, weight] : m_tileWeights)
        m_scenery |= stackOf(tile).empty() ? tile & m_decoration : ObjectSet();
}

void Style::findDecoration(const RuleAnalysis& analysis) {
    // What is in no rule but fills a layer with something that is, like a wall under a cursor, still shapes the level.
    m_decoration = objectsWithoutEffectIn(m_game) - objectsWhere(analysis, &ObjectRole::isSolid);
    const ObjectSet notSolid = objectsWhere(analysis, [](const ObjectRole& role) { return !role.isSolid; });
    const ObjectSet pieces = m_examples.empty() ? ObjectSet() : notSolid - m_decoration;
    for (const ObjectId object : m_decoration - m_game.backgroundLayer()) {
        if (isPartOfAPiece(object, pieces, m_examples))
            m_decoration.remove(object);
    }
    m_decoration = m_choices.correct(m_decoration, {Role::Decoration});
    if (m_game.backgroundLayer().size() == 1)
        m_decoration.add(m_game.background);
}

ObjectSet Style::groundOf(const ObjectSet& cell) const {
    const ObjectSet ground = cell & m_terrain;
    return ground.empty() && !m_floor.empty() && !stackOf(cell).empty() ? m_floor : ground;
}

void Style::letShare(const ObjectSet& objects) {
    for (const ObjectId object : objects)
        m_companions[object] |= objects;
}

void Style::countTiles(const Boards& levels, const Board& draft) {
    for (const Board* level : levels) {
        for (const ObjectSet& cell : *level)
            m_tileWeights[cell] += 1.0 / (level->cellCount() * sizeOf(levels));
    }
    for (const ObjectSet& cell : draft)
        m_tileWeights[cell] += 4.0 / draft.cellCount();
    for (const auto& [tile, weight] : m_tileWeights) {
        const ObjectSet core = coreOf(tile);
        m_coreWeights[core] += weight / 5;
        if (!m_usualTile.contains(core) || m_tileWeights[m_usualTile[core]] < weight)
            m_usualTile[core] = tile;
        letShare(tile);
    }
}

void Style::addLegendTiles(const RuleAnalysis& analysis) {
    const ObjectSet spawned =
        objectsWhere(analysis, [](const ObjectRole& r) { return r.isCreated && r.minimumNumber == 0 && !r.isPlayer; });
    for (const Glyph& glyph : m_game.glyphs) {
        if (!glyph.objects.intersects(spawned)) {
            m_coreWeights.try_emplace(coreOf(glyph.objects), 0.001);
            letShare(glyph.objects);
        }
    }
    for (const WinCondition& condition : m_game.winConditions) {
        if (!condition.on || condition.quantifier != WinCondition::Quantifier::No)
            continue;
        letShare(condition.subject.objects | condition.on->objects);
    }
    if (!m_examples.empty())
        return;
    // What a rule or the win conditions name needs no glyph: one is added when it is first used.
    const ObjectSet needed =
        objectsWhere(analysis, [](const ObjectRole& role) { return role.isWinning || role.isPlayer; });
    for (const ObjectId object : needed - spawned - m_decoration) {
        if (m_companions[object].empty()) {
            m_coreWeights.try_emplace({object}, 0.0005);
            letShare({object});
        }
    }
}

void Style::chooseFloorAndWall(const Boards& levels, const Board& draft, const RuleAnalysis& analysis) {
    const ObjectSet solid = objectsWhere(analysis, &ObjectRole::isSolid);
    const ObjectSet winning = objectsWhere(analysis, &ObjectRole::isWinning);
    ObjectSet playerLayers;
    for (const ObjectId player : m_game.player.objects)
        playerLayers |= m_game.layerOf(player);

    const ObjectSet pieces = m_choices.with(Role::Piece);
    std::map<ObjectSet, double> underfoot{{{}, 0.001}};
    for (const Board* level : levels) {
        const double weight = *level == draft ? 1 + sizeOf(levels) / 3.0 : 1;
        for (const int cell : cellsWith(*level, m_game.player.objects)) {
            underfoot[coreOf((*level)[cell]) - playerLayers - m_game.player.objects - pieces] += 2 * weight;
            for (const Direction direction : allDirections) {
                const int beside = level->neighbour(cell, direction);
                if (beside >= 0 && !(*level)[beside].intersects(playerLayers | solid))
                    underfoot[coreOf((*level)[beside]) - pieces] += weight / 2;
            }
        }
    }
    // What is only ever found with the player is part of it, not ground.
    std::erase_if(underfoot,
                  [&](const auto& entry) { return !entry.first.empty() && !m_coreWeights.contains(entry.first); });
    m_floor = heaviest(underfoot);

    std::map<ObjectSet, double> walls;
    for (const auto& entry : m_coreWeights) {
        const ObjectSet& core = entry.first;
        if (core.empty() || core == m_floor || core.intersects(m_game.player.objects) ||
            !m_choices.correct(core - m_floor, {Role::Wall}).intersects(core))
            continue;
        const double onRim = shareOfRims(levels.empty() ? Boards{&draft} : levels,
                                         [&](const ObjectSet& cell) { return coreOf(cell) == core; });
        // Rules that name a whole class of objects may seem to move a wall, which its place round the levels belies.
        if (onRim <= 0.5 && (!isAtRest(core - m_floor, analysis) || core.intersects(winning - m_floor)))
            continue;
        const bool blocks = core.intersects(solid | (playerLayers - m_floor));
        const bool isChosen = core.intersects(m_choices.with(Role::Wall));
        if (!blocks && onRim <= 0.5 && !isChosen)
            continue;
        const double likeness = (entry.second + 0.5 * onRim) * (blocks ? 3 : 1) + (isChosen ? 1 : 0);
        if (likeness > 0.15 || core.intersects(solid))
            walls[core] = likeness;
    }
    m_wall = heaviest(walls);
    m_wallObjects = m_choices.correct((m_wall - m_floor) | (solid & playerLayers), {Role::Wall});
}

void Style::findPieces(const Boards& examples, const RuleAnalysis& analysis) {
    // Objects that occur in just the same tiles are one piece.
    std::map<ObjectId, std::vector<int>> tilesOf;
    int tile = 0;
    for (const auto& [core, weight] : m_coreWeights) {
        for (const ObjectId object : core - m_floor)
            tilesOf[object].push_back(tile);
        ++tile;
    }
    std::map<std::vector<int>, ObjectSet> together;
    for (const auto& [object, tiles] : tilesOf)
        together[tiles].add(object);
    m_terrain = m_floor;
    for (const auto& [tiles, objects] : together) {
        Piece piece{objects};
        measurePiece(piece, examples, analysis);
        if (piece.kind == Piece::Kind::Terrain)
            m_terrain |= objects;
        m_pieces.push_back(std::move(piece));
    }
    std::stable_sort(m_pieces.begin(), m_pieces.end(),
                     [](const Piece& a, const Piece& b) { return a.share > b.share; });
    m_coreWeights.try_emplace(m_floor, 0.1);
    for (const auto& [core, weight] : m_coreWeights) {
        if (m_terrain.includes(core))
            m_grounds.emplace_back(core, weight);
    }
}

void Style::measurePiece(Piece& piece, const Boards& examples, const RuleAnalysis& analysis) const {
    for (const auto& [core, weight] : m_coreWeights)
        piece.share += core.includes(piece.objects) ? weight : 0;
    int levelsWithIt = 0;
    int cellsOfThose = 0;
    int total = 0;
    std::array<int, 2> pairs{1, 1};
    for (const Board* level : examples) {
        const std::vector<int> cells = cellsWith(*level, piece.objects);
        piece.isOptional = piece.isOptional || cells.empty();
        if (cells.empty())
            continue;
        piece.fewest = levelsWithIt == 0 ? sizeOf(cells) : std::min(piece.fewest, sizeOf(cells));
        ++levelsWithIt;
        piece.most = std::max(piece.most, sizeOf(cells));
        total += sizeOf(cells);
        cellsOfThose += level->cellCount();
        for (const int cell : cells) {
            for (const Direction direction : {Direction::Down, Direction::Right}) {
                const int beside = level->neighbour(cell, direction);
                if (beside >= 0 && (*level)[beside].intersects(piece.objects))
                    ++pairs[isHorizontal(direction) ? 1 : 0];
            }
        }
    }
    piece.horizontalShare = static_cast<double>(pairs[1]) / (pairs[0] + pairs[1]);
    const ObjectRole& role = analysis[piece.objects.first()];
    const bool isCommon = (total > 0.08 * cellsOfThose && total >= 3 * levelsWithIt) ||
                          (pairs[0] + pairs[1] > 2 + total / 2 && total >= 4 * levelsWithIt);
    if (piece.objects.intersects(m_game.player.objects))
        piece.kind = Piece::Kind::Player;
    else if (piece.objects.intersects(m_wallObjects) || role.isSolid ||
             (isCommon && (!role.isWinning || total > 0.2 * cellsOfThose) && isAtRest(piece.objects, analysis)))
        piece.kind = Piece::Kind::Terrain;
    if (const std::optional<Role> chosen = m_choices.of(piece.objects.first());
        chosen && piece.kind != Piece::Kind::Player)
        piece.kind = chosen == Role::Wall || chosen == Role::Terrain ? Piece::Kind::Terrain : Piece::Kind::Thing;
    // A level or two say little about how many there may be.
    if (piece.kind == Piece::Kind::Thing && levelsWithIt < 3 &&
        (levelsWithIt == 0 || piece.most > 1 || role.moves || role.isWinning)) {
        piece.fewest = levelsWithIt == 0 ? 1 : (piece.fewest + 1) / 2;
        piece.most = std::max(piece.most + 2, 2 * role.minimumNumber + 2);
        piece.isOptional = piece.isOptional || (levelsWithIt == 0 && !role.isWinning);
    }
}

void Style::findBalances(const Boards& examples) {
    const auto isAlwaysEven = [&](const ObjectSet& one, const ObjectSet& other) {
        return std::all_of(examples.begin(), examples.end(),
                           [&](const Board* b) { return countOf(*b, one) == countOf(*b, other); });
    };
    ObjectSet paired;
    for (const WinCondition& condition : m_game.winConditions) {
        const ObjectSet& one = condition.subject.objects;
        const ObjectSet other = condition.on.value_or(CellFilter{}).objects;
        const bool isPairing = condition.quantifier == WinCondition::Quantifier::All ||
                               (examples.empty() && condition.quantifier == WinCondition::Quantifier::No);
        if (isPairing && pieceAmong(one) != nullptr && pieceAmong(other) != nullptr && !one.intersects(other) &&
            isAlwaysEven(one, other)) {
            m_balances.push_back({one, other});
            paired |= one | other;
        }
    }
    // Counts that rise and fall together over several levels are no accident.
    for (auto one = m_pieces.begin(); one != m_pieces.end() && examples.size() >= 3; ++one) {
        const bool varies = one->kind == Piece::Kind::Thing && (one->isOptional || one->fewest != one->most);
        for (auto other = one + 1; varies && other != m_pieces.end() && !paired.intersects(one->objects); ++other) {
            if (other->kind == Piece::Kind::Thing && other->most == one->most &&
                isAlwaysEven(one->objects, other->objects)) {
                m_balances.push_back({one->objects, other->objects});
                paired |= one->objects;
            }
        }
    }
}

const Piece* Style::pieceAmong(const ObjectSet& objects) const {
    const auto found =
        std::find_if(m_pieces.begin(), m_pieces.end(), [&](const Piece& p) { return p.objects.intersects(objects); });
    return found == m_pieces.end() ? nullptr : &*found;
}

bool Style::allows(const ObjectSet& core) const {
    bool isKnown = true;
    for (const ObjectId object : core)
        isKnown = isKnown && m_companions[object].includes(core);
    return isKnown;
}

ObjectSet Style::dressed(const ObjectSet& core, const ObjectSet& old) const {
    if (!old.empty() && coreOf(old) == core)
        return old;
    // Decoration that is only ever seen with a piece, like a marker on the player, goes with the piece.
    ObjectSet cell = m_game.withObjects(old & m_scenery, core | (m_usualTile.value(core) - m_scenery));
    const bool hasBackground = cell.intersects(m_game.backgroundLayer());
    if (hasBackground && (m_tileWeights.contains(cell) || allows(cell)))
        return cell;
    cell = m_usualTile.value(core, m_game.withObjects(old & m_decoration & m_game.backgroundLayer(), core));
    if (!cell.intersects(m_game.backgroundLayer()))
        cell.add(m_game.background);
    return cell;
}

ObjectSet Style::with(const ObjectSet& core, const ObjectSet& piece) const {
    ObjectSet result = m_game.withObjects(core, piece);
    for (const ObjectId object : piece)
        result &= m_companions[object] | piece;
    if (result == piece && !m_coreWeights.contains(piece)) {
        const ObjectSet onFloor = m_game.withObjects(m_floor, piece);
        return allows(onFloor) ? onFloor : result;
    }
    return result;
}

ObjectSet Style::without(const ObjectSet& core, const ObjectSet& piece) const {
    const ObjectSet rest = core - piece;
    return rest.empty() ? m_floor : rest;
}

} // namespace pw
