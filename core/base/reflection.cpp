#include "base/reflection.h"

namespace pw {

Direction Reflection::of(Direction direction) const {
    const QPoint turned = transposes ? stepOf(direction).transposed() : stepOf(direction);
    const QPoint step(flipsLeftRight ? -turned.x() : turned.x(), flipsUpDown ? -turned.y() : turned.y());
    return *std::find_if(allDirections.begin(), allDirections.end(),
                         [&](Direction each) { return stepOf(each) == step; });
}

std::size_t symmetricHash(const Board& board, const std::vector<Reflection>& symmetries) {
    std::size_t least = SIZE_MAX;
    for (const Reflection& reflection : symmetries)
        least = std::min(least, hashOf(reflection.of(board)));
    return least;
}

} // namespace pw
