#pragma once

#include "common/gamescope.h"

#include <deque>
#include <functional>

namespace pw {

/// Holds the commands that need the compiled game until it is there, and then runs each once, in order. They belong
/// to the game that they were given for, and go with it.
class CommandQueue : public QObject {
    Q_OBJECT

public:
    struct Command {
        QString name;
        std::function<void()> run; ///< It shows its own refusals.
        /// Whatever else it has to wait for. The owner of that calls `resume`.
        std::function<bool()> isReady = {};
    };

    /// `prepare` writes the edits that are still waiting, and returns whether the text is then compiled.
    CommandQueue(GameScope& scope, std::function<bool()> prepare);

    /// Most games compile at once, and then the command has run when this returns.
    void add(Command command);
    void resume();
    /// The designer has changed what the commands were meant for. What a command changes itself does not count.
    void cancel();
    bool isEmpty() const { return m_waiting->empty(); }

signals:
    void notice(const QString& text);

private:
    bool canRun(const Command& command);

    std::function<bool()> m_prepare;
    PerGame<std::deque<Command>> m_waiting;
    bool m_isBusy = false;
};

} // namespace pw
