#include "generate/methods/methods.h"
#include "generate/pipeline/judges.h"

namespace pw::methods {
namespace {

/// GVGAI's random generator: one player, each other kind at least once, and a tenth of the cells covered.
Board scatter(const Draft& draft, Board board, Random& random) {
    constexpr double cover = 0.1;
    std::vector<int> empty = draft.emptyCells(board);
    random.shuffle(empty);
    std::vector<const Piece*> others;
    const auto placeOnce = [&](const ObjectSet& wanted, const Piece& piece) {
        if (!empty.empty() && countOf(board, wanted) == 0) {
            draft.put(board, empty.back(), piece.objects);
            empty.pop_back();
        }
    };
    if (const Piece* player = draft.pieceAmong(draft.game().player.objects))
        placeOnce(draft.game().player.objects, *player);
    for (const Piece* piece : draft.pieces()) {
        if (piece->kind != Piece::Kind::Player) {
            placeOnce(piece->objects, *piece);
            others.push_back(piece);
        }
    }
    for (const int cell : empty) {
        if (!others.empty() && random.chance(cover))
            draft.put(board, cell, random.pick(others)->objects);
    }
    draft.conform(board, random);
    return board;
}

} // namespace

void runRandom(Pipeline& pipeline) {
    constexpr int usualLevels = 1000;
    const int levels =
        pipeline.request().settings.population > 0 ? pipeline.request().settings.population : usualLevels;
    const Board outline = pipeline.draft().outline();
    std::int64_t made = 0;
    pipeline.run([&]() -> Task {
        if (!pipeline.goesOn(made, levels))
            return {};
        ++made;
        return pipeline.taskFor(scatter(pipeline.draft(), outline, pipeline.random()), contenderJudge(pipeline, 20'000),
                                [&](Trial& trial) { pipeline.offer(trial); });
    });
}

} // namespace pw::methods
