#pragma once

#include "game/game.h"
#include "game/offers/agents.h"
#include "game/offers/captions.h"
#include "game/offers/completions.h"
#include "game/offers/debugging.h"
#include "game/offers/inventing.h"
#include "game/offers/mechanics.h"
#include "game/offers/objectfacts.h"
#include "game/offers/pages.h"
#include "game/offers/patterns.h"
#include "game/offers/recolouring.h"
#include "game/offers/routes.h"
#include "game/offers/setasidelevels.h"
#include "game/offers/setbacks.h"
#include "game/offers/sounds.h"
#include "game/offers/spritetext.h"
#include "game/offers/symmetries.h"
#include "game/offers/transforms.h"
#include "puzzlescript/script/palette.h"
#include "puzzlescript/script/rule.h"

namespace pw {

constexpr int spriteSize = 5;
/// The colours that one sprite can have, named by digits, and in Next by letters too.
constexpr int plainInks = 10;
constexpr int nextInks = 36;

struct ObjectSound {
    enum class Verb : std::uint8_t { Move, CantMove, Create, Destroy };
    Verb verb = Verb::Move;
    ObjectSet objects;
    unsigned movements = 0; ///< A bit for each movement plane.
    SoundSeed seed = 0;
};

enum class Section : std::uint8_t { Prelude, Objects, Legend, Sounds, CollisionLayers, Rules, WinConditions, Levels };
constexpr int sectionCount = 8;

/// Where a section lies in the text.
struct SectionPlace {
    int headingLine = 0; ///< 0 if the section is missing.
    int headingEnd = 0;  ///< The end of the last line of its heading, `===` included.
    int contentEnd = 0;  ///< The end of its last statement's line, or of the comment that this line opens.
    int start = 0;       ///< Of its heading's first line. Known only in Next, where sections may be missing or repeat.
};

/// What the mouse does in a game of Next.
struct MouseInput {
    bool clicksMove = false; ///< A press gives everything in its cell the movement `lclick` or `rclick`.
    /// What a press, a drag and a release put into their cell, for the left button and then the right; or -1.
    std::array<ObjectId, 6> objects{-1, -1, -1, -1, -1, -1};

    ObjectId objectOf(Move move) const {
        return objects[static_cast<int>(gestureOf(move)) - static_cast<int>(Move::Press) +
                       (isRightButton(move) ? 3 : 0)];
    }
    /// Whether a press, a drag or a release begins a turn.
    bool reactsTo(Move move) const { return objectOf(move) >= 0 || (clicksMove && gestureOf(move) == Move::Press); }
};

/// Where an object's sprite lies in the text.
struct SpritePlace {
    std::vector<TextSpan> inks;
    std::vector<std::vector<int>> rows; ///< The offset of each pixel.
    int end = 0;                        ///< Where a further row would go.
    /// Why its pixels cannot be painted, if they are not its own rows: it is a copy, or text, or a canvas.
    QString whyFixed = {};
    Grid<std::int8_t> pixels = {}; ///< In Next, where a sprite has any size.
};

/// A compiled PuzzleScript game. Each group of members is defined in the folder that does its work.
class Script final : public Game,
                     public Agents,
                     public Captions,
                     public Completions,
                     public Debugging,
                     public Inventing,
                     public Mechanics,
                     public ObjectFacts,
                     public Pages,
                     public Patterns,
                     public Recolouring,
                     public Routes,
                     public SetAsideLevels,
                     public Setbacks,
                     public Sounds,
                     public SpriteText,
                     public Symmetries,
                     public Transforms {
public:
    std::array<SectionPlace, sectionCount> sections;
    std::vector<SourceRule> sourceRules; ///< In the order of Game::rules.
    std::shared_ptr<const RuleSet> ruleSet;
    TextSpan rulesText;         ///< From the end of the line with RULES to the end of the last before the next heading.
    bool rulesAreSound = false; ///< That text has no error, and neither starts nor ends in a comment.
    std::size_t rulesHash = 0;  ///< Their part of `behaviourHash`.
    /// The commands that can change how play goes on. `message` is one where there is a `win` for it to drop.
    Commands steering = command::Steering;
    QHash<QString, SoundSeed> eventSounds;
    std::vector<ObjectSound> objectSounds;
    std::vector<SoundEntry> writtenSounds;
    Palette palette;
    std::vector<SpritePlace> spritePlaces; ///< By object.
    std::vector<int> layerEnds;            ///< The end of each layer's last name in the text.

    // Of Next:
    QHash<QString, QString> writtenSettings; ///< The prelude's values, by option.
    MouseInput mouse;
    std::optional<int> localRadius;
    std::vector<int> subroutineLines;
    std::vector<TextSpan> levelSections; ///< What follows each LEVELS heading.
    QStringList tagWords;                ///< The names of tags and mappings.
    bool declaresTags = false;
    bool hasSlashComments = false;
    /// Some groups are not simply run in turn, to exhaustion and everywhere: there is a subroutine, a `once` or a
    /// radius.
    bool hasOwnFlow = false;
    /// Rules can change which keys there are.
    bool switchesKeys = false;

    bool isNext() const { return traits.dialect == Dialect::Next; }
    int planeCount() const { return objectCount() + layerCount() * movementsPerLayer; }
    PlaneId movementPlane(int layer, int movement = 0) const {
        return static_cast<PlaneId>(objectCount() + layer * movementsPerLayer + movement);
    }
    int layerOfPlane(int plane) const {
        return plane < objectCount() ? objects[plane].layer : (plane - objectCount()) / movementsPerLayer;
    }
    const SectionPlace& place(Section section) const { return sections[static_cast<int>(section)]; }

    // script
    Offers offers() const override;
    /// Adds lines after a section's last statement. If it is missing, Next gets a new one, and else this throws
    /// Refusal.
    TextEdit additionTo(Section section, const QStringList& lines) const;
    QByteArray inPage(const QByteArray& page) const override;
    std::size_t hashOfRules() const;
    std::size_t behaviourHash() const override;
    bool hasWayToWin() const override;
    QStringList completions(int line, const QString& before) const override;
    /// Next passes over the spaces in a row.
    QString glyphsIn(TextSpan row) const;
    Spelling spellingOf(int level) const override;
    WrittenLevels written(const std::vector<Board>& boards, const Spelling& spelling = {}) const override;
    Board boardFromRows(const QStringList& rows) const override;
    QString withLevelReplaced(int level, const Board& board, const Spelling& spelling = {},
                              Backgrounds backgrounds = Backgrounds::Exact) const override;
    QString withLevelsInserted(int after, const std::vector<Board>& boards) const override;
    /// In these three, the comments that touch a level go with it. Messages and other comments stay in place.
    QString withLevelDuplicated(int level) const override;
    QString withoutLevels(const std::vector<int>& removed) const override;
    QString withLevelsReordered(const std::vector<int>& order) const override;
    QString withOnlyLevels(const std::vector<Board>& boards) const override;
    QString levelsText(const std::vector<Board>& boards) const override;
    QString levelsFile(const std::vector<Board>& boards) const override;
    std::vector<ExportedPlace> exportLevels(const QString& path,
                                            const std::vector<ExportedLevel>& exported) const override;
    std::vector<Board> levelsSetAside() const override;
    QString withLevelNamed(int level, const QString& name) const override;
    QString withMessage(int screen, const QString& message) const override;
    QString withMessageInserted(int screen, const QString& message) const override;
    QString withoutMessage(int screen) const override;
    int mostInks() const override;
    Drawing drawingOf(ObjectId object) const override;
    std::vector<Ink> namedInks() const override;
    Ink inkOf(Rgba color) const override;
    QString withDrawing(ObjectId object, const Drawing& drawing) const override;
    QString withObjectsAdded(const std::vector<NewObject>& added, int layer) const override;

    // compile
    GamePtr compileLike(const QString& text) const override;
    GamePtr recolouredBy(const Prelude& settings) const override;

    // sound
    const std::vector<SoundEntry>& soundEntries() const override { return writtenSounds; }
    std::optional<SoundSeed> soundOn(Occasion occasion) const override;
    Samples samplesOf(SoundSeed seed) const override;
    QStringList soundKinds() const override;
    SoundSeed seedOfKind(int kind, unsigned variant) const override;
    QStringList soundTriggers() const override;
    QString withSound(const QString& trigger, SoundSeed seed) const override;

    // debug
    std::shared_ptr<const MoveRecord> recordLastMove(const Board& board, const Moves& moves,
                                                     const PlayOptions& options) const override;

    // engine
    std::unique_ptr<Session> start(const Board& board, const PlayOptions& options = {}) const override;

    // solve
    Solution solve(Solver& solver, const Board& board, const SolveOptions& options) const override;
    Solution shorten(Solver& solver, const Board& board, const SolveOptions& options,
                     const Solution& known) const override;
    /// Searches on from a position in play. A game with chance, or one that restarts itself, is never called lost.
    Solution solveFromPosition(Solver& solver, const Board& position, const SearchLimits& limits) const;
    AgentPace agentPace() const override { return {}; }
    Episode playEpisode(Solver& solver, const Board& board, Agent agent, const EpisodeOptions& options) const override;
    std::optional<Reliability> reliabilityOf(Solver& solver, const Board& board, const Solution& solution,
                                             const StopToken& stop) const override;

    // analysis
    RuleAnalysis analyseRules() const override;
    std::vector<Reflection> symmetries() const override;
    ObjectSet objectsWithoutEffect() const override;
    ObjectSet objectsThatOnlyCount() const override;
    ObjectSet objectsPlacedSingly() const override { return {}; }
    std::vector<bool> rulesThatDecorate() const override;
    std::vector<Mechanic> mechanics() const override;
    std::vector<bool> rulesThatMayFire(const Board& board) const override;
    GamePtr withoutRules(const std::vector<int>& left) const override;
    Difficulty rate(Solver& solver, const Board& board, const Moves& moves, const SearchLimits& limits) const override;
    int setbacksAlong(Solver& solver, const Moves& moves) const override;
    std::vector<RuleUse> ruleUse(Solver& solver, const Board& board, const Solution& solution,
                                 const SearchLimits& limits) const override;
    RouteGoals routeGoals() const override;
    RouteReport tryRoutes(Solver& solver, const Board& board, const RouteGoals& routeGoals, int plans,
                          const SearchLimits& limits) const override;

    // transform
    PatternPtr pattern(const QString& text) const override;
    std::unique_ptr<Transformer> transformer(const QString& text) const override;
    std::vector<TransformPreset> transformPresets(const Board& draft) const override;

    // invent
    InventReport invent(const InventRequest& request, const StopToken& stop,
                        const InventListener& listener) const override;
    QString withInvention(const Invention& invention) const override;
};

using ScriptPtr = std::shared_ptr<const Script>;

/// For a game that has come back through the interface, and is known to be one of these.
inline const Script& scriptOf(const GamePtr& game) {
    return dynamic_cast<const Script&>(*game);
}

} // namespace pw
