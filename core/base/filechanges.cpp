#include "base/filechanges.h"

#include "base/basics.h"
#include "base/textfile.h"
#include "base/writeall.h"

#include <QDir>
#include <QFileInfo>

namespace pw {
namespace {

void makeChange(const FileChange& change) {
    if (change.bytes) {
        QDir().mkpath(QFileInfo(change.path).path());
        writeFile(change.path, *change.bytes);
    } else if (QFile file(change.path); QFileInfo(file).isFile() && !file.remove()) {
        throw Refusal("Cannot remove " + QDir::toNativeSeparators(change.path) + ": " + causeOf(file));
    }
}

/// The first name that is free or has these bytes. It is beside the file itself if `path` is a link.
QString backupPathOf(const QString& path, const QByteArray& bytes) {
    const QFileInfo file(path);
    const QString stem = withUnreservedName(file.isSymLink() && file.exists() ? file.canonicalFilePath() : path);
    for (int number = 1;; ++number) {
        QString name = number == 1 ? stem + ".bak" : stem + '.' + QString::number(number) + ".bak";
        const QFileInfo backup(name);
        if (!backup.exists() && !backup.isSymLink())
            return name;
        if (!backup.isSymLink() && backup.isReadable() && backup.size() == bytes.size() && contentsOf(name) == bytes)
            return name;
    }
}

/// Goes on after a failure, to put back as much as it can. Returns the failures' messages.
QStringList undoChanges(const std::vector<FileChange>& undoing) {
    QStringList failures;
    for (auto change = undoing.rbegin(); change != undoing.rend(); ++change) {
        try {
            makeChange(*change);
        } catch (const Refusal& refusal) {
            failures << refusal.message();
        }
    }
    return failures;
}

} // namespace

QStringList changeFiles(const std::vector<FileChange>& changes, const FileContents& known) {
    QStringList backups;
    std::vector<FileChange> undoing;
    try {
        for (const FileChange& change : changes) {
            const std::optional<QByteArray> old = contentsOf(change.path);
            const bool isUnknown = old && !old->isEmpty() && old != known.value(change.path);
            if (isUnknown && old != change.bytes)
                backups << keepBackup(change.path, *old);
            makeChange(change);
            undoing.push_back({change.path, old});
        }
    } catch (const Refusal& refusal) {
        const QStringList failures = undoChanges(undoing);
        if (failures.empty())
            throw;
        throw Refusal(refusal.message() + " Not all files could be put back. " + failures.join(' '));
    }
    return backups;
}

QString keepBackup(const QString& path, const QByteArray& bytes) {
    QString backup = backupPathOf(path, bytes);
    if (QFileInfo::exists(backup))
        return backup;
    makeChange({backup, bytes});
    if (QFileInfo(path).isFile())
        QFile::setPermissions(backup, QFile::permissions(path));
    return backup;
}

std::optional<QByteArray> contentsOf(const QString& path) {
    if (!QFileInfo(path).isFile())
        return std::nullopt;
    QFile file(path);
    const QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    if (file.error() != QFile::NoError)
        throw Refusal("Cannot read " + QDir::toNativeSeparators(path) + ": " + causeOf(file));
    return bytes;
}

bool hasReservedName(const QString& path) {
    return QFileInfo(path).fileName().startsWith("game_", Qt::CaseInsensitive);
}

QString withUnreservedName(const QString& path) {
    const QString name = QFileInfo(path).fileName();
    return hasReservedName(path) ? path.chopped(name.size()) + "pw-" + name : path;
}

} // namespace pw
