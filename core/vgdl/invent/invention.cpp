#include "vgdl/invent/operators.h"
#include "vgdl/invent/playtest.h"

namespace pw::vgdl {
namespace {

using Judged = JudgedDesign<Design>;

constexpr int populationSize = 50;
constexpr int generations = 10;
constexpr int mostBarrenGenerations = 10;
/// Two games are unlike if they differ in so many interactions that have an effect. Another win counts as two.
constexpr int leastDistance = 4;

class Inventor : public InventRun {
public:
    Inventor(const VgdlGame& game, const InventRequest& request, const StopToken& stop, const InventListener& listener)
        : InventRun(request, stop, listener), m_game(game), m_cast(game, request.outline),
          m_playtest(game, request, this->stop()) {}

    void runMethod() {
        switch (request().method) {
        case InventMethod::Constructive:
            return sample(2, Playtest::Trim::KeepAll, [&] { return designFromTemplate(m_cast, random()); });
        case InventMethod::Random:
            return sample(20, Playtest::Trim::DropIdleRules, [&] { return randomDesign(m_cast, random()); });
        case InventMethod::Variation: return vary();
        case InventMethod::Genetic: return evolve(0);
        case InventMethod::Fi2Pop: return evolve(30);
        }
    }

private:
    struct Shown {
        QSet<QString> ideas;
        QString win;
    };

    void sample(int rounds, Playtest::Trim trim, const std::function<Design()>& make) {
        for (std::int64_t round = 0; goesOn(round, rounds); ++round) {
            std::vector<Design> designs(populationSize);
            std::generate(designs.begin(), designs.end(), make);
            judgeAll(designs, trim, false);
        }
    }

    void vary() {
        Design own = designOf(m_game);
        for (const int rule : request().keptRules)
            own.interactions[rule].isKept = true;
        m_ownIdeas = m_playtest.ownIdeas();
        sample(2, Playtest::Trim::KeepAll, [&] {
            Design design = own;
            for (int changes = random().between(1, 3); changes > 0; --changes)
                mutateInteractions(design, m_cast, random());
            return design;
        });
    }

    /// FI-2Pop, the genetic algorithm with a feasible and an infeasible population. Two thirds of those that start from
    /// the template are mutated, and the rest of the population is random.
    void evolve(int fromTemplate) {
        std::vector<Design> designs;
        int barrenGenerations = 0;
        for (std::int64_t generation = 0; goesOn(generation, generations); ++generation) {
            // A population that has settled gives no new game, however long it goes on.
            if (barrenGenerations == mostBarrenGenerations) {
                designs.clear();
                barrenGenerations = 0;
            }
            const std::size_t shownBefore = m_shown.size();
            for (int index = sizeOf(designs); index < populationSize; ++index) {
                const auto make = index < fromTemplate ? designFromTemplate : randomDesign;
                designs.push_back(make(m_cast, random()));
                if (index < fromTemplate && index >= fromTemplate / 3)
                    mutate(designs.back(), m_cast, random());
            }
            designs = offspringOfBoth(judgeAll(designs, Playtest::Trim::DropIdleRules, true), random(),
                                      [&](Design& one, Design& other) {
                                          if (random().chance(0.9))
                                              cross(one, other, random());
                                          for (Design* child : {&one, &other}) {
                                              if (random().chance(0.1))
                                                  mutate(*child, m_cast, random());
                                          }
                                      });
            barrenGenerations = m_shown.size() > shownBefore ? 0 : barrenGenerations + 1;
        }
    }

    /// Designs that were judged before keep their result.
    std::vector<Judged> judgeAll(const std::vector<Design>& designs, Playtest::Trim trim, bool ranks) {
        return judgeDesigns(designs, m_judged, [&](const Design& design, Judged& judged) -> Task {
            return [this, trim, ranks, &design, &judged](int) -> Commit {
                return [this, &judged, result = m_playtest.tryOut(design, trim, ranks)] {
                    judged = result.judged;
                    take(result);
                };
            };
        });
    }

    void take(const Playtest::Result& result) {
        countDesign(result.isValid, result.isWon);
        if (!result.invention || (m_ownIdeas && m_ownIdeas->contains(result.ideas)))
            return;
        Invention invention = *result.invention;
        const Shown candidate{m_ownIdeas ? result.ideas - *m_ownIdeas : result.ideas,
                              invention.win.contains(u"Timeout") ? "time" : invention.win};
        int withSameWin = 0;
        for (const Shown& shown : m_shown) {
            const qsizetype apart = (shown.ideas - candidate.ideas).size() + (candidate.ideas - shown.ideas).size();
            if (apart + (shown.win == candidate.win ? 0 : 2) < (m_ownIdeas ? 1 : leastDistance))
                return;
            withSameWin += shown.win == candidate.win ? 1 : 0;
        }
        // So that the best few have different aims.
        invention.score *= m_ownIdeas ? 1 : 0.6 + 0.4 / (1 + withSameWin);
        m_shown.push_back(candidate);
        publish(invention);
    }

    const VgdlGame& m_game;
    Cast m_cast;
    Playtest m_playtest;
    std::map<QString, Judged> m_judged;
    std::vector<Shown> m_shown;
    std::optional<QSet<QString>> m_ownIdeas; ///< For a variation, which has to add one.
};

} // namespace

InventReport VgdlGame::invent(const InventRequest& request, const StopToken& stop,
                              const InventListener& listener) const {
    Inventor inventor(*this, request, stop, listener);
    inventor.runMethod();
    return inventor.finish("needed skill and was new. Choose a level with more kinds of sprite, or give it more time.");
}

QString VgdlGame::withInvention(const Invention& invention) const {
    const auto* invented = dynamic_cast<const VgdlGame*>(invention.game.get());
    const auto haveSameName = [](const SpriteType& a, const SpriteType& b) { return a.name == b.name; };
    const std::vector<SpriteType>& types = ruleSet->types;
    if (invented == nullptr || !std::equal(types.begin(), types.end(), invented->ruleSet->types.begin(),
                                           invented->ruleSet->types.end(), haveSameName))
        throw Refusal(
            "The game's sprites have changed since these rules were invented. Open them as a new game instead.");
    return withDescription(descriptionWith(*this, designOf(*invented)));
}

} // namespace pw::vgdl
