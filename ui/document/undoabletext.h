#pragma once

#include <QUndoStack>

namespace pw {

/// A text, with the undo stack through which every change to it goes.
class UndoableText {
public:
    struct Change {
        QString before;
        int level = -1;       ///< To be chosen after it, if it is not negative.
        bool isTyped = false; ///< The source pane holds it already.
    };

    /// `onChange` follows each edit, undo and redo.
    explicit UndoableText(std::function<void(const Change&)> onChange) : m_onChange(std::move(onChange)) {}
    UndoableText(const UndoableText&) = delete;
    UndoableText& operator=(const UndoableText&) = delete;
    ~UndoableText();

    const QString& text() const { return m_text; }
    QUndoStack& undoStack() { return m_undoStack; }
    bool isAsSaved() const { return m_text == m_savedText; }
    void markSaved();

    /// Starts afresh, with nothing to undo. That counts as no change.
    void reset(const QString& text);
    /// One step. Undo goes back to `levelBefore`.
    void edit(const QString& name, const QString& text, int levelBefore, int levelAfter);
    /// A run of typing is one step.
    void type(const QString& name, const QString& text);

private:
    class Step;

    void setText(QString text, int level, bool isTyped);

    std::function<void(const Change&)> m_onChange;
    QString m_text;
    QString m_savedText;
    QUndoStack m_undoStack;
};

} // namespace pw
