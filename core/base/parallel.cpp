#include "base/parallel.h"

#include "base/interrupt.h"

#include <QThread>
#include <QThreadPool>
#include <QtConcurrent/QtConcurrentRun>

#include <atomic>
#include <condition_variable>
#include <deque>
#include <exception>
#include <mutex>
#include <thread>
#include <utility>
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

/// Carries a job to the thread that calls it, once. ThreadSanitizer cannot see Qt's locks, but can see this atomic.
class Handover {
public:
    explicit Handover(std::function<void()> job) { m_job = new std::function(std::move(job)); }
    Handover(Handover&& other) noexcept {
        m_job = other.m_job.load(); // An exchange would be checked before it synchronises.
        other.m_job = nullptr;
    }
    ~Handover() { delete m_job.load(); }

    void operator()() const { (*m_job)(); }

private:
    std::atomic<std::function<void()>*> m_job = nullptr;
};

} // namespace

void startOn(QThreadPool& pool, std::function<void()> job) {
    // The limits on a game's size are safe with Linux's stack. Other systems give a thread far less.
    constexpr uint stackBytes = 8U << 20U;
    pool.setStackSize(stackBytes);
    std::ignore = QtConcurrent::run(&pool, Handover(std::move(job)));
}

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
        --running;
        if (running == 0)
            allDone.notify_one();
    };
    for (int thread = 1; thread < count; ++thread)
        startOn(helperPool(), [&run, thread] { run(thread); });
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

struct ThreadTeam::Batch {
    std::atomic<int> unclaimed = 0; ///< Below zero once the team is dismissed.
    std::atomic<int> unfinished = 0;
    const Job* job = nullptr;
    int count = 0;
    std::mutex mutex;
    std::exception_ptr failure;
    std::deque<std::atomic<bool>> isDone;

    template <class Work>
    bool guarded(const Work& work) {
        try {
            return work();
        } catch (...) {
            const std::lock_guard lock(mutex);
            failure = std::current_exception();
            return false;
        }
    }

    /// False if all were claimed.
    bool doOne(int thread) {
        int left = unclaimed;
        while (left > 0 && !unclaimed.compare_exchange_weak(left, left - 1)) {
        }
        if (left <= 0)
            return false;
        isDone[count - left] = guarded([&] {
            (*job)(count - left, thread);
            return true;
        });
        --unfinished;
        return true;
    }

    void stayOnCall(int thread) {
        // Waking from sleep takes longer than most pauses between two jobs.
        constexpr double secondsAwake = 0.002;
        while (unclaimed >= 0) {
            for (const Clock::time_point start = Clock::now(); unclaimed == 0 && secondsSince(start) < secondsAwake;)
                std::this_thread::yield();
            unclaimed.wait(0);
            while (doOne(thread)) {
            }
        }
    }
};

int ThreadTeam::forEach(int count, int threads, const Job& job, const std::function<bool(int)>& takeResult) {
    int taken = 0;
    if (count <= 1 || threads <= 1) {
        for (int index = 0; index < count; ++index) {
            job(index, 0);
            if (taken == index && takeResult && takeResult(index))
                ++taken;
        }
        return taken;
    }
    if (!m_batch) {
        m_batch = std::make_shared<Batch>();
        for (int thread = 1; thread < threads; ++thread)
            startOn(helperPool(), [batch = m_batch, thread] { batch->stayOnCall(thread); });
    }
    Batch& batch = *m_batch;
    batch.job = &job;
    batch.isDone.resize(count);
    std::fill(batch.isDone.begin(), batch.isDone.end(), false);
    batch.unfinished = batch.count = count;
    batch.unclaimed = count;
    batch.unclaimed.notify_all();
    for (bool takes = static_cast<bool>(takeResult); batch.unfinished > 0;) {
        if (takes && taken < count && batch.isDone[taken]) {
            takes = batch.guarded([&] { return takeResult(taken); });
            taken += takes ? 1 : 0;
        } else if (!batch.doOne(0)) {
            std::this_thread::yield();
        }
    }
    if (batch.failure)
        std::rethrow_exception(std::exchange(batch.failure, {}));
    return taken;
}

void ThreadTeam::dismiss() {
    if (!m_batch)
        return;
    m_batch->unclaimed = -1;
    m_batch->unclaimed.notify_all();
    m_batch.reset();
}

} // namespace pw
