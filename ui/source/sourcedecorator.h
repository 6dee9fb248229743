#pragma once

#include "source/highlighter.h"
#include "source/sourcesync.h"

#include <QTimer>

namespace pw {

/// Shows in a source pane what the compiler has found: colours, folds, problems, and the lines of the chosen level.
class SourceDecorator {
public:
    SourceDecorator(QsciScintilla& pane, const Document& document, const SourceSync& sync);

    /// `showCompilation` has to follow.
    void applyTheme();
    /// Colouring a long text gets a moment of its own, after the canvas has been painted.
    void showCompilationSoon();
    void showCompilation();
    void showLevel();
    /// Unfolds the lines that have lost their heading.
    void showStrandedLines();

private:
    QsciScintilla& m_pane;
    const Document& m_document;
    const SourceSync& m_sync;
    Highlighter m_highlighter{m_pane};
    QTimer m_delay;
};

} // namespace pw
