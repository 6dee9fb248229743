#pragma once

#include "base/reflection.h"
#include "game/boardpattern.h"
#include "game/level.h"
#include "game/leveltext.h"
#include "game/objectroles.h"
#include "game/prelude.h"
#include "game/searching.h"
#include "game/session.h"

#include <QHash>

#include <map>
#include <memory>

namespace pw {

class Game;
using GamePtr = std::shared_ptr<const Game>;

struct Artworks;
class MoveRecord;
class SpriteText;
class Transformer;
struct TransformPreset;
struct Invention;
struct InventListener;
struct InventReport;
struct InventRequest;

/// Something that can happen in play, as the designer knows it.
struct RuleLabel {
    int line = 0; ///< 0 if it is built into the game.
    QString text;
};

/// Rules that do one thing to the same tiles, like all those of a teleporter.
struct Mechanic {
    QString name;
    std::vector<int> rules;       ///< Indices into Game::rules.
    std::vector<ObjectSet> tiles; ///< It works with one object of each.
    bool isNamed = false;         ///< By the designer, in a comment or by hand. Otherwise it is named after its tiles.
    bool isIgnored = false;
};

/// A game of any kind, as read from its source: its tiles, its levels, and how to play, search and rewrite them.
/// It never changes, so threads share it freely.
class Game : public LevelText, public Searching {
public:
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
    int levelsLine = 0;     ///< An error after this line spoils only a level. 0 if there is no such line.
    QStringList recordings; ///< The name of one for each level, or none.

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
    QStringList rowsOf(const Board& board, const Spelling& spelling = {}) const {
        return written({board}, spelling).rows.front();
    }

    /// Whether a board of one means the same in the other.
    bool hasObjectsOf(const Game& other) const;

    /// Equal for two games in which every board behaves alike, whatever their sprites, sounds and levels.
    virtual std::size_t behaviourHash() const = 0;
    /// Another source of the same kind, read as quickly as what it shares with this one allows. Null if it cannot run.
    virtual GamePtr compileLike(const QString& text) const = 0;
    virtual std::unique_ptr<Session> start(const Board& board, const PlayOptions& options = {}) const = 0;
    virtual RuleAnalysis analyseRules() const = 0;

    // What a game may offer.

    /// The game with the rules that hold in one of its levels, where those differ between levels.
    virtual const Game& forLevel(int /*level*/) const { return *this; }
    /// The game as it looks under the settings that play has come to. Null if it looks as it did.
    virtual GamePtr recolouredBy(const Prelude& /*settings*/) const { return nullptr; }
    /// The reflections under which a level and its image are one puzzle, first of all the one that changes nothing.
    /// They tell repeats, and prove no verdict.
    virtual std::vector<Reflection> symmetries() const { return {Reflection()}; }
    /// Objects that cannot affect a win; and those that rules change, but that meet nothing on the board.
    virtual ObjectSet objectsWithoutEffect() const { return {}; }
    virtual ObjectSet objectsThatOnlyCount() const { return {}; }
    /// By rule: whether it only changes how the game looks or sounds. This sorts rules for the designer, and proves
    /// nothing.
    virtual std::vector<bool> rulesThatDecorate() const { return std::vector<bool>(rules.size()); }
    /// Like that, a way to sort rules for the designer, before any corrections: see `mechanicsOf`. A game that lists
    /// any also offers the next two.
    virtual std::vector<Mechanic> mechanics() const { return {}; }
    /// By rule. False is proved.
    virtual std::vector<bool> rulesThatMayFire(const Board& /*board*/) const {
        return std::vector<bool>(rules.size(), true);
    }
    /// The same game, in which these rules never fire. Its source still has them.
    virtual GamePtr withoutRules(const std::vector<int>& /*left*/) const { return nullptr; }
    /// Null where sounds or sprites are not written in the source.
    virtual const Sounds* sounds() const { return nullptr; }
    virtual const SpriteText* spriteText() const { return nullptr; }
    /// Whether rules alone can win, without a win condition.
    virtual bool winsByRule() const { return false; }
    /// Words that may follow the text `before` on a line of the source.
    virtual QStringList completions(int line, const QString& before) const;
    virtual std::vector<TransformPreset> transformPresets(const Board& draft) const;

    // These throw Refusal where they are not offered.

    /// Plays the recording of a level, a frame for each `playAgain`.
    virtual std::unique_ptr<Session> watch(int level) const;
    /// Plays the moves, and keeps each step of the last. With none, it keeps those of the level's start.
    virtual std::shared_ptr<const MoveRecord> recordLastMove(const Board& board, const Moves& moves,
                                                             const PlayOptions& options) const;
    /// A page that was exported from the game's own editor, with this game in it instead.
    virtual QByteArray inPage(const QByteArray& page) const;
    /// A refusal names the line of `text`.
    virtual std::unique_ptr<Transformer> transformer(const QString& text) const;
    /// From the left side of a rule.
    virtual PatternPtr pattern(const QString& text) const;
    /// Blocks until the method ends or `stop` is raised.
    virtual InventReport invent(const InventRequest& request, const StopToken& stop,
                                const InventListener& listener) const;
    /// The source with an invention's rules and win conditions. Its levels, if new, are added at the end.
    virtual QString withInvention(const Invention& invention) const;
};

/// Game::forLevel, keeping the game alive. For -1 it is the game itself.
GamePtr gameOfLevel(const GamePtr& game, int level);

/// The game with a new level in front of one, or after the last. It goes right after the level before, so that a
/// message stays with the level that it leads up to. Throws Refusal if it would not run.
GamePtr withLevelBefore(const Game& game, int level, const Board& board);

/// The moves that do the same on a board that is turned or mirrored. Clicks stay as they are.
Moves movesThrough(Moves moves, const Reflection& reflection);

/// Gives each cell without a background the level's first one in column order, or else the game's.
void fillBackground(Board& board, const Game& game);
/// The nearest board that a level can hold: one object to a layer, and a background everywhere.
Board writable(Board board, const Game& game);
/// Throws Refusal unless the game can have a level of this size.
void checkLevelSize(QSize size, const Game& game);

} // namespace pw
