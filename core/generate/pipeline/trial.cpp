#include "generate/pipeline/trial.h"

#include <cmath>

namespace pw {

double lengthScore(int length, const Board& board) {
    return length / (length + 3 * std::sqrt(board.cellCount()));
}

} // namespace pw
