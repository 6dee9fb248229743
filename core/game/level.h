#pragma once

#include "base/board.h"
#include "base/textedit.h"

namespace pw {

/// A way from a level to another screen, which a rule takes while the player stands where the level has `object`.
struct Link {
    ObjectId object = 0;
    int screen = 0;
};

struct Level {
    /// As it is played. PuzzleScript stops reading a level at its first unknown glyph.
    Board board;
    /// As it is written, with an empty cell for each unknown glyph. Kept only if there is one.
    Board withUnknownCells;
    int firstLine = 0;
    int lastLine = 0;
    std::vector<TextSpan> rows;
    TextSpan extent;   ///< Its rows' lines, and the comments that touch them.
    int endOfRows = 0; ///< The end of its last row's line, or of the comment that this line opens.
    QString name = {};
    QString hint = {};
    TextSpan nameStatement = {};  ///< Where a command, and no comment, names it.
    std::vector<Link> links = {}; ///< The first that fits counts.

    bool hasUnknownGlyph() const { return !withUnknownCells.empty(); }
    const Board& written() const { return hasUnknownGlyph() ? withUnknownCells : board; }
};

/// What the player is shown next.
struct Screen {
    int level = -1; ///< Index into Game::levels, or -1 for a message.
    QString message;
    TextSpan statement = {}; ///< Of a message, with its keyword.
    int line = 0;            ///< Of a message.
    /// Where play goes on at once. Such a screen shows nothing, and its `message` names the chapter.
    int goesTo = -1;
};

/// The screens under one name in a level select.
struct Chapter {
    QString name;
    int firstScreen = 0;
};

} // namespace pw
