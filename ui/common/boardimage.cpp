#include "common/boardimage.h"

#include <QIconEngine>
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

bool haveOneLook(const Game& one, const Game& other) {
    const auto isAlike = [](const GameObject& a, const GameObject& b) { return a.sprite == b.sprite; };
    const bool haveOneArt =
        one.artworks && other.artworks ? *one.artworks == *other.artworks : one.artworks == other.artworks;
    return haveOneArt && one.prelude.backgroundColor == other.prelude.backgroundColor &&
           std::equal(one.objects.begin(), one.objects.end(), other.objects.begin(), other.objects.end(), isAlike);
}

/// It keeps only the picture, since it may outlive many versions of a large game.
class TileIcon final : public QIconEngine {
public:
    explicit TileIcon(QImage image) : m_image(std::move(image)) {}

    QIconEngine* clone() const override { return new TileIcon(m_image); }
    QPixmap pixmap(const QSize& size, QIcon::Mode /*mode*/, QIcon::State /*state*/) override {
        return thumbnailOf(m_image, size, 1);
    }
    void paint(QPainter* painter, const QRect& rect, QIcon::Mode /*mode*/, QIcon::State /*state*/) override {
        drawCrisply(*painter, m_image, rect);
    }

private:
    QImage m_image;
};

} // namespace

const Sprite& BoardImage::spriteOf(const ObjectSet& cell) {
    auto found = m_sprites.find(cell);
    if (found != m_sprites.end())
        return *found;
    Sprite sprite(m_game->objects.front().sprite.size(), m_game->prelude.backgroundColor | 0xFF000000);
    for (const ObjectId object : cell - m_hidden) {
        const Sprite& layer = m_game->objects[object].sprite;
        std::transform(layer.begin(), layer.end(), sprite.begin(), sprite.begin(), blended);
    }
    return *m_sprites.insert(cell, sprite);
}

void BoardImage::show(const GamePtr& game, const Board& board, const ObjectSet& hidden) {
    const int side = game ? game->traits.tileSize : 1;
    const bool looksAlike = game == m_game || (game && m_game && haveOneLook(*game, *m_game));
    const bool isNew = !looksAlike || board.size() != m_board.size() || hidden != m_hidden;
    m_game = game;
    if (isNew) {
        m_hidden = hidden;
        m_sprites.clear();
        m_art.reset();
        // A large level is seen from afar.
        if (game && game->artworks)
            m_art.emplace(game->artworks, std::min(80, 2400 / std::max({1, board.width(), board.height()})));
        const QSize tile = m_art ? m_art->tile() : QSize(side, side);
        m_image = QImage(board.width() * tile.width(), board.height() * tile.height(), QImage::Format_RGB32);
        m_board = Board(board.size());
    }
    if (m_image.isNull())
        return;
    if (m_art)
        return drawArt(board, isNew);
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        if (!isNew && board[cell] == m_board[cell])
            continue;
        m_board[cell] = board[cell];
        const Sprite& sprite = spriteOf(board[cell]);
        const QPoint corner = board.pointOf(cell) * side;
        for (int y = 0; y < side; ++y)
            std::copy_n(&sprite[static_cast<std::size_t>(side) * y], side,
                        reinterpret_cast<QRgb*>(m_image.scanLine(corner.y() + y)) + corner.x());
    }
}

void BoardImage::drawArt(const Board& board, bool isNew) {
    QRect changed = isNew ? board.rect() : QRect();
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        if (m_board[cell] == board[cell])
            continue;
        m_board[cell] = board[cell];
        changed |= QRect(board.pointOf(cell), QSize(1, 1));
    }
    if (changed.isNull() || !m_art)
        return;
    const QMargins reach = QMargins() + m_art->reach();
    QPainter painter(&m_image);
    painter.setClipRect(pixelsOf(changed + reach));
    painter.fillRect(m_image.rect(), QColor(m_game->prelude.backgroundColor));
    m_art->paint(painter, *m_game, board, (changed + reach * 2) & board.rect(), m_hidden);
}

QRect BoardImage::pixelsOf(const QRect& cells) const {
    const int width = m_image.width() / std::max(1, m_board.width());
    const int height = m_image.height() / std::max(1, m_board.height());
    return {cells.x() * width, cells.y() * height, cells.width() * width, cells.height() * height};
}

QImage imageOf(const GamePtr& game, const Board& board) {
    BoardImage drawn;
    drawn.show(game, board);
    // Fine art is kept small, since a gallery holds hundreds of these.
    const int widest = game->traits.isPixelArt() ? 560 : 280;
    const bool shrinks = (game->traits.tileSize > 8 || game->artworks) && drawn.image().width() > widest;
    return shrinks ? drawn.image().scaledToWidth(widest, Qt::SmoothTransformation) : drawn.image();
}

QRect cameraOf(const Game& game, const Board& board, const QRect& previous, const Prelude* settings) {
    const Prelude& prelude = settings != nullptr ? *settings : game.prelude;
    const QSize screen = prelude.flickScreen.isEmpty() ? prelude.zoomScreen : prelude.flickScreen;
    if (screen.isEmpty())
        return board.rect();
    for (int x = 0; x < board.width(); ++x) {
        for (int y = 0; y < board.height(); ++y) {
            if (!game.player.accepts(board[QPoint(x, y)]))
                continue;
            const QPoint flicked(x / screen.width() * screen.width(), y / screen.height() * screen.height());
            const QPoint zoomed(std::max(0, std::min(x - screen.width() / 2, board.width() - screen.width())),
                                std::max(0, std::min(y - screen.height() / 2, board.height() - screen.height())));
            return QRect(prelude.flickScreen.isEmpty() ? zoomed : flicked, screen) & board.rect();
        }
    }
    return (board.rect().contains(previous) ? previous : QRect({}, screen)) & board.rect();
}

QImage listImageOf(const GamePtr& game, const Board& board) {
    constexpr int legibleSide = 32;
    if (std::max(board.width(), board.height()) <= legibleSide)
        return imageOf(game, board);
    QRect part = cameraOf(*game, board, {});
    if (std::max(part.width(), part.height()) > legibleSide) {
        const std::vector<int> players = cellsWith(board, game->player.objects);
        const QPoint centre = players.empty() ? board.rect().center() : board.pointOf(players.front());
        const QSize size = board.size().boundedTo({12, 10});
        part = {QPoint(std::clamp(centre.x() - size.width() / 2, 0, board.width() - size.width()),
                       std::clamp(centre.y() - size.height() / 2, 0, board.height() - size.height())),
                size};
    }
    return imageOf(game, board.cropped(part));
}

void drawTile(QPainter& painter, const Game& game, const ObjectSet& objects, const QRect& square) {
    const int side = game.traits.tileSize;
    painter.fillRect(square, QColor(game.prelude.backgroundColor));
    if (game.artworks) {
        ArtPainter art(game.artworks, 2 * square.width());
        QImage image(art.tile(), QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        QPainter onImage(&image);
        art.paint(onImage, game, Board(1, 1, game.withObjects({game.background}, objects)), {0, 0, 1, 1}, {});
        return painter.drawImage(square, image);
    }
    for (const ObjectId object : game.withObjects({game.background}, objects))
        painter.drawImage(square, QImage(reinterpret_cast<const uchar*>(game.objects[object].sprite.data()), side, side,
                                         QImage::Format_ARGB32));
}

QIcon tileIcon(const GamePtr& game, const ObjectSet& objects) {
    return QIcon(new TileIcon(imageOf(game, Board(1, 1, game->withObjects({game->background}, objects)))));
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

void frameSquare(QPainter& painter, const QRectF& cell, const QColor& color) {
    const qreal width = std::clamp(cell.width() / 14, 1.0, 3.0);
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(QColor(0, 0, 0, 180), width + 2), QPen(color, width)}) {
        painter.setPen(pen);
        painter.drawRect(cell.adjusted(width, width, -width, -width));
    }
}

void frameCell(QPainter& painter, const QRectF& picture, QSize cells, QPoint cell, const QColor& color) {
    const QSizeF size(picture.width() / cells.width(), picture.height() / cells.height());
    const QRectF square(picture.topLeft() + QPointF(cell.x() * size.width(), cell.y() * size.height()), size);
    if (QRect({}, cells).contains(cell))
        frameSquare(painter, square.adjusted(-2, -2, 2, 2), color);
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
