#pragma once

#include "game/artwork.h"
#include "game/game.h"

#include <QImage>
#include <QPainter>

namespace pw {

/// Draws the objects of a game with Artworks, which may reach into other cells.
class ArtPainter {
public:
    /// Text and canvases are drawn finely enough for a cell that is about `sharpSide` pixels across.
    ArtPainter(std::shared_ptr<const Artworks> artworks, int sharpSide);

    /// In pixels of the picture.
    QSize tile() const { return m_artworks->cell * m_scale; }
    /// How many cells away an object can be seen.
    int reach() const { return m_reach; }
    /// The objects in these cells, in the order of the game's layer groups.
    void paint(QPainter& painter, const Game& game, const Board& board, const QRect& cells, const ObjectSet& hidden);

private:
    struct Picture {
        QImage image;
        QPoint offset;
    };
    const Picture& pictureOf(ObjectId object);

    std::shared_ptr<const Artworks> m_artworks;
    std::vector<std::optional<Picture>> m_pictures;
    int m_scale = 1;
    int m_reach = 0;
};

} // namespace pw
