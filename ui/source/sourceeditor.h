#pragma once

#include "common/focustracker.h"
#include "document/document.h"
#include "source/rulemargin.h"
#include "source/sourcedecorator.h"
#include "source/sourcescroller.h"
#include "source/sourcesync.h"

namespace pw {

/// The source pane, which takes the designer's input and commands. It keeps no history of its own: what is typed goes
/// to the document's.
class SourceEditor : public QsciScintilla, public EditTarget {
    Q_OBJECT

public:
    explicit SourceEditor(Document& document);

    /// Counted from 1.
    void goToLine(int line);
    void goToDefinition();
    /// Offers the keywords and names that start like the word at the caret.
    void complete();
    void toggleComment();
    /// Writes beside each rule how the chosen level uses it; empty to show nothing.
    void showRuleUse(const std::vector<RuleNote>& uses);

    /// Scrolls to a line without taking the focus.
    void reveal(int line);
    /// Marks the rule that the debugger is at; 0 for none.
    void showStepAt(int line);
    void toggleBreakpoint(int line);
    int caretLine() const;
    QSet<int> breakpoints() const { return m_ruleMargin.breakpoints(); }

    bool canDo(Edit edit) const override;
    bool needsGame() const override { return false; }
    void perform(Edit edit) override;

signals:
    void notice(const QString& text);
    void seedClicked(SoundSeed seed);
    /// By the designer. Counted from 1.
    void caretMoved(int line);
    /// The pane has to be in sight.
    void showRequested();

protected:
    void changeEvent(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void inputMethodEvent(QInputMethodEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void connectSignals();
    void applyTheme();
    void followCaret(int line);

    Document& m_document;
    SourceSync m_sync;
    SourceDecorator m_decorator{*this, m_document, m_sync};
    SourceScroller m_scroller{*this, m_document};
    RuleMargin m_ruleMargin{*this, m_document};
};

} // namespace pw
