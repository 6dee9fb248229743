#pragma once

#include "game/brush.h"

namespace pw::goldrunner {

constexpr int tileSize = Brush::side;
constexpr Rgba nightColor = 0xFF141826;

/// A figure faces right. Those that move have two pictures in a row.
enum class Posture : std::uint8_t { Stands, Runs, Climbs = Runs + 2, Hangs = Climbs + 2, Falls = Hangs + 2, Count };
enum class Figure : std::uint8_t { Hero, Enemy, EnemyWithGold, Count };
/// From nearly open to nearly shut.
constexpr int stagesOfClosing = 3;

struct Art {
    std::vector<Sprite> tiles; ///< By object.
    std::vector<Sprite> poses;
};
const Art& art();

constexpr int poseOf(Figure figure, Posture posture, int picture = 0) {
    return static_cast<int>(figure) * static_cast<int>(Posture::Count) + static_cast<int>(posture) + picture;
}
constexpr int poseOfClosing(int stage) {
    return poseOf(Figure::Count, Posture::Stands, stage);
}

} // namespace pw::goldrunner
