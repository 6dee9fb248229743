#pragma once

#include "base/grid.h"
#include "game/tiles.h"

namespace pw {

/// A colour, and the word that the source has for it.
struct Ink {
    QString word;
    Rgba color = 0;

    bool operator==(const Ink& other) const = default;
};

/// A sprite as its author wrote it.
struct Drawing {
    static constexpr std::int8_t clear = -1;

    std::vector<Ink> inks;
    Grid<std::int8_t> pixels; ///< Indices into `inks`, or `clear`.

    bool operator==(const Drawing& other) const = default;
};

struct NewObject {
    QString name;
    Drawing drawing;
};

/// How sprites stand in a game's source. A change gives the new source, in which all around it stays as it was written.
/// Each throws Refusal for what the format cannot hold.
class SpriteText {
public:
    virtual ~SpriteText() = default;

    virtual int mostInks() const = 0;
    virtual Drawing drawingOf(ObjectId object) const = 0;
    /// The colours that have names in this game.
    virtual std::vector<Ink> namedInks() const = 0;
    /// By its name, if it has one.
    virtual Ink inkOf(Rgba color) const = 0;

    virtual QString withDrawing(ObjectId object, const Drawing& drawing) const = 0;
    /// They join a collision layer, or for -1 make a new one on top.
    virtual QString withObjectsAdded(const std::vector<NewObject>& added, int layer) const = 0;
};

} // namespace pw
