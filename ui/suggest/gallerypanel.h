#pragma once

#include "common/actions.h"
#include "common/cardview.h"
#include "common/linechart.h"
#include "suggest/cardmap.h"
#include "suggest/longrunner.h"
#include "suggest/suggester.h"

#include <QLabel>
#include <QProgressBar>
#include <QStackedWidget>
#include <QToolButton>

namespace pw {

/// Shows the cards as a grid or a map, with the run's meter and chart.
class GalleryPanel : public QWidget {
    Q_OBJECT

public:
    GalleryPanel(GameScope& scope, const RunList& runs, CardModel& cards, Suggester& suggester, LongRunner& longRunner,
                 Actions& actions);

    /// Adds the tool bar, once the actions that it shows exist.
    void addCommands(const ActionIds& cardActions, const ActionIds& exportActions);
    /// The grid and the map, without the boxes above them, in which a letter chooses an entry.
    QWidget* cardArea() const { return m_pages; }
    std::vector<CardPtr> selectedCards() const;
    void setSpoilers(bool areAllowed);

signals:
    void selectionChanged();
    void cardOpened();
    /// The card under the pointer, or else the chosen one, or null.
    void cardLookedAt(const CardPtr& card);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void lookAt(const QModelIndex& index);
    void applyView();
    void beginRun(int run);
    void listRuns();
    void clearReport();
    void showStatus();
    void showProgress(const Progress& progress);
    void showAdvance(double fraction, const QString& text);
    void showRemark(const QString& text, bool isFailure);

    const RunList& m_runList;
    Suggester& m_suggester;
    LongRunner& m_longRunner;
    CardModel& m_cards;
    Actions& m_actions;
    CardView* m_grid;
    CardMap* m_map;
    LineChart* m_chart;
    QStackedWidget* m_pages = new QStackedWidget;
    QComboBox* m_runs;
    QComboBox* m_sorting;
    QComboBox* m_band;
    QProgressBar* m_bar;
    QLabel* m_meter;
    QLabel* m_remark;
    QLabel* m_key;
    QToolButton* m_sort = new QToolButton;
    QWidget* m_bars = nullptr;
    QWidget* m_status = nullptr;
};

} // namespace pw
