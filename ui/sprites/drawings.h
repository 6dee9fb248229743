#pragma once

#include "game/offers/spritetext.h"

#include <QImage>

namespace pw {

QImage imageOf(const Drawing& drawing);
/// Scaled to that size, with the nearest colours merged until a sprite can hold them.
Drawing drawingFrom(const QImage& image, QSize size, const SpriteText& text);
/// It keeps one ink if none is used.
Drawing withoutUnusedInks(const Drawing& drawing);

} // namespace pw
