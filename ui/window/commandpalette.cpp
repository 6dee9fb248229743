#include "window/commandpalette.h"

#include "base/basics.h"
#include "common/theme.h"
#include "common/widgets.h"

#include <QApplication>
#include <QDockWidget>
#include <QHeaderView>
#include <QKeyEvent>

namespace pw {
namespace {

QString plainTextOf(const QAction& action) {
    return QAction(action.text()).iconText().remove("…").trimmed();
}

void collect(const QList<QAction*>& actions, const QString& place, std::vector<Command>& commands) {
    for (QAction* action : actions) {
        if (const QMenu* menu = action->menu())
            collect(menu->actions(), (place.isEmpty() ? place : place + " › ") + plainTextOf(*action), commands);
        else if (!action->isSeparator())
            commands.push_back({action, plainTextOf(*action), place});
    }
}

QString panelOf(const QAction& action) {
    for (const QObject* holder : action.associatedObjects()) {
        for (; holder != nullptr; holder = holder->parent()) {
            if (const auto* dock = qobject_cast<const QDockWidget*>(holder))
                return dock->windowTitle();
        }
    }
    return {};
}

/// Lower is better. Nothing if a word is neither in the command's name and place nor in what is said about it.
std::optional<int> rankOf(const Command& command, const QStringList& words) {
    int rank = command.action->isEnabled() ? 0 : 100;
    for (const QString& word : words) {
        const auto isIn = [&](const QString& text) { return text.contains(word, Qt::CaseInsensitive); };
        if (command.name.startsWith(word, Qt::CaseInsensitive))
            continue;
        if (isIn(command.name))
            rank += command.name.contains(' ' + word, Qt::CaseInsensitive) ? 1 : 2;
        else if (isIn(command.place))
            rank += 4;
        else if (isIn(command.action->statusTip()))
            rank += 8;
        else
            return std::nullopt;
    }
    return rank;
}

} // namespace

std::vector<Command> commandsOf(const QMenuBar& menus, const Actions& actions) {
    std::vector<Command> commands;
    collect(menus.actions(), {}, commands);
    for (const Act::Id id : actions.ids()) {
        QAction* action = actions[id];
        if (std::none_of(commands.begin(), commands.end(), [&](const Command& each) { return each.action == action; }))
            commands.push_back({action, plainTextOf(*action), panelOf(*action)});
    }
    return commands;
}

CommandPalette::CommandPalette(QWidget* window) : QFrame(window, Qt::Popup) {
    named(this, tr("Command palette"));
    setFrameShape(StyledPanel);
    named(m_words, tr("Command to find"))->setPlaceholderText(tr("Type a command"));
    m_words->installEventFilter(this);
    named(m_list, tr("Commands"))->setColumnCount(3);
    m_list->setHeaderHidden(true);
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setFocusPolicy(Qt::NoFocus);
    m_list->header()->setDefaultSectionSize(15 * fontMetrics().height());
    stack(this, {m_words, m_list}, 1);
    layout()->setContentsMargins(6, 6, 6, 6);
    layout()->setSpacing(6);
    connect(m_words, &QLineEdit::textChanged, this, &CommandPalette::list);
    connect(m_words, &QLineEdit::returnPressed, this, [this] { run(m_list->currentItem()); });
    connect(m_list, &QTreeWidget::itemClicked, this, &CommandPalette::run);
}

void CommandPalette::open(std::vector<Command> commands) {
    m_commands = std::move(commands);
    m_words->clear();
    list();
    const int line = fontMetrics().height();
    resize(40 * line, 22 * line);
    move(parentWidget()->mapToGlobal(QPoint((parentWidget()->width() - width()) / 2, 4 * line)));
    show();
    m_words->setFocus();
}

void CommandPalette::list() {
    std::vector<std::pair<int, int>> found;
    for (int index = 0; index < sizeOf(m_commands); ++index) {
        if (const std::optional<int> rank = rankOf(m_commands[index], m_words->text().split(' ', Qt::SkipEmptyParts)))
            found.emplace_back(*rank, index);
    }
    std::sort(found.begin(), found.end());
    m_list->clear();
    for (const auto& [rank, index] : found) {
        const auto& [action, name, place] = m_commands[index];
        auto* item = new QTreeWidgetItem(m_list, {name + (action->isChecked() ? "  ✓" : ""), place,
                                                  action->shortcut().toString(QKeySequence::NativeText)});
        item->setData(0, Qt::UserRole, index);
        item->setForeground(1, theme::faint());
        item->setDisabled(!action->isEnabled());
    }
    m_list->setCurrentItem(m_list->topLevelItem(0));
}

void CommandPalette::run(const QTreeWidgetItem* item) {
    if (item == nullptr || item->isDisabled())
        return;
    hide();
    m_commands[item->data(0, Qt::UserRole).toInt()].action->trigger();
}

bool CommandPalette::eventFilter(QObject* /*watched*/, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    return contains(std::array{Qt::Key_Up, Qt::Key_Down, Qt::Key_PageUp, Qt::Key_PageDown}, key) &&
           QApplication::sendEvent(m_list, event);
}

} // namespace pw
