#include "puzzlescript/solve/pushmodel.h"

#include "base/basics.h"
#include "base/random.h"
#include "puzzlescript/solve/playback.h"
#include "search/packing/macromoves.h"
#include "search/packing/steps.h"

namespace pw {
namespace {

using namespace packing;

bool holds(const Program& program, const Program::Filter& filter, const Word* state, int cell) {
    return (program.filtered(filter, state, wordOf(cell)) & bitOf(cell)) != 0;
}

CellSet cellsWith(const Program& program, const Program::Filter& filter, const Word* state, const FloorPlan& floor) {
    CellSet cells;
    for (int word = 0; word < program.words(); ++word)
        forEachBit(program.filtered(filter, state, word), word,
                   [&](int cell) { cells.add(floor.cellAt(program.geometry.pointOf(cell))); });
    cells.remove(wall);
    return cells;
}

/// The cells that the player could walk to if the pieces were gone. All else on its layer counts as wall.
Grid<std::uint8_t> floorOf(const Puzzle& puzzle, const LonePlayer& player, const Program::Filter& pieces) {
    const Program& program = puzzle.program();
    const Geometry& geometry = program.geometry;
    const Script& game = puzzle.game();
    PlaneArray objects;
    program.toObjectPlanes(puzzle.start(), objects);
    std::vector<Word> taken(geometry.words());
    for (const ObjectId object : game.layerOf(program.planeOfSlot[player.slot]))
        unite(taken, objects[object]);
    Grid<std::uint8_t> isFloor(geometry.width(), geometry.height());
    const auto isOpen = [&](int index) {
        const int cell = geometry.cellAt(isFloor.pointOf(index));
        return !hasCell(taken.data(), cell) || cell == player.cell || holds(program, pieces, puzzle.start(), cell);
    };
    const Grid<int> distances =
        floodDistances(isFloor.size(), {isFloor.indexOf(geometry.pointOf(player.cell))}, isOpen);
    for (int index = 0; index < isFloor.cellCount(); ++index)
        isFloor[index] = distances[index] >= 0 ? 1 : 0;
    return isFloor;
}

std::vector<Position> pushesFrom(const FloorPlan& floor, const Position& position) {
    Region region;
    region.flood(floor, position.pieces, position.player);
    std::vector<Position> pushes;
    position.pieces.forEach([&](Cell piece) {
        for (Side side = 0; side < sideCount; ++side) {
            const Cell to = floor.beside(piece, opposite(side));
            if (region.has(floor.beside(piece, side)) && to != wall && !position.pieces.has(to))
                pushes.push_back(after(position, {piece, to, piece}));
        }
    });
    return pushes;
}

/// Whether the rules do what the model does, over some pushes at random.
bool playsAlike(const PushLevel& level, const Program::Filter& pieces, const Puzzle& puzzle, Simulator& simulator) {
    constexpr int pushCount = 16;
    Random random(1);
    std::vector<Position> path{level.start};
    for (std::vector<Position> pushes = pushesFrom(level.floor, path.back());
         !pushes.empty() && sizeOf(path) <= pushCount; pushes = pushesFrom(level.floor, path.back()))
        path.push_back(random.pick(pushes));
    Playback playback(puzzle, simulator);
    for (const Move move : movesOf(stepsThrough(level.floor, path)))
        playback.play(move);
    return path.size() > 1 && cellsWith(puzzle.program(), pieces, playback.state(), level.floor) == path.back().pieces;
}

} // namespace

std::optional<PushLevel> pushModelOf(const Puzzle& puzzle, Simulator& simulator) {
    const Program& program = puzzle.program();
    const PuzzleOptions& options = puzzle.options();
    const LonePlayer player = lonePlayerOf(program, puzzle.start());
    if (!options.usesShortcuts || options.cost != Cost::Inputs || options.demand || player.cell < 0)
        return std::nullopt;
    const auto isFixed = [&](const Program::Filter& filter) {
        const std::span<const int> slotList = program.slotsOf(filter);
        return std::all_of(slotList.begin(), slotList.end(), [&](int slot) { return slot >= program.changingSlots; });
    };
    for (const Program::Goal& goal : program.goals) {
        if (goal.quantifier != WinCondition::Quantifier::All || !goal.on || isFixed(goal.subject) == isFixed(*goal.on))
            continue;
        const auto [places, pieces] =
            isFixed(goal.subject) ? std::pair(goal.subject, *goal.on) : std::pair(*goal.on, goal.subject);
        const Grid<std::uint8_t> isFloor = floorOf(puzzle, player, pieces);
        if (std::count(isFloor.begin(), isFloor.end(), 1) >= mostCells)
            continue;
        PushLevel level{FloorPlan(isFloor), {}, {}};
        level.start = {cellsWith(program, pieces, puzzle.start(), level.floor),
                       level.floor.cellAt(program.geometry.pointOf(player.cell))};
        level.goals = cellsWith(program, places, puzzle.start(), level.floor);
        if (level.goals.size() == level.start.pieces.size() && level.goals != level.start.pieces &&
            !level.start.pieces.has(level.start.player) && playsAlike(level, pieces, puzzle, simulator))
            return level;
    }
    return std::nullopt;
}

Moves movesOf(std::span<const Direction> steps) {
    Moves moves;
    for (const Direction step : steps)
        moves.push_back(static_cast<Move>(step));
    return moves;
}

std::optional<Moves> winningPartOf(const Moves& moves, const Puzzle& puzzle, Simulator& simulator) {
    Playback playback(puzzle, simulator);
    for (auto move = moves.begin(); move != moves.end() && playback.play(*move); ++move) {
        if (playback.hasWon())
            return Moves(moves.begin(), move + 1);
    }
    return std::nullopt;
}

} // namespace pw
