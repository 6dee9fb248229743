#include "puzzlescript/script/levelextents.h"

namespace pw {

void LevelExtents::addRow(const Line& line) {
    ScreenSyntax& level = m_screens.back();
    const TextSpan& row = level.rows.back();
    if (level.rows.size() == 1) {
        if (m_commentsStart >= 0)
            level.extent.offset = m_commentsStart;
        else
            level.extent.offset = line.startsInComment ? row.offset : line.span.offset;
        if (m_endIfParted >= 0) {
            TextSpan& above = m_screens[m_screens.size() - 2].extent;
            above.length = m_endIfParted - above.offset;
        }
    }
    level.endOfRows = line.endsInComment ? row.end() : line.span.end();
    level.extent.length = level.endOfRows - level.extent.offset;
    m_commentsStart = m_endIfParted = -1;
    m_touchesLevel = true;
    m_continuesRow = line.endsInComment;
    m_continuesOther = false;
}

void LevelExtents::addComment(const Line& line, bool endsLevel) {
    if (m_continuesOther)
        return addOther(line);
    const bool partsLevels = m_touchesLevel && endsLevel && m_endIfParted < 0;
    if (partsLevels)
        m_endIfParted = m_screens.back().extent.end();
    else if (m_commentsStart < 0 && (!m_touchesLevel || m_endIfParted >= 0))
        m_commentsStart = line.span.offset;
    // A comment that never ends is no level's.
    if (!m_touchesLevel || line.endsInComment)
        return;
    ScreenSyntax& level = m_screens.back();
    level.extent.length = line.span.end() - level.extent.offset;
    if (m_continuesRow)
        level.endOfRows = line.span.end();
    m_continuesRow = false;
}

void LevelExtents::addOther(const Line& line) {
    m_commentsStart = m_endIfParted = -1;
    m_touchesLevel = m_continuesRow = false;
    m_continuesOther = line.endsInComment;
}

} // namespace pw
