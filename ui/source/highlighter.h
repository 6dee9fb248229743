#pragma once

#include "game/token.h"

#include <Qsci/qsciscintilla.h>

namespace pw {

/// Colours a source pane from the compiler's own tokens, and marks where it folds.
class Highlighter {
public:
    /// The styles of the notes beside rules follow those of the tokens.
    static constexpr int firstNoteStyle = 20;

    explicit Highlighter(QsciScintilla& pane) : m_pane(pane) {}

    void applyTheme();
    /// `text` is what the pane holds, and what the tokens are of.
    void paint(const QString& text, const std::vector<Token>& tokens);

private:
    int styleOf(const Token& token);
    void markFolds(const QString& text, const std::vector<Token>& tokens);

    QsciScintilla& m_pane;
    QHash<Rgba, int> m_colorStyles;
    std::vector<int> m_foldLevels;
};

} // namespace pw
