#pragma once

#include "common/actions.h"
#include "debugger/debugger.h"

#include <QComboBox>
#include <QLabel>
#include <QListView>
#include <QSpinBox>
#include <QStringListModel>

namespace pw {

/// The steps of the last move, beside one rule: its expansions, and why it did not fire at a cell.
class DebugPanel : public QWidget {
    Q_OBJECT

public:
    DebugPanel(Scheduler& scheduler, Debugger& debugger, Actions& actions);

    /// Makes the rule on a line the one to ask about, if there is one.
    void chooseRuleOn(int line);
    /// Does nothing while the panel is out of sight.
    void askAt(QPoint cell);

signals:
    /// Of the rule in the step that is looked at, or 0.
    void lineReached(int line);

protected:
    void showEvent(QShowEvent* /*event*/) override { m_debugger.setWatching(true); }
    void hideEvent(QHideEvent* /*event*/) override { m_debugger.setWatching(false); }

private:
    void addActions();
    void showRecord();
    void listRules();
    void showStep();
    void showExpansions();
    void markExpansion();

    Debugger& m_debugger;
    Actions& m_actions;
    QStringListModel m_steps;
    QStringListModel m_rules;
    QStringListModel m_expansions;
    QListView* m_stepList = new QListView;
    QListView* m_expansionList = new QListView;
    QComboBox* m_rule;
    QSpinBox* m_x;
    QSpinBox* m_y;
    QLabel* m_answer;
    GamePtr m_listedGame;
    int m_caretLine = 0;
    BackgroundJob m_expanding;
};

} // namespace pw
