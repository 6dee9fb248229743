#pragma once

#include "vgdl/engine/ticker.h"

/// The effects that take more than a line or two. The table names these.
namespace pw::vgdl::effects {

using Points = std::optional<int>;

inline Points scoredIf(bool hasHappened, const Contact& contact) {
    return hasHappened ? Points(contact.effect.score) : std::nullopt;
}

// In motioneffects.cpp.
Points stepBack(Ticker& ticker, const Contact& contact);
Points undoAll(Ticker& ticker, const Contact& contact);
Points wallStop(Ticker& ticker, const Contact& contact);
Points turnAround(Ticker& ticker, const Contact& contact);
Points wrapAround(Ticker& ticker, const Contact& contact);
Points bounceForward(Ticker& ticker, const Contact& contact);
Points pullWithIt(Ticker& ticker, const Contact& contact);
Points attractGaze(Ticker& ticker, const Contact& contact);
Points align(Ticker& ticker, const Contact& contact);
Points teleportToExit(Ticker& ticker, const Contact& contact);

// In makingeffects.cpp.
Points transformTo(Ticker& ticker, const Contact& contact);
Points transformToAll(Ticker& ticker, const Contact& contact);
Points transformIfCount(Ticker& ticker, const Contact& contact);
Points transformToRandomChild(Ticker& ticker, const Contact& contact);
Points transformToSingleton(Ticker& ticker, const Contact& contact);
Points spawnIfHasMore(Ticker& ticker, const Contact& contact);
Points spawnIfHasLess(Ticker& ticker, const Contact& contact);
Points spawnIfCounterSubTypes(Ticker& ticker, const Contact& contact);
Points updateSpawnType(Ticker& ticker, const Contact& contact);
/// Beside the second sprite, or beside the cell that it has just left.
Points spawnBeside(Ticker& ticker, const Contact& contact, QPoint step, bool looksBack);

// In resourceeffects.cpp.
Points changeResource(Ticker& ticker, const Contact& contact);
Points collectResource(Ticker& ticker, const Contact& contact);
Points collectResourceIfHeld(Ticker& ticker, const Contact& contact);
Points killIfOtherHasMore(Ticker& ticker, const Contact& contact);
Points addHealthPoints(Ticker& ticker, const Contact& contact);
Points addHealthPointsToMax(Ticker& ticker, const Contact& contact);
Points subtractHealthPoints(Ticker& ticker, const Contact& contact);
Points removeScore(Ticker& ticker, const Contact& contact);

} // namespace pw::vgdl::effects
