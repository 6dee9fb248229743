#pragma once

#include "base/objectset.h"

#include <QStringList>

#include <functional>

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

/// What the rules say about one object: section 4.1.1 of Khalifa's thesis, and the sprite types of GVGAI.
/// A property stands for each of its objects, and the objects that a `win` rule looks for count as winning objects.
struct ObjectRole {
    enum class Subtype : std::uint8_t {
        None,     ///< Not a rule object.
        Critical, ///< Shares a rule with the player, and one with a winning object.
        Normal,   ///< Connected to either through the rules.
        Useless,
    };

    bool isPlayer = false;
    bool isWinning = false;
    bool isInRules = false;
    bool isSolid = false; ///< In no rule, but on a layer with an object that is.
    Subtype subtype = Subtype::None;
    int priority = 0; ///< How often the rules name it.
    int minimumNumber = 0;

    bool moves = false;
    bool teleports = false;
    bool isCreated = false;
    bool isDestroyed = false;

    bool isHarmful = false;     ///< It kills the player, or makes something that does.
    bool isCollectible = false; ///< The player destroys it on contact.

    ObjectSet relations;
    ObjectSet leftRelations;

    QStringList typeNames() const;
    QString subtypeName() const;
    QStringList behaviourNames() const;
};

/// By object.
using RuleAnalysis = std::vector<ObjectRole>;

/// The transitive closure: the objects that rules connect to any of `objects`, directly or not, with those themselves.
ObjectSet connectedTo(ObjectSet objects, const RuleAnalysis& analysis);

template <class Predicate>
ObjectSet objectsWhere(const RuleAnalysis& analysis, const Predicate& predicate) {
    ObjectSet objects;
    for (ObjectId object = 0; object < static_cast<int>(analysis.size()); ++object) {
        if (std::invoke(predicate, analysis[object]))
            objects.add(object);
    }
    return objects;
}

} // namespace pw
