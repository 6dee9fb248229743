#pragma once

#include "canvas/navigator.h"
#include "canvas/overlays.h"
#include "canvas/tools.h"
#include "common/boardimage.h"
#include "parts/partsservice.h"

#include <QWidget>

namespace pw {

/// Shows the chosen level, and passes the pointer and the keys to the active tool.
class Canvas : public QWidget {
    Q_OBJECT

public:
    Canvas(Document& document, const PartsService& parts);

    const CanvasState& state() const { return m_state; }
    const Viewport& view() const { return m_view; }
    QPoint cursorCell() const { return m_cursor; }
    void setTool(const Tool& tool);
    void setTile(const ObjectSet& tile) { m_state.tile = tile; }
    /// These are neither drawn nor touched by the tools.
    void setHidden(const ObjectSet& objects);
    const ObjectSet& hidden() const { return m_hidden; }
    void setSelection(const QRect& selection);
    const Overlays& overlays() const { return m_overlays; }
    void setOverlays(Overlays overlays);

    void fit();
    void zoom(bool isInwards);

signals:
    void tilePicked(const ObjectSet& tile);
    /// Names what is under the pointer or the keyboard's cursor.
    void hovered(const QString& text);
    void notice(const QString& text);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void takeLevel();
    void pan(QPointF distance);
    void viewMoved();
    QRect keyArea() const;
    void resizeTo(QPoint cell);
    void show(const CanvasState& state);
    void markUnknownCells(QPainter& painter, const QRect& visible) const;
    Qt::Edges edgesAt(QPointF position) const;
    void begin(const Tool* tool, QPoint cell, Qt::KeyboardModifiers modifiers);
    void extend(QPoint cell);
    void finish();
    void moveCursor(QPoint cell);
    void stepCursor(QPoint step, bool extendsSelection);

    Document& m_document;
    const PartsService& m_parts;
    Navigator* m_navigator;
    GamePtr m_game;
    ObjectSet m_hidden;
    CanvasState m_state;
    BoardImage m_image;
    Viewport m_view;
    Overlays m_overlays;
    const Tool* m_tool = &tools().front();
    /// In a gesture, the tool is null while an edge is being dragged.
    std::optional<Gesture> m_gesture;
    const Tool* m_gestureTool = nullptr;
    Qt::Edges m_draggedEdges;
    std::shared_ptr<const Parts> m_draggedParts; ///< Null if the wall is not to move with the edge.
    QPoint m_corner; ///< Where the board's first cell is drawn while its top or left edge is dragged.
    std::optional<QPointF> m_panFrom;
    QPoint m_cursor;
    QPoint m_selectionAnchor;
    int m_level = -1;
    bool m_showsCursor = false;
    bool m_isFitted = true;
};

} // namespace pw
