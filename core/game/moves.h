#pragma once

#include <QPoint>
#include <QString>

#include <cstdint>
#include <vector>

namespace pw {

/// A game takes those in Traits::moves. The first five are in the order of PuzzleScript's movement planes.
/// A move of the mouse also holds its cell: see `atCell`.
enum class Move : std::uint32_t {
    Up,
    Down,
    Left,
    Right,
    Action,
    Tick,
    Undo,
    Restart,
    DigLeft,
    DigRight,
    Click, ///< A press and a release on one cell.
    Press,
    Drag,
    Release,
    RightClick,
    RightPress,
    RightDrag,
    RightRelease,
};
using Moves = std::vector<Move>;

constexpr unsigned moveKindBits = 5;
constexpr unsigned coordinateBits = 13;
constexpr int mostCoordinate = (1 << coordinateBits) - 1;

/// The move without its cell.
constexpr Move kindOf(Move move) {
    return static_cast<Move>(static_cast<unsigned>(move) % (1U << moveKindBits));
}

constexpr bool isMouse(Move move) {
    return move >= Move::Click;
}

constexpr bool isRightButton(Move move) {
    return kindOf(move) >= Move::RightClick;
}

constexpr QPoint cellOf(Move move) {
    const unsigned place = static_cast<unsigned>(move) >> moveKindBits;
    return {static_cast<int>(place % (1U << coordinateBits)), static_cast<int>(place >> coordinateBits)};
}

/// `gesture` is Click, Press, Drag or Release. Coordinates run from 0 to `mostCoordinate`.
constexpr Move atCell(Move gesture, QPoint cell, bool withRightButton = false) {
    constexpr unsigned toRight = static_cast<unsigned>(Move::RightClick) - static_cast<unsigned>(Move::Click);
    const unsigned place = static_cast<unsigned>(cell.x()) | static_cast<unsigned>(cell.y()) << coordinateBits;
    return static_cast<Move>((static_cast<unsigned>(gesture) + (withRightButton ? toRight : 0)) | place
                                                                                                      << moveKindBits);
}

/// Click, Press, Drag or Release, for either button.
constexpr Move gestureOf(Move move) {
    constexpr unsigned first = static_cast<unsigned>(Move::Click);
    return static_cast<Move>(first + (static_cast<unsigned>(kindOf(move)) - first) % 4);
}

/// As letters: U D L R, A action, T tick, Z undo, X restart, Q and E dig to the left and right. A click is (x,y), and a
/// drag (x,y;x,y;x,y). The right button has square brackets.
QString toLetters(const Moves& moves);
/// Accepts either case, and spaces. Throws Refusal for anything else.
Moves movesFromLetters(const QString& letters);
/// The same from a Sokoban program's solution, which may have counts as in "3r2(ul)", and lines that begin with ";" or
/// "Solution".
Moves movesFromLurd(const QString& text);
QString nameOf(Move move);

} // namespace pw
