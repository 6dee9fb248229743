#pragma once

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
Value peek(const Value& value) {
    return __atomic_load_n(&value, __ATOMIC_RELAXED);
}
template <class Value>
void poke(Value& value, Value changed) {
    __atomic_store_n(&value, changed, __ATOMIC_RELAXED);
}

/// Helper threads that stay on call between jobs, for jobs too short to start a thread for.
class Crew {
public:
    using Job = std::function<void(int index, int thread)>;

    Crew() = default;
    Crew(const Crew&) = delete;
    Crew& operator=(const Crew&) = delete;
    ~Crew() { dismiss(); }

    /// As forEachOnThreads. `threads` must stay the same until `dismiss`. A helper that is late is not waited for.
    /// Between its own jobs, the calling thread calls `takeResult` for those that are done, in order, until that
    /// returns false. Returns how many it took.
    int forEach(int count, int threads, const Job& job, const std::function<bool(int index)>& takeResult = {});
    void dismiss();

private:
    struct Desk;
    std::shared_ptr<Desk> m_desk;
};

} // namespace pw
