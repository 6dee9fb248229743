#include "canvas/tilepalette.h"

#include "base/basics.h"
#include "common/boardimage.h"
#include "common/widgets.h"

#include <QScrollBar>

namespace pw {
namespace {

constexpr int tileSide = 30;

/// Equal while the palette would look the same, so that painting does not rebuild it.
std::size_t lookOf(const Game& game) {
    std::size_t hash = game.prelude.backgroundColor;
    for (const GameObject& object : game.objects)
        hash = qHashMulti(hash, object.spelling, qHashBits(object.sprite.data(), object.sprite.size() * sizeof(Rgba)));
    for (const Glyph& glyph : game.glyphs)
        hash = qHashMulti(hash, glyph.character, glyph.objects);
    return hash;
}

} // namespace

TilePalette::TilePalette(Document& document) : m_document(document) {
    named(this, "Tiles");
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setFrameShape(NoFrame);
    setIconSize({tileSide, tileSide});
    setGridSize({tileSide + 10, tileSide + 10});
    setUniformItemSizes(true);
    setFixedHeight(gridSize().height() + 2);
    connect(&document, &Document::loaded, this, [this] {
        m_chosenNames.clear();
        m_look = 0;
    });
    connect(&document, &Document::gameChanged, this, &TilePalette::refresh);
    connect(this, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0) {
            m_chosenNames = m_document.game()->namesOf(m_tiles[row]).join(", ");
            emit tileChosen(m_tiles[row]);
        }
    });
}

void TilePalette::addTile(const ObjectSet& tile, const QString& glyph) {
    if (tile.empty() || contains(m_tiles, tile))
        return;
    const GamePtr& game = m_document.game();
    m_tiles.push_back(tile);
    const QPixmap picture = thumbnailOf(imageOf(game, Board(1, 1, game->withObjects({game->background}, tile))),
                                        iconSize(), devicePixelRatioF());
    QIcon icon(picture);
    icon.addPixmap(picture, QIcon::Selected); // Or the style would tint it.
    auto* item = new QListWidgetItem(icon, {}, this);
    const QString names = game->namesOf(tile).join(", ");
    item->setToolTip(plainToolTip(glyph.isEmpty() ? names : glyph + " = " + names));
    item->setData(Qt::AccessibleTextRole, names);
    item->setSizeHint(gridSize() - QSize(2, 2));
}

void TilePalette::refresh() {
    const GamePtr& game = m_document.game();
    if (game && std::exchange(m_look, lookOf(*game)) == lookOf(*game))
        return;
    const QString chosenNames = m_chosenNames;
    setCurrentRow(-1);
    clear();
    m_tiles.clear();
    if (!game)
        return;
    for (const Glyph& glyph : game->glyphs)
        addTile(glyph.objects, glyph.character);
    for (ObjectId object = 0; object < game->objectCount(); ++object)
        addTile({object}, {});
    setFixedHeight((count() > 12 ? 2 : 1) * gridSize().height() + 2);
    const auto named = [&](const QString& names) {
        return std::find_if(m_tiles.begin(), m_tiles.end(), [&](const ObjectSet& tile) {
            return game->namesOf(tile).join(", ").compare(names, Qt::CaseInsensitive) == 0;
        });
    };
    const auto found = named(chosenNames) != m_tiles.end() ? named(chosenNames) : named("wall");
    setCurrentRow(found != m_tiles.end() ? static_cast<int>(found - m_tiles.begin()) : std::min(1, count() - 1));
}

void TilePalette::choose(const ObjectSet& tile) {
    addTile(tile, {});
    setCurrentRow(static_cast<int>(std::find(m_tiles.begin(), m_tiles.end(), tile) - m_tiles.begin()));
}

} // namespace pw
