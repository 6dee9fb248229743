#pragma once

#include "common/actions.h"
#include "progression/charttable.h"
#include "suggest/suggester.h"

#include <QLabel>
#include <QListWidget>
#include <QSpinBox>
#include <QSplitter>
#include <QTableView>

namespace pw {

/// Shows which level needs which mechanic, flags faults in their order, and orders the levels that would mend them.
/// It charts the game only while it is in view.
class ProgressionPanel : public QWidget {
    Q_OBJECT

public:
    ProgressionPanel(Document& document, Suggester& suggester, Actions& actions);

    void setSpoilers(bool areAllowed);
    /// Whether the table is of the game as it is now.
    bool isCurrent() const { return m_charted && m_charted == m_document.game() && !m_isRough; }

signals:
    void lineChosen(int line);
    void runStarted();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void addActions();
    void setUpTable();
    void refresh();
    void showChart(const GamePtr& game, Chart chart, bool isRough);
    void followLevel();
    void listFlags();
    /// What may be kept of the table for a new chart.
    Chart reusable(const Game& game) const;
    CourseRequest request();
    /// With none, those that the chart shows.
    void fill(const QString& title, std::vector<Gap> gaps);

    Document& m_document;
    Suggester& m_suggester;
    Actions& m_actions;
    ChartTable m_table;
    GamePtr m_wanted; ///< That the last charting was begun for.
    GamePtr m_charted;
    bool m_isRough = false; ///< The table is from a first, quick look.
    QSplitter* m_sides = new QSplitter;
    QTableView* m_view;
    QListWidget* m_flags;
    QSpinBox* m_levels;
    QSpinBox* m_seconds;
    QLabel* m_key;
    bool m_allowsSpoilers = true;
    QTimer m_pause;
    BackgroundJob m_job;
};

} // namespace pw
