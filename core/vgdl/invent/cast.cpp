#include "vgdl/invent/cast.h"

#include "base/basics.h"
#include "vgdl/engine/tables.h"

namespace pw::vgdl {
namespace {

using Part = Cast::Member::Part;

constexpr double coverOfBackground = 0.6;
constexpr double coverOfTerrain = 0.1;

Part partOf(const SpriteType& type, double cover, double shareOfEdge) {
    switch (type.spriteClass->category) {
    case Category::Block:
        if (shareOfEdge > 0.5)
            return Part::Wall;
        return cover > coverOfTerrain ? Part::Terrain : Part::Item;
    case Category::Door: return Part::Door;
    case Category::Portal: return type.firstNamed() == noType ? Part::Item : Part::Portal;
    case Category::Resource: return Part::Resource;
    case Category::Movable: return Part::Movable;
    case Category::Spawner: return Part::Spawner;
    case Category::Npc: return Part::Creature;
    default: return Part::Missile;
    }
}

double shareOfEdge(const Board& level, ObjectId object) {
    int edge = 0;
    int held = 0;
    for (int y = 0; y < level.height(); ++y) {
        for (int x = 0; x < level.width(); ++x) {
            const bool isEdge = x == 0 || y == 0 || x == level.width() - 1 || y == level.height() - 1;
            edge += isEdge ? 1 : 0;
            held += isEdge && level[QPoint(x, y)].has(object) ? 1 : 0;
        }
    }
    return static_cast<double>(held) / edge;
}

/// It covers most of the level, or the avatar starts on it.
bool isBackground(const VgdlGame& game, const Board& level, ObjectId object) {
    const auto hasAvatarOnIt = [&](const ObjectSet& cell) { return cell.has(object) && game.player.accepts(cell); };
    return game.ruleSet->types[game.typeOfObject[object]].spriteClass->category == Category::Block &&
           (object == game.background || std::any_of(level.begin(), level.end(), hasAvatarOnIt) ||
            (game.background == VgdlGame::nothing && game.objects[object].layer == 1 &&
             countOf(level, {object}) > coverOfBackground * level.cellCount()));
}

} // namespace

Cast::Cast(const VgdlGame& game, const Board& level) {
    const RuleSet& rules = *game.ruleSet;
    const ObjectSet present = objectsOn(level) - ObjectSet{VgdlGame::nothing};
    if (!present.intersects(game.player.objects))
        throw Refusal("Rules are invented for a level, and this one has no avatar.");
    const TypeId played = game.typeOfObject[(present & game.player.objects).first()];
    avatar = rules.types[played].name;
    Types types;
    const auto add = [&](TypeId id, Member member) {
        const SpriteType& type = rules.types[id];
        member.name = type.name;
        member.limit = type.limit;
        member.moves = !type.isStatic && type.speed != 0;
        types.push_back(id);
        members.push_back(member);
    };
    for (const ObjectId object : present - game.player.objects) {
        const TypeId id = game.typeOfObject[object];
        const int count = countOf(level, {object});
        const double cover = static_cast<double>(count) / level.cellCount();
        if (!isBackground(game, level, object))
            add(id, {{}, partOf(rules.types[id], cover, shareOfEdge(level, object)), count});
    }
    if (members.empty())
        throw Refusal("Rules are invented for a level, and this one has nothing but the avatar and its background.");
    const auto addProducts = [&](TypeId id, bool isEndless) {
        const SpriteType& maker = rules.types[id];
        if (!maker.spriteClass->has(SpriteClass::Emits))
            return;
        for (const TypeId product : maker.named) {
            if (product == noType || contains(types, product) || rules.types[product].spriteClass == nullptr ||
                isAvatar(rules.types[product]))
                continue;
            const Part part = id == played ? Part::Shot : partOf(rules.types[product], 0, 0);
            add(product, {.name = {}, .part = part, .maker = maker.name, .isEndless = isEndless || maker.total == 0});
        }
    };
    addProducts(played, true);
    for (std::size_t next = 0; next < types.size(); ++next)
        addProducts(types[next], members[next].isEndless);
}

QStringList Cast::namesOf(Member::Part part) const {
    QStringList names;
    for (const Member& member : members) {
        if (member.part == part)
            names << member.name;
    }
    return names;
}

} // namespace pw::vgdl
