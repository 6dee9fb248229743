#pragma once

#include <QColor>
#include <QFont>
#include <QIcon>

namespace pw::theme {

void apply(bool isDark);
bool isDark();

/// Colours with a meaning, in the shade that suits the theme in use.
QColor good();
QColor bad();
QColor caution();
QColor faint();
/// From green at 0 to red at 10.
QColor ofDifficulty(double rating);

QFont fixedFont();
QIcon applicationIcon();
/// One of resources/icons, drawn in the colour of text unless another is given.
QIcon icon(const QString& name, const QColor& color = {});

} // namespace pw::theme
