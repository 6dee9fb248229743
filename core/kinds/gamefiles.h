#pragma once

#include "base/filechanges.h"
#include "base/textfile.h"

namespace pw {

/// The record of the files that a game's text stems from. A save replaces and removes no others.
struct LoadedFiles {
    QString path; ///< Of the first, and absolute, as are all here. Empty for a game that has no file.
    FileContents contents = {};
    /// What was read from the disk, but has left the text without being deleted or edited, as when a reload is undone.
    QMultiMap<QString, QByteArray> toKeep = {};

    /// The paths of those that another program has changed since.
    QStringList changedOnDisk() const;
    /// Whether the game on disk has files that are not among them.
    bool areIncomplete() const;
};

/// A game's source as it is on disk. One that is kept in several files is a bundle of them.
struct StoredGame {
    TextFile file;
    QByteArray digest; ///< Of all its files.
    LoadedFiles loaded;
};

/// Throws Refusal, with a file's name and the cause.
StoredGame readGame(const QString& path, const QString& encoding = {});
/// Empty if there is no file.
QByteArray digestOfGame(const QString& path);

struct SavedGame {
    LoadedFiles loaded;
    QStringList backups; ///< Of what was replaced, and was not as it was loaded.
};

/// Writes the files that differ, and removes the loaded ones that the text no longer has.
/// Throws Refusal, with all files as they were, if it fails or would replace a file that the designer has not named.
SavedGame writeGame(const QString& path, const TextFile& file, const LoadedFiles& loaded);

} // namespace pw
