#include "search/packing/steps.h"

#include "base/basics.h"

namespace pw::packing {
namespace {

/// A breadth-first search for the steps that take one piece somewhere and leave the player in a region.
/// Adds them, and returns the player's cell. Returns the wall if there are none.
Cell addSteps(const FloorPlan& floor, const Position& position, Cell piece, Cell destination, const Region& region,
              std::vector<Direction>& steps) {
    struct Visit {
        Cell piece = wall;
        Cell player = wall;
        Side side = 0;
        int before = -1;
    };
    const auto isFree = [&](Cell cell) { return cell != wall && (cell == piece || !position.pieces.has(cell)); };
    std::vector<Visit> visits{{piece, position.player}};
    std::vector<CellSet> playersSeen(floor.cellCount());
    for (int index = 0; index < sizeOf(visits); ++index) {
        const Visit visit = visits[index];
        if (visit.piece == destination && region.has(visit.player)) {
            const int first = sizeOf(steps);
            for (int back = index; back > 0; back = visits[back].before)
                steps.push_back(static_cast<Direction>(visits[back].side));
            std::reverse(steps.begin() + first, steps.end());
            return visit.player;
        }
        for (Side side = 0; side < sideCount; ++side) {
            const Cell player = floor.beside(visit.player, side);
            const Cell pushed = player == visit.piece ? floor.beside(player, side) : visit.piece;
            if (isFree(player) && isFree(pushed) && !playersSeen[pushed].has(player)) {
                playersSeen[pushed].add(player);
                visits.push_back({pushed, player, side, index});
            }
        }
    }
    return wall;
}

} // namespace

std::vector<Direction> stepsThrough(const FloorPlan& floor, std::span<const Position> path) {
    std::vector<Direction> steps;
    Position position = path.front();
    Region region;
    for (const Position& next : path.subspan(1)) {
        region.flood(floor, next.pieces, next.player);
        Cell destination = wall;
        (next.pieces - position.pieces).forEach([&](Cell cell) { destination = cell; });
        // Where none lies elsewhere, some piece was pushed aside and back, to let the player by.
        const CellSet movers = destination != wall ? position.pieces - next.pieces : position.pieces;
        Cell player = wall;
        movers.forEach([&](Cell piece) {
            if (player == wall)
                player = addSteps(floor, position, piece, destination != wall ? destination : piece, region, steps);
        });
        position = {next.pieces, player};
    }
    return steps;
}

} // namespace pw::packing
