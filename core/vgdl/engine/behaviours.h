#pragma once

#include "vgdl/engine/ticker.h"

/// What sprites do in their turn. The table of classes names these.
namespace pw::vgdl::behaviours {

// In avatars.cpp.
void walk(Ticker& ticker, Actor& actor);
void walkAndFace(Ticker& ticker, Actor& actor);
void walkAndShoot(Ticker& ticker, Actor& actor);
void walkAndLaunch(Ticker& ticker, Actor& actor);
void shootByKey(Ticker& ticker, Actor& actor);
void coast(Ticker& ticker, Actor& actor);
void run(Ticker& ticker, Actor& actor);
void runAndShoot(Ticker& ticker, Actor& actor);
void runAndTrail(Ticker& ticker, Actor& actor);

// In chasers.cpp.
void wander(Ticker& ticker, Actor& actor);
void chase(Ticker& ticker, Actor& actor);
void chaseOnSight(Ticker& ticker, Actor& actor);
void chaseByPath(Ticker& ticker, Actor& actor);
void hunt(Ticker& ticker, Actor& actor);
void huntByPath(Ticker& ticker, Actor& actor);

} // namespace pw::vgdl::behaviours
