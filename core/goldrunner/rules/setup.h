#pragma once

#include "goldrunner/rules/terrain.h"

#include <QByteArray>

#include <vector>

namespace pw::goldrunner {

struct Rules {
    bool isTraditional = true; ///< Otherwise the KGoldrunner rules.
    bool digsWhileFalling = true;

    bool operator==(const Rules&) const = default;
};

/// In milliseconds. The first five are for a quarter of a cell.
struct Pace {
    std::int16_t heroRuns = 0;
    std::int16_t heroFalls = 0;
    std::int16_t enemyRuns = 0;
    std::int16_t enemyFalls = 0;
    std::int16_t enemyIsTrapped = 0;
    int holeIsOpen = 0;
};

/// A level's characters, row by row.
using Layout = QByteArray;
constexpr int layoutSize = columns * rows;
constexpr int mostEnemies = 255;

/// What never changes while a level is played.
struct Setup {
    /// Enemies beyond the limit are left out.
    Setup(const Layout& layout, Rules chosen);

    Rules rules;
    Pace pace;
    Terrain bare;     ///< Without gold.
    Terrain revealed; ///< The same with its hidden ladders.
    CellSet hiddenLadders;
    CellSet gold;
    Cell hero = 0; ///< 0 if there is none.
    std::vector<Cell> enemies;
};

} // namespace pw::goldrunner
