#include "common/actions.h"

#include "base/basics.h"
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

Actions::Actions(QWidget* window, CommandQueue& queue) : m_window(window), m_queue(queue) {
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
    action->setShortcutContext(spec.scope != nullptr ? Qt::WidgetWithChildrenShortcut : Qt::WindowShortcut);
    action->setStatusTip(spec.tip);
    QWidget* owner = spec.scope != nullptr ? spec.scope : m_window;
    owner->addAction(action);
    connect(action, &QAction::triggered, this,
            [this, handler = std::move(handler)] { tryOrShowError(m_window, handler); });
    m_actions.insert(spec.id, action);
    m_specs.insert(spec.id, spec);
    const QVariant chosen = QSettings().value("shortcuts/" + nameOf(spec.id));
    applyShortcut(spec.id, chosen.isValid() ? QKeySequence(chosen.toString()) : spec.shortcut);
    return action;
}

QAction* Actions::addForGame(const ActionSpec& spec, std::function<void()> handler) {
    return add(spec, [this, id = spec.id, handler = std::move(handler)] { whenCompiled(id, handler); });
}

void Actions::whenCompiled(Act::Id id, std::function<void()> handler, std::function<bool()> isReady) {
    const QAction* action = m_actions.value(id);
    const auto run = [this, action, handler = std::move(handler)] {
        if (action->isEnabled())
            tryOrShowError(m_window, handler);
    };
    m_queue.add({QAction(action->text()).iconText(), run, std::move(isReady)});
}

void Actions::applyShortcut(Act::Id id, const QKeySequence& keys) {
    const ActionSpec& spec = *m_specs.constFind(id);
    QAction* action = m_actions.value(id);
    action->setShortcut(keys);
    if (keys == spec.shortcut && !spec.secondShortcut.isEmpty())
        action->setShortcuts({keys, spec.secondShortcut});
    const QString hint = keys.isEmpty() ? "" : " (" + keys.toString(QKeySequence::NativeText) + ')';
    action->setToolTip(QAction(spec.text).iconText() + hint + (spec.tip.isEmpty() ? "" : '\n' + spec.tip));
}

ActionIds Actions::setShortcut(Act::Id id, const QKeySequence& keys) {
    const QWidget* scope = m_specs.constFind(id)->scope;
    const bool isFunctionKey = keys[0].key() >= Qt::Key_F1 && keys[0].key() <= Qt::Key_F35;
    const bool isPlain =
        !keys[0].keyboardModifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier);
    if (!keys.isEmpty() && keys != usualShortcutOf(id) && scope == nullptr && isPlain && !isFunctionKey)
        throw Refusal(QObject::tr("This command works everywhere, so it needs Ctrl, Alt or a function key."));
    ActionIds losers;
    for (const ActionSpec& other : std::as_const(m_specs)) {
        const bool overlaps = scope == nullptr || other.scope == nullptr || scope->isAncestorOf(other.scope) ||
                              other.scope->isAncestorOf(scope);
        if (other.id != id && overlaps && !keys.isEmpty() && m_actions.value(other.id)->shortcuts().contains(keys))
            losers.push_back(other.id);
    }
    const auto store = [this](Act::Id changed, const QKeySequence& chosen) {
        const QString key = "shortcuts/" + nameOf(changed);
        if (chosen == usualShortcutOf(changed))
            QSettings().remove(key);
        else
            QSettings().setValue(key, chosen.toString());
        applyShortcut(changed, chosen);
    };
    for (const Act::Id loser : losers)
        store(loser, {});
    store(id, keys);
    return losers;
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

void Actions::showTextBesideIcons(QToolBar* bar, const ActionIds& ids) const {
    for (const Act::Id id : ids)
        qobject_cast<QToolButton*>(bar->widgetForAction(m_actions.value(id)))
            ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
}

void Actions::setEnabled(const ActionIds& ids, bool isEnabled) const {
    for (const Act::Id id : ids)
        m_actions.value(id)->setEnabled(isEnabled);
}

} // namespace pw
