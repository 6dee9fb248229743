#include "puzzlescript/invent/playtest.h"

#include "base/basics.h"
#include "generate/construction/builder.h"
#include "generate/generator.h"
#include "judge/levelscore.h"
#include "puzzlescript/compile/compiler.h"
#include "puzzlescript/compile/ruleedits.h"
#include "puzzlescript/engine/scriptsession.h"
#include "puzzlescript/invent/describe.h"
#include "puzzlescript/invent/rulescore.h"

namespace pw {
namespace {

/// A turn of a sound game takes a small part of this. One that loops or explodes is soon given up.
constexpr std::int64_t workPerTurn = 50'000;

std::vector<Board> probesFor(const Script& game, const Cast& cast) {
    constexpr int probeCount = 24;
    constexpr int side = 5;
    Random random(1);
    const auto objectOf = [&](const QString& name) { return ObjectSet{game.find(name)->objects.front()}; };
    std::vector<Board> probes;
    for (int made = 0; made < probeCount; ++made) {
        Board& board = probes.emplace_back(side, side, ObjectSet{game.background});
        for (ObjectSet& cell : board) {
            if (random.chance(made % 2 == 0 ? 0.3 : 0.6))
                cell = game.withObjects(cell, objectOf(random.pick(cast.others())));
        }
        ObjectSet& middle = board[board.cellCount() / 2];
        middle = game.withObjects(middle, game.player.needsAll ? game.player.objects : objectOf(cast.player));
    }
    return probes;
}

/// Dying, or a walk in which no rule fires, is the easiest win to evolve, and would crowd out all others.
bool isProperWin(const Script& game, const Board& level, const Moves& moves, const StopToken& stop) {
    const Replay played = replay(game, level, moves, {"0", stop, workPerTurn});
    return moves.size() > 1 && played.isFaithful && !played.events.trouble && !played.events.firedRules.empty() &&
           countOf(played.board, game.player.objects) > 0;
}

QString descriptionOf(const Design& design) {
    QStringList sentences;
    for (const RuleForm& rule : design.rules)
        sentences << describe(rule);
    sentences << describe(design.win);
    sentences.removeAll({});
    return sentences.join(' ');
}

} // namespace

Playtest::Playtest(const InventRequest& request, const StopToken& stop)
    : m_request(request), m_stop(stop), m_cast(Cast::of(scriptOf(request.game), request.outline)),
      m_probes(probesFor(scriptOf(request.game), m_cast)) {
    if (request.method == InventMethod::Variation)
        return;
    const Script& game = scriptOf(request.game);
    const Style style(game, game.analyseRules(), request.outline);
    m_outline = request.outline;
    int room = 0;
    for (ObjectSet& cell : m_outline) {
        room += style.isWall(cell) ? 0 : 1;
        cell = style.isWall(cell) ? style.dressed(style.wall(), cell) : ObjectSet{game.background};
    }
    constexpr int leastRoom = 6;
    if (room < leastRoom)
        throw Refusal("The outline has no room for a game: it has " + counted(room, "free cell") +
                      QString(", and needs at least %1.").arg(leastRoom));
    m_base = compileOrRefuse(
        ruleedits::withRules(*compileOrRefuse(game.withOnlyLevels({m_outline}), game.traits.dialect), {}, {}),
        game.traits.dialect);
}

SearchLimits Playtest::limitsOf(std::int64_t states) const {
    return {states, states * 300, std::size_t{128} << 20U, 1, m_stop};
}

ScriptPtr Playtest::compiled(const Design& design) const {
    const ScriptCompilation result =
        compileFrom(*m_base, ruleedits::withRules(*m_base, design.ruleTexts().join('\n'), design.win.text()));
    return result.isOk() && result.script->sourceRules.size() == design.rules.size() ? result.script : nullptr;
}

Tryout Playtest::tryOut(const Design& design, Solver& solver) const {
    constexpr int levelCount = 5;
    const ScriptCompilation result =
        compileFrom(*m_base, ruleedits::withRules(*m_base, design.ruleTexts().join('\n'), design.win.text()));
    Tryout tryout{result.script, result.isOk() && result.script->sourceRules.size() == design.rules.size(), 0, {}, {},
                  false};
    if (!tryout.game)
        return tryout;
    double levelScore = 0;
    double bestRank = -1;
    try {
        Request request;
        request.game = tryout.game;
        request.draft = m_outline;
        const Draft draft(request, m_stop);
        const Builder builder(draft, {false, false, false, true});
        Random random(qHashMulti(1, qHash(design.text())));
        for (int made = 0; made < levelCount && tryout.isValid; ++made) {
            Board level = builder.build(random);
            SearchLimits limits = limitsOf(1000);
            limits.work = workPerTurn;
            ScoredPlay scored = scoreLevel(solver, *tryout.game, draft.analysis(), level, limits);
            // Rules that go round in circles use up the work within a few states.
            if (scored.play.verdict == Verdict::Unknown && scored.play.expanded < 100)
                break;
            // The thesis leaves the do-nothing player out here, or it would favour "no" conditions.
            scored.score.playing = scored.play.bestCloseness;
            const bool isWon = scored.play.isSolved() && isProperWin(*tryout.game, level, scored.play.moves, m_stop);
            levelScore = std::max(levelScore, scored.play.isSolved() && !isWon ? 0 : scored.score.total());
            if (const double rank = scored.score.total() + (isWon ? 1 : 0); rank > bestRank) {
                bestRank = rank;
                tryout.level = std::move(level);
                tryout.solution = scored.play.moves;
                tryout.isWon = isWon;
            }
        }
    } catch (const Refusal&) {
        levelScore = 0; // These rules leave nothing to build a level from.
    }
    tryout.thesisScore = gameScore(levelScore, ruleHeuristicsOf(*tryout.game).mean(), tryout.isValid);
    return tryout;
}

Design Playtest::pruned(const Design& design, const Tryout& tryout) const {
    const std::vector<int> fired =
        replay(*tryout.game, tryout.level, tryout.solution, {"0", m_stop, workPerTurn}).events.firedRules;
    Design result{{}, design.win};
    for (int rule = 0; rule < sizeOf(design.rules); ++rule) {
        if (contains(fired, rule))
            result.rules.push_back(design.rules[rule]);
    }
    return result;
}

std::size_t Playtest::behaviourOf(const Script& game) const {
    constexpr int movesPerProbe = 10;
    Random random(2);
    std::size_t hash = 0;
    for (const Board& probe : m_probes) {
        if (m_stop.isRequested())
            break;
        Moves moves;
        std::generate_n(std::back_inserter(moves), movesPerProbe,
                        [&] { return static_cast<Move>(random.below(game.prelude.noAction ? 4 : 5)); });
        for (const Board& board : boardsAlong(game, probe, moves, {"0", m_stop, workPerTurn}))
            hash = qHashMulti(hash, hashOf(board));
    }
    return hash;
}

bool Playtest::needsItsRules(const Script& game, const Script& without, const Board& level, const Moves& solution,
                             const std::vector<int>& rules, Solver& solver) const {
    const PlayOptions options{"0", m_stop, 100 * workPerTurn};
    const Replay played = replay(game, level, solution, options);
    constexpr int waitingTurns = 40;
    if (!winsExactly(game, level, solution, options) || played.events.trouble ||
        replay(game, level, Moves(waitingTurns, Move::Tick), options).won ||
        !std::all_of(rules.begin(), rules.end(), [&](int rule) { return contains(played.events.firedRules, rule); }))
        return false;
    const Solution plain = solver.solve(without, level, {Algorithm::BreadthFirst, {}, limitsOf(50'000)});
    return plain.verdict == Verdict::Unsolvable || (plain.isShortest && plain.moves.size() != solution.size());
}

std::optional<Invention> Playtest::develop(const Design& design, const Tryout& tryout, Solver& solver) const {
    constexpr int levelsInAGame = 4;
    m_stop.throwIfRequested();
    const ScriptPtr game = compiled(design);
    const ScriptPtr without = compiled({{}, design.win});
    const auto loops = [&](const Board& probe) {
        return replay(*game, probe, movesFromLetters("UDLRA"), {"0", m_stop, workPerTurn}).events.trouble.has_value();
    };
    if (!game || !without || std::any_of(m_probes.begin(), m_probes.end(), loops))
        return std::nullopt;
    Request request;
    request.game = game;
    request.draft = m_outline;
    request.count = levelsInAGame;
    request.seed = qHashMulti(2, qHash(design.text()));
    request.settings.population = 500;
    request.statesPerLevel = 2500;
    request.wishes.fewestMoves = m_request.fewestMoves;
    request.wishes.requiredRules.resize(design.rules.size());
    std::iota(request.wishes.requiredRules.begin(), request.wishes.requiredRules.end(), 0);
    std::vector<Suggestion> levels;
    try {
        levels = generate(request, m_stop).suggestions;
    } catch (const Refusal&) {
        return std::nullopt;
    }
    std::erase_if(levels, [&](const Suggestion& level) {
        return !needsItsRules(*game, *without, level.board, level.solution, request.wishes.requiredRules, solver);
    });
    if (levels.empty() || m_stop.isRequested())
        return std::nullopt;
    std::stable_sort(levels.begin(), levels.end(),
                     [](const Suggestion& a, const Suggestion& b) { return a.difficulty < b.difficulty; });
    std::vector<Board> boards;
    double depth = 0;
    for (const Suggestion& level : levels) {
        boards.push_back(level.board);
        depth += (level.score + level.difficulty / 10) / 2 / levelsInAGame;
    }
    const Compilation whole = compileFrom(*game, game->withOnlyLevels(boards));
    if (!whole.isOk() ||
        !winsExactly(*whole.game, whole.game->levels.front().board, levels.front().solution, {"0", m_stop}))
        return std::nullopt;
    return Invention{whole.game,
                     design.ruleTexts(),
                     design.win.text(),
                     descriptionOf(design),
                     levels.front().solution,
                     0.4 * tryout.thesisScore + 0.6 * depth,
                     false};
}

} // namespace pw
