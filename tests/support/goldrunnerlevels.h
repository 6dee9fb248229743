#pragma once

#include "goldrunner/goldrunnergame.h"

namespace pw {

/// A KGoldrunner layout with these rows in its top left corner, and concrete elsewhere. "/" ends a row, and "." is
/// space.
goldrunner::Layout goldrunnerLayout(const QString& picture);

/// A game_*.txt of such levels, named "Name 1" and so on.
QString goldrunnerSource(const QStringList& pictures, const QString& rules = "T");

/// Throws Refusal if it cannot run.
GamePtr anyGame(const QString& source);

} // namespace pw
