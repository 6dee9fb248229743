#pragma once

#include "canvas/canvas.h"
#include "canvas/tilepalette.h"
#include "common/activepart.h"

#include <QLabel>

namespace pw {

/// The canvas with its tools, its palette, and the commands that change a whole level or its selection.
class CanvasPage : public QWidget, public EditTarget {
    Q_OBJECT

public:
    CanvasPage(Document& document, Actions& actions);

    Canvas& canvas() { return *m_canvas; }

    /// The clipboard holds rows of glyphs.
    bool canDo(Edit edit) const override;
    void perform(Edit edit) override;

signals:
    /// A switch of what is drawn over the level has changed.
    void overlaysSwitched();

protected:
    bool event(QEvent* event) override;

private:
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
    Actions& m_actions;
    Canvas* m_canvas;
    TilePalette* m_palette;
    QLabel* m_banner;
};

} // namespace pw
