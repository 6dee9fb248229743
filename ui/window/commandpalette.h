#pragma once

#include "common/actions.h"

#include <QLineEdit>
#include <QMenuBar>
#include <QTreeWidget>

namespace pw {

struct Command {
    QAction* action = nullptr;
    QString name;
    QString place; ///< The menus that lead to it, or else the panel that has it.
};

/// All that the menus hold, and then the window's other actions.
std::vector<Command> commandsOf(const QMenuBar& menus, const Actions& actions);

/// Finds any command by a few of its letters, and runs it.
class CommandPalette : public QFrame {
    Q_OBJECT

public:
    explicit CommandPalette(QWidget* window);

    void open(std::vector<Command> commands);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void list();
    void run(const QTreeWidgetItem* item);

    std::vector<Command> m_commands;
    QLineEdit* m_words = new QLineEdit;
    QTreeWidget* m_list = new QTreeWidget;
};

} // namespace pw
