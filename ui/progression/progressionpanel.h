#pragma once

#include "common/actions.h"
#include "insight/insightservice.h"
#include "playtest/playtestservice.h"
#include "progression/charttable.h"
#include "suggest/suggester.h"

#include <QLabel>
#include <QListWidget>
#include <QSpinBox>
#include <QSplitter>
#include <QTableView>

namespace pw {

/// Shows which level needs which mechanic, flags faults in their order, and orders the levels that would mend them.
class ProgressionPanel : public QWidget {
    Q_OBJECT

public:
    ProgressionPanel(Document& document, InsightService& insight, const PlaytestService& playtests,
                     Suggester& suggester, Actions& actions);

    void setSpoilers(bool areAllowed);
    /// Whether the table is of the game as it is now, with every level studied.
    bool isCurrent() const { return !m_isOutdated && m_isWhole; }

signals:
    void lineChosen(int line);
    void runStarted();
    /// Of the chosen level.
    void playRequested(const Moves& solution);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void addActions();
    void setUpTable();
    void refresh();
    void showChart();
    void followLevel();
    void listFlags();
    SequenceRequest request() const;
    QString caption() const;
    /// With none, those that the chart shows.
    void fill(const QString& title, std::vector<Gap> gaps);

    Document& m_document;
    InsightService& m_insight;
    const PlaytestService& m_playtests;
    Suggester& m_suggester;
    Actions& m_actions;
    ChartTable m_table;
    bool m_isOutdated = true; ///< It is brought up to date only while it is in view.
    bool m_isWhole = false;
    QSplitter* m_sides = new QSplitter;
    QTableView* m_view;
    QListWidget* m_flags;
    QSpinBox* m_levels;
    QSpinBox* m_seconds;
    QLabel* m_key;
    bool m_allowsSpoilers = true;
    QTimer m_debounce;
};

} // namespace pw
