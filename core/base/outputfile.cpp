#include "base/outputfile.h"

#include "base/basics.h"
#include "base/datafolder.h"
#include "base/filechanges.h"
#include "base/textfile.h"

#include <QDir>
#include <QFileInfo>

// An earlier result is told by a receipt in the user's data folder, which has its digest and its path. A mark in the
// result itself would change what scripts compare, and would not fit into every format. Each result has a receipt of
// its own, so that commands can run side by side.
namespace pw {
namespace {

/// They are spread over 256 folders, so that clearing one out stays quick.
QString receiptPathOf(const QString& canonicalPath) {
    const QString name = digestOf(canonicalPath.toUtf8()).toHex();
    return userDataFolder() + "/puzzlewright/outputs/" + name.left(2) + '/' + name.mid(2);
}

QByteArray receiptOf(const QString& canonicalPath, const QByteArray& bytes) {
    return digestOf(bytes).toHex() + ' ' + canonicalPath.toUtf8();
}

/// Empty if it cannot be read.
QByteArray readReceipt(const QString& receiptPath) {
    QFile file(receiptPath);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void removeReceiptsOfMissingFiles(const QDir& folder) {
    for (const QFileInfo& receipt : folder.entryInfoList(QDir::Files)) {
        const QString path = QString::fromUtf8(readReceipt(receipt.filePath())).section(' ', 1);
        if (!path.isEmpty() && !QFileInfo::exists(path))
            QFile::remove(receipt.filePath());
    }
}

void keepReceipt(const QString& canonicalPath, const QByteArray& bytes) {
    const QString path = receiptPathOf(canonicalPath);
    const QDir folder = QFileInfo(path).dir();
    folder.mkpath(".");
    removeReceiptsOfMissingFiles(folder);
    try {
        writeFile(path, receiptOf(canonicalPath, bytes));
    } catch (const Refusal&) {
        return; // The result is written. Without its receipt, the next run only keeps a backup of it.
    }
}

} // namespace

QString writeOutput(const QString& path, const QByteArray& bytes) {
    FileContents known;
    if (const std::optional<QByteArray> old = contentsOf(path)) {
        const QString canonicalPath = QFileInfo(path).canonicalFilePath();
        if (readReceipt(receiptPathOf(canonicalPath)) == receiptOf(canonicalPath, *old))
            known[path] = *old;
    }
    const QStringList backups = changeFiles({{path, bytes}}, known);
    if (const QFileInfo written(path); written.isFile())
        keepReceipt(written.canonicalFilePath(), bytes);
    return backups.value(0);
}

} // namespace pw
