#pragma once

#include "common/activepart.h"
#include "document/document.h"
#include "judge/insight.h"
#include "source/highlighter.h"

namespace pw {

/// The document's text. It keeps no history of its own: what is typed goes to the document's.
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
    void showRuleUse(const std::vector<RuleUse>& uses);

    bool canDo(Edit edit) const override;
    void perform(Edit edit) override;

signals:
    void notice(const QString& text);

protected:
    void changeEvent(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void inputMethodEvent(QInputMethodEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void applyTheme();
    void takeText();
    void followLineEnds();
    void showStrandedLines();
    void passOnTyping();
    void dropComposition();
    void applyEdits(const QString& before, const std::vector<TextEdit>& edits);
    void showCompilation();
    void showLevel();
    void followCaret(int line);
    void offerWords(int fewestLetters);

    Document& m_document;
    Highlighter m_highlighter{*this};
    QHash<int, QString> m_ruleTips;
    bool m_isBeingSet = false;
    bool m_isChanging = false;
    /// The pane holds an input method's unfinished text, which the document does not.
    bool m_isComposing = false;
};

} // namespace pw
