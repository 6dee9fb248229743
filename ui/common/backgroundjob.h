#pragma once

#include "base/interrupt.h"

#include <QObject>
#include <QThreadPool>
#include <QTimer>

#include <deque>
#include <functional>
#include <memory>
#include <mutex>

namespace pw {

/// Runs one piece of work at a time off the GUI thread, and brings its results back.
/// Nothing that an abandoned run posts is delivered, so a stale result is never taken for a current one.
class BackgroundJob : public QObject {
    Q_OBJECT

public:
    /// The worker's side of a run.
    class Run {
    public:
        StopToken stop() const { return {&m_isStopped}; }
        /// Has `delivery` called on the GUI thread.
        void post(std::function<void()> delivery);

    private:
        friend class BackgroundJob;
        std::atomic<bool> m_isStopped = false;
        std::mutex m_mutex;
        std::function<void(Run&)> m_work;
        std::deque<std::function<void()>> m_deliveries;
        bool m_isDone = false;
    };

    explicit BackgroundJob(QObject* parent = nullptr);
    /// Stops all runs and waits for them.
    ~BackgroundJob() override;

    /// Abandons the run before it, without waiting.
    void start(std::function<void(Run&)> work);
    /// Asks the run to end early. What it has found is still delivered.
    void stop();
    void abandon();
    bool isRunning() const { return m_run != nullptr; }

signals:
    void runningChanged(bool isRunning);
    /// The work threw: a Refusal's message, or a note that memory ran out.
    void failed(const QString& message);

private:
    void deliver();

    QThreadPool m_pool;
    QTimer m_timer;
    std::shared_ptr<Run> m_run;
};

} // namespace pw
