#pragma once

#include "puzzlescript/engine/puzzle.h"

namespace pw {

/// What the live rules of a level can do to the objects that a win condition names. Every fact here is proved.
struct ObjectClass {
    /// One way in which a rule can move them.
    struct Push {
        Direction direction = Direction::Up;
        /// From the one that is moved, to a cell in which the rule needs another kind of object on their layer; or 0.
        int toPusher = 0;
        std::vector<Word> from;
    };

    bool isConstant = false;
    bool isPushed = false; ///< Some are given a movement, blocked or not.
    /// The number of cells with one of them can only fall, or only rise.
    bool neverIncreases = false;
    bool neverDecreases = false;
    /// They come into a cell only by moving there, though they may turn into each other.
    bool onlyMoves = false;
    /// And each moves at most one cell for each input.
    bool movesOneStep = false;
    /// Some rule gives one a movement that it did not have.
    bool isSteered = false;
    /// Each such rule moves only the one in a certain place from a player, for each way that the player may be going.
    bool isSteeredByPlayer = false;
    /// Every way that they can move, if rules alone move them and nothing removes them. Otherwise it is not known.
    std::optional<std::vector<Push>> pushes;
    /// By direction, the cells from which one may move that way; then the cells where one may be; then where one is
    /// sure to be.
    PlaneArray cells;

    ConstPlane leaves(Direction direction) const { return cells[static_cast<int>(direction)]; }
    ConstPlane may() const { return cells[4]; }
    ConstPlane must() const { return cells[5]; }

    void analyse(const Puzzle& puzzle, const CellFilter& filter);

private:
    void checkCounts(const Rule& rule, const ObjectSet& objects, int layer, const Script& game);
    void addPushes(const Rule& rule, const ObjectSet& objects, int layer, const Puzzle& puzzle);
    void noteSteering(const Rule& rule, const Part& part, const Write& write, const Puzzle& puzzle);
    void notePush(Direction direction, int toPusher, int distance, const Geometry& geometry);

    /// By the player's movement: how far from the player the one lies that it steers.
    std::array<std::optional<int>, movementsPerLayer> m_fromPlayer;
};

/// Adds to `ring` the cells that are one move of the class away from it.
/// Returns whether it grew.
bool widenBackwards(const ObjectClass& objects, const Geometry& geometry, Plane ring, Plane scratch);

} // namespace pw
