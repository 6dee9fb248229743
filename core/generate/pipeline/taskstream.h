#pragma once

#include <functional>

namespace pw {

/// Takes in a task's result. Commits run one at a time, in the order in which their tasks were made.
using Commit = std::function<void()>;
/// Runs on one of the threads, beside other tasks.
using Task = std::function<Commit(int thread)>;

/// Keeps threads busy with tasks from `next`, which may depend on earlier results.
///
/// Task n + window is made just after task n is committed, never sooner or later, so the whole run is the same on
/// any number of threads, with no barrier for them to wait at. `next` gives an empty task when it has none for now;
/// the stream ends when it does so with none in flight. If `next` or a task throws Interrupted, it gives nothing.
void streamTasks(int threads, const std::function<Task()>& next);

} // namespace pw
