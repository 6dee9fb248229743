#pragma once

#include "game/session.h"
#include "goldrunner/rules/world.h"

namespace pw::goldrunner {

/// As a level would hold it, with each runner in the cell that it is nearest to.
Board boardOf(const World& world);
/// As a player sees it: false bricks look whole, and runners are between cells.
Scene sceneOf(const World& world);

} // namespace pw::goldrunner
