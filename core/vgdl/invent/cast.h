#pragma once

#include "vgdl/vgdlgame.h"

namespace pw::vgdl {

/// The sprites that a level has or comes to have without any rule, sorted by their classes and by how much of the
/// level they cover, as GVGAI's level analyser does.
struct Cast {
    struct Member {
        enum class Part : std::uint8_t {
            Wall,    ///< It makes up most of the edge.
            Terrain, ///< It covers much of the level.
            Item,
            Resource,
            Door,
            Portal,
            Movable,
            Spawner,
            Creature,
            Missile,
            Shot ///< The avatar makes it.
        };

        QString name;
        Part part = Part::Item;
        int count = 0;      ///< In the level at the start.
        int limit = 0;      ///< For a resource, how many can be held.
        QString maker = {}; ///< What spawns it, if anything.
        bool moves = false;
        bool isEndless = false; ///< More of it keep coming.
    };

    /// Throws Refusal if the level has no avatar, or nothing else.
    Cast(const VgdlGame& game, const Board& level);

    QString avatar;
    std::vector<Member> members; ///< Without the avatar and the background.

    QStringList namesOf(Member::Part part) const;
};

} // namespace pw::vgdl
