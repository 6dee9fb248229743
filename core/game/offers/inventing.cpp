#include "game/offers/inventing.h"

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
    return required(request.game->offers().inventing).invent(request, stop, listener);
}

} // namespace pw
