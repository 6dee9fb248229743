#include "document/undoabletext.h"

#include "base/basics.h"
#include "base/interrupt.h"
#include "base/textedit.h"

namespace pw {

class UndoableText::Step final : public QUndoCommand {
public:
    Step(UndoableText& owner, const QString& name, const QString& text, int levelBefore, int levelAfter, bool isTyped)
        : QUndoCommand(name), m_owner(owner), m_forwards(differencesOf(owner.m_text, text)),
          m_backwards(differencesOf(text, owner.m_text)), m_levelBefore(levelBefore), m_levelAfter(levelAfter),
          m_isTyped(isTyped), m_isInPane(isTyped) {}

    void redo() override {
        const bool isInPane = std::exchange(m_isInPane, false);
        m_owner.setText(applyEdits(m_owner.m_text, m_forwards), m_levelAfter, isInPane);
    }
    void undo() override {
        m_owner.setText(applyEdits(m_owner.m_text, m_backwards), m_isTyped ? -1 : m_levelBefore, false);
    }
    int id() const override { return m_isTyped ? 1 : -1; }

    /// Typing goes on in one step while it stays in one place on one line.
    bool mergeWith(const QUndoCommand* command) override {
        const auto& next = static_cast<const Step&>(*command);
        if (m_forwards.size() != 1 || next.m_forwards.size() != 1)
            return false;
        const TextEdit& first = m_forwards.front();
        const TextEdit& second = next.m_forwards.front();
        // Typing over a selection comes as a removal and an insertion at once.
        const bool isSameKeystroke = next.m_time - m_time < std::chrono::milliseconds(20) && first.text.isEmpty();
        const bool isNear =
            std::abs(second.span.offset - first.span.offset - sizeOf(first.text)) <= 1 + second.span.length;
        const bool isOneKey =
            second.span.length + second.text.size() <= 2 && !second.text.contains('\n') && !second.text.contains('\r');
        if (!isSameKeystroke && !(isNear && isOneKey && next.m_time - m_time < std::chrono::seconds(2)))
            return false;
        const QString original = applyEdits(applyEdits(m_owner.m_text, next.m_backwards), m_backwards);
        m_forwards = {differenceOf(original, m_owner.m_text)};
        m_backwards = {differenceOf(m_owner.m_text, original)};
        m_time = next.m_time;
        setObsolete(original == m_owner.m_text);
        return true;
    }

private:
    UndoableText& m_owner;
    std::vector<TextEdit> m_forwards;
    std::vector<TextEdit> m_backwards;
    int m_levelBefore;
    int m_levelAfter;
    bool m_isTyped;
    bool m_isInPane;
    Clock::time_point m_time = Clock::now();
};

UndoableText::~UndoableText() {
    m_undoStack.disconnect(); // It signals as it is emptied.
}

void UndoableText::markSaved() {
    m_savedText = m_text;
    m_undoStack.setClean();
}

void UndoableText::reset(const QString& text) {
    m_undoStack.clear();
    m_text = m_savedText = text;
}

void UndoableText::edit(const QString& name, const QString& text, int levelBefore, int levelAfter) {
    m_undoStack.push(new Step(*this, name, text, levelBefore, levelAfter, false));
}

void UndoableText::type(const QString& name, const QString& text) {
    m_undoStack.push(new Step(*this, name, text, -1, -1, true));
}

void UndoableText::setText(QString text, int level, bool isTyped) {
    const QString before = std::exchange(m_text, std::move(text));
    m_onChange({before, level, isTyped});
}

} // namespace pw
