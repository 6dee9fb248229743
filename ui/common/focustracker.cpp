#include "common/focustracker.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QDialog>
#include <QFocusEvent>
#include <QLineEdit>
#include <QMenuBar>
#include <QPlainTextEdit>

namespace pw {
namespace {

struct EditCommand {
    Edit edit;
    Act::Id id;
    const char* text;
    QKeySequence::StandardKey keys;
};

constexpr std::array<EditCommand, 5> editCommands{
    {{Edit::Cut, Act::Cut, QT_TRANSLATE_NOOP("QObject", "Cu&t"), QKeySequence::Cut},
     {Edit::Copy, Act::Copy, QT_TRANSLATE_NOOP("QObject", "&Copy"), QKeySequence::Copy},
     {Edit::Paste, Act::Paste, QT_TRANSLATE_NOOP("QObject", "&Paste"), QKeySequence::Paste},
     {Edit::Delete, Act::Clear, QT_TRANSLATE_NOOP("QObject", "De&lete"), QKeySequence::Delete},
     {Edit::SelectAll, Act::SelectAll, QT_TRANSLATE_NOOP("QObject", "Select &All"), QKeySequence::SelectAll}}};

bool hasSelection(const QLineEdit& field) {
    return field.hasSelectedText();
}
bool hasSelection(const QPlainTextEdit& field) {
    return field.textCursor().hasSelection();
}
void deleteSelection(QLineEdit& field) {
    field.del();
}
void deleteSelection(QPlainTextEdit& field) {
    field.textCursor().removeSelectedText();
}

template <class Field>
class FieldTarget final : public EditTarget {
public:
    explicit FieldTarget(Field& field) : m_field(field) {}

    bool canDo(Edit edit) const override {
        return edit == Edit::Paste || edit == Edit::SelectAll || hasSelection(m_field);
    }

    bool needsGame() const override { return false; }

    void perform(Edit edit) override {
        switch (edit) {
        case Edit::Cut: return m_field.cut();
        case Edit::Copy: return m_field.copy();
        case Edit::Paste: return m_field.paste();
        case Edit::Delete: return deleteSelection(m_field);
        case Edit::SelectAll: return m_field.selectAll();
        }
    }

private:
    Field& m_field;
};

/// Unlike QWidget::isAncestorOf, it looks out of a floating dock.
bool holds(const QWidget* outer, const QWidget* widget) {
    while (widget != nullptr && widget != outer)
        widget = widget->parentWidget();
    return widget != nullptr;
}

void withEditTarget(QWidget* widget, const std::function<void(EditTarget&)>& work) {
    if (widget == nullptr || !widget->isVisible())
        return;
    const bool isSpinBox = qobject_cast<QAbstractSpinBox*>(widget) != nullptr;
    if (auto* line = isSpinBox ? widget->findChild<QLineEdit*>() : qobject_cast<QLineEdit*>(widget)) {
        FieldTarget target(*line);
        return work(target);
    }
    if (auto* text = qobject_cast<QPlainTextEdit*>(widget)) {
        FieldTarget target(*text);
        return work(target);
    }
    for (; widget != nullptr; widget = widget->parentWidget()) {
        if (auto* target = dynamic_cast<EditTarget*>(widget))
            return work(*target);
    }
}

} // namespace

FocusTracker::FocusTracker(QWidget* window, Actions& actions) : m_window(window), m_actions(actions) {
    for (const EditCommand& command : editCommands) {
        actions.add({command.id, QObject::tr(command.text), {}, command.keys},
                    [this, command] { perform(command.edit, command.id); });
    }
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget*, QWidget* focus) { follow(focus); });
    qApp->installEventFilter(this);
}

void FocusTracker::follow(QWidget* focus) {
    if (holds(m_window, focus) && qobject_cast<QMenuBar*>(focus) == nullptr &&
        qobject_cast<QDialog*>(focus->window()) == nullptr && focus->window()->windowType() != Qt::Popup)
        m_widget = focus;
}

bool FocusTracker::isWithin(const QWidget* panel) const {
    return holds(panel, m_widget);
}

void FocusTracker::perform(Edit edit, Act::Id id) {
    // It goes to the part that it was given in, wherever the focus is by then.
    const auto work = [edit, widget = m_widget] {
        withEditTarget(widget, [&](EditTarget& target) {
            if (target.canDo(edit))
                target.perform(edit);
        });
    };
    bool needsGame = false;
    withEditTarget(m_widget, [&](const EditTarget& target) { needsGame = target.needsGame(); });
    if (needsGame)
        m_actions.whenCompiled(id, work);
    else
        work();
}

void FocusTracker::refresh() {
    for (const EditCommand& command : editCommands) {
        bool isEnabled = false;
        withEditTarget(m_widget, [&](const EditTarget& target) { isEnabled = target.canDo(command.edit); });
        m_actions[command.id]->setEnabled(isEnabled);
    }
}

/// The part is asked just before a key is looked up or a menu is shown, so its answer is never old.
bool FocusTracker::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride ||
        (event->type() == QEvent::Show && qobject_cast<QMenu*>(watched) != nullptr))
        refresh();
    // A field would drop its selection on the way to the Edit menu.
    if (event->type() == QEvent::FocusOut && qobject_cast<QLineEdit*>(watched) != nullptr &&
        static_cast<QFocusEvent*>(event)->reason() == Qt::MenuBarFocusReason) {
        QFocusEvent forPopup(QEvent::FocusOut, Qt::PopupFocusReason);
        return QApplication::sendEvent(watched, &forPopup);
    }
    return false;
}

} // namespace pw
