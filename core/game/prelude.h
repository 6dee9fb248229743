#pragma once

#include "game/tiles.h"

#include <QSize>

namespace pw {

/// How a game presents itself and takes its keys. The game's author chooses these.
struct Prelude {
    QString title;
    QString author;
    QString homepage;
    Rgba backgroundColor = 0xFF000000;
    Rgba textColor = 0xFFFFFFFF;
    double againInterval = 0.15;
    double keyRepeatInterval = 0.15;
    double realtimeInterval = 0;
    QSize flickScreen;
    QSize zoomScreen;
    bool runRulesOnLevelStart = false;
    bool requirePlayerMovement = false;
    bool noAction = false;
    bool noUndo = false;
    bool noRestart = false;
    bool noRepeatAction = false;
    bool throttleMovement = false;
    bool noKeyboard = false;
    bool skipsTitle = false;
    bool hasScanlines = false;
    bool hasStatusLine = false;
    bool hasLevelSelect = false;
    /// With a level select: how many unsolved chapters can be chosen, or 0 for all.
    int chaptersAhead = 0;
    QString palette; ///< As the source gives it.

    bool isRealtime() const { return realtimeInterval > 0; }
};

} // namespace pw
