#pragma once

#include <functional>

namespace pw {

/// The number of threads that "all cores" means.
int coreCount();

/// Runs `work(0)` here and `work(1)` to `work(count - 1)` on threads of their own, and waits for them all.
/// The first exception, by index, is thrown again here.
void runOnThreads(int count, const std::function<void(int thread)>& work);

/// Runs `work(index, thread)` for each index below `count`, handing indices out in order.
void forEachOnThreads(int count, int threads, const std::function<void(int index, int thread)>& work);

} // namespace pw
