#include "base/basics.h"
#include "invent/inventmethods.h"
#include "script/compiler.h"
#include "script/leveledits.h"
#include "script/ruleedits.h"

namespace pw {

const std::vector<InventMethodInfo>& inventMethodInfos() {
    static const std::vector<InventMethodInfo> infos{
        {"constructive", "Combines known mechanics: push, pull, swap, collect, match and more."},
        {"genetic", "Evolves rules from nothing, as in Khalifa's thesis. Stranger, and slower."},
        {"random", "A baseline: any rules that compile."},
        {"fi2pop", "Evolves rules under which a strong player does better than a weak one."},
        {"variation", "Keeps your levels, and changes rules so that they are won differently."},
    };
    return infos;
}

InventReport invent(const InventRequest& request, const StopToken& stop, const InventListener& listener) {
    Workshop workshop(request, stop, listener);
    constexpr std::array methods{inventing::fromTemplates, inventing::byEvolution, inventing::atRandom,
                                 inventing::byTwoPopulations, inventing::byVariation};
    methods[static_cast<int>(request.method)](workshop);
    return workshop.finish();
}

QString applyInvention(const Game& game, const Invention& invention) {
    const Game& invented = *invention.game;
    const auto haveSameName = [](const GameObject& a, const GameObject& b) {
        return a.name == b.name && a.layer == b.layer;
    };
    if (!std::equal(game.objects.begin(), game.objects.end(), invented.objects.begin(), invented.objects.end(),
                    haveSameName))
        throw Refusal(
            "The game's objects have changed since these rules were invented. Open them as a new game instead.");
    QString source = ruleedits::withRules(game, ruleedits::bodyOf(invented, Section::Rules),
                                          ruleedits::bodyOf(invented, Section::WinConditions));
    if (invention.isVariation)
        return source;
    std::vector<Board> boards;
    std::transform(invented.levels.begin(), invented.levels.end(), std::back_inserter(boards),
                   std::mem_fn(&Level::board));
    return leveledits::insertAfter(*compileOrRefuse(source), sizeOf(game.levels) - 1, boards);
}

} // namespace pw
