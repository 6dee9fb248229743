#include "progression/levelmaker.h"

#include "base/basics.h"
#include "generate/generator.h"
#include "generate/pipeline/examiner.h"
#include "judge/insight.h"
#include "progression/shrinker.h"

namespace pw {
namespace {

std::vector<SolvedLevel> modelsFor(const LevelSpec& spec, const ObjectSet& banned) {
    constexpr int mostModels = 6;
    std::vector<SolvedLevel> models;
    for (const ChartedLevel& each : spec.models) {
        if (each.solution.isSolved())
            models.push_back({each.board, each.solution});
    }
    for (const SolvedLevel& each : spec.kin) {
        if (sizeOf(models) < mostModels && each.board != spec.models.front().board &&
            !objectsOn(each.board).intersects(banned))
            models.push_back(each);
    }
    return models;
}

} // namespace

double bulkOf(const MadeLevel& level) {
    constexpr double ofALargeLevel = 100;
    const double bulk = level.suggestion.pieces + level.solution.cost / 3.0 + level.board.cellCount() / 30.0;
    return bulk / (bulk + ofALargeLevel);
}

LevelMaker::LevelMaker(GamePtr game)
    : m_game(std::move(game)), m_finder(std::make_shared<NeedFinder>(*m_game)),
      m_parts(*m_game, m_game->levels.front().board) {}

/// Asks for the tiles of the mechanics that the first model lacks, and bans those that neither they nor a model have.
void LevelMaker::wishForTiles(const LevelSpec& spec, Wishes& wishes) const {
    const Style& style = m_parts.style;
    const Board& model = spec.models.front().board;
    ObjectSet usable = style.floor() | style.wall() | m_parts.frames.fixtures();
    for (const ChartedLevel& each : spec.models)
        usable |= objectsOn(each.board);
    for (const int mechanic : spec.needed) {
        for (const ObjectSet& tiles : m_finder->mechanics()[mechanic].tiles) {
            if (objectsOn(model).intersects(tiles))
                continue;
            const ObjectSet chosen = usable.intersects(tiles) ? usable & tiles : tiles;
            usable |= chosen;
            const Piece* piece = style.pieceAmong(chosen);
            const auto isWished = [&](const CountWish& wish) { return wish.objects == chosen; };
            if (piece != nullptr && std::none_of(wishes.counts.begin(), wishes.counts.end(), isWished))
                wishes.counts.push_back({chosen, 1, piece->kind == Piece::Kind::Terrain ? INT32_MAX : piece->most});
        }
    }
    for (const Piece& piece : style.pieces()) {
        if (!spec.usesAnyTile && !piece.objects.intersects(usable))
            wishes.banned |= piece.objects;
    }
}

Request LevelMaker::requestFor(const LevelSpec& spec, const StopToken& stop) const {
    const Board& model = spec.models.front().board;
    const bool keepsSize = spec.size.isEmpty() || !m_game->traits.levelSize.isEmpty();
    const QSize size = keepsSize ? model.size() : spec.size;
    Request request;
    request.game = m_game;
    request.seed = spec.seed;
    Wishes& wishes = request.wishes;
    wishes.mode = spec.way == LevelSpec::Way::Room ? Mode::Room : Mode::Vary;
    wishes.roomSize = size;
    request.draft = wishes.mode == Mode::Room ? model : m_parts.frames.stretched(model, size, nullptr, stop);
    wishes.leastDifficulty = spec.leastDifficulty;
    wishes.mostDifficulty = spec.mostDifficulty;
    wishes.needFinder = m_finder;
    wishes.neededMechanics = spec.needed.toVector();

    wishForTiles(spec, wishes);
    request.models = modelsFor(spec, wishes.banned);
    for (int mechanic = 0; spec.allowed && mechanic < sizeOf(m_finder->mechanics()); ++mechanic) {
        const std::vector<ObjectSet>& tiles = m_finder->mechanics()[mechanic].tiles;
        const auto isBanned = [&](const ObjectSet& each) { return wishes.banned.includes(each); };
        if (!spec.allowed->has(mechanic) && std::none_of(tiles.begin(), tiles.end(), isBanned))
            wishes.untaughtMechanics.push_back(mechanic);
    }
    return request;
}

MadeLevel LevelMaker::charted(Suggestion suggestion, Solver& solver, const StopToken& stop) const {
    constexpr std::int64_t workToSolveAgain = 400'000;
    SearchLimits limits = usualChartLimits();
    limits.threads = 1;
    limits.work = workToSolveAgain;
    limits.stop = stop;
    // This tells what a search of the level costs, which sets the budgets of all that is made from it.
    Solution solution = solver.solve(*m_game, suggestion.board, {Algorithm::Auto, {}, limits});
    solution.verdict = Verdict::Solved;
    solution.moves = suggestion.solution;
    solution.cost = suggestion.cost;
    solution.isShortest = suggestion.isShortest;
    limits.work = usualChartLimits().work;
    MadeLevel level{chartLevel(*m_finder, m_parts.style, solver, suggestion.board, solution, limits), {}};
    level.difficulty = {suggestion.difficulty, suggestion.isDifficultyEstimate, suggestion.explanation, {}};
    level.isAudited = suggestion.isShortest || !m_game->traits.provesShortest;
    level.suggestion = std::move(suggestion);
    return level;
}

void LevelMaker::audit(MadeLevel& level, const StopToken& stop) const {
    constexpr double agreeingRatings = 0.25;
    SearchLimits limits = usualChartLimits();
    limits.threads = 1;
    limits.stop = stop;
    Solver solver;
    const Assessment found = assessLevel(solver, *m_game, level.board, limits);
    const Difficulty difficulty = found.difficulty.value_or(Difficulty());
    MadeLevel audited = level;
    Suggestion& shown = audited.suggestion;
    if (found.solution.isSolved() && found.solution.cost <= shown.cost &&
        winsExactly(*m_game, level.board, found.solution.moves, {"0", stop})) {
        shown.solution = found.solution.moves;
        shown.cost = found.solution.cost;
        shown.isShortest = found.solution.isShortest;
        shown.difficulty = difficulty.rating;
        shown.isDifficultyEstimate = difficulty.isEstimate;
        shown.explanation = difficulty.explanation;
        shown.choices = difficulty.facts.choices;
        shown.synopsis = synopsisOf(*m_finder, m_parts.style, solver, level.board, found.solution, limits);
        shown.reliability = m_game->reliabilityOf(solver, level.board, found.solution, stop);
        audited = {chartLevel(*m_finder, m_parts.style, solver, level.board, found.solution, limits), shown};
        audited.difficulty = difficulty;
    } else if (!found.solution.isSolved() || std::abs(difficulty.rating - level.rating()) > agreeingRatings) {
        shown.score = 0; // Its place in an order is anyone's guess.
    }
    audited.isAudited = true;
    if (!stop.isRequested())
        level = std::move(audited);
}

std::vector<MadeLevel> LevelMaker::grow(const LevelSpec& spec, double seconds, Solver& solver,
                                        const StopToken& stop) const {
    constexpr int levelsWanted = 3;
    constexpr int levelsToTry = 1'500;
    Request request = requestFor(spec, stop);
    request.count = levelsWanted;
    request.seconds = seconds;
    request.settings.population = seconds > 0 ? 0 : levelsToTry;
    std::vector<MadeLevel> made;
    for (Suggestion& suggestion : generate(request, stop).suggestions) {
        if (stop.isRequested())
            break;
        MadeLevel level = charted(std::move(suggestion), solver, stop);
        // A search that was stopped says nothing about what a level needs.
        if (!stop.isRequested())
            made.push_back(std::move(level));
    }
    return made;
}

std::optional<MadeLevel> LevelMaker::shrink(const ChartedLevel& level, const LevelSpec& spec, double seconds,
                                            Solver& solver, const StopToken& stop) const {
    constexpr std::int64_t usualWork = 30'000'000;
    constexpr double scoreOfALesson = 0.6;
    Random random(spec.seed);
    SearchLimits limits = usualChartLimits();
    limits.threads = 1;
    limits.work = seconds > 0 ? SearchLimits::none : usualWork;
    limits.stop = stop.within(seconds);
    const ChartedLevel small = shrunk(level, spec.needed, *m_finder, m_parts, solver, random, limits);
    if (small.board == level.board)
        return std::nullopt;
    Request request;
    request.game = m_game;
    request.draft = small.board;
    request.wishes.mode = Mode::Vary;
    const Draft draft(request, stop);
    Trial trial;
    trial.board = draft.board();
    trial.record(small.solution);
    trial.score = scoreOfALesson;
    std::optional<Suggestion> finished = Examiner(request, draft).finish(solver, trial, stop);
    if (!finished)
        return std::nullopt;
    MadeLevel made = charted(std::move(*finished), solver, stop);
    return stop.isRequested() ? std::nullopt : std::optional(std::move(made));
}

std::vector<MadeLevel> LevelMaker::make(const LevelSpec& spec, double seconds, const StopToken& stop) const {
    Solver solver;
    std::vector<MadeLevel> made;
    try {
        const bool grows = spec.way != LevelSpec::Way::Shrink;
        if (grows)
            made = grow(spec, seconds, solver, stop);
        if (!grows || (spec.shrinksResult && !made.empty())) {
            if (std::optional<MadeLevel> small =
                    shrink(grows ? made.front() : spec.models.front(), spec, seconds, solver, stop))
                made.push_back(std::move(*small));
        }
    } catch (const Refusal&) {
        // The tiles do not fit a room of this size, say. Another spec will ask for something else.
    } catch (const Interrupted&) {
        // What was made before the stop is kept.
    }
    std::erase_if(made, [&](const MadeLevel& level) {
        return std::any_of(m_game->levels.begin(), m_game->levels.end(),
                           [&](const Level& own) { return own.board == level.board; });
    });
    return made;
}

} // namespace pw
