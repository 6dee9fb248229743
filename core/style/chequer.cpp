#include "style/chequer.h"

namespace pw {
namespace {

constexpr int fewestSquares = 12;
constexpr double shareInStep = 0.95;

int colourOf(const Board& board, int cell) {
    return board.pointOf(cell).manhattanLength() % 2;
}

/// How many of a pair are on each colour, where one of the second counts for the other colour.
std::array<int, 2> stepsOf(const Board& board, const std::array<ObjectId, 2>& pair) {
    std::array<int, 2> steps{};
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        for (const int which : {0, 1})
            steps[colourOf(board, cell) ^ which] += board[cell].has(pair[which]) ? 1 : 0;
    }
    return steps;
}

} // namespace

Chequer::Chequer(const Style& style) {
    std::vector<int> counts(style.game().objectCount(), 0);
    for (const Board& level : style.examples()) {
        for (const ObjectSet& cell : level) {
            for (const ObjectId object : cell& style.decoration())
                ++counts[object];
        }
    }
    for (const ObjectId one : style.decoration()) {
        for (const ObjectId other : style.decoration() & style.game().layerOf(one)) {
            if (other <= one || std::min(counts[one], counts[other]) < fewestSquares)
                continue;
            int inStep = 0;
            for (const Board& level : style.examples()) {
                const std::array<int, 2> steps = stepsOf(level, {one, other});
                inStep += std::max(steps[0], steps[1]);
            }
            if (inStep >= shareInStep * (counts[one] + counts[other]))
                m_pair = {one, other};
        }
    }
}

void Chequer::lay(Board& board, const CellMask& open) const {
    if (!m_pair)
        return;
    const std::array<int, 2> steps = stepsOf(board, *m_pair);
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        const int right = colourOf(board, cell) ^ (steps[1] > steps[0] ? 1 : 0);
        if (open[cell] != 0 && board[cell].has((*m_pair)[right ^ 1])) {
            board[cell].remove((*m_pair)[right ^ 1]);
            board[cell].add((*m_pair)[right]);
        }
    }
}

} // namespace pw
