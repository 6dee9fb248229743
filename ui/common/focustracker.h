#pragma once

#include "common/actions.h"

#include <QPointer>

namespace pw {

enum class Edit : std::uint8_t { Cut, Copy, Paste, Delete, SelectAll };

/// A widget that has its own meaning for the Edit menu's commands.
class EditTarget {
public:
    virtual ~EditTarget() = default;

    /// Asked at every key, so it must not wait for the clipboard, which another program may hold.
    virtual bool canDo(Edit edit) const = 0;
    /// Whether `perform` has to wait for the text to be compiled.
    virtual bool needsGame() const { return true; }
    /// Called only if `canDo`. May throw Refusal.
    virtual void perform(Edit edit) = 0;
};

/// Knows where the designer is working, which opening a menu or a dialog does not change. Cut, Copy, Paste, Delete and
/// Select All go to the EditTarget or the text field there, and nowhere if there is none.
class FocusTracker : public QObject {
public:
    FocusTracker(QWidget* window, Actions& actions);

    bool isWithin(const QWidget* panel) const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void refresh();
    void follow(QWidget* focus);
    void perform(Edit edit, Act::Id id);

    QWidget* m_window;
    Actions& m_actions;
    QPointer<QWidget> m_widget;
};

} // namespace pw
