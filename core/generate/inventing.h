#pragma once

#include "base/basics.h"
#include "base/random.h"
#include "game/invention.h"
#include "generate/pipeline/taskstream.h"

#include <deque>

namespace pw {

/// What inventing is for every kind of game: a run of tasks on all threads, its progress, and its best results.
class InventRun {
public:
    InventRun(const InventRequest& request, const StopToken& stop, const InventListener& listener);

    const InventRequest& request() const { return m_request; }
    const StopToken& stop() const { return m_stop; }
    Random& random() { return m_random; }
    InventProgress& progress() { return m_progress; }
    int threads() const { return std::max(1, m_request.threads); }

    /// Whether to go on, having done `done` of the rounds that a method takes without a time.
    bool goesOn(std::int64_t done, std::int64_t planned);
    void run(const std::function<Task()>& next);
    /// For a commit to call. The task comes before any other of the run.
    void followUp(Task task) { m_followUps.push_back(std::move(task)); }
    void publish(const Invention& invention);
    /// `shortfall` ends the sentence "…, but none", for when nothing was found.
    InventReport finish(const QString& shortfall);

private:
    void reportProgress();

    const InventRequest& m_request;
    const InventListener& m_listener;
    Clock::time_point m_start = Clock::now();
    StopToken m_stop;
    Random m_random;
    std::deque<Task> m_followUps;
    std::vector<Invention> m_inventions;
    InventProgress m_progress;
    double m_lastReport = -1;
};

template <class Design>
struct JudgedDesign {
    Design design;
    double fitness = 0;
    bool isFeasible = true;
};

/// Selection by rank, with the best kept as it is. `vary` turns copies of two parents into children.
template <class Design, class Vary>
void addOffspring(std::vector<JudgedDesign<Design>> parents, std::vector<Design>& children, Random& random,
                  const Vary& vary) {
    std::stable_sort(parents.begin(), parents.end(),
                     [](const auto& a, const auto& b) { return a.fitness > b.fitness; });
    const auto select = [&] {
        const int first = random.below(sizeOf(parents));
        return parents[std::min(first, random.below(sizeOf(parents)))].design;
    };
    const std::size_t size = children.size() + parents.size();
    if (!parents.empty())
        children.push_back(parents.front().design);
    while (children.size() < size) {
        Design one = select();
        Design other = select();
        vary(one, other);
        children.insert(children.end(), {one, other});
    }
    children.resize(size);
}

/// The next generation of two populations, the feasible and the infeasible, that each breed among themselves.
template <class Design, class Vary>
std::vector<Design> offspringOfBoth(std::vector<JudgedDesign<Design>> judged, Random& random, const Vary& vary) {
    std::array<std::vector<JudgedDesign<Design>>, 2> populations;
    for (JudgedDesign<Design>& each : judged)
        populations[each.isFeasible ? 0 : 1].push_back(std::move(each));
    std::vector<Design> children;
    for (auto& population : populations)
        addOffspring(std::move(population), children, random, vary);
    return children;
}

} // namespace pw
