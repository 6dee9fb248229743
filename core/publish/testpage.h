#pragma once

#include "game/game.h"

namespace pw {

/// Adds the recorder of resources/recorder.js to a page that holds this game.
QByteArray withRecorder(const QByteArray& page, const Game& game);

} // namespace pw
