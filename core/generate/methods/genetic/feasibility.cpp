#include "generate/methods/genetic/feasibility.h"

#include "base/basics.h"

namespace pw {

QString Feasibility::failure() const {
    const std::array<std::pair<double, const char*>, 7> checks{{{onePlayer, "did not have exactly one player"},
                                                                {everyKind, "lacked a kind of object"},
                                                                {goals, "lacked a winning object"},
                                                                {cover, "were too empty or too crowded"},
                                                                {safeStart, "killed a player who waits"},
                                                                {win, "were not won by the strong player"},
                                                                {length, "were won too quickly"}}};
    const auto* const failed =
        std::find_if(checks.begin(), checks.end(), [](const auto& check) { return check.first < 1; });
    return failed == checks.end() ? "" : failed->second;
}

double coverOf(const Board& board, const Draft& draft) {
    // The designer's own walls are the room, not clutter in it.
    const int room =
        sizeOf(draft.openCells()) - sizeOf(draft.openCellsWith(draft.board(), draft.style().wallObjects()));
    return 1 - static_cast<double>(draft.emptyCells(board).size()) / std::max(1, room);
}

Feasibility inspect(const Board& board, const Draft& draft, const Constraints& constraints) {
    const ObjectSet present = objectsOn(board);
    struct Tally {
        int wanted = 0;
        int found = 0;

        double shareFound() const { return wanted == 0 ? 1 : static_cast<double>(found) / wanted; }
    };
    Tally winning;
    Tally others;
    for (const Piece* piece : draft.pieces()) {
        const ObjectRole& role = draft.analysis()[piece->objects.first()];
        // Only the kinds that this draft has, where it has any: a large game does not use all of them in one level.
        const bool belongs =
            !draft.hasPlayer() || draft.pieces().size() <= 8 || countOf(draft.board(), piece->objects) > 0;
        if (piece->kind == Piece::Kind::Player || !belongs)
            continue;
        Tally& tally = role.isWinning ? winning : others;
        ++tally.wanted;
        tally.found += present.intersects(piece->objects) ? 1 : 0;
    }
    const double cover = coverOf(board, draft);
    Feasibility result;
    result.onePlayer = 1.0 / (1 + std::abs(countOf(board, draft.game().player.objects) - 1));
    result.everyKind = others.shareFound();
    result.goals = winning.shareFound();
    result.cover = 1 - std::max({0.0, constraints.leastCover - cover, cover - constraints.mostCover});
    return result;
}

} // namespace pw
