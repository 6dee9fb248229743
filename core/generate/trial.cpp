#include "generate/trial.h"

#include <cmath>

namespace pw {

std::size_t symmetricHash(const Board& board) {
    Board turned = board;
    std::size_t least = hashOf(board);
    for (int quarter = 0; quarter < 4; ++quarter) {
        turned = turned.rotatedClockwise();
        least = std::min({least, hashOf(turned), hashOf(turned.flippedLeftRight())});
    }
    return least;
}

double lengthScore(int length, const Board& board) {
    return length / (length + 3 * std::sqrt(board.cellCount()));
}

} // namespace pw
