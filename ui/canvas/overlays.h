#pragma once

#include "canvas/viewport.h"
#include "generate/layout/elements.h"
#include "judge/insight.h"

#include <QCoreApplication>
#include <QPainter>

namespace pw {

/// What the canvas draws over a level.
struct Overlays {
    Q_DECLARE_TR_FUNCTIONS(Overlays)

public:
    std::vector<QPoint> path;
    Grid<CellEffect> effects;
    int shortest = 0; ///< What the effects are compared with.
    bool showsHeat = false;
    bool showsIdle = false;
    bool showsGrid = false;
    CellMask fixtures;
    std::shared_ptr<const ElementMap> elements = {};

    /// `visible` is the cells in view.
    void paint(QPainter& painter, const Viewport& view, const QRect& visible, const CellMask& locks) const;
    /// The heat map's key; 0 high without one.
    int keyHeight(const QFontMetrics& metrics, int width) const;
    void paintKey(QPainter& painter, const QRect& area) const;
    /// That a cell holds a fixture, or else its element or what changing it would do, if that is shown.
    QString describe(QPoint cell) const;
};

/// The boundaries between a flickscreen game's screens.
void paintScreens(QPainter& painter, const Viewport& view, const QRect& visible, QSize screen);

} // namespace pw
