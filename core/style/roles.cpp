#include "style/roles.h"

#include "base/basics.h"
#include "game/objectroles.h"
#include "project/project.h"

#include <span>

namespace pw {

QStringList roleNames() {
    return {"piece", "body", "wall", "terrain", "fixture", "decoration", "player", "unused"};
}

RoleChoices::RoleChoices(const Game& game, const ObjectSet& pieces) : m_roles(game.knownRoles) {
    for (const ObjectId object : pieces)
        m_roles[object] = Role::Piece;
    const QJsonObject roles = Project::rolesIn(game);
    for (ObjectId object = 0; object < game.objectCount() && !roles.empty(); ++object) {
        const qsizetype role = roleNames().indexOf(roles[game.objects[object].name].toString());
        if (role >= 0 && role <= static_cast<int>(lastChoosableRole) && !game.player.objects.has(object)) {
            m_roles[object] = static_cast<Role>(role);
            m_corrected.add(object);
        }
    }
}

ObjectSet RoleChoices::correct(ObjectSet learned, std::initializer_list<Role> roles) const {
    for (const auto& [object, role] : m_roles) {
        if (contains(roles, role))
            learned.add(object);
        else
            learned.remove(object);
    }
    return learned;
}

std::optional<Role> RoleChoices::of(ObjectId object) const {
    const auto found = m_roles.find(object);
    return found == m_roles.end() ? std::nullopt : std::optional(found->second);
}

} // namespace pw
