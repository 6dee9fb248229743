#pragma once

#include <QString>

#include <cstdint>
#include <vector>

namespace pw {

/// A game takes those in Traits::moves. The first five are in the order of PuzzleScript's movement planes.
enum class Move : std::uint8_t { Up, Down, Left, Right, Action, Tick, Undo, Restart, DigLeft, DigRight };
using Moves = std::vector<Move>;

/// As letters: U D L R, A action, T tick, Z undo, X restart, Q and E dig to the left and right.
QString toLetters(const Moves& moves);
/// Accepts either case, and spaces. Throws Refusal for any other character.
Moves movesFromLetters(const QString& letters);
QString nameOf(Move move);

} // namespace pw
