#include "base/basics.h"
#include "puzzlescript/compile/compiler.h"
#include "puzzlescript/compile/ruleedits.h"
#include "puzzlescript/invent/inventmethods.h"

namespace pw {

InventReport Script::invent(const InventRequest& request, const StopToken& stop, const InventListener& listener) const {
    Inventor inventor(request, stop, listener);
    constexpr std::array methods{inventing::fromTemplates, inventing::byEvolution, inventing::atRandom,
                                 inventing::byTwoPopulations, inventing::byVariation};
    methods[static_cast<int>(request.method)](inventor);
    return inventor.finish(QString("had a level that needed its rules. ") +
                           (request.method == InventMethod::Variation
                                ? "Keep fewer rules fixed, or give it more time."
                                : "Use a larger outline, add an object, or give it more time."));
}

QString Script::withInvention(const Invention& invention) const {
    const auto haveSameName = [](const GameObject& a, const GameObject& b) {
        return a.name == b.name && a.layer == b.layer;
    };
    const std::vector<GameObject>& others = invention.game->objects;
    if (invention.game->traits.dialect == std::nullopt ||
        !std::equal(objects.begin(), objects.end(), others.begin(), others.end(), haveSameName))
        throw Refusal(
            "The game's objects have changed since these rules were invented. Open them as a new game instead.");
    const Script& invented = scriptOf(invention.game);
    QString changed = ruleedits::withRules(*this, ruleedits::bodyOf(invented, Section::Rules),
                                           ruleedits::bodyOf(invented, Section::WinConditions));
    if (invention.isVariation)
        return changed;
    std::vector<Board> boards;
    std::transform(invented.levels.begin(), invented.levels.end(), std::back_inserter(boards),
                   std::mem_fn(&Level::board));
    return compileOrRefuse(changed, traits.dialect)->withLevelsInserted(sizeOf(levels) - 1, boards);
}

} // namespace pw
