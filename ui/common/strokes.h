#pragma once

#include <QJsonArray>
#include <QPainter>

namespace pw {

/// Draws as a browser's canvas would: see knownStrokes. The painter's unit is the canvas's.
void paintStrokes(QPainter& painter, const QJsonArray& strokes);

} // namespace pw
