#include "generate/pipeline/taskrun.h"

#include "base/basics.h"

namespace pw {

TaskRun::TaskRun(const Terms& terms) : m_terms(terms), m_random(terms.seed), m_solvers(std::max(1, terms.threads)) {}

bool TaskRun::goesOn(std::int64_t done, std::int64_t planned) {
    m_fraction = static_cast<double>(done) / static_cast<double>(std::max<std::int64_t>(1, planned));
    return !stop().isRequested() && (m_terms.seconds > 0 || done < planned);
}

double TaskRun::fraction() const {
    return std::min(1.0, m_terms.seconds > 0 ? seconds() / m_terms.seconds : m_fraction);
}

void TaskRun::run(const std::function<Task()>& next) {
    constexpr double secondsBetweenReports = 0.1;
    streamTasks(sizeOf(m_solvers), [&]() -> Task {
        if (const double now = seconds(); now >= m_lastReport + secondsBetweenReports) {
            m_lastReport = now;
            reportProgress();
        }
        if (m_followUps.empty() || finishStop().isRequested())
            return stop().isRequested() ? Task() : next();
        Task task = std::move(m_followUps.front());
        m_followUps.pop_front();
        return task;
    });
}

void TaskRun::flush() {
    run([] { return Task(); });
}

} // namespace pw
