#pragma once

#include "script/game.h"

#include <map>

namespace pw {

/// What an object is to someone who builds levels.
enum class Role : std::uint8_t {
    Piece,      ///< What the puzzle is about. It is placed, moved and removed by itself.
    Body,       ///< One cell of something larger, which is placed whole.
    Wall,       ///< Terrain that play does not cross.
    Terrain,    ///< Common and at rest, and drawn in runs and shapes.
    Fixture,    ///< It keeps its place or only keeps count, and is never moved.
    Decoration, ///< It cannot affect a win.
    Player,
    Unused, ///< In no level. Rules may make it.
};

/// In lower case, in the order of Role.
QStringList roleNames();
inline QString nameOf(Role role) {
    return roleNames().at(static_cast<int>(role));
}
/// The designer may choose those up to this one.
constexpr Role lastChoosableRole = Role::Decoration;

/// The designer's corrections, from the game's project comment.
class RoleChoices {
public:
    explicit RoleChoices(const Game& game);

    /// `learned` with the objects that were given one of `roles`, and without those that were given another.
    ObjectSet correct(ObjectSet learned, std::initializer_list<Role> roles) const;
    ObjectSet with(Role role) const { return correct({}, {role}); }
    std::optional<Role> of(ObjectId object) const;

private:
    std::map<ObjectId, Role> m_roles;
};

/// The objects that no chain of rules and collisions leads from to the player, a command or a win condition.
ObjectSet objectsWithoutEffect(const Game& game);
/// The objects that rules change, but that meet nothing on the board: they never share a pair of brackets or a layer
/// with anything that moves or that such a thing meets. In `[ > Player ] [ Two ] -> [ > Player ] [ One ]`, One and Two.
ObjectSet objectsThatOnlyCount(const Game& game);

} // namespace pw
