#pragma once

#include "common/backgroundjob.h"
#include "playtest/report.h"

#include <QListWidget>

namespace pw {

/// Each play of one level, in words. It finds their losing moves in the background.
class VisitList : public QListWidget {
    Q_OBJECT

public:
    explicit VisitList(Scheduler& scheduler);

    /// Null clears it. `results` belong to the report.
    void present(const std::shared_ptr<const PlaytestReport>& report, const LevelResults* results, bool allowsSpoilers);
    /// Null if no row is chosen.
    const ReviewedVisit* chosen() const;
    std::optional<LosingMove> chosenLosingMove() const;
    /// The chosen play's first line.
    QString headline() const;
    bool isSearching() const { return m_search.isRunning(); }

signals:
    void chosenChanged();

private:
    QString textOf(int row) const;
    void searchForLosingMoves();

    std::shared_ptr<const PlaytestReport> m_report;
    const LevelResults* m_results = nullptr;
    std::vector<std::optional<LosingMove>> m_losingMoves;
    bool m_allowsSpoilers = true;
    BackgroundJob m_search;
};

} // namespace pw
