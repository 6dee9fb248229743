#pragma once

#include "generate/inventing.h"
#include "puzzlescript/invent/playtest.h"

#include <QSet>
#include <unordered_set>

namespace pw {

/// What the ways of inventing share: trying designs on all threads, and developing each new playable one into a game.
class Inventor : public InventRun {
public:
    using Judged = JudgedDesign<Design>;
    /// Sets the fitness, where that is not the thesis's score. It runs on any thread.
    using Judge = std::function<void(Judged&, const Tryout&, Solver&)>;

    Inventor(const InventRequest& request, const StopToken& stop, const InventListener& listener);

    const Playtest& playtest() const { return m_playtest; }

    /// Designs that were judged before keep their result.
    std::vector<Judged> judgeAll(const std::vector<Design>& designs, const Judge& judge = {});
    bool hasJudged(const Design& design) const { return m_judged.contains(design.text()); }
    /// True the first time that it is given a behaviour.
    bool claimBehaviour(std::size_t behaviour) { return m_behaviours.insert(behaviour).second; }

private:
    Task taskFor(const Design& design, const Judge& judge, Judged& result);

    Playtest m_playtest;
    std::map<QString, Judged> m_judged;
    std::unordered_set<std::size_t> m_behaviours;
    QSet<QString> m_developed;
};

} // namespace pw
