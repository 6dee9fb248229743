#pragma once

#include "game/game.h"
#include "goldrunner/rules/setup.h"

namespace pw::goldrunner {

/// The objects of a Board, in the order of `glyphs`.
enum Object : ObjectId {
    Space,
    Brick,
    Concrete,
    FalseBrick,
    Ladder,
    HiddenLadder,
    Bar,
    Gold,
    Enemy,
    Hero,
    ObjectCount
};
constexpr QStringView glyphs = u" MXFHZTNER";

/// Empty for an unknown character. "a" and "b" are rare forms of brick and gold.
ObjectSet cellOfGlyph(QChar glyph);
/// "?" for an empty cell.
QChar glyphOfCell(const ObjectSet& cell);
/// A layout that is too short has empty cells at its end.
Board boardOf(QStringView layout);
/// Throws Refusal for a board of another size.
Layout layoutOf(const Board& board);

/// Fills in what every KGoldrunner game has: objects, glyphs, pictures, and the names of what can happen in play.
void describeTiles(Game& game);

} // namespace pw::goldrunner
