#pragma once

#include "base/textedit.h"
#include "game/game.h"

#include <cmath>
#include <optional>
#include <vector>

namespace pw::vgdl {

struct SpriteClass;
struct EffectKind;
struct EndingKind;

using TypeId = int;
using Types = std::vector<TypeId>;
constexpr TypeId noType = -1;
/// These two are in every game, declared or not.
constexpr TypeId wallType = 0;
constexpr TypeId avatarType = 1;

/// Usually one of the four ways, but a push can leave a sprite facing any.
struct Heading {
    double x = 0;
    double y = 0;

    bool operator==(const Heading& other) const = default;
    Heading operator-() const { return {-x, -y}; }
    bool isNone() const { return x == 0 && y == 0; }
    double length() const { return std::sqrt(x * x + y * y); }
    Heading unit() const { return isNone() ? Heading() : Heading{x / length(), y / length()}; }
};

/// In the order in which chance chooses among them.
constexpr std::array<Heading, 4> ways{{{0, -1}, {-1, 0}, {0, 1}, {1, 0}}};
constexpr Heading downwards = ways[2];
constexpr Heading rightwards = ways[3];
constexpr Heading undecided{-1, -1};

/// A line of the SpriteSet, with all that it inherits. A class reads only the settings that concern it.
struct SpriteType {
    QString name;
    int line = 0;                             ///< 0 if it is not declared.
    const SpriteClass* spriteClass = nullptr; ///< Null for a mere group.
    Types lineage;                            ///< Its groups, outermost first, and itself.
    Types family;                             ///< What its name stands for in a rule: the lineage, and all below it.
    Types singletons;                         ///< Those of the lineage that allow one sprite at a time.

    Heading heading;
    double speed = 0;
    int cooldown = 0;
    int health = 0;
    int healthLimit = 1000;
    int timeToLive = -1;
    bool isOriented = false;
    bool isStatic = false;
    bool isStationary = false;
    bool rotatesInPlace = false;

    Types named; ///< What it makes, shoots, chases or leads to.
    Types ammunition;
    int leastAmmunition = 0;
    int ammunitionCost = 1;
    Heading spawnHeading;
    double probability = 1;
    double epsilon = 0;
    int total = 0;
    int limit = 1;
    int value = 1;
    int persistence = 0; ///< Ticks for which a random way is kept.
    int sight = -1;
    bool flees = false;
    bool choosesAnyTarget = false;
    TypeId resource = noType;
    int resourceLimit = 0;

    QString image;
    std::optional<Rgba> color;
    double shrink = 1;
    bool isHidden = false; ///< From players and from path finding.
    bool isInvisible = false;

    TypeId firstNamed() const { return named.empty() ? noType : named.front(); }
    bool isLeaf() const { return family.size() == lineage.size(); }
    /// Itself and all below it.
    Types members() const { return {family.begin() + std::ssize(lineage) - 1, family.end()}; }
};

/// What follows the ">" of an interaction.
struct Effect {
    const EffectKind* kind = nullptr;
    const EffectKind* namedKind = nullptr; ///< What a timer does, or a shield keeps off.
    int rule = 0;                          ///< Index into RuleSet::labels.
    int score = 0;
    int scoreIfKilled = 0;
    double probability = 1;
    TypeId type = noType;
    TypeId otherType = noType;
    TypeId countedType = noType;
    TypeId resource = noType;
    TypeId heldResource = noType;
    Types spared;
    int limit = 0;
    int amount = 1;
    int spend = 0;
    int atLeast = 0;
    int atMost = INT32_MAX;
    int kinds = -1;
    int timer = -1;
    int firstDue = -1;
    std::optional<double> speed;
    double speedLimit = 1;
    double offset = 0;
    std::optional<bool> killsResource;
    bool killsSecond = false;
    bool forcesHeading = false;
    bool takesHeading = false;
    bool orients = true;
    bool aligns = false;
    bool isPixelPerfect = false;
    bool stepsBack = false;
    bool subtracts = false;
    bool repeats = false;
};

/// The effects of one pair of names, in order.
struct Pairing {
    TypeId first = noType;
    TypeId second = noType;
    std::vector<int> effects;
};

/// An effect on each sprite of a type, at the screen's edge or by the clock.
struct Trigger {
    TypeId type = noType;
    int effect = 0;
};

struct Ending {
    const EndingKind* kind = nullptr;
    int line = 0;
    Types counted;
    int limit = 0;
    int kinds = -1;
    bool isMinimum = false;
    bool wins = false;
    bool goesByScore = false;

    bool mayWin() const { return wins || goesByScore; }
};

struct Mapping {
    QChar glyph;
    Types types;
};

/// Where a section's lines are, for replacing them or adding one.
struct SectionText {
    std::optional<TextSpan> body; ///< From the end of its heading's line to the end of its last line.
    QString indent;
};

/// A game description, as read.
struct RuleSet {
    std::vector<SpriteType> types;
    Types order; ///< Drawn from first to last, and moved from last to first.
    std::vector<Mapping> mappings;
    std::vector<Effect> effects;
    std::vector<Pairing> pairings;
    std::vector<Trigger> atEdges;
    std::vector<Trigger> timed;
    std::vector<Ending> endings;
    std::vector<RuleLabel> labels;

    int squareSize = 0; ///< 0 if it follows from the level's size.
    std::optional<Types> obstacles;
    bool takesPulses = false; ///< A held key counts once.

    QString sectionIndent;
    SectionText mappingText;
    SectionText interactionText;
    SectionText endingText;

    TypeId find(QStringView name) const {
        const auto found =
            std::find_if(types.begin(), types.end(), [&](const auto& each) { return each.name == name; });
        return found == types.end() ? noType : static_cast<TypeId>(found - types.begin());
    }
};

} // namespace pw::vgdl
