#pragma once

#include "canvas/canvas.h"
#include "canvas/layerbutton.h"
#include "canvas/tilepalette.h"
#include "common/focustracker.h"

#include <QLabel>

namespace pw {

/// The canvas with its tools, its palette, and the commands that change a whole level or its selection.
class CanvasPage : public QWidget, public EditTarget {
    Q_OBJECT

public:
    CanvasPage(Document& document, const PartsService& parts, Actions& actions);

    Canvas& canvas() { return *m_canvas; }
    TilePalette& tiles() { return *m_palette; }
    /// The palette with its search field.
    QWidget* tilePane() const { return m_tilePane; }

    /// The clipboard holds rows of glyphs.
    bool canDo(Edit edit) const override;
    void perform(Edit edit) override;

signals:
    /// A switch of what is drawn over the level has changed.
    void overlaysSwitched();

protected:
    bool event(QEvent* event) override;

private:
    void createTilePane();
    void takeBrush();
    void addToolActions(Actions& actions);
    void addShapeActions(Actions& actions);
    void copy();
    void clear();
    void paste();
    /// `change` takes a Grid of any kind of cell, so that the locks and the spelling go with the board.
    template <class Change>
    void reshape(const QString& name, const Change& change);
    void resizeByDialog();
    QRect area() const;
    void showState();

    Document& m_document;
    const PartsService& m_parts;
    Actions& m_actions;
    Canvas* m_canvas;
    TilePalette* m_palette;
    LayerButton* m_layers;
    QWidget* m_tilePane = new QWidget;
    QLabel* m_banner;
};

} // namespace pw
