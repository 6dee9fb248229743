#pragma once

#include "base/interrupt.h"
#include "play/levelplay.h"

#include <QByteArray>

namespace pw {

/// Both are scaled up by a whole number, to some hundreds of pixels.
QByteArray levelAsPng(const GamePtr& game, const Board& board, const StopToken& stop);
QByteArray playAsGif(const GamePtr& game, const PlayLog& log, const StopToken& stop);

} // namespace pw
