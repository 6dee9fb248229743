#pragma once

#include "document/document.h"

#include <QMenu>
#include <QToolButton>

namespace pw {

/// A menu of the game's layers, any of which can be hidden on the canvas.
class LayerButton : public QToolButton {
    Q_OBJECT

public:
    explicit LayerButton(Document& document);

    /// Painting what cannot be seen would only puzzle.
    void showLayersOf(const ObjectSet& tile);

signals:
    void hiddenChanged(const ObjectSet& objects);

private:
    void fillMenu();
    void hideLayer(int layer, bool isHidden);
    ObjectSet hiddenObjects() const;
    void announce();

    Document& m_document;
    QMenu* m_menu;
    PerGame<QSet<QString>> m_hiddenNames{m_document.scope()}; ///< A layer is hidden while it has one of these objects.
};

} // namespace pw
