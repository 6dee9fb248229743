#pragma once

#include "game/game.h"
#include "game/offers/debugging.h"

#include <QPainter>

namespace pw {

/// What the debugger shows in place of the live board.
struct StepPicture {
    GamePtr game;
    Snapshot snapshot;
    std::vector<QPoint> matched;
    std::vector<RuleVerdict::Condition> conditions;
    QString caption;

    /// Over a picture of the cells in `camera`, which lies at `shown`.
    void paintMarks(QPainter& painter, const QRectF& shown, const QRect& camera) const;
};

} // namespace pw
