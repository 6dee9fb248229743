#include "generate/methods/auto/polish.h"

#include "base/basics.h"
#include "generate/methods/auto/edits.h"

namespace pw {
namespace {

constexpr int triesToAlign = 8;

/// The groups of joined open cells that `accepts`.
template <class Accepts>
std::vector<std::vector<int>> patchesOf(const Site& site, const Accepts& accepts) {
    std::vector<std::vector<int>> patches;
    CellMask left = site.open;
    for (const int first : site.cells) {
        if (std::exchange(left[first], 0) == 0 || !accepts(first))
            continue;
        std::vector<int>& patch = patches.emplace_back(1, first);
        for (std::size_t next = 0; next < patch.size(); ++next) {
            for (const Direction direction : allDirections) {
                const int beside = left.neighbour(patch[next], direction);
                if (beside >= 0 && left[beside] != 0 && accepts(beside)) {
                    left[beside] = 0;
                    patch.push_back(beside);
                }
            }
        }
    }
    return patches;
}

Polish walling(std::vector<int> patch) {
    return [cells = std::move(patch)](Workbench& bench) {
        for (const int cell : cells)
            bench.paint(bench.board.pointOf(cell), bench.style().wall());
    };
}

} // namespace

std::vector<Polish> polishesFor(const Kit& kit, const Site& site, const Candidate& level) {
    const Style& style = kit.parts.style;
    const Board& board = level.board;
    const std::vector<int>& active = level.profile.activeCells;
    const auto isActive = [&](int cell) { return std::binary_search(active.begin(), active.end(), cell); };
    std::vector<Polish> polishes;
    const Grid<int> fromPlay =
        floodDistances(board.size(), active, [&](int cell) { return !style.isWall(board[cell]); });
    if (kit.draft.canPlaceWalls()) {
        for (std::vector<int>& pocket :
             patchesOf(site, [&](int cell) { return fromPlay[cell] < 0 && !style.isWall(board[cell]); }))
            polishes.push_back(walling(std::move(pocket)));
    }
    for (const PlacedBody& placed : kit.parts.bodies.on(board, site.open)) {
        if (!isIdle(placed, board, level.profile))
            continue;
        polishes.emplace_back([placed](Workbench& bench) {
            if (bench.board[placed.at].includes(placed.body.limbs.front().objects)) {
                bench.bodies().lift(bench.board, placed);
                bench.rebalance(false);
            }
        });
    }
    const auto isRepainted = [&](int cell) { return style.groundOf(board[cell]) != style.groundOf(site.root[cell]); };
    for (std::vector<int>& patch : patchesOf(site, isRepainted)) {
        polishes.emplace_back([cells = std::move(patch)](Workbench& bench) {
            for (const int cell : cells)
                bench.paint(bench.board.pointOf(cell), bench.style().groundOf(bench.site.root[cell]));
        });
    }
    for (int tries = 0; tries < triesToAlign; ++tries)
        polishes.emplace_back(edits::align);
    for (const int cell : kit.draft.canPlaceWalls() ? site.cells : std::vector<int>()) {
        const auto isClosed = [&](Direction direction) {
            return board.neighbour(cell, direction) < 0 || style.isWall(board[board.neighbour(cell, direction)]);
        };
        if (style.isEmpty(board[cell]) && !isActive(cell) &&
            std::count_if(allDirections.begin(), allDirections.end(), isClosed) >= 3)
            polishes.push_back(walling({cell}));
    }
    return polishes;
}

} // namespace pw
