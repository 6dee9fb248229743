#include "core/testing.h"
#include "game/solver.h"
#include "support/randomgames.h"

#include <deque>
#include <set>

namespace pw {
namespace {

constexpr const char* gravity = "[ up Player ] -> cancel\ndown [ stationary Player | no Wall ] -> [ down Player | ]\n"
                                "late down [ Player | no Wall ] -> again\n";
constexpr const char* markSavesAndGemRestarts = "late [ Player Mark ] -> checkpoint\n"
                                                "late horizontal [ Player | Gem ] -> restart";

Solution claimOn(const ScriptPtr& game, bool mayUndo = true) {
    SolveOptions options;
    options.limits.states = 20'000;
    options.limits.work = 1'000'000;
    options.mayUndo = mayUndo;
    return Solver().solve(*game, firstBoard(game), options);
}

/// Breadth-first, by nothing but replay, over the keys with undo and restart among them. Positions are told apart by
/// the board, by what an undo brings back, and by the move that last saved a checkpoint.
std::optional<Moves> winWithAllKeys(const ScriptPtr& game) {
    constexpr int mostPositions = 400;
    struct Position {
        Moves moves;
        std::size_t board = 0;
        std::size_t lastSave = 0;
        std::ptrdiff_t saves = 0;
    };
    const auto saves = [&](int rule) { return (game->sourceRules[rule].commands & command::Checkpoint) != 0; };
    std::deque<Position> waiting(1);
    std::set<std::array<std::size_t, 3>> seen;
    for (; !waiting.empty() && sizeOf(seen) < mostPositions; waiting.pop_front()) {
        const Position& from = waiting.front();
        for (const Move move : movesFromLetters("UDLRAZX")) {
            Position next = from;
            next.moves.push_back(move);
            const Replay reached = replay(*game, firstBoard(game), next.moves);
            if (!reached.isFaithful)
                continue;
            if (reached.won)
                return next.moves;
            next.board = hashOf(reached.board);
            next.saves = std::count_if(reached.events.firedRules.begin(), reached.events.firedRules.end(), saves);
            if (next.saves > from.saves)
                next.lastSave = qHashMulti(from.board, static_cast<int>(move));
            Moves undone = next.moves;
            undone.push_back(Move::Undo);
            if (seen.insert({next.board, next.lastSave, hashOf(replay(*game, firstBoard(game), undone).board)}).second)
                waiting.push_back(std::move(next));
        }
    }
    return std::nullopt;
}

/// Shafts to fall down, past checkpoints and things that restart.
TinyGame randomFallingGame(Random& random) {
    QString cells = "OMMG####.......";
    random.shuffle(cells);
    cells.insert(random.below(4), 'P');
    TinyGame tiny{"", gravity, "all Player on Target"};
    for (int row = 0; row < 4; ++row)
        tiny.levels += cells.mid(4LL * row, 4) + '/';
    tiny.rules +=
        random.pick(QStringList{"", "late [ Player Mark ] -> checkpoint\n", "[ Player Mark ] -> checkpoint\n"});
    tiny.rules +=
        random.pick(QStringList{"late horizontal [ Player | Gem ] -> restart", "[ > Player | Gem ] -> restart",
                                "late down [ Player | Gem ] -> restart", "[ action Player | Gem ] -> restart"});
    tiny.prelude = random.chance(0.3) ? "run_rules_on_level_start" : "";
    return tiny;
}

TEST(UndoProofs, AnUndoKeepsACheckpointThatARestartRuleBringsBack) {
    TinyGame tiny{"G.P.#/###MO/###.#/#####", QString(gravity) + markSavesAndGemRestarts, "all Player on Target",
                  "norestart"};
    const Solution solution = claimOn(tiny.compiled());
    EXPECT_EQ(toLetters(solution.moves), "RZLR");
    EXPECT_FALSE(solution.isShortest);
    EXPECT_EQ(claimOn(tiny.compiled(), false).cutoff, Cutoff::Undo);
    tiny.prelude += "\nnoundo";
    EXPECT_EQ(claimOn(tiny.compiled()).verdict, Verdict::Unsolvable);
}

TEST(UndoProofs, NothingIsClaimedWhereOnlySeveralUndosWin) {
    const ScriptPtr game = TinyGame{"G.P.####/###..###/####MO##/####.###/########",
                                    QString(gravity) + markSavesAndGemRestarts, "all Player on Target", "norestart"}
                               .compiled();
    ASSERT_TRUE(winsExactly(*game, firstBoard(game), movesFromLetters("RRZZLR")));
    const Solution solution = claimOn(game);
    EXPECT_EQ(solution.verdict, Verdict::Unknown);
    EXPECT_TRUE(mentions(reasonOf(solution, *game), "an undo might"));
}

TEST(UndoProofs, NoPlayWithUndoAndRestartBeatsAProofOnGeneratedGames) {
    Random random(25);
    int proofs = 0;
    int wonOnlyByUndo = 0;
    for (int round = 0; round < 1500; ++round) {
        TinyGame tiny = round % 5 == 0 ? randomRestartingGame(random) : randomFallingGame(random);
        tiny.prelude += random.chance(0.6) ? "\nnorestart" : "";
        SCOPED_TRACE((tiny.prelude + '\n' + tiny.rules + '\n' + tiny.win + '\n' + tiny.levels).toStdString());
        const ScriptPtr game = tiny.compiled();
        const Solution claim = claimOn(game);
        if (claim.isSolved()) {
            ASSERT_TRUE(winsExactly(*game, firstBoard(game), claim.moves));
            wonOnlyByUndo += contains(claim.moves, Move::Undo) ? 1 : 0;
        } else if (claim.verdict == Verdict::Unsolvable) {
            ++proofs;
            ASSERT_EQ(toLetters(winWithAllKeys(game).value_or(Moves())), "");
        }
    }
    EXPECT_GT(proofs, 300);
    EXPECT_GT(wonOnlyByUndo, 5);
}

} // namespace
} // namespace pw
