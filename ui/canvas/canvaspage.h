#pragma once

#include "canvas/canvas.h"
#include "canvas/tilepalette.h"
#include "common/actions.h"

#include <QLabel>

namespace pw {

/// The canvas with its tools, its palette, and the commands that change a whole level or its selection.
class CanvasPage : public QWidget {
    Q_OBJECT

public:
    CanvasPage(Document& document, Actions& actions);

    Canvas& canvas() { return *m_canvas; }

    /// These take the selection, or the whole level if there is none. The clipboard holds rows of glyphs.
    void copy();
    void clear();
    void paste();

signals:
    /// A switch of what is drawn over the level has changed.
    void overlaysSwitched();

private:
    void addToolActions(Actions& actions);
    void addShapeActions(Actions& actions);
    /// `change` takes a Grid of any kind of cell, so that the locks go with the board.
    template <class Change>
    void reshape(const QString& name, const Change& change);
    void resizeByDialog();
    QRect area() const;
    void showState();

    Document& m_document;
    Canvas* m_canvas;
    TilePalette* m_palette;
    QLabel* m_banner;
};

} // namespace pw
