#pragma once

#include "game/level.h"
#include "game/objectroles.h"
#include "game/prelude.h"
#include "game/traits.h"

#include <QHash>

#include <map>
#include <memory>

namespace pw {

struct Artworks;

/// Something that can happen in play, as the designer knows it.
struct RuleLabel {
    int line = 0; ///< 0 if it is built into the game.
    QString text;
};

/// What is read from the source of a game of any kind: its tiles, its rules by name, and its levels.
struct GameData {
    QString source;
    Traits traits;
    Prelude prelude;

    std::vector<GameObject> objects;
    std::vector<ObjectSet> layers;
    std::vector<Symbol> symbols;
    QHash<QString, int> symbolNamed; ///< By `keyOf` the name.
    std::vector<Glyph> glyphs;
    std::vector<Sprite> poses;                ///< For the figures of a Scene.
    std::shared_ptr<const Artworks> artworks; ///< Null where the objects' sprites say it all.
    CellFilter player;
    ObjectId background = 0;
    std::map<ObjectId, Role> knownRoles; ///< Those that need not be learned from the levels.

    std::vector<RuleLabel> rules;
    int expandedRuleCount = 0; ///< What preparing a level for search has to go through.
    std::vector<WinCondition> winConditions;

    std::vector<Level> levels;
    std::vector<Screen> screens;
    std::vector<Chapter> chapters;
    int levelsLine = 0; ///< An error after this line spoils only a level. 0 if there is no such line.

    int objectCount() const { return static_cast<int>(objects.size()); }
    int layerCount() const { return static_cast<int>(layers.size()); }
    const ObjectSet& layerOf(ObjectId object) const { return layers[objects[object].layer]; }
    const ObjectSet& backgroundLayer() const { return layerOf(background); }

    /// The index in `screens` of a level.
    int screenOf(int level) const;
    /// A name or a glyph in lower case, unless the game tells cases apart.
    template <class Text>
    Text keyOf(const Text& name) const {
        return traits.namesKeepCase ? name : name.toLower();
    }
    /// What a name stands for, or null.
    const Symbol* find(const QString& name) const;
    /// `cell` with `added` in it, each in place of what shared its layer.
    ObjectSet withObjects(ObjectSet cell, const ObjectSet& added) const;
    /// The objects' names as written, from the lowest layer up.
    QStringList namesOf(const ObjectSet& cell) const;

    /// Whether a board of one means the same in the other.
    bool hasObjectsOf(const GameData& other) const;
};

} // namespace pw
