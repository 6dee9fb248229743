#pragma once

#include "game/brush.h"

/// Our own plain pictures, each in one colour and its shades.
namespace pw::vgdl {

enum class Shape : std::uint8_t {
    Ground,
    Lawn,
    Water,
    Wall,
    Block,
    Crate,
    Rock,
    Tree,
    Fire,
    Hole,
    Door,
    Ring,
    Key,
    Gem,
    Coin,
    Heart,
    Flask,
    Ladder,
    Arrow,
    Spark,
    Bolt,
    Vehicle,
    Plank,
    Nest,
    Creature,
    Player,
    Count
};

Brush drawn(Shape shape, Rgba color);
/// With a small pointer at the edge that it faces.
Brush facing(Brush brush, QPointF way);
/// Faint, in a dashed frame.
Sprite ghostOf(Sprite sprite, Rgba color);
Sprite shrunk(const Sprite& sprite, double factor);

} // namespace pw::vgdl
