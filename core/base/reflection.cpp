#include "base/reflection.h"

#include <functional>

namespace pw {

Direction Reflection::of(Direction direction) const {
    const QPoint turned = transposes ? stepOf(direction).transposed() : stepOf(direction);
    const QPoint step(flipsLeftRight ? -turned.x() : turned.x(), flipsUpDown ? -turned.y() : turned.y());
    return *std::find_if(allDirections.begin(), allDirections.end(),
                         [&](Direction each) { return stepOf(each) == step; });
}

std::size_t symmetricHash(const Board& board, const std::vector<Reflection>& symmetries) {
    // Turning the cells' hashes is far quicker than turning the cells.
    Grid<std::size_t> hashes(board.size());
    std::transform(board.begin(), board.end(), hashes.begin(), std::mem_fn(&ObjectSet::hash));
    std::size_t least = SIZE_MAX;
    for (const Reflection& reflection : symmetries)
        least = std::min(least, hashOfGrid(reflection.of(hashes), std::identity()));
    return least;
}

} // namespace pw
