#pragma once

#include "common/linechart.h"
#include "insight/longsearchview.h"

#include <QLabel>

namespace pw {

/// A level's verdict in a few words, such as "34 moves" or "Unsolvable".
QString verdictOf(const Findings* findings, bool allowsSpoilers);

/// Says why the chosen level has its rating, beside a chart of difficulty over the game.
class InsightPanel : public QWidget {
    Q_OBJECT

public:
    InsightPanel(Document& document, InsightService& insight, Actions& actions);
    LongSearchView& longSearch() { return *m_longSearch; }
    void setSpoilers(bool areAllowed);

protected:
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    QString summary() const;
    QString adviceOn(const Findings& unsolved) const;

    Document& m_document;
    InsightService& m_insight;
    QLabel* m_summary;
    LongSearchView* m_longSearch;
    QToolBar* m_tools;
    LineChart* m_chart;
    bool m_allowsSpoilers = true;
};

} // namespace pw
