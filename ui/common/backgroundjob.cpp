#include "common/backgroundjob.h"

#include "base/parallel.h"

#include <QElapsedTimer>

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace pw {

namespace {

/// Linux ignores Qt's thread priorities. A thread's niceness passes on to those that it starts.
void yieldToTheWindow() {
#ifdef Q_OS_LINUX
    static const int windowNiceness = getpriority(PRIO_PROCESS, getpid());
    setpriority(PRIO_PROCESS, gettid(), windowNiceness + 7);
#endif
}

} // namespace

void BackgroundJob::Run::post(std::function<void()> delivery) {
    const std::lock_guard lock(m_mutex);
    m_deliveries.push_back(std::move(delivery));
}

BackgroundJob::BackgroundJob(QObject* parent) : QObject(parent) {
    // A second thread lets a new run begin while an abandoned one winds down.
    m_pool.setMaxThreadCount(2);
    m_pool.setThreadPriority(QThread::LowPriority);
    m_timer.setInterval(10);
    connect(&m_timer, &QTimer::timeout, this, &BackgroundJob::deliver);
}

BackgroundJob::~BackgroundJob() {
    stop();
    m_pool.waitForDone();
}

void BackgroundJob::start(std::function<void(Run&)> work) {
    const bool wasRunning = isRunning();
    stop();
    m_run = std::make_shared<Run>();
    m_run->m_work = std::move(work);
    startOn(m_pool, [this, run = m_run] {
        yieldToTheWindow();
        std::function<void(Run&)> task = std::move(run->m_work);
        try {
            task(*run);
        } catch (const std::bad_alloc&) {
            run->post([this] { emit failed(tr("There is not enough memory for this.")); });
        } catch (const std::exception& error) {
            run->post([this, message = QString::fromUtf8(error.what())] { emit failed(message); });
        }
        task = nullptr;
        const std::lock_guard lock(run->m_mutex);
        run->m_isDone = true;
    });
    m_timer.start();
    if (!wasRunning)
        emit runningChanged(true);
}

void BackgroundJob::stop() {
    if (m_run)
        m_run->m_isStopped = true;
}

void BackgroundJob::abandon() {
    stop();
    m_timer.stop();
    if (std::exchange(m_run, nullptr))
        emit runningChanged(false);
}

void BackgroundJob::deliver() {
    constexpr int longestSpell = 10;
    QElapsedTimer spell;
    spell.start();
    // A delivery may start or abandon a run.
    for (const std::shared_ptr<Run> run = m_run; run && run == m_run && !spell.hasExpired(longestSpell);) {
        std::unique_lock lock(run->m_mutex);
        if (run->m_deliveries.empty()) {
            const bool isDone = run->m_isDone;
            lock.unlock();
            return isDone ? abandon() : void();
        }
        const std::function<void()> delivery = std::move(run->m_deliveries.front());
        run->m_deliveries.pop_front();
        lock.unlock();
        delivery();
    }
}

} // namespace pw
