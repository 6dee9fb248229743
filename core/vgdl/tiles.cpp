#include "vgdl/tiles.h"

#include "base/basics.h"
#include "vgdl/art.h"
#include "vgdl/engine/tables.h"

namespace pw::vgdl {
namespace {

/// The types that a level can hold or the rules can make, in the order in which they are drawn.
Types concreteTypesOf(const VgdlGame& game) {
    const RuleSet& rules = *game.ruleSet;
    Types types = rules.order;
    for (TypeId type = 0; type < sizeOf(rules.types); ++type)
        addUnique(types, type);
    std::erase_if(types, [&](TypeId id) {
        const SpriteType& type = rules.types[id];
        const auto mapsIt = [&](const Mapping& mapping) { return contains(mapping.types, id); };
        const bool isUsed = (type.isLeaf() && (type.line > 0 || game.interactionTable->of(id).isMade)) ||
                            std::any_of(rules.mappings.begin(), rules.mappings.end(), mapsIt);
        return type.spriteClass == nullptr || !isUsed;
    });
    return types;
}

/// The floor that most glyphs put their sprites on, if there is one that is safe to walk on.
TypeId groundOf(const Types& types, const VgdlGame& game) {
    const RuleSet& rules = *game.ruleSet;
    const InteractionTable& interactionTable = *game.interactionTable;
    TypeId ground = noType;
    int most = 0;
    for (const TypeId type : types) {
        const auto isAtTheBottom = [&](const Mapping& mapping) {
            const auto lowest =
                std::find_first_of(types.begin(), types.end(), mapping.types.begin(), mapping.types.end());
            return lowest != types.end() && *lowest == type;
        };
        const auto isHindered = [&](TypeId avatar) {
            return interactionTable.of(avatar).isAvatar &&
                   (interactionTable.blocks(type, avatar) || interactionTable.harms(type, avatar));
        };
        const auto uses = static_cast<int>(std::count_if(rules.mappings.begin(), rules.mappings.end(), isAtTheBottom));
        const InteractionTable::Facts& facts = interactionTable.of(type);
        if (uses > most && (uses > 1 || facts.mentions == 0) &&
            rules.types[type].spriteClass->category == Category::Block && !facts.isMortal &&
            std::none_of(types.begin(), types.end(), isHindered)) {
            ground = type;
            most = uses;
        }
    }
    return ground;
}

/// VGDL has no layers. Here a sprite lies just above those that a glyph puts under it, so that painting one replaces
/// what it never shares a cell with. Those without a glyph lie on top.
std::vector<int> layersOf(const Types& types, const RuleSet& rules) {
    std::vector<int> layers(rules.types.size(), 0);
    int highest = 1;
    for (const TypeId type : types) {
        int layer = 0;
        for (const Mapping& mapping : rules.mappings) {
            if (!contains(mapping.types, type))
                continue;
            for (const TypeId other : mapping.types)
                layer = std::max(layer, layers[other] + 1);
        }
        highest = std::max(highest, layers[type] = layer);
    }
    for (const TypeId type : types)
        layers[type] = layers[type] > 0 ? layers[type] : highest;
    return layers;
}

void addSymbol(VgdlGame& game, const Symbol& symbol) {
    if (!game.symbolNamed.contains(symbol.spelling.toLower()))
        game.symbolNamed.insert(symbol.spelling.toLower(), sizeOf(game.symbols));
    game.symbols.push_back(symbol);
}

void addObject(VgdlGame& game, TypeId type, const QString& spelling, int layer, int line) {
    // Names differ by their case here, and not elsewhere.
    QString name = spelling.toLower();
    while (std::any_of(game.objects.begin(), game.objects.end(),
                       [&](const GameObject& each) { return each.name == name; }))
        name += '\'';
    const ObjectId object = game.objectCount();
    game.objects.push_back({name, spelling, layer, {}});
    game.layers.resize(layer + 1);
    game.layers[layer].add(object);
    game.typeOfObject.push_back(type);
    game.symbolNamed.insert(name, object);
    game.symbols.push_back({spelling, Symbol::Kind::Object, line, {object}, layer});
}

void addObjects(VgdlGame& game) {
    const RuleSet& rules = *game.ruleSet;
    Types types = concreteTypesOf(game);
    const TypeId ground = groundOf(types, game);
    std::erase(types, ground);
    const std::vector<int> layers = layersOf(types, rules);
    std::stable_sort(types.begin(), types.end(), [&](TypeId a, TypeId b) { return layers[a] < layers[b]; });
    addObject(game, noType, "(empty)", 0, 0);
    game.objectOfType.assign(rules.types.size(), -1);
    if (ground != noType) {
        game.background = game.objectOfType[ground] = game.objectCount();
        addObject(game, ground, rules.types[ground].name, 0, rules.types[ground].line);
    }
    for (const TypeId type : types) {
        game.objectOfType[type] = game.objectCount();
        if (isAvatar(rules.types[type]))
            game.player.objects.add(game.objectCount());
        addObject(game, type, rules.types[type].name, layers[type], rules.types[type].line);
    }
    for (const SpriteType& type : rules.types) {
        if (const ObjectSet members = game.objectsOf(type.members()); !type.isLeaf() && !members.empty())
            addSymbol(game, {type.name, Symbol::Kind::Property, type.line, members.toVector()});
    }
}

void addPictures(VgdlGame& game, const VgdlGame* twin) {
    for (ObjectId object = 0; object < game.objectCount(); ++object) {
        if (twin != nullptr) {
            game.objects[object].sprite = twin->objects[object].sprite;
            continue;
        }
        const Pictures pictures =
            object == VgdlGame::nothing ? Pictures() : picturesOf(game.typeOfObject[object], game);
        game.objects[object].sprite = pictures.tile;
        game.poses.insert(game.poses.end(), pictures.poses.begin(), pictures.poses.end());
    }
    if (twin != nullptr)
        game.poses = twin->poses;
}

} // namespace

void describeTiles(VgdlGame& game, const VgdlGame* twin) {
    const RuleSet& rules = *game.ruleSet;
    addObjects(game);
    for (const Mapping& mapping : rules.mappings)
        game.glyphs.push_back({mapping.glyph, game.cellOfSprites(game.objectsOf(mapping.types))});
    game.glyphs.push_back({' ', {VgdlGame::nothing}});
    addPictures(game, twin);
    game.rules = rules.labels;
    for (const Ending& ending : rules.endings) {
        ObjectSet counted;
        for (const TypeId type : ending.counted)
            counted |= game.objectsOf(rules.types[type].members());
        const bool clearsThem = ending.limit == 0 && ending.kind->goal != EndingKind::Goal::AtLeast;
        if (ending.wins && !counted.empty())
            game.winConditions.push_back({clearsThem ? WinCondition::Quantifier::No : WinCondition::Quantifier::Some,
                                          {counted},
                                          std::nullopt,
                                          ending.line});
    }
    game.prelude.title = game.stem;
    game.prelude.backgroundColor = nightColor;
    game.prelude.againInterval = 0;
    game.traits = {.tileSize = Brush::side,
                   .levelSize = {},
                   .moves = {Move::Up, Move::Down, Move::Left, Move::Right, Move::Action, Move::Tick},
                   .frameSeconds = 1.0 / 15,
                   .canGoTickByTick = true,
                   .usualPlayLength = 200,
                   .usualSafeStart = 40,
                   .provesShortest = false,
                   .lineComment = "#",
                   .keys = "Hold arrows to move, and Space uses. K pauses, M slows, N goes tick by tick, Z goes back."};
}

} // namespace pw::vgdl
