#include "document/recovery.h"

#include "base/datafolder.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QUuid>

namespace pw {
namespace {

/// In the order of Encoding.
QStringList encodingNames() {
    return {"utf-8", "utf-16le", "utf-16be", "windows-1252", "chosen"};
}

} // namespace

Recovery::Recovery()
    : m_file(folder().filePath(QUuid::createUuid().toString(QUuid::WithoutBraces) + ".json")),
      m_lock(m_file + ".lock") {}

QDir Recovery::folder() {
    return {userDataFolder() + "/puzzlewright/puzzlewright/recovery"};
}

void Recovery::keep(const Copy& copy) {
    if (!m_lock.isLocked() && folder().mkpath("."))
        m_lock.tryLock();
    const TextFormat& format = copy.file.format;
    const QJsonObject json{{"version", version},
                           {"path", copy.path},
                           {"text", copy.file.text},
                           {"encoding", encodingNames().at(static_cast<int>(format.encoding))},
                           {"mark", format.hasByteOrderMark},
                           {"page", format.isHtmlPage},
                           {"strays", format.hasStrayBytes},
                           {"chosen", format.chosenName},
                           {"base", QString(copy.base.toHex())}};
    writeFile(m_file, QJsonDocument(json).toJson(QJsonDocument::Compact));
}

void Recovery::discard() {
    QFile::remove(m_file);
}

QStringList Recovery::leftBehind() {
    QStringList files;
    for (const QFileInfo& file : folder().entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        QLockFile lock(file.filePath() + ".lock");
        lock.setStaleLockTime(0); // Only the end of its process frees a lock, however long it has been held.
        if (lock.tryLock())
            files << file.filePath();
    }
    return files;
}

std::optional<Recovery::Copy> Recovery::read(const QString& file) {
    QFile stored(file);
    const QJsonObject json =
        QJsonDocument::fromJson(stored.open(QIODevice::ReadOnly) ? stored.readAll() : QByteArray()).object();
    const qsizetype encoding = encodingNames().indexOf(json["encoding"].toString());
    const int found = json["version"].toInt();
    if (found < 1 || found > version || !json["text"].isString() || json["text"].toString().contains(QChar::Null) ||
        encoding < 0)
        return std::nullopt;
    const TextFormat format{static_cast<Encoding>(encoding), json["mark"].toBool(), json["page"].toBool(),
                            json["strays"].toBool(), json["chosen"].toString()};
    return Copy{json["path"].toString(),
                {json["text"].toString(), format},
                QByteArray::fromHex(json["base"].toString().toLatin1())};
}

} // namespace pw
