#include "document/imagefolder.h"

#include <QDir>
#include <QImageReader>
#include <QMutex>

namespace pw {
namespace {

constexpr int foldersUp = 3;
constexpr int largestSide = 1024;

/// An animation or a set of tiles has its first picture under a number.
Sprite load(const QDir& folder, const QString& name, int side) {
    if (QDir::isAbsolutePath(name) || name.contains(".."))
        return {};
    for (const char* ending : {"", ".png", "_0.png", "_1.png"}) {
        const QFileInfo file(folder.filePath(name + ending));
        QImageReader reader(file.filePath(), "png");
        if (!file.isFile() || reader.size().width() > largestSide || reader.size().height() > largestSide)
            continue;
        if (const QImage whole = reader.read(); !whole.isNull()) {
            const QImage image = whole.scaled(side, side, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                                     .convertToFormat(QImage::Format_ARGB32);
            const auto* pixels = reinterpret_cast<const Rgba*>(image.constBits());
            return {pixels, pixels + std::ptrdiff_t{side} * side};
        }
    }
    return {};
}

} // namespace

ImageFinder imagesNear(const QString& gamePath) {
    struct Cache {
        QMutex mutex;
        QHash<std::pair<QString, int>, Sprite> sprites;
    };
    QDir folder = QFileInfo(gamePath).absoluteDir();
    for (int up = 0; !gamePath.isEmpty() && up <= foldersUp; ++up, folder.cdUp()) {
        if (!QFileInfo(folder.filePath("sprites")).isDir())
            continue;
        return [path = folder.filePath("sprites"), cache = std::make_shared<Cache>()](const QString& name, int side) {
            const QMutexLocker lock(&cache->mutex);
            if (!cache->sprites.contains({name, side}))
                cache->sprites.insert({name, side}, load(QDir(path), name, side));
            return cache->sprites.value({name, side});
        };
    }
    return {};
}

} // namespace pw
