#pragma once

#include <atomic>
#include <functional>
#include <memory>

class QThreadPool;

namespace pw {

/// The one way in which a job gets to another thread. It must not throw.
void startOn(QThreadPool& pool, std::function<void()> job);

/// The number of threads that "all cores" means.
int coreCount();

/// Runs `work(0)` here and `work(1)` to `work(count - 1)` on threads of their own, and waits for them all.
/// The first exception, by index, is thrown again here.
void runOnThreads(int count, const std::function<void(int thread)>& work);

/// Runs `work(index, thread)` for each index below `count`, handing indices out in order.
void forEachOnThreads(int count, int threads, const std::function<void(int index, int thread)>& work);

/// For a value that one thread writes while others read it, and that may be seen a little late.
template <class Value>
Value loadRelaxed(const Value& value) {
    // std::atomic_ref cannot refer to a constant before C++26, although a load writes nothing.
    return std::atomic_ref(const_cast<Value&>(value)).load(std::memory_order_relaxed);
}
template <class Value>
void storeRelaxed(Value& value, Value changed) {
    std::atomic_ref(value).store(changed, std::memory_order_relaxed);
}

/// A fork-join team, as in OpenMP: its threads stay on call between jobs that are too short to start a thread for.
class ThreadTeam {
public:
    using Job = std::function<void(int index, int thread)>;

    ThreadTeam() = default;
    ThreadTeam(const ThreadTeam&) = delete;
    ThreadTeam& operator=(const ThreadTeam&) = delete;
    ~ThreadTeam() { dismiss(); }

    /// As forEachOnThreads. `threads` must stay the same until `dismiss`. A helper that is late is not waited for.
    /// Between its own jobs, the calling thread calls `takeResult` for those that are done, in order, until that
    /// returns false. Returns how many it took.
    int forEach(int count, int threads, const Job& job, const std::function<bool(int index)>& takeResult = {});
    void dismiss();

private:
    struct Batch;
    std::shared_ptr<Batch> m_batch;
};

} // namespace pw
