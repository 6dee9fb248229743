#pragma once

#include "common/actionid.h"
#include "common/commandqueue.h"

#include <QAction>
#include <QHash>
#include <QMap>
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
    QKeySequence secondShortcut = {}; ///< It goes when the designer changes the first.
};

/// The window's commands. Menus and tool bars are lists of their ids.
class Actions : public QObject {
public:
    Actions(QWidget* window, CommandQueue& queue);

    /// A Refusal from `handler` is shown to the designer.
    QAction* add(const ActionSpec& spec, std::function<void()> handler);
    /// For a command that needs the game as the text now has it. See `whenCompiled`.
    QAction* addForGame(const ActionSpec& spec, std::function<void()> handler);
    /// Waits for the compile, and for `isReady`, and then runs `handler` once, if the action is still enabled.
    void whenCompiled(Act::Id id, std::function<void()> handler, std::function<bool()> isReady = {});
    /// A switch whose state is remembered in the settings. `handler` is called for changes, not for the first state.
    QAction* addSwitch(const ActionSpec& spec, bool isOnAtFirst, std::function<void(bool)> handler);
    QAction* operator[](Act::Id id) const { return m_actions.value(id); }

    /// In the order of their ids.
    ActionIds ids() const { return {m_specs.keyBegin(), m_specs.keyEnd()}; }
    QKeySequence usualShortcutOf(Act::Id id) const { return m_specs.constFind(id)->shortcut; }
    /// Remembers the change. Returns the actions that had to give the keys up. Throws Refusal for keys that type text.
    ActionIds setShortcut(Act::Id id, const QKeySequence& keys);

    void fill(QWidget* menuOrBar, const ActionIds& ids) const;
    QToolBar* toolBar(const QString& name, const ActionIds& ids) const;
    /// Shows an action's text beside its icon.
    void showTextBesideIcons(QToolBar* bar, const ActionIds& ids) const;
    void setEnabled(const ActionIds& ids, bool isEnabled) const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void applyShortcut(Act::Id id, const QKeySequence& keys);

    QWidget* m_window;
    CommandQueue& m_queue;
    QMap<Act::Id, ActionSpec> m_specs;
    QHash<Act::Id, QAction*> m_actions;
};

} // namespace pw
