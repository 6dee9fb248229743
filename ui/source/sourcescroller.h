#pragma once

#include "document/document.h"

#include <Qsci/qsciscintilla.h>

namespace pw {

/// Scrolls a source pane to some lines, or to the chosen level, without moving its caret. Lines count from 1.
class SourceScroller {
public:
    SourceScroller(QsciScintilla& pane, const Document& document) : m_pane(pane), m_document(document) {}

    void revealLines(int first, int last);
    /// Not while the designer works in the pane. In a hidden pane, it is left pending.
    void revealLevel();
    /// For a pane that is being shown.
    void revealPendingLevel();
    void cancelPendingLevel() { m_isLevelPending = false; }

private:
    QsciScintilla& m_pane;
    const Document& m_document;
    bool m_isLevelPending = false;
};

} // namespace pw
