#include "window/shortcutdialog.h"

#include "base/basics.h"
#include "common/widgets.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPushButton>

namespace pw {
namespace {

enum Column : std::uint8_t { NameColumn, PlaceColumn, KeysColumn };

} // namespace

ShortcutDialog::ShortcutDialog(QWidget* window, Actions& actions, const std::vector<Command>& commands)
    : QDialog(window), m_actions(actions), m_notice(noteLabel(ShortcutDialog::tr("Shortcut notice"))) {
    setWindowTitle(tr("Keyboard Shortcuts"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* search = named(new QLineEdit, tr("Find a command"));
    search->setPlaceholderText(tr("Find a command or a key"));
    named(m_list, tr("Shortcuts"))->setHeaderLabels({tr("Command"), tr("Where"), tr("Keys")});
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->header()->setDefaultSectionSize(14 * fontMetrics().height());
    const ActionIds ids = actions.ids();
    for (const Command& command : commands) {
        const auto id =
            std::find_if(ids.begin(), ids.end(), [&](Act::Id each) { return actions[each] == command.action; });
        if (id != ids.end())
            (new QTreeWidgetItem(m_list, {command.name, command.place}))->setData(NameColumn, Qt::UserRole, int{*id});
    }
    m_list->setCurrentItem(m_list->topLevelItem(0));
    const auto button = [this](const QString& text, const std::function<void()>& handler) {
        auto* made = named(new QPushButton(text), text);
        made->setAutoDefault(false);
        connect(made, &QPushButton::clicked, this, handler);
        return made;
    };
    const auto resetAll = [this] {
        for (const Act::Id id : m_actions.ids())
            m_actions.setShortcut(id, m_actions.usualShortcutOf(id));
        showKeys();
    };
    stack(this,
          {search, m_list,
           row({plainLabel(tr("New keys")), named(m_keys, tr("New keys")), button(tr("None"), [this] { change({}); }),
                button(tr("As Usual"), [this] { change(m_actions.usualShortcutOf(idOf(*m_list->currentItem()))); }),
                button(tr("Reset All"), resetAll), button(tr("Close"), [this] { close(); })},
               1),
           m_notice},
          1);
    layout()->setContentsMargins(8, 8, 8, 4);
    layout()->setSpacing(6);
    resize(40 * fontMetrics().height(), 30 * fontMetrics().height());
    m_notice->setText(tr("Double-click a command, and press its new keys."));
    showKeys();

    connect(search, &QLineEdit::textChanged, this, &ShortcutDialog::filter);
    connect(m_list, &QTreeWidget::itemActivated, m_keys, qOverload<>(&QWidget::setFocus));
    m_keys->installEventFilter(this);
}

/// One combination is taken at once, where the field would wait for a second.
bool ShortcutDialog::eventFilter(QObject* watched, QEvent* event) {
    if (watched != m_keys || event->type() != QEvent::KeyPress)
        return QDialog::eventFilter(watched, event);
    const auto& press = static_cast<const QKeyEvent&>(*event);
    const std::array modifiers{Qt::Key_Control, Qt::Key_Shift, Qt::Key_Alt,
                               Qt::Key_AltGr,   Qt::Key_Meta,  Qt::Key_unknown};
    if (contains(modifiers, press.key()))
        return true;
    if (press.key() != Qt::Key_Escape)
        change(QKeyCombination(press.modifiers() & ~Qt::KeypadModifier, static_cast<Qt::Key>(press.key())));
    m_list->setFocus();
    return true;
}

Act::Id ShortcutDialog::idOf(const QTreeWidgetItem& item) {
    return static_cast<Act::Id>(item.data(NameColumn, Qt::UserRole).toInt());
}

void ShortcutDialog::change(const QKeySequence& keys) {
    try {
        QStringList losers;
        for (const Act::Id loser : m_actions.setShortcut(idOf(*m_list->currentItem()), keys))
            losers << m_actions[loser]->iconText();
        m_notice->setText(losers.empty() ? QString()
                                         : tr("Taken from %1, which now has no keys.").arg(losers.join(", ")));
    } catch (const Refusal& refusal) {
        m_notice->setText(refusal.message());
    }
    showKeys();
}

void ShortcutDialog::showKeys() {
    for (int index = 0; index < m_list->topLevelItemCount(); ++index) {
        QTreeWidgetItem& item = *m_list->topLevelItem(index);
        const QKeySequence keys = m_actions[idOf(item)]->shortcut();
        QFont weight = font();
        weight.setBold(keys != m_actions.usualShortcutOf(idOf(item)));
        item.setText(KeysColumn, keys.toString(QKeySequence::NativeText));
        item.setFont(KeysColumn, weight);
    }
}

void ShortcutDialog::filter(const QString& words) {
    for (int index = m_list->topLevelItemCount() - 1; index >= 0; --index) {
        QTreeWidgetItem* item = m_list->topLevelItem(index);
        const QString text = item->text(NameColumn) + ' ' + item->text(PlaceColumn) + ' ' + item->text(KeysColumn);
        item->setHidden(!text.contains(words.trimmed(), Qt::CaseInsensitive));
        if (!item->isHidden())
            m_list->setCurrentItem(item);
    }
}

} // namespace pw
