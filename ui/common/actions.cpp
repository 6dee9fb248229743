#include "common/actions.h"

#include "common/theme.h"
#include "common/widgets.h"

#include <QSettings>
#include <QToolButton>

namespace pw {

QAction* Actions::add(const ActionSpec& spec, std::function<void()> handler) {
    auto* action = new QAction(theme::icon(spec.icon), spec.text, m_window);
    action->setObjectName(spec.id);
    action->setShortcut(spec.shortcut);
    action->setShortcutContext(spec.scope != nullptr ? Qt::WidgetWithChildrenShortcut : Qt::WindowShortcut);
    const QString keys = spec.shortcut.isEmpty() ? "" : " (" + spec.shortcut.toString(QKeySequence::NativeText) + ')';
    action->setToolTip(action->iconText() + keys + (spec.tip.isEmpty() ? "" : '\n' + spec.tip));
    action->setStatusTip(spec.tip);
    (spec.scope != nullptr ? spec.scope : m_window)->addAction(action);
    QObject::connect(action, &QAction::triggered, m_window,
                     [window = m_window, handler = std::move(handler)] { orExplain(window, handler); });
    m_actions.insert(spec.id, action);
    return action;
}

QAction* Actions::addSwitch(const ActionSpec& spec, bool isOnAtFirst, std::function<void(bool)> handler) {
    const QString key = "switches/" + spec.id;
    QAction* action = add(spec, [] {});
    action->setCheckable(true);
    action->setChecked(QSettings().value(key, isOnAtFirst).toBool());
    QObject::connect(action, &QAction::toggled, m_window, [key, handler = std::move(handler)](bool isOn) {
        QSettings().setValue(key, isOn);
        handler(isOn);
    });
    return action;
}

void Actions::fill(QWidget* menuOrBar, const QStringList& ids) const {
    for (const QString& id : ids) {
        QAction* action = id == "-" ? new QAction(menuOrBar) : m_actions.value(id);
        action->setSeparator(id == "-");
        menuOrBar->addAction(action);
    }
}

QToolBar* Actions::toolBar(const QString& name, const QStringList& ids) const {
    auto* bar = new QToolBar(name);
    bar->setObjectName(name);
    bar->setAccessibleName(name);
    bar->setIconSize({18, 18});
    bar->setMovable(false);
    fill(bar, ids);
    return bar;
}

void Actions::spellOut(QToolBar* bar, const QStringList& ids) const {
    for (const QString& id : ids)
        qobject_cast<QToolButton*>(bar->widgetForAction(m_actions.value(id)))
            ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
}

void Actions::setEnabled(const QStringList& ids, bool isEnabled) const {
    for (const QString& id : ids)
        m_actions.value(id)->setEnabled(isEnabled);
}

} // namespace pw
