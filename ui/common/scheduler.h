#pragma once

#include "base/interrupt.h"
#include "common/gamescope.h"

#include <QFuture>
#include <QPromise>
#include <QThreadPool>

#include <deque>
#include <functional>
#include <optional>

namespace pw {

/// In rising order.
enum class Priority : std::uint8_t {
    Study,     ///< Nobody has asked for it. It waits for a free core.
    Display,   ///< A panel will show it. It waits too, but ahead of studies.
    Requested, ///< The designer has asked for it, so it starts at once.
    Urgent,    ///< The window cannot go on without it, so it starts at once.
};

/// One run of a job, as its worker sees it.
class JobRun {
public:
    using Work = std::function<void(JobRun&)>;
    /// A future keeps its results to the end, so each is a box that can be emptied once it is delivered.
    using Delivery = std::shared_ptr<std::function<void()>>;

    /// `onFailure` is called on the GUI thread if the work throws.
    JobRun(Work work, std::function<void(const QString& message)> onFailure);

    StopToken stop() const { return {&m_isStopped}; }
    /// Has `delivery` called on the GUI thread.
    void post(std::function<void()> delivery);
    /// For a part of the work that may fail without ending the rest. The failure is shown, and returned.
    std::optional<QString> attempt(const std::function<void()>& part);

    void requestStop() { m_isStopped = true; }
    QFuture<Delivery> future() { return m_promise.future(); }

private:
    friend class Scheduler;
    void carryOut();

    Work m_work;
    std::function<void(const QString&)> m_onFailure;
    std::atomic<bool> m_isStopped = false;
    QPromise<Delivery> m_promise;
};

/// Starts all of the window's background work, by priority, and reports what fails. See BackgroundJob.
class Scheduler : public QObject {
    Q_OBJECT

public:
    explicit Scheduler(GameScope& scope);
    /// Stops all runs and waits for them.
    ~Scheduler() override;

    GameScope& scope() const { return m_scope; }
    /// A run whose future is cancelled while it waits is never started.
    void submit(const std::shared_ptr<JobRun>& run, Priority priority);

signals:
    /// `job` is a BackgroundJob's name.
    void failed(const QString& job, const QString& message);
    /// The designer has asked for this job again.
    void requested(const QString& job);

private:
    void start(const std::shared_ptr<JobRun>& run);
    void startWaitingRuns();

    GameScope& m_scope;
    QThreadPool m_pool;
    std::deque<std::pair<Priority, std::shared_ptr<JobRun>>> m_waiting; ///< The most pressing first.
    std::vector<std::shared_ptr<JobRun>> m_running;
};

} // namespace pw
