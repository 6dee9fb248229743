#include "canvas/layerbutton.h"

#include "common/theme.h"
#include "common/widgets.h"

namespace pw {

LayerButton::LayerButton(Document& document)
    : m_document(document), m_menu(named(new QMenu(this), tr("Layers to show"))) {
    named(this, tr("Layers"));
    setToolTip(tr("Layers to show. The tools leave hidden ones alone."));
    setAutoRaise(true);
    setIconSize({18, 18});
    setPopupMode(InstantPopup);
    setMenu(m_menu);
    connect(m_menu, &QMenu::aboutToShow, this, &LayerButton::fillMenu);
    connect(&document, &Document::gameChanged, this, &LayerButton::announce);
    announce();
}

ObjectSet LayerButton::hiddenObjects() const {
    ObjectSet hidden;
    const GamePtr& game = m_document.game();
    for (ObjectId object = 0; game && object < game->objectCount(); ++object) {
        if (m_hiddenNames->contains(game->objects[object].name))
            hidden |= game->layerOf(object);
    }
    return hidden;
}

void LayerButton::announce() {
    const ObjectSet hidden = hiddenObjects();
    setIcon(theme::icon("layers", hidden.empty() ? QColor() : theme::caution()));
    emit hiddenChanged(hidden);
}

void LayerButton::hideLayer(int layer, bool isHidden) {
    const Game& game = *m_document.game();
    if (layer < game.layerCount()) {
        for (const ObjectId object : game.layers[layer]) {
            if (isHidden)
                m_hiddenNames->insert(game.objects[object].name);
            else
                m_hiddenNames->remove(game.objects[object].name);
        }
    }
    announce();
}

void LayerButton::showLayersOf(const ObjectSet& tile) {
    for (const ObjectId object : tile& hiddenObjects())
        hideLayer(m_document.game()->objects[object].layer, false);
}

void LayerButton::fillMenu() {
    constexpr int mostNames = 3;
    m_menu->clear();
    const ObjectSet hidden = hiddenObjects();
    m_menu->addAction(tr("Show &All"), this, [this] { showLayersOf(hiddenObjects()); })->setEnabled(!hidden.empty());
    m_menu->addSeparator();
    const GamePtr& game = m_document.game();
    if (!game)
        return;
    for (int layer = game->layerCount() - 1; layer >= 0; --layer) {
        const QStringList names = game->namesOf(game->layers[layer]);
        if (names.empty())
            continue;
        QAction* action = m_menu->addAction(names.mid(0, mostNames).join(", ").replace('&', "&&") +
                                            (names.size() > mostNames ? "…" : ""));
        action->setCheckable(true);
        action->setChecked(!hidden.intersects(game->layers[layer]));
        connect(action, &QAction::triggered, this, [this, layer](bool isShown) { hideLayer(layer, !isShown); });
    }
}

} // namespace pw
