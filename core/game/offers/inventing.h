#pragma once

#include "base/interrupt.h"
#include "game/game.h"
#include "game/moves.h"

#include <QStringList>

#include <functional>

namespace pw {

enum class InventMethod : std::uint8_t {
    Constructive,
    Genetic,
    Random,
    Fi2Pop,
    Variation, ///< Keeps the game's levels and win conditions, and changes rules.
};

struct InventMethodInfo {
    QString name;
    QString whenToChoose;
};
/// In the order of InventMethod.
const std::vector<InventMethodInfo>& inventMethodInfos();

struct InventRequest {
    GamePtr game;
    Board outline; ///< PuzzleScript uses only its walls.
    InventMethod method = InventMethod::Constructive;
    std::vector<int> keptRules; ///< For Variation: the source rules that stay as they are.
    int count = 10;
    int fewestMoves = 8;
    std::uint64_t seed = 0;
    int threads = 1;
    double seconds = 0; ///< 0 lets the method run its course, and the seed decide the result.
};

/// A game whose first level has been won by replay, and needs its new rules.
struct Invention {
    GamePtr game;      ///< Compiled from a whole source, with levels in rising difficulty unless it is a variation.
    QStringList rules; ///< The new ones.
    QString win;
    QString description;
    Moves solution;
    double score = 0;
    bool isVariation = false;
};

struct InventProgress {
    std::int64_t tried = 0;
    std::int64_t valid = 0;    ///< Compiled without an error.
    std::int64_t playable = 0; ///< Had a level that was won.
    std::int64_t distinct = 0; ///< Passed every test, and behaved like none before.
    double seconds = 0;
    double fraction = 0;
};

/// Called on worker threads, one call at a time.
struct InventListener {
    std::function<void(const Invention&)> onInvention;
    std::function<void(const InventProgress&)> onProgress;
};

struct InventReport {
    std::vector<Invention> inventions; ///< Best first.
    InventProgress progress;
    QString advice; ///< If nothing was found.
};

/// Blocks until the method ends or `stop` is raised. Throws Refusal at once for a request that cannot be met.
InventReport invent(const InventRequest& request, const StopToken& stop = {}, const InventListener& listener = {});

/// Inventing rules for a game's tiles.
class Inventing {
public:
    static constexpr const char* whyMissing = "The rules of this game are built in, so none can be invented.";

    virtual ~Inventing() = default;

    /// Blocks until the method ends or `stop` is raised.
    virtual InventReport invent(const InventRequest& request, const StopToken& stop,
                                const InventListener& listener) const = 0;
    /// The source with an invention's rules and win conditions. Its levels, if new, are added at the end.
    virtual QString withInvention(const Invention& invention) const = 0;
};

} // namespace pw
