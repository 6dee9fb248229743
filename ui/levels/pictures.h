#pragma once

#include "base/interrupt.h"
#include "game/game.h"
#include "game/moves.h"

#include <QByteArray>

namespace pw {

/// Both are scaled up by a whole number, to some hundreds of pixels.
QByteArray levelAsPng(const GamePtr& game, const Board& board, const StopToken& stop);
QByteArray solutionAsGif(const GamePtr& game, const Board& board, const Moves& solution, const StopToken& stop);

} // namespace pw
