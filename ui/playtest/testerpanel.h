#pragma once

#include "common/actions.h"
#include "playtest/playtestservice.h"
#include "playtest/resulttable.h"
#include "playtest/stuckmap.h"
#include "playtest/visitlist.h"

#include <QLabel>
#include <QSplitter>
#include <QTableView>

namespace pw {

/// What testers did: a row of figures for each level, and for the chosen one where they got stuck and each play.
class TesterPanel : public QWidget {
    Q_OBJECT

public:
    TesterPanel(Document& document, PlaytestService& playtests, Actions& actions);

    void setSpoilers(bool areAllowed);

signals:
    void watchRequested(const GamePtr& game, const Board& board, const Walkthrough& play, const QString& remark);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void addActions();
    void setUpTable();
    void takeReport();
    void followLevel();
    const LevelResults* chosenResults() const;
    void showLevel();
    void showPlay();
    void watch();
    void forgetTester();

    Document& m_document;
    PlaytestService& m_playtests;
    Actions& m_actions;
    ResultTable m_table;
    QSplitter* m_parts = new QSplitter;
    QTableView* m_view;
    StuckMap* m_map = new StuckMap;
    VisitList* m_visits;
    QLabel* m_advice;
    bool m_allowsSpoilers = true;
};

} // namespace pw
