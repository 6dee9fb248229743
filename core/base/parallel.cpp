#include "base/parallel.h"

#include <QThread>
#include <QThreadPool>

#include <atomic>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <vector>

namespace pw {
namespace {

/// Qt's global pool may be full of the very jobs that wait for these threads, so they have a pool that is never full.
QThreadPool& helperPool() {
    struct Pool : QThreadPool {
        Pool() {
            setMaxThreadCount(4096);
            setThreadPriority(QThread::LowPriority);
        }
    };
    static Pool pool;
    return pool;
}

/// The job goes over under a lock of our own, since ThreadSanitizer cannot see Qt's.
void startHelper(std::function<void()> job) {
    static std::mutex mutex;
    static std::vector<std::function<void()>> jobs;
    {
        const std::lock_guard lock(mutex);
        jobs.push_back(std::move(job));
    }
    helperPool().start([] {
        std::unique_lock lock(mutex);
        const std::function<void()> taken = std::move(jobs.back());
        jobs.pop_back();
        lock.unlock();
        taken();
    });
}

} // namespace

int coreCount() {
    return std::max(1, QThread::idealThreadCount());
}

void runOnThreads(int count, const std::function<void(int)>& work) {
    if (count <= 1)
        return work(0);
    std::vector<std::exception_ptr> failures(count);
    std::mutex mutex;
    std::condition_variable allDone;
    int running = count;
    const auto run = [&](int thread) {
        try {
            work(thread);
        } catch (...) {
            failures[thread] = std::current_exception();
        }
        const std::lock_guard lock(mutex);
        if (--running == 0)
            allDone.notify_one();
    };
    for (int thread = 1; thread < count; ++thread)
        startHelper([&run, thread] { run(thread); });
    run(0);
    std::unique_lock lock(mutex);
    allDone.wait(lock, [&] { return running == 0; });
    for (const std::exception_ptr& failure : failures) {
        if (failure)
            std::rethrow_exception(failure);
    }
}

void forEachOnThreads(int count, int threads, const std::function<void(int, int)>& work) {
    std::atomic<int> next = 0;
    runOnThreads(std::min(count, threads), [&](int thread) {
        for (int index = next++; index < count; index = next++)
            work(index, thread);
    });
}

} // namespace pw
