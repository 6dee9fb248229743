#pragma once

#include "vgdl/engine/ruleset.h"

#include <span>

/// Each sprite class, effect and termination is one entry in a table.
namespace pw::vgdl {

class Ticker;
struct Actor;
struct World;

enum class Category : std::uint8_t { Block, Door, Portal, Resource, Movable, Flicker, Missile, Spawner, Npc, Avatar };

struct SpriteClass {
    enum Trait : std::uint16_t {
        Static = 1 << 0, ///< It does not drift.
        Swift = 1 << 1,  ///< Its speed is 1 unless another is given.
        Oriented = 1 << 2,
        Turns = 1 << 3, ///< A new way first turns it.
        Inert = 1 << 4, ///< It only drifts and ages.
        Emits = 1 << 5, ///< What it names, it spawns or shoots.
        Chases = 1 << 6,
        Flees = 1 << 7,
        Spreads = 1 << 8,
        NamesSeveral = 1 << 9,
        Clocked = 1 << 10, ///< What it does depends on the number of the tick.
    };

    const char* name;
    Category category;
    unsigned traits;
    void (*act)(Ticker&, Actor&);
    const char* namedBy = nullptr; ///< The setting that gives SpriteType::named.
    Heading heading = {};
    const char* moves = ""; ///< For an avatar, as letters.

    bool has(unsigned any) const { return (traits & any) != 0; }
    bool isAvatar() const { return category == Category::Avatar; }
};

/// An effect that is due. A sprite is null if the rule has EOS or TIME in its place.
struct Contact {
    const Effect& effect;
    Actor* first;
    Actor* second;
};

struct EffectKind {
    enum Trait : std::uint32_t {
        UsesFirst = 1 << 0,
        UsesSecond = 1 << 1,
        UsesBoth = UsesFirst | UsesSecond,
        // These three have to name every change to a sprite but its death, for Stage to know which never change.
        AltersFirst = 1 << 2,
        AltersSecond = 1 << 3,
        AltersNamed = 1 << 4,
        KillsFirst = 1 << 5,
        KillsSecond = 1 << 6,
        KillsNamed = 1 << 7,
        Conditional = 1 << 8,
        Blocks = 1 << 9,
        MovesFirst = 1 << 10,
        Makes = 1 << 11, ///< Sprites of the types that its settings name.
        Replaces = 1 << 12,
        SetsSpeed = 1 << 13,
        Delays = 1 << 14,
        Shields = 1 << 15,
        Teleports = 1 << 16,
        Clones = 1 << 17,
    };

    const char* name;
    unsigned traits;
    /// Returns the points that it scores, or nothing if its condition kept it from happening.
    std::optional<int> (*apply)(Ticker&, const Contact&);
    const char* needs = ""; ///< The settings that have to name a sprite.

    bool has(unsigned any) const { return (traits & any) != 0; }
};

struct EndingKind {
    enum class Goal : std::uint8_t { AtMost, AtLeast, Exactly, Time, None };

    const char* name;
    const char* counts; ///< The settings that name what is counted.
    Goal goal;
    bool (*isMet)(World&, const RuleSet&, const Ending&, int count);
};

std::span<const SpriteClass> spriteClasses();
std::span<const EffectKind> effectKinds();
std::span<const EndingKind> endingKinds();

/// What an effect does in the end: for a timer, the effect that it delays.
inline const EffectKind& doerOf(const Effect& effect) {
    return effect.kind->has(EffectKind::Delays) ? *effect.namedKind : *effect.kind;
}
inline bool isAvatar(const SpriteType& type) {
    return type.spriteClass != nullptr && type.spriteClass->isAvatar();
}

} // namespace pw::vgdl
