#pragma once

#include "common/artpainter.h"

#include <QIcon>
#include <QImage>
#include <QPainter>

namespace pw {

/// A board drawn with its game's sprites, at one pixel for each of theirs. Only cells that change are drawn again.
class BoardImage {
public:
    void show(const GamePtr& game, const Board& board, const ObjectSet& hidden = {});
    const QImage& image() const { return m_image; }
    const Board& board() const { return m_board; }
    /// Where these cells lie in the image.
    QRect pixelsOf(const QRect& cells) const;

private:
    const Sprite& spriteOf(const ObjectSet& cell);
    void drawArt(const Board& board, bool isNew);

    GamePtr m_game;
    Board m_board;
    ObjectSet m_hidden;
    QImage m_image;
    QHash<ObjectSet, Sprite> m_sprites;
    std::optional<ArtPainter> m_art;
};

/// For a thumbnail.
QImage imageOf(const GamePtr& game, const Board& board);

/// The cells that a flickscreen or zoomscreen game shows; `previous` if there is no player to follow.
QRect cameraOf(const Game& game, const Board& board, const QRect& previous, const Prelude* settings = nullptr);
/// For a list. Of a level too large to make out, it is the part where play starts.
QImage listImageOf(const GamePtr& game, const Board& board);

/// These objects on the game's background.
void drawTile(QPainter& painter, const Game& game, const ObjectSet& objects, const QRect& square);
QIcon tileIcon(const GamePtr& game, const ObjectSet& objects);

/// Over a picture of the scene's board, which lies at `board`.
void drawFigures(QPainter& painter, const Game& game, const Scene& scene, const QRectF& board);

/// A frame that can be seen on any ground: within a square, or around one cell of a board's picture if it has that.
void frameSquare(QPainter& painter, const QRectF& cell, const QColor& color);
void frameCell(QPainter& painter, const QRectF& picture, QSize cells, QPoint cell, const QColor& color);

/// Draws an image as large as fits, centred, with every pixel the same whole number of screen pixels where there is
/// room for that. Returns where it went.
QRectF drawCrisply(QPainter& painter, const QImage& image, const QRectF& room);
/// The same, as a picture of that size.
QPixmap thumbnailOf(const QImage& image, QSize size, qreal pixelRatio);

} // namespace pw
