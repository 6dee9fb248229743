#include "intent/things.h"

#include "base/basics.h"
#include "game/offers/objectfacts.h"

namespace pw {
namespace {

/// What the action key leaves in place of one player, and what it turns into the next.
ObjectSet waitingPlayersIn(const PlayRecord::Step& step, const Game& game) {
    const ObjectSet& players = game.player.objects;
    ObjectSet resting;
    ObjectSet woken;
    for (const CellChange& change : step.changes) {
        if (const ObjectSet lost = change.lost & players; !lost.empty())
            resting |= (change.gained & game.layerOf(lost.first())) - players;
        if (const ObjectSet gained = change.gained & players; !gained.empty())
            woken |= (change.lost & game.layerOf(gained.first())) - players;
    }
    // If they are the same, the player has only changed places with something.
    return resting.empty() || woken.empty() || resting == woken ? ObjectSet() : resting | woken;
}

ObjectSet restlessObjectsIn(const PlayRecord& record, const Moves& moves, int objectCount) {
    // One long push changes its crate with every move too, but not with every key.
    constexpr int fewestMoves = 8;
    constexpr int fewestKeys = 3;
    constexpr double usualShare = 0.8;
    std::vector<int> times(objectCount, 0);
    std::vector<Moves> keys(objectCount);
    for (int index = 0; index < record.length(); ++index) {
        ObjectSet changed;
        for (const CellChange& change : record.steps[index].changes)
            changed |= change.lost | change.gained;
        for (const ObjectId object : changed) {
            ++times[object];
            addUnique(keys[object], kindOf(moves[index]));
        }
    }
    ObjectSet restless;
    for (ObjectId object = 0; object < objectCount; ++object) {
        if (times[object] >= std::max<double>(fewestMoves, usualShare * record.length()) &&
            sizeOf(keys[object]) >= fewestKeys)
            restless.add(object);
    }
    return restless;
}

} // namespace

ObjectSet objectsInPlay(const Game& game) {
    ObjectSet all;
    for (const ObjectSet& layer : game.layers)
        all |= layer;
    return all - objectsWithoutEffectIn(game) - objectsThatOnlyCountIn(game) - ObjectSet{game.background};
}

ObjectSet thingsIn(const PlayRecord& record, const Moves& moves, const Game& game, const ObjectSet& inPlay) {
    ObjectSet things = inPlay - game.player.objects - restlessObjectsIn(record, moves, game.objectCount());
    for (int index = 0; index < record.length(); ++index) {
        if (moves[index] == Move::Action)
            things -= waitingPlayersIn(record.steps[index], game);
    }
    return things;
}

} // namespace pw
