#include "common/scheduler.h"

#include "base/basics.h"
#include "base/parallel.h"
#include "common/widgets.h"

#include <QFutureWatcher>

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

JobRun::JobRun(Work work, std::function<void(const QString&)> onFailure)
    : m_work(std::move(work)), m_onFailure(std::move(onFailure)) {
    m_promise.start();
}

void JobRun::post(std::function<void()> delivery) {
    m_promise.addResult(std::make_shared<std::function<void()>>(std::move(delivery)));
}

std::optional<QString> JobRun::attempt(const std::function<void()>& part) {
    std::optional<QString> failure = failureOf(part);
    // QPromise::setException would throw away what has been posted and not yet delivered.
    if (failure)
        post([onFailure = m_onFailure, message = *failure] { onFailure(message); });
    return failure;
}

void JobRun::carryOut() {
    yieldToTheWindow();
    attempt([this] { m_work(*this); });
    m_work = nullptr; // Freeing a large game here keeps that pause from the window.
    m_promise.finish();
}

Scheduler::Scheduler(GameScope& scope) : m_scope(scope) {
    // The pool must never be what holds a run back.
    constexpr int moreThanEverRun = 256;
    m_pool.setMaxThreadCount(moreThanEverRun);
    m_pool.setThreadPriority(QThread::LowPriority);
}

Scheduler::~Scheduler() {
    for (const std::shared_ptr<JobRun>& run : m_running)
        run->requestStop();
    m_pool.waitForDone();
}

void Scheduler::submit(const std::shared_ptr<JobRun>& run, Priority priority) {
    if (priority >= Priority::Requested)
        return start(run);
    const auto isLessPressing = [priority](const auto& waiting) { return waiting.first < priority; };
    m_waiting.emplace(std::find_if(m_waiting.begin(), m_waiting.end(), isLessPressing), priority, run);
    startWaitingRuns();
}

void Scheduler::startWaitingRuns() {
    std::erase_if(m_waiting, [](const auto& waiting) { return waiting.second->future().isCanceled(); });
    // One more than there are cores, so that the panels stay current beside a search that takes hours.
    const int mostRuns = std::max(2, coreCount()) + 1;
    while (!m_waiting.empty() && sizeOf(m_running) < mostRuns) {
        start(m_waiting.front().second);
        m_waiting.pop_front();
    }
}

void Scheduler::start(const std::shared_ptr<JobRun>& run) {
    m_running.push_back(run);
    auto* watcher = new QFutureWatcher<JobRun::Delivery>(this);
    connect(watcher, &QFutureWatcherBase::finished, this, [this, run, watcher] {
        watcher->deleteLater();
        std::erase(m_running, run);
        startWaitingRuns();
    });
    watcher->setFuture(run->future());
    startOn(m_pool, [run] { run->carryOut(); });
}

} // namespace pw
