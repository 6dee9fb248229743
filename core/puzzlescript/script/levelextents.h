#pragma once

#include "puzzlescript/script/syntax.h"

namespace pw {

/// Finds, line by line, where each level's text starts and ends. A comment belongs to a level if no blank line or
/// statement lies between them.
class LevelExtents {
public:
    struct Line {
        TextSpan span;
        bool startsInComment = false;
        bool endsInComment = false;
    };

    explicit LevelExtents(std::vector<ScreenSyntax>& screens) : m_screens(screens) {}

    /// Call after the row has been added to the last screen.
    void addRow(const Line& line);
    /// A line of nothing but comment. With `endsLevel`, a row after it would start another level.
    void addComment(const Line& line, bool endsLevel);
    /// A blank line, a message, a heading, or the project comment.
    void addOther(const Line& line);

private:
    std::vector<ScreenSyntax>& m_screens;
    int m_commentsStart = -1; ///< Of the comments that a first row would take with it.
    bool m_touchesLevel = false;
    bool m_continuesRow = false;
    bool m_continuesOther = false;
    /// Where the level above ends if a row follows these comments at once, or -1. The line that parts them is
    /// neither's.
    int m_endIfParted = -1;
};

} // namespace pw
