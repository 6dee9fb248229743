#pragma once

#include "base/board.h"
#include "base/textedit.h"
#include "script/rule.h"

#include <QHash>
#include <QSize>
#include <QString>

#include <array>
#include <memory>
#include <optional>

namespace pw {

/// 0xAARRGGBB.
using Rgba = std::uint32_t;
constexpr int spriteSize = 5;
/// Row by row.
using Sprite = std::array<Rgba, std::size_t{spriteSize} * spriteSize>;

struct GameObject {
    QString name;     ///< Lower case.
    QString spelling; ///< As written.
    int layer = 0;
    Sprite sprite{};
};

/// What a name means. The first symbols are the objects themselves, so an ObjectId is also its symbol's index.
struct Symbol {
    enum class Kind : std::uint8_t { Object, Synonym, Property, Aggregate };
    QString spelling;
    Kind kind = Kind::Object;
    int line = 0;
    std::vector<ObjectId> objects;
    int layer = -1; ///< The layer of all its objects, if they share one.
};

struct Glyph {
    QChar character; ///< As written; levels ignore case.
    ObjectSet objects;
};

/// The cells that hold any of some objects, or all of them for a name defined with `and`.
struct CellFilter {
    ObjectSet objects;
    bool needsAll = false;

    bool accepts(const ObjectSet& cell) const { return needsAll ? cell.includes(objects) : cell.intersects(objects); }
};

struct WinCondition {
    enum class Quantifier : std::uint8_t { No, Some, All };
    Quantifier quantifier = Quantifier::Some;
    CellFilter subject;
    std::optional<CellFilter> on;
    int line = 0;
};

struct Level {
    /// As it is played. The official engine stops reading a level at its first unknown glyph.
    Board board;
    /// As it is written, with an empty cell for each unknown glyph. Kept only if there is one.
    Board withUnknownCells;
    int firstLine = 0;
    int lastLine = 0;
    std::vector<TextSpan> rows;
    TextSpan extent;   ///< Its rows' lines, and the comments that touch them.
    int endOfRows = 0; ///< The end of its last row's line, or of the comment that this line opens.

    bool hasUnknownGlyph() const { return !withUnknownCells.empty(); }
    const Board& written() const { return hasUnknownGlyph() ? withUnknownCells : board; }
};

/// An entry of the LEVELS section.
struct Screen {
    int level = -1; ///< Index into Game::levels, or -1 for a message.
    QString message;
};

using SoundSeed = qint64;

struct ObjectSound {
    enum class Verb : std::uint8_t { Move, CantMove, Create, Destroy };
    Verb verb = Verb::Move;
    ObjectSet objects;
    unsigned movements = 0; ///< A bit for each movement plane.
    SoundSeed seed = 0;
};

struct Prelude {
    QString title;
    QString author;
    Rgba backgroundColor = 0xFF000000;
    Rgba textColor = 0xFFFFFFFF;
    double againInterval = 0.15;
    double keyRepeatInterval = 0.15;
    double realtimeInterval = 0;
    QSize flickScreen;
    QSize zoomScreen;
    bool runRulesOnLevelStart = false;
    bool requirePlayerMovement = false;
    bool noAction = false;
    bool noUndo = false;
    bool noRestart = false;
    bool noRepeatAction = false;
    bool throttleMovement = false;

    bool isRealtime() const { return realtimeInterval > 0; }
};

enum class Section : std::uint8_t { Prelude, Objects, Legend, Sounds, CollisionLayers, Rules, WinConditions, Levels };
constexpr int sectionCount = 8;

/// Where a section lies in the text.
struct SectionPlace {
    int headingLine = 0; ///< 0 if the section is missing.
    int headingEnd = 0;  ///< The end of the last line of its heading, `===` included.
    int contentEnd = 0;  ///< The end of its last statement's line, or of the comment that this line opens.
};

/// A compiled game. It never changes, so threads share it freely.
struct Game {
    QString source;
    Prelude prelude;
    std::array<SectionPlace, sectionCount> sections;
    std::vector<GameObject> objects;
    std::vector<ObjectSet> layers;
    std::vector<Symbol> symbols;
    QHash<QString, int> symbolNamed; ///< By lower-case name.
    std::vector<Glyph> glyphs;
    CellFilter player;
    ObjectId background = 0;
    std::vector<SourceRule> sourceRules;
    std::shared_ptr<const RuleSet> ruleSet;
    /// The commands that can change how play goes on. `message` is one where there is a `win` for it to drop.
    Commands steering = command::Steering;
    std::vector<WinCondition> winConditions;
    QHash<QString, SoundSeed> eventSounds;
    std::vector<ObjectSound> objectSounds;
    std::vector<Level> levels;
    std::vector<Screen> screens;

    int objectCount() const { return static_cast<int>(objects.size()); }
    int layerCount() const { return static_cast<int>(layers.size()); }
    int planeCount() const { return objectCount() + layerCount() * movementsPerLayer; }
    PlaneId movementPlane(int layer, int movement = 0) const {
        return static_cast<PlaneId>(objectCount() + layer * movementsPerLayer + movement);
    }
    int layerOfPlane(int plane) const {
        return plane < objectCount() ? objects[plane].layer : (plane - objectCount()) / movementsPerLayer;
    }
    const ObjectSet& layerOf(ObjectId object) const { return layers[objects[object].layer]; }
    const ObjectSet& backgroundLayer() const { return layerOf(background); }
    const SectionPlace& place(Section section) const { return sections[static_cast<int>(section)]; }

    /// What a name stands for, in any letter case, or null.
    const Symbol* find(const QString& name) const;
    /// `cell` with `added` in it, each in place of what shared its layer.
    ObjectSet withObjects(ObjectSet cell, const ObjectSet& added) const;
    /// The objects' names as written, from the lowest layer up.
    QStringList namesOf(const ObjectSet& cell) const;
    /// Equal for two games in which every board behaves alike, whatever their sprites, sounds and levels.
    std::size_t behaviourHash() const;
};

using GamePtr = std::shared_ptr<const Game>;

} // namespace pw
