#pragma once

#include "intent/intentfindings.h"

namespace pw {

/// One play, or two that are stepped through side by side.
struct Comparison {
    struct Mark {
        QPoint cell;
        int fromMove = 0;
    };
    struct Side {
        QString title;
        PlayRecord record;
        std::vector<Mark> marks = {};
    };

    GamePtr game;
    QString caption;
    std::vector<Side> sides;
    int pauseAt = 0; ///< It plays by itself up to this move.
};

/// The saved play beside what the same moves do now, up to the first that differs. For an intent that still wins and
/// is no shorter, there is only its play.
Comparison comparisonWithSaved(const GamePtr& game, const Board& board, const IntentFindings& findings);
/// The intent beside a bypass, with the deeds marked that this skips.
Comparison comparisonWithBypass(const GamePtr& game, const Board& board, const IntentReading& intent,
                                const Bypass& bypass);

} // namespace pw
