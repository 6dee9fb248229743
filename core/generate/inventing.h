#pragma once

#include "base/basics.h"
#include "game/offers/inventing.h"
#include "generate/pipeline/taskrun.h"

namespace pw {

template <class Design>
struct JudgedDesign {
    Design design;
    double fitness = 0;
    bool isFeasible = true;
};

/// What inventing is for every kind of game: designs that are judged once each, the progress, and the best results.
class InventRun : public TaskRun {
public:
    InventRun(const InventRequest& request, const StopToken& stop, const InventListener& listener);

    const InventRequest& request() const { return m_request; }
    void countDesign(bool isValid, bool isWon);
    void publish(const Invention& invention);
    /// `shortfall` ends the sentence "…, but none", for when nothing was found.
    InventReport finish(const QString& shortfall);

protected:
    /// Runs `taskFor(design, result)` for each design that is not `known` by its text.
    template <class Design, class TaskFor>
    std::vector<JudgedDesign<Design>> judgeDesigns(const std::vector<Design>& designs,
                                                   std::map<QString, JudgedDesign<Design>>& known,
                                                   const TaskFor& taskFor) {
        constexpr std::size_t mostRemembered = 50'000;
        std::vector<QString> texts;
        std::transform(designs.begin(), designs.end(), std::back_inserter(texts), std::mem_fn(&Design::text));
        auto results = judgeOnce(texts, known, mostRemembered, [&](std::size_t index, JudgedDesign<Design>& result) {
            return taskFor(designs[index], result);
        });
        // A stop leaves some without a result, and designs with one text may differ in parts that are not written.
        for (std::size_t index = 0; index < designs.size(); ++index)
            results[index].design = designs[index];
        return results;
    }

private:
    void reportProgress() override;

    const InventRequest& m_request;
    const InventListener& m_listener;
    std::vector<Invention> m_inventions;
    InventProgress m_progress;
};

/// Binary tournament selection, with the best kept as it is. `vary` turns copies of two parents into children.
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

/// The next generation of FI-2Pop: two populations, the feasible and the infeasible, that each breed among themselves.
template <class Design, class Vary>
std::vector<Design> offspringOfBoth(std::vector<JudgedDesign<Design>> judged, Random& random, const Vary& vary) {
    std::vector<JudgedDesign<Design>> feasible;
    std::vector<JudgedDesign<Design>> infeasible;
    for (JudgedDesign<Design>& each : judged) {
        if (each.isFeasible)
            feasible.push_back(std::move(each));
        else
            infeasible.push_back(std::move(each));
    }
    std::vector<Design> children;
    addOffspring(std::move(feasible), children, random, vary);
    addOffspring(std::move(infeasible), children, random, vary);
    return children;
}

} // namespace pw
