#pragma once

#include "play/playthrough.h"
#include "play/steppicture.h"

#include <QSet>

namespace pw {

/// Follows a playthrough, and takes its last move apart in the background. It says which step is looked at, and answers
/// why a rule did not fire.
class Debugger : public QObject {
    Q_OBJECT

public:
    /// `breakpoints` gives the lines of the rules to stop at.
    Debugger(Scheduler& scheduler, Playthrough& play, std::function<QSet<int>()> breakpoints);

    /// Records are made only while this is on, or for a breakpoint.
    void setWatching(bool isOn);
    /// Null while there is none of the last move.
    const std::shared_ptr<const MoveRecord>& record() const { return m_record; }
    QSize levelSize() const { return m_start.size(); }
    const GamePtr& game() const { return m_game; }
    int stepCount() const { return m_record ? static_cast<int>(m_record->steps().size()) : 0; }
    QString describe(int step) const;

    /// -1 while the live board is shown.
    int step() const { return m_step; }
    void goTo(int step);
    /// Goes to the first step, once there is a record.
    void begin();
    /// Or back to the live board, if there is no further one.
    void goToNextBreakpoint();
    /// It is asked again under each new version of the rules, until the next move.
    void askWhyNot(int rule, QPoint cell);
    bool isAsking() const { return m_question.has_value(); }
    const std::optional<RuleVerdict>& verdict() const { return m_verdict; }
    std::shared_ptr<const StepPicture> picture() const;

signals:
    void recordChanged();
    void stepChanged();
    void stoppedAtBreakpoint();

private:
    enum class Aim : std::uint8_t { None, FirstStep, Breakpoint };
    struct Question {
        int rule = 0;
        QPoint cell;
        int turn = 0;
    };

    void follow();
    void checkBreakpoints();
    void takeRecord(const std::shared_ptr<const MoveRecord>& record);
    void answer();
    void show(int step);

    Playthrough& m_play;
    std::function<QSet<int>()> m_breakpoints;
    bool m_isWatching = false;
    // What the record is of, or will be.
    GamePtr m_game;
    Board m_start;
    Moves m_moves;
    QString m_seed;
    std::shared_ptr<const MoveRecord> m_record;
    Aim m_aim = Aim::None;
    bool m_hasStopped = false; ///< In this move.
    int m_step = -1;
    std::optional<Question> m_question;
    std::optional<RuleVerdict> m_verdict;
    BackgroundJob m_recording;
    BackgroundJob m_answering;
};

} // namespace pw
