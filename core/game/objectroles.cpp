#include "game/objectroles.h"

#include <array>

namespace pw {
namespace {

QStringList namesWhere(std::initializer_list<std::pair<bool, const char*>> candidates) {
    QStringList names;
    for (const auto& [applies, name] : candidates) {
        if (applies)
            names << name;
    }
    return names;
}

} // namespace

QStringList ObjectRole::typeNames() const {
    return namesWhere({{isPlayer, "player"}, {isWinning, "winning"}, {isInRules, "rule"}, {isSolid, "solid"}});
}

QString ObjectRole::subtypeName() const {
    constexpr std::array names{"", "critical", "normal", "useless"};
    return names[static_cast<int>(subtype)];
}

QStringList ObjectRole::behaviourNames() const {
    return namesWhere({{moves, "move"}, {teleports, "teleport"}, {isCreated, "create"}, {isDestroyed, "destroy"}});
}

ObjectSet connectedTo(ObjectSet objects, const RuleAnalysis& analysis) {
    for (ObjectSet fresh = objects; !fresh.empty();) {
        ObjectSet next;
        for (const ObjectId object : fresh)
            next |= analysis[object].relations;
        fresh = next - objects;
        objects |= next;
    }
    return objects;
}

} // namespace pw
