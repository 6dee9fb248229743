#pragma once

#include "game/dialect.h"
#include "game/moves.h"

#include <QSize>

namespace pw {

/// What is so for all games of a kind.
struct Traits {
    int tileSize = 5; ///< In pixels.
    QSize levelSize;  ///< Empty if any will do.
    Moves moves{Move::Up, Move::Down, Move::Left, Move::Right, Move::Action, Move::Tick, Move::Undo, Move::Restart};
    /// For a game that is steered while it runs in frames, the time of one.
    double frameSeconds = 0;
    bool canGoTickByTick = false; ///< Live play can wait for a key in each frame.
    bool judgesTiming = false;    ///< A level that needs exact timing is told from one that a person could win.
    /// In moves: how long play should last, and how long doing nothing should be safe. GVGAI asks for 200 and 40
    /// frames.
    int usualPlayLength = 12;
    int usualSafeStart = 4;
    /// Without this it has one search, whatever algorithm is asked for, and a length is that of the best solution
    /// found.
    bool provesShortest = true;
    std::optional<Dialect> dialect = {}; ///< For PuzzleScript.
    bool namesKeepCase = false;
    QString lineComment; ///< What begins a comment that runs to the end of its line. Empty where brackets are used.
    QString keys = "Arrows move, X acts, Z undoes, R restarts.";

    bool runsInFrames() const { return frameSeconds > 0; }
    bool takes(Move move) const { return std::find(moves.begin(), moves.end(), kindOf(move)) != moves.end(); }
    bool hasMouse() const { return takes(Move::Click) || takes(Move::RightClick); }
    /// As `takes`, but a game with a mouse is given every gesture of either button.
    bool canPlay(Move move) const { return isMouse(move) ? hasMouse() : takes(move); }
    /// Whether its pixels are meant to be seen, and so should be scaled by whole numbers.
    bool isPixelArt() const { return tileSize <= 8 || dialect.has_value(); }
};

} // namespace pw
