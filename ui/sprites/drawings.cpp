#include "sprites/drawings.h"

#include "base/basics.h"

#include <QMap>

namespace pw {
namespace {

int distanceOf(QRgb one, QRgb other) {
    const std::array apart{qRed(one) - qRed(other), qGreen(one) - qGreen(other), qBlue(one) - qBlue(other)};
    return 2 * apart[0] * apart[0] + 4 * apart[1] * apart[1] + 3 * apart[2] * apart[2];
}

/// The rarer of the two colours that it costs least to merge gives way, until few enough are left.
void reduceColors(Grid<QRgb>& pixels, int mostInks) {
    for (unsigned coarseness = 0;;) {
        QMap<QRgb, int> counts;
        for (const QRgb pixel : pixels)
            ++counts[pixel];
        counts.remove(0);
        // Merging one pair at a time is too slow for the hundreds of colours in a large sprite.
        if (counts.size() > 4 * mostInks && coarseness < 7) {
            ++coarseness;
            const QRgb dropped = 0x010101U * ((1U << coarseness) - 1);
            for (QRgb& pixel : pixels)
                pixel &= ~dropped;
            continue;
        }
        if (counts.size() <= mostInks)
            return;
        std::tuple<qint64, QRgb, QRgb> best{INT64_MAX, 0, 0};
        for (const auto [from, count] : counts.asKeyValueRange()) {
            for (auto to = counts.keyBegin(); to != counts.keyEnd(); ++to) {
                if (*to != from)
                    best = std::min(best, {qint64{count} * distanceOf(from, *to), from, *to});
            }
        }
        std::replace(pixels.begin(), pixels.end(), std::get<1>(best), std::get<2>(best));
    }
}

} // namespace

QImage imageOf(const Drawing& drawing) {
    QImage image(drawing.pixels.size(), QImage::Format_ARGB32);
    for (int cell = 0; cell < drawing.pixels.cellCount(); ++cell) {
        const int ink = drawing.pixels[cell];
        image.setPixel(drawing.pixels.pointOf(cell), ink == Drawing::clear ? 0 : drawing.inks[ink].color);
    }
    return image;
}

Drawing drawingFrom(const QImage& image, QSize size, const SpriteText& text) {
    // Enlarged pixel art keeps its exact colours if the middle of each block is taken.
    const bool isInBlocks =
        image.width() % size.width() == 0 && image.height() % size.height() == 0 && image.width() <= 64 * size.width();
    const QImage small =
        image
            .scaled(size, Qt::IgnoreAspectRatio,
                    isInBlocks || image.width() < size.width() ? Qt::FastTransformation : Qt::SmoothTransformation)
            .convertToFormat(QImage::Format_ARGB32);
    Grid<QRgb> pixels(size);
    for (int cell = 0; cell < pixels.cellCount(); ++cell) {
        const QRgb pixel = small.pixel(pixels.pointOf(cell));
        pixels[cell] = qAlpha(pixel) < 128 ? 0 : qRgb(qRed(pixel), qGreen(pixel), qBlue(pixel));
    }
    reduceColors(pixels, text.mostInks());
    Drawing drawing{{}, Grid<std::int8_t>(size, Drawing::clear)};
    QList<QRgb> colors;
    for (int cell = 0; cell < pixels.cellCount(); ++cell) {
        if (pixels[cell] == 0)
            continue;
        addUnique(colors, pixels[cell]);
        drawing.pixels[cell] = static_cast<std::int8_t>(colors.indexOf(pixels[cell]));
    }
    if (colors.empty())
        colors << qRgb(0, 0, 0);
    for (const QRgb color : std::as_const(colors))
        drawing.inks.push_back(text.inkOf(color));
    return drawing;
}

Drawing withoutUnusedInks(const Drawing& drawing) {
    Drawing result{{}, drawing.pixels};
    for (int ink = 0; ink < sizeOf(drawing.inks); ++ink) {
        if (!contains(drawing.pixels, ink))
            continue;
        std::replace(result.pixels.begin(), result.pixels.end(), static_cast<std::int8_t>(ink),
                     static_cast<std::int8_t>(result.inks.size()));
        result.inks.push_back(drawing.inks[ink]);
    }
    if (result.inks.empty() && !drawing.inks.empty())
        result.inks.push_back(drawing.inks.front());
    return result;
}

} // namespace pw
