#pragma once

#include "insight/insightservice.h"
#include "intent/intentfindings.h"

namespace pw {

/// Replays every intent as soon as the game changes, and then searches for bypasses in the background. Each solution
/// that it meets goes to the InsightService. What it answers always matches the current text.
class IntentService : public QObject {
    Q_OBJECT

public:
    IntentService(Document& document, InsightService& insight);

    bool hasIntent(int level) const;
    /// Null for a level without an intent, and until that has been replayed.
    IntentFindingsPtr of(int level) const;

    /// A win in play, which becomes a known solution.
    void takeWin(const GamePtr& game, const Board& board, const Walkthrough& play);

    /// Leaves the cores to a generator. Replays go on.
    void setPaused(bool isPaused);
    bool isIdle() const { return !m_replays.isRunning() && !m_searches.isRunning() && !m_debounce.isActive(); }

signals:
    void changed();

private:
    /// A copy of all that a worker needs for one level.
    struct Subject {
        std::size_t key = 0;
        GamePtr game;
        std::shared_ptr<const Board> board;
        QString intent;
        QJsonArray ideas;
        IntentFindings findings;
    };
    struct State {
        std::vector<std::size_t> keys; ///< By level; 0 for one without an intent.
        QHash<std::size_t, IntentFindingsPtr> findings;
    };

    void takeGame();
    void restart();
    Subject subjectOf(int level) const;
    void startReplays();
    void startNextSearch();
    void search(int level, std::int64_t states);
    static void replay(Subject& subject, const StopToken& stop);
    static void read(Subject& subject, const StopToken& stop);
    void store(const Subject& subject);
    void offer(const Game& game, const Board& board, const Walkthrough& play);

    Document& m_document;
    InsightService& m_insight;
    PerGame<State> m_state{m_document.scope()};
    bool m_isPaused = false;
    QTimer m_debounce;
    BackgroundJob m_replays{m_document.scheduler(), tr("Replaying the intents"), Priority::Urgent};
    BackgroundJob m_searches{m_document.scheduler(), tr("Searching for bypasses"), Priority::Study};
    BackgroundJob m_wins{m_document.scheduler(), tr("Taking in a win"), Priority::Urgent};
};

} // namespace pw
