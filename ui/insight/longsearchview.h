#pragma once

#include "common/actions.h"
#include "insight/insightservice.h"

#include <QLabel>

namespace pw {

/// Try Harder: one level gets all cores until it is decided or the designer stops it. This shows how far that has come.
/// It is hidden while there is nothing to show.
class LongSearchView : public QWidget {
    Q_OBJECT

public:
    LongSearchView(Document& document, InsightService& insight, Actions& actions);

    bool isRunning() const { return m_job.isRunning(); }
    void stop() { m_job.stop(); }
    void setSpoilers(bool areAllowed);

signals:
    void runningChanged(bool isRunning);
    /// Moves from the start of the chosen level.
    void playRequested(const Moves& moves);

private:
    struct Search {
        GamePtr rules;
        Board board;
        std::size_t behaviour = 0;
        QString levelKey;
        Clock::time_point began = Clock::now();
        SearchProgress progress = {};
        Board bestBoard = {};
        QString outcome = {}; ///< Empty while it runs.
    };

    /// The level that has the search's board and rules now, or -1.
    int searchedLevel() const;
    void start();
    void finish(const Solution& solution);
    void watch();
    QString statusText(int level) const;
    void refresh();

    Document& m_document;
    InsightService& m_insight;
    Actions& m_actions;
    PerGame<std::optional<Search>> m_search{m_document.scope()};
    BackgroundJob m_job{m_document.scheduler(), tr("Searching"), Priority::Requested};
    QLabel* m_status;
    QLabel* m_picture = new QLabel;
    QTimer m_ticker;
    bool m_allowsSpoilers = true;
};

} // namespace pw
