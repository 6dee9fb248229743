#pragma once

#include <QAction>
#include <QHash>
#include <QMenu>
#include <QToolBar>

#include <functional>

namespace pw {

struct ActionSpec {
    QString id; ///< Stable, and also the action's object name.
    QString text;
    QString icon = {};
    QKeySequence shortcut = {};
    QString tip = {};
    /// The shortcut works only while this widget, or one inside it, has the focus.
    QWidget* scope = nullptr;
};

/// The window's commands by name. Menus and tool bars are lists of those names, with "-" for a separator.
class Actions {
public:
    explicit Actions(QWidget* window) : m_window(window) {}

    /// A Refusal from `handler` is shown to the designer.
    QAction* add(const ActionSpec& spec, std::function<void()> handler);
    /// A switch whose state is remembered in the settings. `handler` is called for changes, not for the first state.
    QAction* addSwitch(const ActionSpec& spec, bool isOnAtFirst, std::function<void(bool)> handler);
    QAction* operator[](const QString& id) const { return m_actions.value(id); }

    void fill(QWidget* menuOrBar, const QStringList& ids) const;
    QToolBar* toolBar(const QString& name, const QStringList& ids) const;
    /// Shows an action's text beside its icon.
    void spellOut(QToolBar* bar, const QStringList& ids) const;
    void setEnabled(const QStringList& ids, bool isEnabled) const;

private:
    QWidget* m_window;
    QHash<QString, QAction*> m_actions;
};

} // namespace pw
