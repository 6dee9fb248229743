#include "source/sourcescroller.h"

#include <QTimer>

namespace pw {

/// Lines that are wrapped later must not push these out of view, so they go to the top if they have to move at all.
void SourceScroller::revealLines(int first, int last) {
    const auto rowOf = [this](int line) {
        return static_cast<int>(m_pane.SendScintilla(QsciScintilla::SCI_VISIBLEFROMDOCLINE, line - 1));
    };
    if (m_pane.SendScintilla(QsciScintilla::SCI_GETLINEVISIBLE, first - 1) == 0)
        m_pane.ensureLineVisible(first - 1);
    const auto rows = static_cast<int>(m_pane.SendScintilla(QsciScintilla::SCI_LINESONSCREEN));
    if (rowOf(first) < m_pane.firstVisibleLine() || rowOf(last + 1) > m_pane.firstVisibleLine() + rows)
        m_pane.setFirstVisibleLine(rowOf(first) - std::clamp((rows - (last - first + 1)) / 2, 0, 3));
}

void SourceScroller::revealLevel() {
    const bool wasPending = m_isLevelPending;
    m_isLevelPending = !m_pane.isVisible();
    if (m_document.board() == nullptr || (m_pane.hasFocus() && !wasPending) || !m_document.isInSync() ||
        m_isLevelPending)
        return;
    const Level& level = m_document.game()->levels[m_document.level()];
    revealLines(level.firstLine, level.lastLine);
}

void SourceScroller::revealPendingLevel() {
    if (!m_isLevelPending)
        return;
    QTimer::singleShot(0, &m_pane, [this] {
        if (m_isLevelPending)
            revealLevel();
    });
}

} // namespace pw
