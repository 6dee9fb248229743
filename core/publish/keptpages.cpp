#include "publish/keptpages.h"

#include "base/basics.h"
#include "base/datafolder.h"
#include "base/filechanges.h"
#include "base/textfile.h"
#include "game/offers/pages.h"
#include "webpage/webpage.h"

namespace pw::keptpages {
namespace {

/// In the order of webpage::Engine. The last is the one page that earlier releases kept, whatever its engine.
QStringList fileNames() {
    return {"page-plain.html", "page-plus.html", "page-next.html", "page.html"};
}

} // namespace

QDir folder() {
    return {userDataFolder() + "/puzzlewright/puzzlewright"};
}

bool keep(const QByteArray& page) {
    const QString path = folder().filePath(fileNames().at(static_cast<int>(webpage::engineOf(page))));
    const QByteArray withoutGame = webpage::withGame(page, {});
    const bool isNew = contentsOf(path) != withoutGame;
    folder().mkpath(".");
    writeFile(path, withoutGame); // In any case, since the latest is preferred.
    return isNew;
}

std::optional<QByteArray> withGame(const Game& game) {
    for (const QFileInfo& file : folder().entryInfoList(fileNames(), QDir::Files, QDir::Time)) {
        try {
            return required(game.offers().pages).inPage(readFile(file.filePath()));
        } catch (const Refusal&) {
            continue; // It has another engine, or is damaged.
        }
    }
    return std::nullopt;
}

} // namespace pw::keptpages
