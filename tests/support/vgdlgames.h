#pragma once

#include "support/goldrunnerlevels.h"

#include <QJsonObject>

namespace pw {

/// A VGDL game with a fixed cast, of which a test writes only what it is about. "/" ends a line or a row, and a space
/// ends a level. A cell is 10 pixels wide.
///
///     .  floor    w  wall    A  avatar    g  goal    k  key (a resource)    c  crate    x  thing
struct TinyVgdl {
    QString levels = "A..g";
    QString rules = {};
    QString thing = "Immovable";
    QString avatar = "MovingAvatar";
    QString endings = "SpriteCounter stype=goal win=True/SpriteCounter stype=avatar win=False";

    QString description() const;
    /// As a bundle.
    QString source() const;
    GamePtr compiled() const { return anyGame(source()); }
    /// What `replay` reports after these moves on the first level.
    QJsonObject after(const QString& moves, int seed = 0) const;
};

/// Like "0,0 10,0".
QString placesOf(const QJsonObject& report, const QString& sprite);

} // namespace pw
