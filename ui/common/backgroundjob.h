#pragma once

#include "common/scheduler.h"

#include <QFutureWatcher>
#include <QTimer>

namespace pw {

/// Runs one piece of work at a time off the GUI thread, and brings its results back. Nothing that an abandoned run
/// posts is delivered, so a stale result is never taken for a current one.
///
/// A run may outlast its job, so the work must use only its own copies. What it posts may use the job's owner.
class BackgroundJob : public QObject {
    Q_OBJECT

public:
    using Run = JobRun;
    /// What opening another game does to a run.
    enum class OnOpen : std::uint8_t { Abandon, Finish };

    /// `name` begins the message of a failure, as in "Compiling".
    BackgroundJob(Scheduler& scheduler, QString name, Priority priority, OnOpen onOpen = OnOpen::Abandon);
    ~BackgroundJob() override;

    /// Abandons the run before it, without waiting.
    void start(Run::Work work);
    /// Asks the run to end early. What it has found is still delivered.
    void stop();
    void abandon();
    bool isRunning() const { return m_run != nullptr; }

signals:
    void runningChanged(bool isRunning);
    /// The work threw. The window shows that in any case; this is for an owner that waits for the result.
    void failed(const QString& message);

private:
    void release();
    void deliver(int index);
    void reportFailure(const QString& message);

    Scheduler& m_scheduler;
    QString m_name;
    Priority m_priority;
    std::shared_ptr<Run> m_run;
    QFutureWatcher<Run::Delivery>* m_watcher = nullptr;
};

} // namespace pw
