#include "generate/pipeline/taskstream.h"

#include "base/interrupt.h"
#include "base/parallel.h"

#include <condition_variable>
#include <deque>
#include <mutex>

namespace pw {
namespace {

/// Wide enough that one slow task does not idle the other threads, and narrow enough that methods learn in time.
constexpr std::size_t window = 32;

/// The lock is held for microseconds, and sleeping for it would take longer than most tasks do.
void lockSoon(std::unique_lock<std::mutex>& lock) {
    constexpr int tries = 5000;
    for (int attempt = 0; attempt < tries; ++attempt) {
        if (lock.try_lock())
            return;
    }
    lock.lock();
}

template <class Work>
auto unlessInterrupted(const Work& work) -> decltype(work()) {
    try {
        return work();
    } catch (const Interrupted&) {
        return {};
    }
}

class Stream {
public:
    explicit Stream(const std::function<Task()>& next) : m_next(next) { fill(); }

    void work(int thread) {
        std::unique_lock lock(m_mutex);
        try {
            while (true) {
                m_changed.wait(lock, [&] { return m_hasFailed || m_slots.empty() || m_started < m_slots.size(); });
                if (m_hasFailed || m_slots.empty())
                    return;
                Slot& slot = m_slots[m_started++];
                lock.unlock();
                Commit commit = unlessInterrupted([&] { return slot.task(thread); });
                lockSoon(lock);
                slot.commit = std::move(commit);
                slot.isDone = true;
                commitInOrder();
                m_changed.notify_all();
            }
        } catch (...) {
            if (!lock.owns_lock())
                lock.lock();
            m_hasFailed = true;
            m_changed.notify_all();
            throw;
        }
    }

private:
    struct Slot {
        Task task;
        Commit commit;
        bool isDone = false;
    };

    void fill() {
        while (m_slots.size() < window) {
            Task task = unlessInterrupted(m_next);
            if (!task)
                return;
            m_slots.push_back({std::move(task), {}, false});
        }
    }

    void commitInOrder() {
        while (!m_hasFailed && !m_slots.empty() && m_slots.front().isDone) {
            if (m_slots.front().commit)
                m_slots.front().commit();
            m_slots.pop_front();
            --m_started;
            fill();
        }
    }

    const std::function<Task()>& m_next;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::deque<Slot> m_slots;
    std::size_t m_started = 0;
    bool m_hasFailed = false;
};

} // namespace

void streamTasks(int threads, const std::function<Task()>& next) {
    Stream stream(next);
    runOnThreads(std::min(threads, static_cast<int>(window)), [&](int thread) { stream.work(thread); });
}

} // namespace pw
