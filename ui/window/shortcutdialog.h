#pragma once

#include "window/commandpalette.h"

#include <QDialog>
#include <QKeySequenceEdit>
#include <QLabel>

namespace pw {

/// Lists the commands with their keys. A change holds at once.
class ShortcutDialog : public QDialog {
    Q_OBJECT

public:
    ShortcutDialog(QWidget* window, Actions& actions, const std::vector<Command>& commands);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void change(const QKeySequence& keys);
    void showKeys();
    void filter(const QString& words);
    static Act::Id idOf(const QTreeWidgetItem& item);

    Actions& m_actions;
    QTreeWidget* m_list = new QTreeWidget;
    QKeySequenceEdit* m_keys = new QKeySequenceEdit;
    QLabel* m_notice;
};

} // namespace pw
