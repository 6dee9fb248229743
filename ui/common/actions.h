#pragma once

#include "common/actionid.h"

#include <QAction>
#include <QHash>
#include <QMenu>
#include <QToolBar>

#include <functional>

namespace pw {

struct ActionSpec {
    Act::Id id;
    QString text;
    QString icon = {};
    QKeySequence shortcut = {};
    QString tip = {};
    /// The part that owns the shortcut, which works only while that has the focus. Any key without Ctrl needs one.
    QWidget* scope = nullptr;
};

/// The window's commands. Menus and tool bars are lists of their ids.
class Actions : public QObject {
public:
    explicit Actions(QWidget* window);

    /// A Refusal from `handler` is shown to the designer.
    QAction* add(const ActionSpec& spec, std::function<void()> handler);
    /// A switch whose state is remembered in the settings. `handler` is called for changes, not for the first state.
    QAction* addSwitch(const ActionSpec& spec, bool isOnAtFirst, std::function<void(bool)> handler);
    QAction* operator[](Act::Id id) const { return m_actions.value(id); }

    void fill(QWidget* menuOrBar, const ActionIds& ids) const;
    QToolBar* toolBar(const QString& name, const ActionIds& ids) const;
    /// Shows an action's text beside its icon.
    void spellOut(QToolBar* bar, const ActionIds& ids) const;
    void setEnabled(const ActionIds& ids, bool isEnabled) const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* m_window;
    QHash<Act::Id, QAction*> m_actions;
};

} // namespace pw
