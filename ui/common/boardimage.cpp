#include "common/boardimage.h"

#include <QPixmap>

#include <cmath>

namespace pw {
namespace {

Rgba blended(Rgba over, Rgba under) {
    const auto mix = [alpha = qAlpha(over)](int top, int bottom) {
        return (top * alpha + bottom * (255 - alpha)) / 255;
    };
    return qRgb(mix(qRed(over), qRed(under)), mix(qGreen(over), qGreen(under)), mix(qBlue(over), qBlue(under)));
}

} // namespace

const Sprite& BoardImage::spriteOf(const ObjectSet& cell) {
    auto found = m_sprites.find(cell);
    if (found != m_sprites.end())
        return *found;
    Sprite sprite(m_game->objects.front().sprite.size(), m_game->prelude.backgroundColor | 0xFF000000);
    for (const ObjectId object : cell) {
        const Sprite& layer = m_game->objects[object].sprite;
        std::transform(layer.begin(), layer.end(), sprite.begin(), sprite.begin(), blended);
    }
    return *m_sprites.insert(cell, sprite);
}

void BoardImage::show(const GamePtr& game, const Board& board) {
    const int side = game ? game->traits.tileSize : 1;
    const bool isNew = game != m_game || board.size() != m_board.size();
    if (isNew) {
        m_game = game;
        m_sprites.clear();
        m_image = QImage(board.size() * side, QImage::Format_RGB32);
        m_board = Board(board.size());
    }
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        if (!isNew && board[cell] == m_board[cell])
            continue;
        const Sprite& sprite = spriteOf(m_board[cell] = board[cell]);
        const QPoint corner = board.pointOf(cell) * side;
        for (int y = 0; y < side; ++y)
            std::copy_n(&sprite[static_cast<std::size_t>(side) * y], side,
                        reinterpret_cast<QRgb*>(m_image.scanLine(corner.y() + y)) + corner.x());
    }
}

QImage imageOf(const GamePtr& game, const Board& board) {
    BoardImage drawn;
    drawn.show(game, board);
    // Fine art is kept small, since a gallery holds hundreds of these.
    constexpr int widest = 280;
    const bool shrinks = !game->traits.isPixelArt() && drawn.image().width() > widest;
    return shrinks ? drawn.image().scaledToWidth(widest, Qt::SmoothTransformation) : drawn.image();
}

void drawFigures(QPainter& painter, const Game& game, const Scene& scene, const QRectF& board) {
    const int side = game.traits.tileSize;
    const qreal cell = board.width() / scene.board.width();
    for (const Scene::Figure& figure : scene.figures) {
        const QImage pose(reinterpret_cast<const uchar*>(game.poses[figure.pose].data()), side, side,
                          QImage::Format_ARGB32);
        painter.drawImage(QRectF(board.topLeft() + figure.corner * cell, QSizeF(cell, cell)),
                          pose.mirrored(figure.isMirrored, false));
    }
}

QRectF drawCrisply(QPainter& painter, const QImage& image, const QRectF& room) {
    if (image.isNull())
        return {};
    const qreal ratio = painter.device()->devicePixelRatioF();
    const qreal fit = ratio * std::min(room.width() / image.width(), room.height() / image.height());
    const QSizeF size = QSizeF(image.size()) * (fit >= 1 ? std::floor(fit) : fit) / ratio;
    const QPointF corner =
        QPointF(((room.center() - QPointF(size.width(), size.height()) / 2) * ratio).toPoint()) / ratio;
    painter.save();
    painter.setRenderHint(QPainter::SmoothPixmapTransform, fit < 1);
    // The painter's own smoothing skips pixels below half the size.
    painter.drawImage(QRectF(corner, size),
                      fit < 0.5 ? image.scaled((size * ratio).toSize(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                                : image);
    painter.restore();
    return {corner, size};
}

QPixmap thumbnailOf(const QImage& image, QSize size, qreal pixelRatio) {
    QPixmap picture(size * pixelRatio);
    picture.setDevicePixelRatio(pixelRatio);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    drawCrisply(painter, image, QRectF({}, size));
    return picture;
}

} // namespace pw
