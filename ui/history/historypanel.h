#pragma once

#include "common/actions.h"
#include "common/cardview.h"
#include "history/levelhistory.h"
#include "insight/insightservice.h"

#include <QStandardItemModel>

namespace pw {

/// The chosen level's versions as cards, newest first, each solved under today's rules.
class HistoryPanel : public QWidget {
    Q_OBJECT

public:
    enum Role { PictureRole = Qt::UserRole, TimeRole, KeyRole };

    HistoryPanel(Document& document, InsightService& insight, Actions& actions);
    void setSpoilers(bool areAllowed);

signals:
    void playRequested(const GamePtr& game, const Board& board);

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }
    void hideEvent(QHideEvent* /*event*/) override { m_insight.setVersions({}); }

private:
    void addActions();
    const LevelHistory::Versions& versions() const;
    /// The place in `versions` of the chosen card, or -1.
    int chosen() const;
    /// In the document's current game.
    Board chosenBoard() const;
    void refresh();
    void showVerdicts();

    Document& m_document;
    InsightService& m_insight;
    Actions& m_actions;
    LevelHistory m_history;
    QStandardItemModel m_cards;
    CardView* m_view;
    bool m_allowsSpoilers = true;
};

} // namespace pw
