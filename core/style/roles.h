#pragma once

#include "game/game.h"

#include <map>

namespace pw {

/// In lower case, in the order of Role.
QStringList roleNames();
inline QString nameOf(Role role) {
    return roleNames().at(static_cast<int>(role));
}
/// The designer may choose those up to this one.
constexpr Role lastChoosableRole = Role::Decoration;

/// The roles that need not be learned: those that the game knows, and the designer's corrections in its project
/// comment.
class RoleChoices {
public:
    /// `pieces` are pieces unless the designer says otherwise.
    explicit RoleChoices(const Game& game, const ObjectSet& pieces = {});

    /// `learned` with the objects that were given one of `roles`, and without those that were given another.
    ObjectSet correct(ObjectSet learned, std::initializer_list<Role> roles) const;
    ObjectSet with(Role role) const { return correct({}, {role}); }
    std::optional<Role> of(ObjectId object) const;
    bool isCorrected(ObjectId object) const { return m_corrected.has(object); }

private:
    std::map<ObjectId, Role> m_roles;
    ObjectSet m_corrected;
};

} // namespace pw
