#include "common/artpainter.h"

#include "base/basics.h"
#include "common/strokes.h"
#include "common/theme.h"

namespace pw {
namespace {

QSize sizeInPixels(const Artwork& art, QSize cell) {
    if (art.canvasCells.isValid())
        return {art.canvasCells.width() * cell.width(), art.canvasCells.height() * cell.height()};
    return art.text.isEmpty() ? art.pixels.size() : cell;
}

void paintText(QPainter& painter, const Artwork& art, QSize tile) {
    QFont font = theme::fixedFont();
    font.setPixelSize(std::max(1, qRound(art.textHeight * tile.height())));
    painter.setFont(font);
    painter.setPen(QColor::fromRgba(art.textColor));
    painter.drawText(QRect({}, tile), Qt::AlignCenter | Qt::TextDontClip, art.text);
}

} // namespace

ArtPainter::ArtPainter(std::shared_ptr<const Artworks> artworks, int sharpSide)
    : m_artworks(std::move(artworks)), m_pictures(m_artworks->objects.size()) {
    const QSize cell = m_artworks->cell;
    for (const Artwork& art : m_artworks->objects) {
        const QSize size = sizeInPixels(art, cell);
        const int farthest =
            std::max(std::abs(art.offset.x()), std::abs(art.offset.y())) + std::max(size.width(), size.height());
        m_reach = std::max(m_reach, farthest / std::min(cell.width(), cell.height()));
        if (art.pixels.empty())
            m_scale = std::max(1, sharpSide / std::max(cell.width(), cell.height()));
    }
}

const ArtPainter::Picture& ArtPainter::pictureOf(ObjectId object) {
    std::optional<Picture>& picture = m_pictures[object];
    if (picture)
        return *picture;
    const Artwork& art = m_artworks->objects[object];
    QImage image(sizeInPixels(art, m_artworks->cell) * m_scale, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    {
        QPainter painter(&image);
        if (!art.pixels.empty()) {
            painter.drawImage(image.rect(), QImage(reinterpret_cast<const uchar*>(&art.pixels[0]), art.pixels.width(),
                                                   art.pixels.height(), QImage::Format_ARGB32));
        } else if (!art.text.isEmpty()) {
            paintText(painter, art, tile());
        } else {
            painter.setRenderHint(QPainter::Antialiasing);
            painter.scale(tile().width(), tile().height());
            paintStrokes(painter, art.strokes);
        }
    }
    // A canvas turns about its middle.
    const QImage turned =
        image.mirrored(art.isFlippedAcross, art.isFlippedDown).transformed(QTransform().rotate(90 * art.quarterTurns));
    const QSize shift = (image.size() - turned.size()) / 2;
    return picture.emplace(Picture{turned, art.offset * m_scale + QPoint(shift.width(), shift.height())});
}

void ArtPainter::paint(QPainter& painter, const Game& game, const Board& board, const QRect& cells,
                       const ObjectSet& hidden) {
    const std::vector<LayerGroup>& groups = m_artworks->groups;
    for (auto group = groups.begin(); group != groups.end(); ++group) {
        ObjectSet shown;
        const auto next = std::next(group);
        const int endLayer = next == groups.end() ? game.layerCount() : next->firstLayer;
        for (int layer = group->firstLayer; layer < endLayer; ++layer)
            shown |= game.layers[layer] - hidden;
        const QPoint along = stepOf(group->along);
        const QPoint then = stepOf(group->then);
        const QPoint first((along + then).x() > 0 ? cells.left() : cells.right(),
                           (along + then).y() > 0 ? cells.top() : cells.bottom());
        for (QPoint line = first; cells.contains(line); line += then) {
            for (QPoint cell = line; cells.contains(cell); cell += along) {
                for (const ObjectId object : board[cell] & shown) {
                    const Picture& picture = pictureOf(object);
                    painter.drawImage(QPoint(cell.x() * tile().width(), cell.y() * tile().height()) + picture.offset,
                                      picture.image);
                }
            }
        }
    }
}

} // namespace pw
