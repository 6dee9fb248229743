#pragma once

#include "suggest/rulewishmodel.h"

#include <QLabel>
#include <QListView>
#include <QToolButton>

namespace pw {

/// Which mechanics and rules every solution must use or do without, and which count towards its length.
class RuleWishes : public QWidget {
    Q_OBJECT

public:
    RuleWishes();

    RuleWishModel& model() { return m_model; }
    /// In the order of the list.
    std::vector<int> chosenRows() const;
    /// They are offered beside the search, and in the list's own menu.
    void offer(const QList<QAction*>& actions);

signals:
    void choiceChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void explain();

    RuleWishModel m_model;
    QListView* m_list = new QListView;
    QToolButton* m_menuButton = new QToolButton;
    QLabel* m_key;
};

} // namespace pw
