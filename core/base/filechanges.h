#pragma once

#include <QMap>
#include <QStringList>

#include <optional>
#include <vector>

/// The one way in which a designer's files are replaced or removed.
namespace pw {

/// What files held when they were read or written, by their paths.
using FileContents = QMap<QString, QByteArray>;

struct FileChange {
    QString path;
    std::optional<QByteArray> bytes; ///< Nothing removes the file.
};

/// Makes all the changes in order, with any folders that they need, or puts back what it has done and throws Refusal.
/// A file that holds anything but what `known` has for it is first kept as a backup. Returns the backups' paths.
QStringList changeFiles(const std::vector<FileChange>& changes, const FileContents& known = {});

/// Keeps bytes beside `path` under a free name that ends in ".bak", unless such a file has them. Returns its path.
QString keepBackup(const QString& path, const QByteArray& bytes);

/// All of a regular file, whatever its size; nothing if there is none. Throws Refusal if it cannot be read.
std::optional<QByteArray> contentsOf(const QString& path);

/// KGoldrunner takes every file whose name starts with "game_" for a game, and one that is none hides all the others.
bool hasReservedName(const QString& path);
/// The path itself, or one with "pw-" before a reserved name. It is for files that are named after a game's.
QString withUnreservedName(const QString& path);

} // namespace pw
