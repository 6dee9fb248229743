#include "levels/keptpages.h"

#include "base/basics.h"
#include "base/textfile.h"
#include "base/webpage.h"

#include <QDir>
#include <QStandardPaths>

namespace pw::keptpages {
namespace {

QDir folder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation)};
}

/// In the order of webpage::Engine. The last is the one page that earlier releases kept, whatever its engine.
QStringList fileNames() {
    return {"page-plain.html", "page-plus.html", "page-next.html", "page.html"};
}

} // namespace

void keep(const QByteArray& page) {
    const QString name = fileNames().at(static_cast<int>(webpage::engineOf(page)));
    folder().mkpath(".");
    writeFile(folder().filePath(name), webpage::withGame(page, {}));
}

std::optional<QByteArray> withGame(const Game& game) {
    for (const QFileInfo& file : folder().entryInfoList(fileNames(), QDir::Files, QDir::Time)) {
        try {
            return game.inPage(readFile(file.filePath()));
        } catch (const Refusal&) {
            continue; // It has another engine, or is damaged.
        }
    }
    return std::nullopt;
}

} // namespace pw::keptpages
