#pragma once

#include "document/document.h"

#include <QInputMethodEvent>
#include <Qsci/qsciscintilla.h>

namespace pw {

/// Keeps the text of a source pane and that of the document the same, but for an input method's unfinished text.
class SourceSync {
public:
    /// Hands an event to Scintilla's own handler, which only the pane can reach.
    using InputHandler = std::function<void(QInputMethodEvent&)>;

    SourceSync(QsciScintilla& pane, Document& document, InputHandler handleInput)
        : m_pane(pane), m_document(document), m_handleInput(std::move(handleInput)) {}

    // From the document to the pane.
    /// The old text's markers go too.
    void loadText();
    void applyEdits(const QString& before, const std::vector<TextEdit>& edits);
    /// What the pane signals meanwhile is not the designer's doing.
    bool isWritingToPane() const { return m_isWritingToPane; }

    // From the pane to the document.
    void passOnTyping();
    /// Scintilla is in the middle of a change then, and cannot be styled.
    bool isPassingOnTyping() const { return m_isPassingOnTyping; }

    /// The pane holds an input method's unfinished text, which the document does not.
    bool isComposing() const { return m_isComposing; }
    void compose(const QInputMethodEvent& event);
    /// Puts what the event commits, if anything, in place of the unfinished text.
    void commitComposition(const QInputMethodEvent& event);
    void dropComposition();

private:
    void followLineEnds();
    void stopCollectingUndo();

    QsciScintilla& m_pane;
    Document& m_document;
    InputHandler m_handleInput;
    bool m_isWritingToPane = false;
    bool m_isPassingOnTyping = false;
    bool m_isComposing = false;
};

} // namespace pw
