#include "common/backgroundjob.h"

#include "common/widgets.h"

namespace pw {

BackgroundJob::BackgroundJob(Scheduler& scheduler, QString name, Priority priority, OnOpen onOpen)
    : m_scheduler(scheduler), m_name(std::move(name)), m_priority(priority) {
    if (onOpen == OnOpen::Abandon)
        connect(&scheduler.scope(), &GameScope::closing, this, &BackgroundJob::abandon);
}

BackgroundJob::~BackgroundJob() {
    release();
}

void BackgroundJob::start(Run::Work work) {
    const bool wasRunning = isRunning();
    release();
    m_run = std::make_shared<Run>(std::move(work), [this](const QString& message) { reportFailure(message); });
    m_watcher = new QFutureWatcher<Run::Delivery>(this);
    connect(m_watcher, &QFutureWatcherBase::resultReadyAt, this, &BackgroundJob::deliver);
    connect(m_watcher, &QFutureWatcherBase::finished, this, &BackgroundJob::abandon);
    m_watcher->setFuture(m_run->future());
    if (m_priority == Priority::Requested)
        emit m_scheduler.requested(m_name);
    m_scheduler.submit(m_run, m_priority);
    if (!wasRunning)
        emit runningChanged(true);
}

void BackgroundJob::stop() {
    if (m_run)
        m_run->requestStop();
}

void BackgroundJob::abandon() {
    if (!isRunning())
        return;
    release();
    emit runningChanged(false);
}

void BackgroundJob::release() {
    if (!isRunning())
        return;
    m_run->requestStop();
    m_run = nullptr;
    m_watcher->disconnect(this);
    m_watcher->cancel();
    // This may be inside one of the watcher's own signals.
    m_watcher->deleteLater();
    m_watcher = nullptr;
}

void BackgroundJob::deliver(int index) {
    const std::function<void()> delivery = std::exchange(*m_watcher->resultAt(index), nullptr);
    if (const std::optional<QString> failure = failureOf(delivery))
        reportFailure(*failure);
}

void BackgroundJob::reportFailure(const QString& message) {
    emit m_scheduler.failed(m_name, message);
    emit failed(message);
}

} // namespace pw
