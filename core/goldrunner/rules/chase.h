#pragma once

#include "goldrunner/rules/world.h"

namespace pw::goldrunner {

/// Where an enemy that has reached a cell, with these exits, wants to go. docs/kgoldrunner.md gives the rules in words.
Heading chase(const World& world, const Runner& enemy, Exits exits);

} // namespace pw::goldrunner
