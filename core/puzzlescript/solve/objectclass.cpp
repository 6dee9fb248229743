#include "puzzlescript/solve/objectclass.h"

#include "base/basics.h"

namespace pw {
namespace {

/// Whether a part's tests demand one of `objects` in a cell.
bool demands(const Part& part, int cell, const ObjectSet& objects, int objectCount) {
    bool allAreMembers = true;
    for (const Test& test : part.tests) {
        if (test.cell != cell || test.kind == Test::Kind::Absent)
            continue;
        allAreMembers = allAreMembers && test.plane < objectCount && objects.has(test.plane);
        if (test.kind == Test::Kind::OneOf)
            continue;
        if (allAreMembers)
            return true;
        allAreMembers = true;
    }
    return false;
}

/// Whether a rule can leave a movement on an empty cell, where the next object to arrive would take it over. Movement
/// belongs to a cell's layer and not to an object, so after `[ > Rock ] -> [ no Rock ]` a crate may move in a way that
/// no rule gave it. Two brackets that match one cell can do the same, if one removes what the other moves.
bool mayStrandMovement(const Rule& rule, int layer, const Script& game) {
    const SourceRule& source = game.sourceRules[rule.source];
    for (const Term& term : source.terms) {
        if (term.onRight && term.modifier == Modifier::No && !source.late &&
            game.layers[layer].intersects(ObjectSet(game.symbols[term.symbol].objects)))
            return true;
    }
    bool removes = false;
    bool moves = false;
    for (const Part& part : rule.parts) {
        for (const Write& write : part.writes) {
            if (game.layerOfPlane(write.plane) == layer &&
                (write.plane < game.objectCount()) == (write.kind == Write::Kind::Clear))
                (write.kind == Write::Kind::Clear ? removes : moves) = true;
        }
    }
    return removes && moves && source.rowLengths.size() > 1;
}

} // namespace

void ObjectClass::analyse(const Puzzle& puzzle, const CellFilter& filter) {
    const Script& game = puzzle.game();
    const Reach& reach = puzzle.reach();
    const Geometry& geometry = puzzle.program().geometry;
    cells.reset(7, geometry.words());
    if (filter.needsAll) {
        assign(cells[4], geometry.all());
        assign(cells[5], geometry.all());
    }
    ObjectSet objects;
    pushes.reset();
    isConstant = true;
    isPushed = isSteered = false;
    isSteeredByPlayer = true;
    m_fromPlayer = {};
    for (const ObjectId object : filter.objects) {
        if (reach.isPossible(object))
            objects.add(object);
        isPushed = isPushed || (reach.isPossible(object) && reach.isPushed(object));
        isConstant = isConstant && !reach.canChange(object);
        for (int word = 0; word < geometry.words(); ++word) {
            cells[4][word] =
                filter.needsAll ? may()[word] & reach.may(object)[word] : may()[word] | reach.may(object)[word];
            cells[5][word] =
                filter.needsAll ? must()[word] & reach.must(object)[word] : must()[word] | reach.must(object)[word];
        }
    }
    // On one layer a cell holds at most one of them, so to count cells is to count objects.
    const bool isCountable = !filter.needsAll && !objects.empty() && game.ruleSet->layersAreExclusive &&
                             game.layerOf(objects.first()).includes(objects);
    neverIncreases = neverDecreases = onlyMoves = movesOneStep = isConstant || isCountable;
    if (isConstant || !isCountable)
        return;

    const int layer = game.objects[objects.first()].layer;
    bool isStranded = game.ruleSet->lateRulesMove;
    pushes.emplace();
    for (const int index : reach.liveRules()) {
        const Rule& rule = game.ruleSet->rules[index];
        checkCounts(rule, objects, layer, game);
        isStranded = isStranded || (onlyMoves && mayStrandMovement(rule, layer, game));
        if (onlyMoves)
            addPushes(rule, objects, layer, puzzle);
    }
    // A turn has one phase of movement, in which nothing goes further than a cell. Only `again` adds turns.
    movesOneStep = onlyMoves && !isStranded && (puzzle.program().commands & command::Again) == 0;
    if (!onlyMoves || !neverDecreases || isStranded || objects.intersects(game.player.objects))
        pushes.reset();
    for (const Direction direction : allDirections) {
        const Plane leaving = cells[static_cast<int>(direction)];
        if (isStranded || !onlyMoves || objects.intersects(game.player.objects))
            assign(leaving, may());
        for (int word = 0; word < geometry.words(); ++word)
            leaving[word] &= may()[word] & geometry.canLeave(direction)[word];
    }
}

/// Counts the cells of one match that may gain a member, that may lose one, and that surely do. If no match gains more
/// than it surely loses, no turn does: `[ Gem | ] -> [ | Gem ]` keeps their number, though it is no mere movement.
/// A loss is sure only if the cell has to hold a member and the write removes whichever that is. In
/// `[ Gem ] -> [ no Ruby ]`, with Gem a ruby or an opal, it is not.
void ObjectClass::checkCounts(const Rule& rule, const ObjectSet& objects, int layer, const Script& game) {
    int mayGain = 0;
    int sureLoss = 0;
    int mayLose = 0;
    for (const Part& part : rule.parts) {
        for (auto write = part.writes.begin(); write != part.writes.end();) {
            const int cell = write->cell;
            bool sets = false;
            bool clears = false;
            bool replaces = false;
            bool draws = false;
            for (; write != part.writes.end() && write->cell == cell; ++write) {
                if (write->plane >= game.objectCount() || game.objects[write->plane].layer != layer)
                    continue;
                const bool isMember = objects.has(write->plane);
                draws = draws || write->kind == Write::Kind::RandomObject;
                sets = sets || (isMember && write->kind != Write::Kind::Clear);
                clears = clears || (isMember && write->kind == Write::Kind::Clear);
                replaces = replaces || (!isMember && write->kind == Write::Kind::Set);
            }
            const bool isThere = (sets || clears) && demands(part, cell, objects, game.objectCount());
            const bool isExactly = isThere && std::any_of(part.tests.begin(), part.tests.end(), [&](const Test& test) {
                                       return test.cell == cell && test.kind == Test::Kind::Present &&
                                              test.plane < game.objectCount() && objects.has(test.plane);
                                   });
            mayGain += sets && !isThere ? 1 : 0;
            mayLose += draws || (clears && !sets) ? 1 : 0;
            sureLoss += clears && !sets && isThere && (isExactly || replaces) ? 1 : 0;
        }
    }
    // Two brackets may match one cell, and then its loss would be counted twice.
    const bool hasOneBracket = game.sourceRules[rule.source].rowLengths.size() == 1;
    onlyMoves = onlyMoves && mayGain == 0;
    neverIncreases = neverIncreases && mayGain <= (hasOneBracket ? sureLoss : 0);
    neverDecreases = neverDecreases && mayLose == 0;
}

/// A member that is no player moves only after a rule has set a direction in its cell. So the cells where such a rule
/// may match, by `Reach`, are all that it can leave in that direction. For `[ > Player | Crate ] -> [ | > Crate ]`
/// those are the cells with room for a player behind, which is why a crate in a corner is lost.
void ObjectClass::addPushes(const Rule& rule, const ObjectSet& objects, int layer, const Puzzle& puzzle) {
    const Script& game = puzzle.game();
    const Plane starts = cells[6];
    for (const Part& part : rule.parts) {
        for (const Write& write : part.writes) {
            const int movement = write.plane - game.movementPlane(layer);
            const bool isRandom = write.kind == Write::Kind::RandomDirection;
            isSteered = isSteered || (movement == actionMovement && write.kind == Write::Kind::Set);
            if (movement < 0 || movement >= actionMovement || (write.kind != Write::Kind::Set && !isRandom))
                continue;
            // Another bracket may have just put a member there.
            bool isCarried = game.sourceRules[rule.source].rowLengths.size() > 1 ||
                             demands(part, write.cell, objects, game.objectCount());
            forEachCarrier(game, part, write, [&](ObjectId object) { isCarried = isCarried || objects.has(object); });
            if (!isCarried)
                continue;
            noteSteering(rule, part, write, puzzle);
            puzzle.reach().mayMatch(part, rule.direction, starts);
            const int distance = write.cell * puzzle.program().geometry.step(rule.direction);
            int toPusher = 0;
            for (const int beside : {write.cell - 1, write.cell + 1}) {
                // Another bracket may have changed that cell since it matched, but not to one of these.
                if (demands(part, beside, game.layers[layer] - objects, game.objectCount()))
                    toPusher = (beside - write.cell) * puzzle.program().geometry.step(rule.direction);
            }
            const int endOfDirections = isRandom ? actionMovement : movement + 1;
            for (int direction = movement; direction < endOfDirections; ++direction)
                notePush(static_cast<Direction>(direction), toPusher, distance, puzzle.program().geometry);
        }
    }
}

void ObjectClass::noteSteering(const Rule& rule, const Part& part, const Write& write, const Puzzle& puzzle) {
    const Script& game = puzzle.game();
    const auto hasItAlready = [&](const Test& test) {
        return test.kind == Test::Kind::Present && test.cell == write.cell && test.plane == write.plane;
    };
    // Another bracket may have changed the cell since it matched.
    const bool hasOneBracket = game.sourceRules[rule.source].rowLengths.size() == 1;
    if (hasOneBracket && write.kind == Write::Kind::Set &&
        std::any_of(part.tests.begin(), part.tests.end(), hasItAlready))
        return;
    isSteered = true;
    const ObjectSet& players = game.player.objects;
    if (players.empty()) {
        isSteeredByPlayer = false;
        return;
    }
    const int firstMovement = game.movementPlane(game.objects[players.first()].layer);
    const auto isOfMovingPlayer = [&](const Test& test) {
        return test.kind == Test::Kind::Present && test.plane >= firstMovement &&
               test.plane < firstMovement + movementsPerLayer && demands(part, test.cell, players, game.objectCount());
    };
    const auto player = std::find_if(part.tests.begin(), part.tests.end(), isOfMovingPlayer);
    if (player == part.tests.end() || !hasOneBracket) {
        isSteeredByPlayer = false;
        return;
    }
    const int distance = (write.cell - player->cell) * puzzle.program().geometry.step(rule.direction);
    std::optional<int>& known = m_fromPlayer[player->plane - firstMovement];
    isSteeredByPlayer = isSteeredByPlayer && known.value_or(distance) == distance;
    known = distance;
}

/// The rule's starts are in the last of `cells`, and what it moves lies `distance` further on.
void ObjectClass::notePush(Direction direction, int toPusher, int distance, const Geometry& geometry) {
    auto push = std::find_if(pushes->begin(), pushes->end(), [&](const Push& each) {
        return each.direction == direction && each.toPusher == toPusher;
    });
    if (push == pushes->end())
        push = pushes->insert(push, {direction, toPusher, std::vector<Word>(geometry.words())});
    for (int word = 0; word < geometry.words(); ++word) {
        const Word moved = ahead(cells[6], word, -distance);
        cells[static_cast<int>(direction)][word] |= moved;
        push->from[word] |= moved & geometry.canLeave(direction)[word] & ahead(may(), word, geometry.step(direction));
    }
}

bool widenBackwards(const ObjectClass& objects, const Geometry& geometry, Plane ring, Plane scratch) {
    assign(scratch, ring);
    Word added = 0;
    for (const Direction direction : allDirections) {
        for (int word = 0; word < geometry.words(); ++word) {
            const Word cells = objects.leaves(direction)[word] & ahead(scratch, word, geometry.step(direction));
            added |= cells & ~ring[word];
            ring[word] |= cells;
        }
    }
    return added != 0;
}

} // namespace pw
