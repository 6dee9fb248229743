#pragma once

#include "goldrunner/collection.h"

namespace pw {

/// A KGoldrunner layout with these rows in its top left corner, and concrete elsewhere. "/" ends a row, and "." is
/// space.
goldrunner::Layout runnerLayout(const QString& picture);

/// A game_*.txt of such levels, named "Name 1" and so on.
QString runnerSource(const QStringList& pictures, const QString& rules = "T");

/// Throws Refusal if it cannot run.
GamePtr anyGame(const QString& source);

} // namespace pw
