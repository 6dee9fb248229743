#include "vgdl/invent/playtest.h"

#include "search/hashcounts.h"
#include "vgdl/description/parser.h"
#include "vgdl/solve/planner.h"
#include "vgdl/solve/players.h"
#include "vgdl/solve/trimming.h"

namespace pw::vgdl {
namespace {

// The chapter's constraints, and the length that it asks for.
constexpr int safeTicks = 40;
constexpr double mostBadFrames = 0.3;
constexpr double goodLength = 500;

constexpr int idleSeeds = 8;
constexpr int randomPlays = 4;
constexpr int ticksOfATrial = 300;
constexpr std::int64_t workToWin = 2'500'000;
constexpr std::int64_t workOfAPlay = 600'000;

QString ideaOf(Clause clause) {
    clause.settings.remove("scoreChange");
    clause.settings.remove("limit");
    return clause.text();
}

std::optional<RuleSet> rulesOf(const VgdlGame& game, const Design& design) {
    const QString text = descriptionWith(game, design);
    Remarks remarks;
    RuleSet rules = parse(text, {0, sizeOf(text)}, 1, remarks);
    const std::vector<Diagnostic> found = remarks.log.sorted();
    return std::any_of(found.begin(), found.end(), std::mem_fn(&Diagnostic::isError)) ? std::nullopt
                                                                                      : std::optional(std::move(rules));
}

} // namespace

/// A design, set up for play on the level.
class Playtest::Table {
public:
    struct Play {
        World end;
        int badFrames = 0;       ///< With a sprite off the screen.
        std::uint64_t trace = 0; ///< Of where everything was in every tick.
        bool isCutShort = false;

        bool isSound() const { return !isCutShort && end.outcome != Outcome::Broken; }
        double shareOfBadFrames() const { return static_cast<double>(badFrames) / std::max(1, end.ticks); }
    };

    Table(const VgdlGame& game, RuleSet ruleSet, const StopToken& stopToken)
        : rules(std::move(ruleSet)), interactionTable(rules), stage(game.stageOf(game.levels.front().board, rules)),
          stop(stopToken) {}

    const RuleSet rules;
    const InteractionTable interactionTable;
    const Stage stage;
    const StopToken stop;

    Play play(std::int64_t seed, const Moves& moves) const {
        Ticker ticker(stage);
        Play play{stage.startWith(seed)};
        World& world = play.end;
        for (auto move = moves.begin(); move != moves.end() && world.isRunning() && !play.isCutShort; ++move) {
            ticker.tick(world, *move);
            bool isBad = false;
            for (const Actor& actor : world.actors) {
                isBad = isBad || !stage.isOnScreen(actor.place);
                // Sprites at rest are left out, since they are tiles under some rules and actors under others.
                play.trace +=
                    actor.place == actor.lastPlace ? 0 : mixed(mixed(actor.type, actor.place.x()), actor.place.y());
            }
            play.trace = mixed(mixed(play.trace, world.sprites), world.hasAvatar() ? 1 : 0);
            play.badFrames += isBad ? 1 : 0;
            play.isCutShort = ticker.work() > 4 * workOfAPlay || stop.isRequested();
        }
        return play;
    }

    Play idle(std::int64_t seed, int ticks) const { return play(seed, Moves(ticks, Move::Tick)); }

    /// Keys held for a few ticks each, which gets further than a new one in every tick.
    Play stumble(int seed, int ticks) const {
        Random random(seed);
        Moves moves;
        while (sizeOf(moves) < ticks) {
            const auto move = static_cast<Move>(random.below(static_cast<int>(Move::Tick)));
            moves.insert(moves.end(), random.between(1, 6), move);
        }
        return play(seed, moves);
    }

    std::uint64_t traceWith(const Moves& solution) const {
        std::uint64_t trace = play(0, solution).trace;
        for (int seed = 1; seed <= randomPlays; ++seed)
            trace = mixed(trace, stumble(seed, ticksOfATrial).trace);
        return trace;
    }

    Episode episodeOf(Agent agent) const {
        return playEpisode(stage, interactionTable, stage.startWith(0), agent,
                           {"0", 1, lastTick, 20, workOfAPlay, stop});
    }

    /// What skill gains, the rules that fire, and the length of play.
    double fitness() const {
        const Episode strong = episodeOf(Agent::Olets);
        const double middling = episodeOf(Agent::Mcts).result;
        const double gap =
            (strong.result - middling) / 2 + std::max(strong.result, middling) - episodeOf(Agent::Random).result;
        std::vector<int> fired;
        playedOn(stage, stage.startWith(0), strong.moves, stop, &fired);
        return gap +
               static_cast<double>(QSet<int>(fired.begin(), fired.end()).size()) / std::max(8, sizeOf(rules.labels)) +
               (strong.won ? std::min(1.0, sizeOf(strong.moves) / goodLength) : 0);
    }

    bool isWonByWaiting() const {
        for (int seed = 0; seed < idleSeeds; ++seed) {
            if (const Play waiting = idle(seed, lastTick + 1); waiting.end.hasWon() || !waiting.isSound())
                return true;
        }
        return false;
    }

    Solution solve() const {
        SearchLimits limits;
        limits.work = workToWin;
        limits.stop = stop;
        Solution solution = Planner(stage, interactionTable).search(stage.startWith(0), limits);
        if (solution.isSolved())
            trim(stage, stage.startWith(0), solution, limits);
        return solution;
    }

    /// A search is spared where nothing removes what has to go.
    bool mayBeWon() const {
        return std::any_of(rules.endings.begin(), rules.endings.end(), [&](const Ending& ending) {
            const auto canGo = [&](TypeId type) {
                return interactionTable.of(type).isMortal || interactionTable.of(type).isAutonomous ||
                       !rules.types[type].isLeaf();
            };
            return ending.mayWin() &&
                   (ending.counted.empty() || std::any_of(ending.counted.begin(), ending.counted.end(), canGo));
        });
    }
};

Playtest::Playtest(const VgdlGame& game, const InventRequest& request, const StopToken& stop)
    : m_game(std::static_pointer_cast<const VgdlGame>(game.compileLike(game.withOnlyLevels({request.outline})))),
      m_request(request), m_stop(stop) {
    if (!m_game || !rulesOf(*m_game, {}))
        throw Refusal("The SpriteSet or the LevelMapping has errors, which every invented game would have too.");
}

QSet<QString> Playtest::ownIdeas() const {
    QSet<QString> ideas;
    for (const Clause& clause : designOf(*m_game).interactions)
        ideas << ideaOf(clause);
    return ideas;
}

Playtest::Result Playtest::tryOut(const Design& design, Trim trim, bool ranks) const {
    m_stop.throwIfRequested();
    Result result{{design, 0, false}};
    std::optional<RuleSet> rules = rulesOf(*m_game, design);
    if (!rules)
        return result;
    result.isValid = true;
    const Table table(*m_game, std::move(*rules), m_stop);
    const Table::Play idle = table.idle(0, safeTicks);
    const Table::Play stumbling = table.stumble(1, ticksOfATrial);
    const double safety = idle.end.isRunning() && idle.end.hasAvatar() ? 1 : 0.5 * idle.end.ticks / safeTicks;
    const double badFrames = std::max(idle.shareOfBadFrames(), stumbling.shareOfBadFrames());
    const bool isSound = idle.isSound() && stumbling.isSound();
    result.judged.isFeasible = isSound && safety >= 1 && badFrames < mostBadFrames;
    result.judged.fitness = ((isSound ? 1 : 0) + safety + 1 - std::max(0.0, badFrames - mostBadFrames)) / 3;
    if (!result.judged.isFeasible)
        return result;
    if (ranks)
        result.judged.fitness = table.fitness();
    const Solution solution = table.mayBeWon() && !table.isWonByWaiting() ? table.solve() : Solution();
    result.isWon = solution.isSolved();
    if (!result.isWon || solution.cost < m_request.fewestMoves ||
        table.play(0, solution.moves).shareOfBadFrames() >= mostBadFrames)
        return result;

    const std::uint64_t trace = table.traceWith(solution.moves);
    Design lean = design;
    for (int index = sizeOf(lean.interactions) - 1; index >= 0 && !m_stop.isRequested(); --index) {
        Design without = lean;
        without.interactions.erase(without.interactions.begin() + index);
        rules = rulesOf(*m_game, without);
        if (rules && Table(*m_game, std::move(*rules), m_stop).traceWith(solution.moves) == trace)
            lean = std::move(without);
        else
            result.ideas << ideaOf(lean.interactions[index]);
    }
    const Design& shown = trim == Trim::DropIdleRules ? lean : design;
    rules = rulesOf(*m_game, shown);
    if (rules)
        result.invention =
            inventionOf(shown, Table(*m_game, std::move(*rules), m_stop), solution.moves, sizeOf(lean.interactions));
    return result;
}

std::optional<Invention> Playtest::inventionOf(const Design& design, const Table& table, const Moves& solution,
                                               int rulesAtWork) const {
    int wonByLuck = 0;
    int lost = 0;
    for (int seed = 1; seed <= randomPlays; ++seed) {
        const Table::Play play = table.stumble(seed, lastTick);
        if (!play.isSound())
            return std::nullopt;
        wonByLuck += play.end.hasWon() ? 1 : 0;
        lost += !play.end.hasWon() && play.end.ticks < lastTick ? 1 : 0;
    }
    if (2 * wonByLuck > randomPlays || table.isWonByWaiting())
        return std::nullopt;
    const GamePtr game = m_game->compileLike(m_game->withDescription(descriptionWith(*m_game, design)));
    if (!game || !winsExactly(*game, game->levels.front().board, solution, {"0", m_stop}) || m_stop.isRequested())
        return std::nullopt;
    const double skill = 1 - static_cast<double>(wonByLuck) / randomPlays;
    const double fairness = table.episodeOf(Agent::Olets).result;
    const double length = std::min(1.0, 2 * sizeOf(solution) / goodLength);
    const double score = 0.25 * skill + 0.15 * fairness + 0.2 * (lost > 0 ? 1 : 0) + 0.2 * length +
                         0.2 * std::min(1.0, rulesAtWork / 10.0);
    return Invention{game,
                     linesOf(design.interactions),
                     linesOf(design.endings).join('\n'),
                     describeGame(static_cast<const VgdlGame&>(*game)),
                     solution,
                     score};
}

} // namespace pw::vgdl
