#pragma once

#include "base/textfile.h"

namespace pw {

/// A game's source as it is on disk. One that is kept in several files is a bundle of them.
struct StoredGame {
    TextFile file;
    QByteArray digest; ///< Of all its files.
};

/// Throws Refusal, with a file's name and the cause.
StoredGame readGame(const QString& path, const QString& encoding = {});
/// Empty if there is no file.
QByteArray digestOfGame(const QString& path);

/// Writes the files that differ, and returns their digest. `isItsOwn` says that the text stems from the game at `path`.
/// Throws Refusal, with all files as they were, if it fails or would replace a file that the designer has not named.
QByteArray writeGame(const QString& path, const TextFile& file, bool isItsOwn);

} // namespace pw
