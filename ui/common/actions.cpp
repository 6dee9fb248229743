#include "common/actions.h"

#include "common/theme.h"
#include "common/widgets.h"

#include <QApplication>
#include <QKeyEvent>
#include <QMenuBar>
#include <QMetaEnum>
#include <QSettings>
#include <QToolButton>

namespace pw {

QString nameOf(Act::Id id) {
    QString name;
    for (const QChar letter : QString(QMetaEnum::fromType<Act::Id>().valueToKey(id))) {
        if (letter.isUpper() && !name.isEmpty())
            name += '-';
        name += letter.toLower();
    }
    return name;
}

Actions::Actions(QWidget* window) : m_window(window) {
    QApplication::instance()->installEventFilter(this);
}

/// Qt counts an action in a menu as within its scope while the menu bar has the focus, so Alt+F, X would flip the
/// level.
bool Actions::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride)
        return false;
    const auto& key = static_cast<const QKeyEvent&>(*event);
    const bool opensMenu = key.modifiers() == Qt::AltModifier && key.key() >= Qt::Key_A && key.key() <= Qt::Key_Z;
    const bool isInMenu =
        QApplication::activePopupWidget() != nullptr || qobject_cast<QMenuBar*>(QApplication::focusWidget()) != nullptr;
    if (!isInMenu || opensMenu)
        return false;
    event->accept();
    return true;
}

QAction* Actions::add(const ActionSpec& spec, std::function<void()> handler) {
    auto* action = new QAction(theme::icon(spec.icon), spec.text, m_window);
    action->setObjectName(nameOf(spec.id));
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
    const QString key = "switches/" + nameOf(spec.id);
    QAction* action = add(spec, [] {});
    action->setCheckable(true);
    action->setChecked(QSettings().value(key, isOnAtFirst).toBool());
    QObject::connect(action, &QAction::toggled, m_window, [key, handler = std::move(handler)](bool isOn) {
        QSettings().setValue(key, isOn);
        handler(isOn);
    });
    return action;
}

void Actions::fill(QWidget* menuOrBar, const ActionIds& ids) const {
    for (const Act::Id id : ids) {
        QAction* action = id == Act::Separator ? new QAction(menuOrBar) : m_actions.value(id);
        action->setSeparator(id == Act::Separator);
        menuOrBar->addAction(action);
    }
}

QToolBar* Actions::toolBar(const QString& name, const ActionIds& ids) const {
    auto* bar = new QToolBar(name);
    bar->setObjectName(name);
    bar->setAccessibleName(name);
    bar->setIconSize({18, 18});
    bar->setMovable(false);
    fill(bar, ids);
    return bar;
}

void Actions::spellOut(QToolBar* bar, const ActionIds& ids) const {
    for (const Act::Id id : ids)
        qobject_cast<QToolButton*>(bar->widgetForAction(m_actions.value(id)))
            ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
}

void Actions::setEnabled(const ActionIds& ids, bool isEnabled) const {
    for (const Act::Id id : ids)
        m_actions.value(id)->setEnabled(isEnabled);
}

} // namespace pw
