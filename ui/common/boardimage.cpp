#include "common/boardimage.h"

#include <QPixmap>

#include <cmath>

namespace pw {

const Sprite& BoardImage::spriteOf(const ObjectSet& cell) {
    auto found = m_sprites.find(cell);
    if (found != m_sprites.end())
        return *found;
    Sprite sprite;
    sprite.fill(m_game->prelude.backgroundColor | 0xFF000000);
    for (const ObjectId object : cell) {
        const Sprite& layer = m_game->objects[object].sprite;
        std::transform(layer.begin(), layer.end(), sprite.begin(), sprite.begin(),
                       [](Rgba over, Rgba under) { return qAlpha(over) != 0 ? over : under; });
    }
    return *m_sprites.insert(cell, sprite);
}

void BoardImage::show(const GamePtr& game, const Board& board) {
    const bool isNew = game != m_game || board.size() != m_board.size();
    if (isNew) {
        m_game = game;
        m_sprites.clear();
        m_image = QImage(board.size() * spriteSize, QImage::Format_RGB32);
        m_board = Board(board.size());
    }
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        if (!isNew && board[cell] == m_board[cell])
            continue;
        const Sprite& sprite = spriteOf(m_board[cell] = board[cell]);
        const QPoint corner = board.pointOf(cell) * spriteSize;
        for (int y = 0; y < spriteSize; ++y)
            std::copy_n(&sprite[std::size_t{spriteSize} * y], spriteSize,
                        reinterpret_cast<QRgb*>(m_image.scanLine(corner.y() + y)) + corner.x());
    }
}

QImage imageOf(const GamePtr& game, const Board& board) {
    BoardImage drawn;
    drawn.show(game, board);
    return drawn.image();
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
    painter.drawImage(QRectF(corner, size), image);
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
