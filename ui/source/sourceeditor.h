#pragma once

#include "document/document.h"
#include "judge/insight.h"
#include "source/highlighter.h"

namespace pw {

/// The document's text. It keeps no history of its own: what is typed goes to the document's.
class SourceEditor : public QsciScintilla {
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

signals:
    void notice(const QString& text);

protected:
    void changeEvent(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    void applyTheme();
    void takeText();
    void applyEdits(const QString& before, const std::vector<TextEdit>& edits);
    void showCompilation();
    void showLevel();
    void followCaret(int line);
    void offerWords(int fewestLetters);
    Section sectionAt(int line) const;

    Document& m_document;
    Highlighter m_highlighter{*this};
    QHash<int, QString> m_ruleTips;
    bool m_isBeingSet = false;
    bool m_isChanging = false;
};

} // namespace pw
