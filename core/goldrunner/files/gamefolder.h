#pragma once

#include "game/diagnostics.h"

/// KGoldrunner reads every game_* file of a folder, or its games.dat if there is none. It then looks for a game's
/// levels in game_PREFIX.txt, by the prefix that the game's first line gives.
namespace pw::goldrunner {

QStringList gameFilesIn(const QString& folder);
/// False also if the file cannot be read.
bool holdsShippedGame(const QString& path);

/// A shipped game with the prefix that the name calls for, if KGoldrunner would read a file of that name.
/// Throws Refusal if it would, and no prefix fits.
QString withPrefixOfName(const QString& path, const QString& source);

/// What keeps KGoldrunner from finding the game at `path`, or others in its folder.
std::vector<Diagnostic> folderWarnings(const QString& path, const QString& source);

} // namespace pw::goldrunner
