#include "base/basics.h"
#include "game/diagnostics.h"
#include "generate/layout/layoutstyle.h"
#include "generate/layout/reading.h"
#include "generate/methods/methods.h"
#include "generate/methods/seal/celledits.h"
#include "intent/bypasses.h"
#include "judge/needs.h"

#include <cmath>
#include <map>
#include <set>

namespace pw::methods {
namespace {

constexpr int mostCellsSealed = 8;
/// Without a time.
constexpr int usualLevelsChecked = 60;
constexpr std::int64_t statesToCheck = 250'000;
constexpr std::int64_t workToProveANeed = 200'000;
/// A level in which some point can still be skipped ranks as if it had so many more changed cells.
constexpr double cellsForAPartialSeal = 2.5;

/// Indices of edits.
using EditSet = ObjectSet;
/// Indices of the intent's points.
using PointSet = ObjectSet;

PointSet pointsSkippedBy(const std::vector<Bypass>& bypasses) {
    PointSet points;
    for (const Bypass& bypass : bypasses)
        points |= PointSet(bypass.skips);
    return points;
}

/// Looks for the smallest sets of edits that stop every known bypass, as a hitting set. Only a level that stops them
/// all is searched, and what that finds is added to them.
class Sealer {
public:
    Sealer(Pipeline& pipeline, const Intent& intent, IntentReading reading)
        : m_pipeline(pipeline), m_draft(pipeline.draft()), m_game(m_draft.game()), m_intent(intent),
          m_reading(std::move(reading)), m_style(m_draft.parts()), m_edits(cellEditsOf(m_draft)),
          m_frame(frameOf(m_draft.board(), m_style.grounds)), m_disorderOfDraft(disorderOf(m_draft.board())),
          m_skippedByOwnMoves(skippedByOwnMovesIn(m_draft.board())) {}

    void run() {
        const BypassReport first = check(m_draft.board(), m_reading);
        m_draft.throwIfStopped();
        if (first.bypasses.empty())
            throw Refusal(first.holds ? "No solution skips a deed that matters, so there is nothing to seal."
                                      : "No bypass was found in the time, so there is nothing to seal.");
        m_skippedInDraft = pointsSkippedBy(first.bypasses);
        m_isDraftCutShort = isShortcut(first.bypasses.front().moves, m_reading);
        findNeeds(first.bypasses.front().moves);
        branch({}, m_draft.board(), first.bypasses.front().moves);
        while (!m_waiting.empty() && m_wholeSeals < m_pipeline.request().count &&
               m_pipeline.goesOn(m_checked, usualLevelsChecked)) {
            const EditSet edits = m_waiting.extract(m_waiting.begin()).mapped();
            examine(edits);
            m_pipeline.flush();
        }
        if (m_pipeline.published().empty() && m_waiting.empty())
            throw Refusal("No change of a few cells stops the bypasses while the intent still wins. Unlock cells, or "
                          "untick a deed that need not be kept.");
    }

private:
    Board boardWith(const EditSet& edits) const {
        Board board = m_draft.board();
        for (const int edit : edits)
            board[m_edits[edit].cell] = m_edits[edit].tile;
        return board;
    }

    /// How much more ragged a board is, and how much longer to describe.
    double disorderOf(const Board& board) const {
        const Layout layout = readLayout(board, m_frame, m_style.grounds);
        const Texture texture = m_style.conventions.textureOf({board, terrainOf(layout)}, *m_frame);
        return descriptionLength(layout) + sizeOf(layout.remainder) + texture.corners / 2.0 + texture.specks +
               2 * (texture.pinches + m_draft.parts().habits.breaches(board)) +
               2 * std::abs(m_draft.countPieces(board) - m_draft.countPieces(m_draft.board()));
    }

    /// The number of cells comes first, and disorder adds less than half of one.
    double costOf(const EditSet& edits, const Board& board) const {
        constexpr double scale = 4;
        const Style& style = m_draft.style();
        double disorder = disorderOf(board) - m_disorderOfDraft;
        // Anything but a plain wall or floor seems to be there for a purpose.
        for (const int edit : edits)
            disorder += style.coreOf(m_edits[edit].tile) == style.wall() || style.isEmpty(m_edits[edit].tile) ? 0 : 2;
        return edits.size() + 0.5 / (1 + std::exp(-disorder / scale));
    }

    bool wins(const Board& board, const Moves& moves) const {
        return movesToWin(m_game, board, {moves}, m_pipeline.stop()).has_value();
    }
    static bool isShortcut(const Moves& moves, const IntentReading& reading) {
        return sizeOf(moves) <= reading.longestShortcut;
    }

    PointSet skippedByOwnMovesIn(const Board& board) const {
        return PointSet(m_reading.skippedBy(recordOf(m_game, board, m_intent.play, m_pipeline.stop())));
    }

    /// The designer's moves win with the last of them, and skip nothing that they did in the draft.
    bool keepsIntent(const Board& board) const {
        return movesToWin(m_game, board, m_intent.play, m_pipeline.stop()) == m_intent.play.length() &&
               m_skippedByOwnMoves.includes(skippedByOwnMovesIn(board));
    }

    BypassReport check(const Board& board, const IntentReading& reading) {
        constexpr double shareOfTime = 0.35;
        const Request& request = m_pipeline.request();
        SearchLimits limits = m_pipeline.examiner().limitsOf(request.seconds > 0 ? SearchLimits::none : statesToCheck,
                                                             m_pipeline.stop().withShareOfTime(shareOfTime));
        limits.threads = request.threads;
        ++m_checked;
        BypassReport report = findBypasses(m_game, board, reading, {limits, true});
        for (const Bypass& bypass : report.bypasses)
            m_known.emplace(sizeOf(bypass.moves), bypass.moves);
        return report;
    }

    static Solution solutionOf(const Moves& moves) {
        Solution solution;
        solution.verdict = Verdict::Solved;
        solution.moves = moves;
        solution.cost = sizeOf(moves);
        return solution;
    }

    Need needOf(int mechanic, const Board& board, const Moves& moves) {
        SearchLimits limits = m_pipeline.examiner().limitsOf(SearchLimits::none, m_pipeline.stop());
        limits.work = workToProveANeed;
        return m_pipeline.examiner().needFinder().needOf(mechanic, m_pipeline.solver(), board, solutionOf(moves),
                                                         limits);
    }

    void findNeeds(const Moves& solution) {
        for (int mechanic = 0; mechanic < sizeOf(m_pipeline.examiner().needFinder().mechanics()); ++mechanic) {
            if (needOf(mechanic, m_draft.board(), solution) == Need::Needed)
                m_needed.push_back(mechanic);
        }
    }

    /// Queues each further edit that stops a bypass. Those in and beside its way are tried first, and mostly suffice.
    void branch(const EditSet& edits, Board board, const Moves& bypass) {
        const int mostChanges = m_draft.wishes().mostChanges;
        if (edits.size() == (mostChanges > 0 ? mostChanges : mostCellsSealed))
            return;
        std::vector<int> changed;
        for (const PlayRecord::Step& step : recordOf(m_game, board, {bypass}, m_pipeline.stop()).steps) {
            for (const CellChange& change : step.changes)
                changed.push_back(board.indexOf(change.cell));
        }
        const Grid<int> distances = floodDistances(board.size(), changed, [](int) { return true; });
        bool hasFound = false;
        for (const bool isNear : {true, false}) {
            for (int index = 0; index < sizeOf(m_edits) && (isNear || !hasFound); ++index) {
                const auto& [cell, tile] = m_edits[index];
                const EditSet more = edits | EditSet{index};
                if ((distances[cell] <= 1) != isNear || board[cell] != m_draft.board()[cell] || m_harmful.has(index))
                    continue;
                m_draft.throwIfStopped();
                board[cell] = tile;
                if (!wins(board, bypass) && queue(more, board))
                    hasFound = true;
                board[cell] = m_draft.board()[cell];
            }
        }
    }

    /// Returns whether the intent survives these edits.
    bool queue(const EditSet& edits, const Board& board) {
        if (m_queued.contains(edits))
            return true;
        if (!keepsIntent(board)) {
            if (edits.size() == 1)
                m_harmful |= edits;
            return false;
        }
        m_queued.insert(edits);
        m_waiting.emplace(costOf(edits, board), edits);
        return true;
    }

    /// Whether a card has some of these edits, and leaves no more to be skipped.
    bool isOutdone(const EditSet& edits, const PointSet& skipped) const {
        return std::any_of(m_cards.begin(), m_cards.end(), [&](const auto& card) {
            return edits.includes(card.first) && skipped.includes(card.second);
        });
    }

    /// What is known to skip the intent in one level.
    struct Leaks {
        std::optional<Moves> shortest;
        PointSet skipped;

        void add(const Bypass& bypass) {
            skipped |= PointSet(bypass.skips);
            if (!bypass.skips.empty() && (!shortest || bypass.moves.size() < shortest->size()))
                shortest = bypass.moves;
        }
    };

    void examine(const EditSet& edits) {
        if (isOutdone(edits, {}))
            return;
        const Board board = boardWith(edits);
        const IntentReading reading = movedTo(m_game, board, m_intent, m_reading, m_pipeline.stop());
        Leaks leaks;
        for (const auto& [length, moves] : m_known) {
            if (wins(board, moves))
                leaks.add({moves, reading.skippedBy(recordOf(m_game, board, {moves}, m_pipeline.stop()))});
            if (leaks.shortest && isShortcut(*leaks.shortest, reading))
                break;
        }
        if (isWorthACard(edits, leaks, reading)) {
            const BypassReport report = check(board, reading);
            for (const Bypass& bypass : report.bypasses)
                leaks.add(bypass);
            if (isWorthACard(edits, leaks, reading))
                publish(edits, board, report, leaks.skipped);
        }
        if (leaks.shortest)
            branch(edits, board, *leaks.shortest);
    }

    /// A level that keeps some bypass is still worth one if it has no shortcut, and is better than the draft.
    bool isWorthACard(const EditSet& edits, const Leaks& leaks, const IntentReading& reading) const {
        if (!leaks.shortest)
            return true;
        const bool skipsLess = m_skippedInDraft.includes(leaks.skipped) && leaks.skipped != m_skippedInDraft;
        return !isShortcut(*leaks.shortest, reading) && (m_isDraftCutShort || skipsLess) &&
               !isOutdone(edits, leaks.skipped) && sizeOf(m_cards) - m_wholeSeals < m_pipeline.request().count;
    }

    void publish(const EditSet& edits, const Board& board, const BypassReport& report, const PointSet& skipped) {
        const Moves& moves = m_intent.play.moves;
        const auto isKept = [&](int mechanic) { return matters(needOf(mechanic, board, moves)); };
        Trial trial;
        trial.board = board;
        trial.record(solutionOf(moves));
        trial.solution.isShortest = report.fewestMoves == sizeOf(moves);
        trial.isAudited = true;
        trial.score = 1 / (costOf(edits, board) + (skipped.empty() ? 0 : cellsForAPartialSeal));
        if (!std::all_of(m_needed.begin(), m_needed.end(), isKept))
            trial.failure = "no longer needed a mechanic that the draft needs";
        m_pipeline.count(trial);
        if (!trial.failure.isEmpty())
            return;
        m_cards.emplace_back(edits, skipped);
        m_wholeSeals += skipped.empty() ? 1 : 0;
        Synopsis verdict;
        if (!skipped.empty()) {
            verdict.seal = "partly sealed";
            verdict.sealInFull = "It has no shortcut that was found, but a solution still skips " +
                                 quoted(m_reading.points[skipped.first()].told.words) + '.';
        } else {
            verdict.seal = report.holds ? "sealed (proved)" : "no bypass found";
            verdict.sealInFull = report.holds ? "It is proved that no solution skips a deed that matters."
                                              : "No bypass was found in it, but there is no proof.";
        }
        m_pipeline.publish(trial, {}, [verdict](Suggestion* suggestion) {
            if (suggestion != nullptr) {
                suggestion->synopsis.seal = verdict.seal;
                suggestion->synopsis.sealInFull = verdict.sealInFull;
            }
        });
    }

    Pipeline& m_pipeline;
    const Draft& m_draft;
    const Game& m_game;
    const Intent& m_intent;
    IntentReading m_reading;
    LayoutStyle m_style;
    std::vector<CellEdit> m_edits;
    FramePtr m_frame;
    double m_disorderOfDraft;
    PointSet m_skippedByOwnMoves;

    PointSet m_skippedInDraft;
    bool m_isDraftCutShort = false;
    std::vector<int> m_needed;               ///< Mechanics.
    std::set<std::pair<int, Moves>> m_known; ///< Bypasses of any of the levels, by length.
    EditSet m_harmful;                       ///< Each breaks the intent by itself.
    std::set<EditSet> m_queued;
    std::multimap<double, EditSet> m_waiting;
    std::vector<std::pair<EditSet, PointSet>> m_cards; ///< With what can still be skipped in each.
    int m_wholeSeals = 0;
    int m_checked = 0;
};

} // namespace

void runSeal(Pipeline& pipeline) {
    const Request& request = pipeline.request();
    const Game& game = *request.game;
    const Board& board = pipeline.draft().board();
    if (!game.traits.provesShortest)
        throw Refusal("Bypasses are not searched for in this kind of game, so none can be sealed.");
    if (!request.intent)
        throw Refusal("The level has no intent to seal it for. Keep a solution as its intent first.");
    Intent intent = *request.intent;
    const Walkthrough winning = intentOf(game, board, intent.play, pipeline.stop()).play;
    if (!intent.isKept)
        intent.play = winning;
    const bool hadOtherSeed = intent.play.seed != "0";
    intent.play.seed = "0";
    if (hadOtherSeed && movesToWin(game, board, intent.play) != winning.length())
        throw Refusal("Suggestions are won with seed 0, and this intent wins only with other chance.");
    Sealer(pipeline, intent, readIntent(DeedReader(game), board, intent, request.wishes.ideas, pipeline.stop())).run();
}

} // namespace pw::methods
