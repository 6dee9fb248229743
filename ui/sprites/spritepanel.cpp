#include "sprites/spritepanel.h"

#include "base/basics.h"
#include "common/boardimage.h"
#include "common/widgets.h"
#include "game/offers/spritetext.h"
#include "sprites/drawings.h"

#include <QApplication>
#include <QClipboard>
#include <QColorDialog>
#include <QLineEdit>
#include <QMimeData>

namespace pw {

SpritePanel::SpritePanel(Document& document, Actions& actions)
    : m_document(document), m_objects(comboBox(tr("Object to paint"), {})) {
    addActions(actions);
    m_objects->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_objects->setIconSize({20, 20});
    QLabel* hint = noteLabel(tr("Painting hint"));
    hint->setText(tr("Shift fills, and the right button picks a colour. Double-click a colour to change it."));
    hint->setForegroundRole(QPalette::PlaceholderText);
    stack(this,
          {row({m_objects, actions.toolBar(tr("Object tools"), {Act::NewObject})}, 0),
           actions.toolBar(tr("Sprite tools"),
                           {Act::AddInk, Act::DropUnusedInks, Act::Separator, Act::FlipSpriteAcross,
                            Act::FlipSpriteDown, Act::RotateSprite, Act::RotatedCopies, Act::PasteImage}),
           m_grid, hint},
          2);
    setFocusProxy(m_grid);

    connect(&document, &Document::gameChanged, this, &SpritePanel::refresh);
    connect(m_objects, &QComboBox::activated, this, &SpritePanel::choose);
    connect(m_grid, &PixelGrid::inkOpened, actions[Act::ChangeInk], &QAction::trigger);
    connect(m_grid, &PixelGrid::drawn, this, [this](const Drawing& drawn) {
        // While the source has an error, the stroke is refused and taken back.
        m_document.flushAndCompile();
        tryOrShowError(this, [&] { change(tr("Paint Sprite"), [&](Drawing& drawing) { drawing = drawn; }); });
        refresh();
    });
}

void SpritePanel::addActions(Actions& actions) {
    const auto addChange = [&](const ActionSpec& spec, const std::function<void(Drawing&)>& work) {
        actions.addForGame(spec, [this, work, name = QString(spec.text).remove('&')] { change(name, work); });
    };
    actions.addForGame({Act::NewObject, tr("&New Object…"), "add"}, [this] { addNewObject(); });
    actions.addForGame({Act::AddInk, tr("&Add a Colour…"), "ink"}, [this] {
        pickInk([this](const Ink& ink) {
            change(tr("Add Colour"), [&](Drawing& drawing) { drawing.inks.push_back(ink); });
            m_grid->setInk(INT_MAX);
        });
    });
    actions.addForGame({Act::ChangeInk, tr("&Change the Colour…")}, [this] {
        pickInk([this](const Ink& ink) {
            change(tr("Change Colour"), [&](Drawing& drawing) {
                if (m_grid->ink() < 0 || m_grid->ink() >= sizeOf(drawing.inks))
                    throw Refusal(tr("Choose one of the sprite's colours first."));
                drawing.inks[m_grid->ink()] = ink;
            });
        });
    });
    addChange({Act::DropUnusedInks, tr("&Drop Unused Colours"), "simplify"},
              [](Drawing& drawing) { drawing = withoutUnusedInks(drawing); });
    addChange({Act::FlipSpriteAcross, tr("Flip Sprite &Horizontally"), "flip-across", Qt::Key_X, {}, m_grid},
              [](Drawing& drawing) { drawing.pixels = drawing.pixels.flippedLeftRight(); });
    addChange({Act::FlipSpriteDown, tr("Flip Sprite &Vertically"), "flip-down", Qt::Key_Y, {}, m_grid},
              [](Drawing& drawing) { drawing.pixels = drawing.pixels.flippedUpDown(); });
    addChange({Act::RotateSprite, tr("&Rotate Sprite"), "rotate", Qt::Key_Z, {}, m_grid},
              [](Drawing& drawing) { drawing.pixels = drawing.pixels.rotatedClockwise(); });
    actions.addForGame({Act::RotatedCopies,
                        tr("Add Rotated C&opies"),
                        "copies",
                        {},
                        tr("Three more objects on its layer, which face the other ways.")},
                       [this] { addRotatedCopies(); });
    actions.addForGame({Act::PasteImage,
                        tr("&Paste an Image"),
                        "image",
                        {},
                        tr("A picture or a picture's file from the clipboard, scaled to the sprite.")},
                       [this] { pasteImage(); });
}

ObjectId SpritePanel::objectIn(const Game& game) const {
    const Symbol* symbol = game.find(m_names->chosen);
    if (symbol != nullptr && symbol->kind == Symbol::Kind::Object)
        return symbol->objects.front();
    return game.player.objects.empty() ? 0 : game.player.objects.first();
}

void SpritePanel::choose(ObjectId object) {
    const QString& name = m_document.game()->objects[object].name;
    if (name == m_names->chosen)
        return;
    m_names->chosen = name;
    refresh();
}

void SpritePanel::chooseObjectOn(int line) {
    const Game& game = *m_document.game();
    std::optional<ObjectId> nearest;
    for (ObjectId object = 0; object < game.objectCount() && game.offers().spriteText != nullptr; ++object) {
        const int above = line - game.symbols[object].line;
        if (above >= 0 && above <= game.traits.tileSize + 1 &&
            (!nearest || game.symbols[object].line > game.symbols[*nearest].line))
            nearest = object;
    }
    if (nearest)
        choose(*nearest);
}

void SpritePanel::refresh() {
    const GamePtr& game = m_document.game();
    const bool canPaint = game && game->offers().spriteText != nullptr;
    m_grid->setDrawing(canPaint ? game->offers().spriteText->drawingOf(objectIn(*game)) : Drawing());
    if (canPaint && !m_names->awaited.isEmpty() && game->find(m_names->awaited) != nullptr) {
        const ObjectId added = game->find(m_names->awaited)->objects.front();
        m_names->awaited.clear();
        emit objectAdded(added);
    }
    if (!isVisible())
        return;
    const int count = canPaint ? game->objectCount() : 0;
    while (m_objects->count() > count)
        m_objects->removeItem(m_objects->count() - 1);
    for (ObjectId object = 0; object < count; ++object) {
        const GameObject& shown = game->objects[object];
        const auto look = static_cast<qulonglong>(
            qHashRange(shown.sprite.begin(), shown.sprite.end(),
                       qHash(shown.spelling) + std::hash<const Artworks*>()(game->artworks.get())));
        if (object == m_objects->count())
            m_objects->addItem({});
        if (m_objects->itemData(object) == look)
            continue;
        m_objects->setItemData(object, look);
        m_objects->setItemText(object, shown.spelling);
        m_objects->setItemIcon(object, tileIcon(game, {object}));
    }
    m_objects->setCurrentIndex(canPaint ? objectIn(*game) : -1);
}

GamePtr SpritePanel::paintableGame() {
    GamePtr game = m_document.gameOrThrow();
    if (game->offers().spriteText == nullptr)
        throw Refusal(tr("This kind of game has no sprites in its source."));
    emit editingBegun();
    return game;
}

void SpritePanel::change(const QString& name, const std::function<void(Drawing&)>& work) {
    const GamePtr game = paintableGame();
    Drawing drawing = game->offers().spriteText->drawingOf(objectIn(*game));
    work(drawing);
    m_document.edit(name, game->offers().spriteText->withDrawing(objectIn(*game), drawing),
                    std::max(0, m_document.level()));
}

void SpritePanel::pickInk(const std::function<void(const Ink&)>& take) {
    const GamePtr game = paintableGame();
    auto* menu = named(new QMenu(this), tr("Colours"));
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const Ink& ink : game->offers().spriteText->namedInks()) {
        QPixmap swatch(16, 16);
        swatch.fill(QColor(ink.color));
        menu->addAction(QIcon(swatch), ink.word, this, [=, this] { tryOrShowError(this, [&] { take(ink); }); });
    }
    menu->addSeparator();
    menu->addAction(tr("&Another Colour…"), this, [=, this] {
        const std::vector<Ink>& inks = m_grid->drawing().inks;
        const QColor color =
            QColorDialog::getColor(m_grid->ink() >= 0 ? QColor(inks[m_grid->ink()].color) : Qt::white, this);
        if (color.isValid())
            tryOrShowError(this, [&] { take(game->offers().spriteText->inkOf(color.rgb())); });
    });
    menu->popup(m_grid->mapToGlobal(m_grid->rectOfInk(m_grid->ink()).bottomLeft()));
}

void SpritePanel::addObjects(const QString& name, const std::vector<NewObject>& added, int layer) {
    m_document.edit(name, paintableGame()->offers().spriteText->withObjectsAdded(added, layer),
                    std::max(0, m_document.level()));
}

void SpritePanel::addNewObject() {
    const GamePtr game = paintableGame();
    QDialog dialog(this);
    auto* name = named(new QLineEdit, tr("Object name"));
    QComboBox* layers = comboBox(tr("Collision layer"), {});
    layers->addItem(tr("A new one, on top"), -1);
    for (int layer = game->layerCount() - 1; layer >= 0; --layer) {
        if (!game->layers[layer].empty() && !game->layers[layer].has(game->background))
            layers->addItem(tr("With %1").arg(game->namesOf(game->layers[layer]).mid(0, 4).join(", ")), layer);
    }
    layers->setCurrentIndex(std::max(0, layers->findData(game->objects[objectIn(*game)].layer)));
    if (!askForm(dialog, tr("New Object"),
                 {{tr("&Name"), name},
                  {tr("&Layer"), layers},
                  {{}, plainLabel(tr("Objects on one layer block each other."))}}))
        return;
    if (m_document.game() != game)
        throw Refusal(tr("The game has changed meanwhile. Add the object again."));
    // A block to start from, so that it can be seen at once.
    const QSize size = game->artworks ? game->artworks->cell : QSize(game->traits.tileSize, game->traits.tileSize);
    const int rim = std::min(size.width(), size.height()) > 2 ? 1 : 0;
    const std::vector<Ink> inks = game->offers().spriteText->namedInks();
    const Drawing block{
        {inks[(5 + 3 * game->objectCount()) % inks.size()]},
        Grid<std::int8_t>(size - QSize(2, 2) * rim).cropped({QPoint(-rim, -rim), size}, Drawing::clear)};
    addObjects(tr("New Object"), {{name->text().trimmed(), block}}, layers->currentData().toInt());
    m_names->chosen = name->text().trimmed();
    m_names->awaited = m_names->chosen;
    refresh();
    m_grid->setFocus();
}

void SpritePanel::addRotatedCopies() {
    const GamePtr game = paintableGame();
    const GameObject& original = game->objects[objectIn(*game)];
    // Clockwise. An object whose name ends in none of them is taken to face up.
    const QStringList ways{"Up", "Right", "Down", "Left"};
    const auto named = std::find_if(ways.begin(), ways.end(), [&](const QString& way) {
        return original.spelling.endsWith(way, Qt::CaseInsensitive);
    });
    const QString stem = named == ways.end() ? original.spelling : original.spelling.chopped(named->size());
    Drawing drawing = game->offers().spriteText->drawingOf(objectIn(*game));
    std::vector<NewObject> copies;
    QStringList names;
    for (qsizetype turn = 1; turn < ways.size(); ++turn) {
        drawing.pixels = drawing.pixels.rotatedClockwise();
        names << stem + ways[(named - ways.begin() + turn) % ways.size()];
        copies.push_back({names.back(), drawing});
    }
    addObjects(tr("Add Rotated Copies"), copies, original.layer);
    emit notice(tr("Added %1.").arg(names.join(", ")));
}

void SpritePanel::pasteImage() {
    const GamePtr game = paintableGame();
    const QMimeData* clip = QApplication::clipboard()->mimeData();
    QImage image;
    if (clip != nullptr && clip->hasImage())
        image = clip->imageData().value<QImage>();
    else if (clip != nullptr && clip->urls().value(0).isLocalFile())
        image.load(clip->urls().front().toLocalFile());
    if (image.isNull())
        throw Refusal(tr("The clipboard holds no image. Copy a picture, or a picture's file, first."));
    change(tr("Paste Image"),
           [&](Drawing& drawing) { drawing = drawingFrom(image, drawing.pixels.size(), *game->offers().spriteText); });
}

bool SpritePanel::canDo(Edit edit) const {
    return edit != Edit::SelectAll && !m_grid->drawing().pixels.empty();
}

void SpritePanel::perform(Edit edit) {
    if (edit == Edit::Cut || edit == Edit::Copy)
        QApplication::clipboard()->setImage(imageOf(m_grid->drawing()));
    if (edit == Edit::Cut || edit == Edit::Delete)
        change(tr("Clear Sprite"),
               [](Drawing& drawing) { std::fill(drawing.pixels.begin(), drawing.pixels.end(), Drawing::clear); });
    if (edit == Edit::Paste)
        pasteImage();
}

} // namespace pw
