#pragma once

#include "game/dialect.h"
#include "game/moves.h"
#include "game/tiles.h"

#include <QSize>

namespace pw {

/// How a game presents itself and takes its keys. The game's author chooses these.
struct Prelude {
    QString title;
    QString author;
    QString homepage;
    Rgba backgroundColor = 0xFF000000;
    Rgba textColor = 0xFFFFFFFF;
    double againInterval = 0.15;
    double keyRepeatInterval = 0.15;
    double realtimeInterval = 0;
    QSize flickScreen;
    QSize zoomScreen;
    bool runRulesOnLevelStart = false;
    bool requirePlayerMovement = false;
    bool noAction = false;
    bool noUndo = false;
    bool noRestart = false;
    bool noRepeatAction = false;
    bool throttleMovement = false;
    bool noKeyboard = false;
    bool skipsTitle = false;
    bool hasScanlines = false;
    bool hasStatusLine = false;
    bool hasLevelSelect = false;
    /// With a level select: how many unsolved chapters can be chosen, or 0 for all.
    int chaptersAhead = 0;
    QString palette; ///< As the source gives it.

    bool isRealtime() const { return realtimeInterval > 0; }
};

/// What is so for all games of a kind.
struct Traits {
    int tileSize = 5; ///< In pixels.
    QSize levelSize;  ///< Empty if any will do.
    Moves moves{Move::Up, Move::Down, Move::Left, Move::Right, Move::Action, Move::Tick, Move::Undo, Move::Restart};
    /// For a game that is steered while it runs in frames, the time of one.
    double frameSeconds = 0;
    bool moveIsAFrame = false; ///< Otherwise a move lasts several.
    /// Without this it has one search, whatever algorithm is asked for, and a length is that of the best solution
    /// found.
    bool provesShortest = true;
    bool exportsToFolder = false;
    std::optional<Dialect> dialect = {}; ///< For PuzzleScript.
    bool namesKeepCase = false;
    bool hasCaptions = false;  ///< Messages and the names of levels can be changed through LevelText.
    bool playsInPages = false; ///< See Game::inPage.
    bool recordsMoves = false; ///< See Game::recordLastMove.
    /// Where its own engine looks for a user's levels, under the user's data, if it has such a place.
    QString dataFolder;
    QString lineComment; ///< What begins a comment that runs to the end of its line. Empty where brackets are used.
    QString keys = "Arrows move, X acts, Z undoes, R restarts.";

    bool runsInFrames() const { return frameSeconds > 0; }
    bool takes(Move move) const { return std::find(moves.begin(), moves.end(), kindOf(move)) != moves.end(); }
    bool hasDigging() const { return takes(Move::DigLeft); }
    bool hasMouse() const { return takes(Move::Click) || takes(Move::RightClick); }
    /// Whether its pixels are meant to be seen, and so should be scaled by whole numbers.
    bool isPixelArt() const { return tileSize <= 8 || dialect.has_value(); }
};

} // namespace pw
