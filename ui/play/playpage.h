#pragma once

#include "common/actions.h"
#include "game/solution.h"
#include "intent/playrecord.h"
#include "play/hintsearch.h"
#include "play/playview.h"

#include <QLabel>
#include <QListWidget>

namespace pw {

/// Play, with its counter, hints, trace of rules, and the stepping of a solution.
class PlayPage : public QWidget {
    Q_OBJECT

public:
    PlayPage(Scheduler& scheduler, Actions& actions);

    Playthrough& playthrough() { return m_play; }
    PlayView& view() { return *m_view; }
    /// Call after starting the playthrough. Play of the open game follows its edits.
    void begin(bool followsEdits);
    bool followsEdits() const { return m_followsEdits; }
    void takeEdit(const GamePtr& game);
    /// Shows a solution of the level that has just been started, and searches for one if none is given.
    void showSolution(const std::optional<Moves>& known);
    /// Starts someone's play of a level. `begin` has to follow.
    void watch(const GamePtr& game, const Board& board, const Walkthrough& play, const QString& remark);
    void holdSolution() { setAutoplay(false); }
    void leave();
    void setSpoilers(bool areAllowed);
    void showNotice(const QString& text, HintSearch::Tone tone = HintSearch::Tone::Plain);

signals:
    void left();
    /// By the designer, and not by a solution that is shown.
    void won();
    /// By the search for a solution to show.
    void solved(const GamePtr& game, const Board& board, const Solution& solution);
    void lineChosen(int line);
    void animationRequested(const GamePtr& game, const PlayLog& log);
    /// The designer wants to go on editing from this position.
    void positionTaken(const GamePtr& game, const Board& board);

private:
    void addActions();
    void press(Move move);
    QString counterText() const;
    void refresh();
    void showTrace();
    void showMoves(const Moves& moves, const QString& seed, const QString& remark);
    void step(int distance);
    void setAutoplay(bool isOn);
    void animateNextMoves();
    /// Drops the solution that is shown or being searched for, and what was said.
    void forgetLevel();
    void updateNotice();

    Actions& m_actions;
    Playthrough m_play;
    PlayView* m_view;
    QLabel* m_counter;
    QLabel* m_notice;
    QListWidget* m_trace;
    Moves m_solution; ///< Empty unless one is being stepped through.
    QString m_seed;   ///< Of that.
    int m_step = 0;
    bool m_isAutoplaying = false;
    QTimer m_autoplay; ///< Not for a game that runs in frames, which sets its own pace.
    bool m_allowsSpoilers = true;
    bool m_followsEdits = false;
    HintSearch::Remark m_remark; ///< Shown while the hint search has nothing to say.
    HintSearch m_hintSearch;
    BackgroundJob m_search; ///< For a solution to show.
};

} // namespace pw
