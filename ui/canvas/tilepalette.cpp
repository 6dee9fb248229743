#include "canvas/tilepalette.h"

#include "base/basics.h"
#include "common/boardimage.h"
#include "common/theme.h"
#include "common/widgets.h"

#include <QStyledItemDelegate>

namespace pw {
namespace {

constexpr int tileSide = 20;
constexpr int glyphRole = Qt::UserRole;

class TileDelegate final : public QStyledItemDelegate {
public:
    /// Only the rows in view are drawn, so an edit costs nothing for the others.
    using DrawTile = std::function<void(QPainter&, int row, const QRect&)>;
    TileDelegate(DrawTile draw, QObject* parent) : QStyledItemDelegate(parent), m_draw(std::move(draw)) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return {tileSide, std::max(tileSide + 3, option.fontMetrics.height())};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const bool isChosen = option.state.testFlag(QStyle::State_Selected);
        const bool isHeading = !index.flags().testFlag(Qt::ItemIsSelectable);
        if (isChosen)
            painter->fillRect(option.rect, option.palette.color(QPalette::Active, QPalette::Highlight));
        QRect words = option.rect.adjusted(4, 0, -3, 0);
        if (!isHeading) {
            m_draw(*painter, index.row(), {words.left(), words.top() + 1, tileSide, tileSide});
            words.setLeft(words.left() + tileSide + 5);
        }
        const QString glyph = index.data(glyphRole).toString();
        painter->setPen(isChosen ? option.palette.color(QPalette::HighlightedText) : theme::faint());
        painter->drawText(words, Qt::AlignRight | Qt::AlignVCenter, glyph);
        words.setRight(words.right() - option.fontMetrics.horizontalAdvance(glyph) - 2);
        if (!isChosen && !isHeading)
            painter->setPen(option.palette.color(QPalette::Text));
        painter->drawText(words, isHeading ? Qt::AlignBottom : Qt::AlignVCenter,
                          option.fontMetrics.elidedText(index.data().toString(), Qt::ElideMiddle, words.width()));
    }

private:
    DrawTile m_draw;
};

/// Without the usual background, which any cell has.
ObjectSet tileOf(const ObjectSet& objects, const Game& game) {
    return objects.size() > 1 ? objects - ObjectSet{game.background} : objects;
}

} // namespace

TilePalette::TilePalette(Document& document, const PartsService& parts) : m_document(document), m_parts(parts) {
    named(this, tr("Tiles"));
    setFrameShape(NoFrame);
    setItemDelegate(
        new TileDelegate([this](QPainter& painter, int row,
                                const QRect& square) { tileIcon(m_shown, m_rows[row].tile).paint(&painter, square); },
                         this));
    setUniformItemSizes(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&document, &Document::gameChanged, this, &TilePalette::refresh);
    connect(&parts, &PartsService::changed, this, &TilePalette::learnRoles);
    connect(this, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row < 0 || m_rows[row].tile.empty())
            return;
        emit tileChosen(m_rows[row].tile);
        if (m_state->chosenName == m_rows[row].name)
            return;
        m_state->chosenName = m_rows[row].name;
        emit tilePicked(m_rows[row].tile);
    });
}

void TilePalette::learnRoles() {
    const PartsService::Learned& learned = m_parts.learned();
    if (!learned.game || learned.game != m_document.game())
        return;
    QHash<QString, Role> roles;
    for (ObjectId object = 0; object < learned.game->objectCount(); ++object)
        roles.insert(learned.game->objects[object].name, learned.roles[object]);
    if (roles == m_state->roles)
        return;
    m_state->roles = roles;
    refresh();
}

std::vector<TilePalette::Row> TilePalette::rowsWanted() const {
    const Game& game = *m_document.game();
    QHash<ObjectSet, QString> glyphs;
    for (auto glyph = game.glyphs.rbegin(); glyph != game.glyphs.rend(); ++glyph)
        glyphs[tileOf(glyph->objects, game)] = glyph->character;
    const QStringList groups{tr("Floors"),   tr("Walls and terrain"), tr("Players"), tr("Pieces"),
                             tr("Fixtures"), tr("Decoration"),        tr("Others"),  tr("Combinations")};
    // By Role.
    constexpr std::array groupOfRole{3, 3, 1, 1, 4, 5, 2, 6};
    std::vector<std::vector<ObjectSet>> tiles(groups.size());
    for (ObjectId object = 0; object < game.objectCount(); ++object) {
        const Role role = m_state->roles.value(game.objects[object].name,
                                               game.player.objects.has(object) ? Role::Player : Role::Unused);
        const bool isFloor = game.backgroundLayer().has(object) && role != Role::Wall;
        const int group = isFloor ? 0 : groupOfRole[static_cast<int>(role)];
        tiles[group].push_back({object});
    }
    for (const QStringList& names : m_state->combinations) {
        ObjectSet tile;
        for (const QString& name : names) {
            if (const Symbol* symbol = game.find(name); symbol != nullptr && symbol->objects.size() == 1)
                tile = game.withObjects(tile, {symbol->objects.front()});
        }
        if (tile.size() == names.size())
            tiles.back().push_back(tile);
    }
    std::vector<Row> rows;
    for (int group = 0; group < sizeOf(groups); ++group) {
        if (!tiles[group].empty())
            rows.push_back({groups[group], {}, groups[group], {}});
        for (const ObjectSet& tile : tiles[group])
            rows.push_back({groups[group], tile, game.namesOf(tile).join(", "), glyphs.value(tile)});
    }
    return rows;
}

void TilePalette::refresh() {
    const GamePtr& game = m_document.game();
    if (!game)
        return showRows({});
    for (const Glyph& glyph : game->glyphs) {
        if (const ObjectSet tile = tileOf(glyph.objects, *game); tile.size() > 1)
            addUnique(m_state->combinations, game->namesOf(tile));
    }
    showRows(rowsWanted());
    int row = rowNamed(m_state->chosenName);
    if (row < 0)
        row = rowNamed("wall");
    // Failing those, the first that is no floor.
    if (row < 0) {
        row = std::min(count() - 1, game->backgroundLayer().size() + 2);
        if (m_rows[row].tile.empty())
            ++row;
    }
    // An unchanged row must not scroll the list, yet its objects may have other numbers now.
    if (row == currentRow())
        emit tileChosen(m_rows[row].tile);
    else
        setCurrentRow(row);
}

/// The items are kept, so that the list stays where it was scrolled to.
void TilePalette::showRows(std::vector<Row> rows) {
    const QSignalBlocker blocker(this);
    m_rows = std::move(rows);
    m_shown = m_document.game();
    while (count() > sizeOf(m_rows))
        delete item(count() - 1);
    for (int index = 0; index < sizeOf(m_rows); ++index) {
        const Row& row = m_rows[index];
        QListWidgetItem* entry = index < count() ? item(index) : new QListWidgetItem(this);
        entry->setText(row.name);
        entry->setData(glyphRole, row.glyph);
        entry->setData(Qt::AccessibleTextRole, row.name);
        entry->setFlags(row.tile.empty() ? Qt::NoItemFlags : Qt::ItemIsEnabled | Qt::ItemIsSelectable);
        entry->setToolTip(plainToolTip(row.glyph.isEmpty() ? row.name : row.glyph + " = " + row.name));
    }
    search(m_words);
    viewport()->update();
}

int TilePalette::rowNamed(const QString& name) const {
    const auto found = std::find_if(m_rows.begin(), m_rows.end(), [&](const Row& row) {
        return !row.tile.empty() && row.name.compare(name, Qt::CaseInsensitive) == 0;
    });
    return found == m_rows.end() ? -1 : static_cast<int>(found - m_rows.begin());
}

void TilePalette::choose(const ObjectSet& tile) {
    const QStringList names = m_document.game()->namesOf(tile);
    if (names.size() > 1)
        addUnique(m_state->combinations, names);
    refresh();
    setCurrentRow(rowNamed(names.join(", ")));
}

void TilePalette::search(const QString& words) {
    m_words = words.trimmed();
    const auto matches = [this](const Row& row) {
        return row.name.contains(m_words, Qt::CaseInsensitive) || row.glyph == m_words ||
               (m_words.size() > 2 && row.group.startsWith(m_words, Qt::CaseInsensitive));
    };
    // From the end, so that a heading comes after its group.
    bool groupHasAny = false;
    for (int index = sizeOf(m_rows) - 1; index >= 0; --index) {
        const Row& row = m_rows[index];
        const bool isHeading = row.tile.empty();
        const bool fits = isHeading ? groupHasAny : matches(row);
        groupHasAny = !isHeading && (groupHasAny || fits);
        if (isRowHidden(index) == fits)
            setRowHidden(index, !fits);
    }
}

void TilePalette::chooseFirstFound() {
    for (int index = 0; index < sizeOf(m_rows); ++index) {
        if (!isRowHidden(index) && !m_rows[index].tile.empty())
            return setCurrentRow(index);
    }
}

} // namespace pw
