#pragma once

#include "game/game.h"
#include "intent/ideas.h"
#include "intent/intent.h"
#include "judge/synopsis.h"

#include <functional>

namespace pw {

enum class Method : std::uint8_t { Auto, Constructive, Genetic, Random, Fi2Pop, SteadyState, Features, Transform };

enum class Mode : std::uint8_t {
    Default,  ///< Fill for a draft with no player; otherwise Vary, which `auto` turns into Repair if it is unsolvable.
    Fill,     ///< Keeps all that is drawn, and uses the empty cells.
    Vary,     ///< May change any cell.
    Repair,   ///< Makes the draft winnable with as few changes as it can.
    Room,     ///< Starts from an empty room, and makes the walls too.
    New,      ///< Like Room, but `auto` chooses the size. The draft only says how far into the game they belong.
    Simplify, ///< Removes what it can while the shortest solution keeps its length.
    Seal,     ///< Changes as few cells as it can, so that the intent still wins and its bypasses do not.
};

/// Of all terrain. Pieces are free, since a lone player could never be symmetric.
enum class Symmetry : std::uint8_t { None, LeftRight, UpDown, Both, HalfTurn };

/// The number of cells that hold any of `objects`.
struct CountWish {
    ObjectSet objects;
    int fewest = 0;
    int most = INT32_MAX;
};

/// What every suggestion has to meet, whatever the method.
struct Wishes {
    Mode mode = Mode::Default;
    CellMask locks; ///< Empty, or the size of the draft.
    QSize roomSize; ///< For Mode::Room; by default the draft's.
    std::vector<CountWish> counts;
    ObjectSet banned; ///< Never placed. Cells that cannot change keep theirs.
    Symmetry symmetry = Symmetry::None;
    /// Bounds on the shortest solution, counted by `cost`; 0 for none.
    int fewestMoves = 0;
    int mostMoves = 0;
    Cost cost = Cost::Inputs;
    std::vector<int> countedRules;
    double leastDifficulty = 0;
    double mostDifficulty = 10;
    std::vector<int> requiredRules; ///< Each fires in every solution.
    std::vector<int> avoidedRules;  ///< None fires in any solution.
    std::vector<Idea> ideas;        ///< For Mode::Seal, they are a part of the intent.
    /// A level should have one object of each, if they are placed and not made by rules.
    std::vector<ObjectSet> wantedTiles;
    /// Of `mechanicsOf` the game: those that have to matter to the level, and those that must not. A `needFinder` that
    /// is at hand saves making one.
    std::shared_ptr<const NeedFinder> needFinder;
    std::vector<int> neededMechanics;
    std::vector<int> untaughtMechanics;
    int mostChanges = 0;            ///< Cells that may differ from the draft; 0 for any number.
    bool keepsIdea = false;         ///< For `auto`: variations do what the draft's solution does, and look different.
    bool allowsExactTiming = false; ///< Also shows levels that no person is likely to win.

    bool boundsLength() const { return fewestMoves > 0 || mostMoves > 0; }
    bool boundsDifficulty() const { return leastDifficulty > 0 || mostDifficulty < 10; }
};

enum class GeneticStart : std::uint8_t { Random, Constructive, Mixed };
enum class Representation : std::uint8_t { Default, Pieces, Cells };

/// The steps that GVGAI's constructive generator adds to the thesis's.
struct ConstructiveSteps {
    bool choosesSize = false;
    bool buildsLayout = false;
    bool keepsHarmfulAway = false;
    bool topsUpGoals = false;
};

/// GVGAI's constraints. The defaults scale its 200 frames of play and 40 of safety to turns.
struct Constraints {
    double leastCover = 0.05;
    double mostCover = 0.30;
    int fewestMoves = 12;
    int safeTurns = 4;

    static Constraints usualFor(const Traits& traits) {
        return {.fewestMoves = traits.usualPlayLength, .safeTurns = traits.usualSafeStart};
    }
};

/// Zero stands for the paper's own value.
struct MethodSettings {
    int population = 0;
    int generations = 0; ///< For `steady-state`, mating events; for `constructive` and `random`, unused.
    GeneticStart start = GeneticStart::Mixed;
    Representation representation = Representation::Default;
    ConstructiveSteps steps;
    Constraints constraints;
    QString transform;
};

struct SolvedLevel {
    Board board;
    Solution solution;
};

struct Request {
    GamePtr game;
    Board draft;
    Board partner; ///< A second level of the same size, to cross with the draft.
    /// If there are any, `auto` takes its aims and its origins from these, and spares itself solving the game's.
    std::vector<SolvedLevel> models;
    std::optional<Intent> intent; ///< For Mode::Seal.
    Method method = Method::Auto;
    Wishes wishes;
    MethodSettings settings;
    int count = 12;
    std::uint64_t seed = 0;
    int threads = 1;
    /// With a time, a method runs for just that long. Without, it runs its course, and the seed decides the result.
    double seconds = 0;
    std::int64_t statesPerLevel = 0; ///< 0 lets the method choose.
};

/// A level that has been compiled from its own text and won by replay.
struct Suggestion {
    Board board;
    Moves solution;
    int cost = 0;
    bool isShortest = false;
    double score = 0; ///< From 0 to 1: what its method ranks by.
    double difficulty = 0;
    bool isDifficultyEstimate = false;
    QString explanation;
    int choices = 0; ///< The fewest decisions that win; see DifficultyFacts.
    int pieces = 0;
    int changes = 0; ///< Cells that differ from the draft.
    bool dependsOnSeed = false;
    std::optional<Reliability> reliability; ///< With chance or real time.
    Synopsis synopsis = {};
};

struct Progress {
    std::int64_t winnable = 0;
    std::int64_t unsolvable = 0;
    std::int64_t undecided = 0;
    std::int64_t repeats = 0;
    std::int64_t rejected = 0; ///< Before any search.
    double seconds = 0;
    double fraction = 0;
    double bestScore = 0;
    double meanScore = 0; ///< Of recent candidates.

    std::int64_t candidates() const { return winnable + unsolvable + undecided + repeats + rejected; }
};

/// Called on worker threads, one call at a time.
struct Listener {
    std::function<void(const Suggestion&)> onSuggestion;
    std::function<void(const Progress&)> onProgress;
    std::function<void(const QString&)> onNote;
};

struct Report {
    std::vector<Suggestion> suggestions; ///< Best first, and at most Request::count.
    Progress progress;
    QString advice; ///< If nothing was found: why candidates failed, and what to loosen.
};

} // namespace pw
