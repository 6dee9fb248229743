#include "common/commandqueue.h"

#include <QScopedValueRollback>
#include <QTimer>

namespace pw {

CommandQueue::CommandQueue(GameScope& scope, std::function<bool()> prepare)
    : m_prepare(std::move(prepare)), m_waiting(scope) {}

bool CommandQueue::canRun(const Command& command) {
    return m_prepare() && (!command.isReady || command.isReady());
}

void CommandQueue::add(Command command) {
    // One that another command gives is a part of that, and does not go to the back.
    const bool isNext = m_isBusy || isEmpty();
    const QScopedValueRollback isBusy(m_isBusy, true);
    if (isNext && canRun(command))
        return command.run();
    emit notice(tr("%1 will follow as soon as the game is compiled.").arg(command.name));
    m_waiting->push_back(std::move(command));
}

void CommandQueue::resume() {
    if (isEmpty())
        return;
    // A command's dialog may be open, and the next has to wait for that.
    if (m_isBusy)
        return QTimer::singleShot(100, this, &CommandQueue::resume);
    const QScopedValueRollback isBusy(m_isBusy, true);
    while (!isEmpty() && canRun(m_waiting->front())) {
        const Command command = std::move(m_waiting->front());
        m_waiting->pop_front();
        emit notice({});
        command.run();
    }
}

void CommandQueue::cancel() {
    if (m_isBusy || isEmpty())
        return;
    const QString name = m_waiting->back().name;
    m_waiting->clear();
    emit notice(tr("%1 was called off, since you went on to something else.").arg(name));
}

} // namespace pw
