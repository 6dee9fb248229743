#include "generate/methods/seal/celledits.h"

#include "base/basics.h"

namespace pw {
namespace {

/// The wall, the floor, and the commonest other grounds of the draft.
std::vector<ObjectSet> groundsToTry(const Draft& draft) {
    constexpr int mostGrounds = 4;
    const Style& style = draft.style();
    std::vector<std::pair<ObjectSet, double>> byUse = style.grounds();
    std::stable_sort(byUse.begin(), byUse.end(), [](const auto& a, const auto& b) { return a.second > b.second; });
    std::vector<ObjectSet> grounds{style.floor()};
    if (!style.wall().empty())
        grounds.push_back(style.wall());
    const ObjectSet present = objectsOn(draft.board());
    for (const auto& [ground, weight] : byUse) {
        if (sizeOf(grounds) < mostGrounds && present.includes(ground))
            addUnique(grounds, ground);
    }
    return grounds;
}

} // namespace

std::vector<CellEdit> cellEditsOf(const Draft& draft) {
    const Board& board = draft.board();
    const Style& style = draft.style();
    const std::vector<ObjectSet> grounds = groundsToTry(draft);
    const ObjectSet kept = draft.game().player.objects | draft.parts().bodies.limbObjects();
    const CellMask fixtures = draft.parts().frames.fixturesOn(board);
    std::vector<CellEdit> edits;
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        draft.throwIfStopped();
        const bool isFixture = fixtures[cell] != 0 && !style.isEmpty(board[cell]);
        if (draft.isFixed(cell) || isFixture || board[cell].intersects(kept))
            continue;
        std::vector<ObjectSet> cores = grounds;
        for (const Direction direction : allDirections) {
            if (const int beside = board.neighbour(cell, direction); beside >= 0 && !board[beside].intersects(kept))
                addUnique(cores, style.coreOf(board[beside]));
        }
        for (const ObjectSet& core : cores) {
            if (core != style.coreOf(board[cell]) && !core.intersects(draft.wishes().banned))
                edits.push_back({cell, style.dressed(core, board[cell])});
        }
    }
    return edits;
}

} // namespace pw
