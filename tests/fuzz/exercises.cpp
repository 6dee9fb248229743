#include "fuzz/exercises.h"

#include "base/basics.h"
#include "base/textfile.h"
#include "game/edit/sokobanimport.h"
#include "game/offers/recordings.h"
#include "game/offers/routes.h"
#include "goldrunner/files/reader.h"
#include "intent/ideas.h"
#include "intent/storedintent.h"
#include "judge/mechanicchoices.h"
#include "kinds/examples.h"
#include "project/boardjson.h"
#include "project/project.h"
#include "puzzlescript/compile/compiler.h"
#include "puzzlescript/engine/scriptsession.h"
#include "puzzlescript/solve/scriptsolver.h"
#include "puzzlescript/transform/transform.h"
#include "vgdl/files/reader.h"
#include "webpage/gametext.h"

namespace pw::exercises {
namespace {

void demand(bool holds, const char* promise) {
    if (!holds)
        throw std::logic_error(promise);
}

template <class Work>
void allowingRefusal(const Work& work) {
    try {
        work();
    } catch (const Refusal& refusal) {
        demand(!refusal.message().isEmpty(), "a refusal names its cause");
    }
}

const Script& sokobanGame() {
    static const ScriptPtr game = compileOrRefuse(exampleSource("sokoban"));
    return *game;
}

void playAndSolve(const Script& game, const Board& board) {
    const PlayOptions briefly{.seed = "0", .stop = {}, .workPerTurn = 20'000};
    replay(game, board, movesFromLetters("RDAZLXUT"), briefly);
    if (game.traits.hasMouse())
        replay(game, board, movesFromLetters("(0,0)[1,0]Z(1,1;2,1;999,0)"), briefly);
    SolveOptions options;
    options.limits.states = 20;
    options.limits.work = 20'000;
    if (const Solution solution = Solver().solve(game, board, options); solution.isSolved())
        demand(replay(game, board, solution.moves).won, "a solution wins");
}

} // namespace

void decoding(const QByteArray& bytes) {
    allowingRefusal([&] {
        const TextFile file = decodeGameText(bytes);
        demand(file.format.isHtmlPage || encodeText(file.text, file.format) == bytes, "saving gives the same bytes");
        demand(file.text.isValidUtf16() && !file.text.contains(QChar::Null), "the source pane can hold the text");
    });
}

void compiling(const QByteArray& bytes) {
    const ScriptCompilation compilation = compile(QString::fromUtf8(bytes), {.wantsTokens = true});
    demand(compilation.script != nullptr || !compilation.isOk(), "a failure has an error");
    if (!compilation.isPlayable())
        return;
    const Script& game = *compilation.script;
    const Board& board = game.levels.front().board;
    if (board.cellCount() <= 1000)
        playAndSolve(game, board);
    if (compilation.isOk() && game.levels.size() > 1) {
        const ScriptCompilation moved = compile(game.withLevelDuplicated(0));
        demand(moved.isPlayable() && moved.script->levels.size() == game.levels.size() + 1 &&
                   moved.script->levels[1].board == board,
               "a duplicate is one more level like the first");
    }
}

void project(const QByteArray& bytes) {
    const QString source = sokobanGame().source + "\n(puzzlewright-project " + QString::fromUtf8(bytes);
    const ScriptCompilation compilation = compile(source);
    if (!compilation.isPlayable())
        return;
    const Script& game = *compilation.script;
    const Project notes = Project::read(game);
    for (const LevelNotes& level : notes.levels) {
        for (const QJsonObject& pin : level.pins)
            boardFromJson(pin["board"].toObject(), game);
        allowingRefusal([&] { replayIntent(game, game.levels.front().board, intentFrom(level.intent, game)); });
        allowingRefusal([&] { ideasFrom(writtenIdeasIn(level.ideas), game); });
    }
    allMechanicsOf(game);
    allowingRefusal([&] {
        const QString written = notes.written(game);
        demand(notes.problem().isEmpty() || written == source, "a damaged comment is left alone");
        demand(!compilation.isOk() || compile(written).isOk(), "writing the comment adds no error");
    });
}

void transform(const QByteArray& bytes) {
    allowingRefusal([&] {
        Board board = sokobanGame().levels.front().board;
        CellMask fixed(board.size());
        fixed[0] = 1;
        Random random(1);
        Transform(QString::fromUtf8(bytes), sokobanGame()).apply(board, fixed, random, StopToken().within(0.2));
        demand(board[0] == sokobanGame().levels.front().board[0], "a fixed cell never changes");
    });
}

void sokoban(const QByteArray& bytes) {
    allowingRefusal([&] {
        const std::vector<Board> boards = importSokoban(QString::fromUtf8(bytes), sokobanGame()).boards;
        const ScriptPtr game = compileOrRefuse(sokobanGame().withOnlyLevels(boards));
        demand(game->levels.size() == boards.size() && game->levels.back().board == boards.back(),
               "imported levels compile to themselves");
    });
}

void goldrunnerGame(const QByteArray& bytes) {
    const Compilation compilation = goldrunner::read(QString::fromUtf8(bytes), true);
    demand(compilation.game != nullptr || !compilation.isOk(), "a failure has an error");
    if (!compilation.isPlayable())
        return;
    const Game& game = compilation.game->forLevel(0);
    const Board& board = game.levels.front().board;
    SolveOptions options;
    options.limits.states = 40;
    if (const Solution solution = Solver().solve(game, board, options); solution.isSolved())
        demand(winsExactly(game, board, solution.moves), "a solution wins");
    Solver solver;
    const Routes* planner = game.offers().routes;
    demand(planner != nullptr && game.offers().recordings != nullptr, "it is a KGoldrunner game");
    if (const RouteReport routes = planner->tryRoutes(solver, board, planner->routeGoals(), 1, {}); routes.wins > 0)
        demand(winsExactly(game, board, routes.shortestWin), "a plan wins");
    allowingRefusal([&] {
        const std::unique_ptr<Session> session = game.offers().recordings->watch(0);
        for (int ticks = 2000; ticks > 0 && session->wantsAgain(); --ticks)
            session->playAgain();
        session->scene();
    });
    allowingRefusal([&] {
        const GamePtr longer = game.compileLike(game.withLevelDuplicated(0));
        demand(!compilation.diagnostics.empty() ||
                   (longer && longer->levels.size() == game.levels.size() + 1 && longer->levels[1].board == board),
               "a duplicate is one more level like the first");
    });
}

void vgdlGame(const QByteArray& bytes) {
    const Compilation compilation = vgdl::read(QString::fromUtf8(bytes), {.wantsTokens = true});
    demand(compilation.game != nullptr || !compilation.isOk(), "a failure has an error");
    if (!compilation.isPlayable())
        return;
    const Game& game = *compilation.game;
    const Board& board = game.levels.front().board;
    game.analyseRules();
    const std::unique_ptr<Session> session = game.start(board);
    for (const Move move : movesFromLetters("RRADDATULZ"))
        session->play(move);
    session->scene();
    SolveOptions options;
    options.limits.states = 10;
    if (const Solution solution = Solver().solve(game, board, options); solution.isSolved())
        demand(winsExactly(game, board, solution.moves), "a solution wins");
    allowingRefusal([&] {
        const GamePtr longer = game.compileLike(game.withLevelDuplicated(0));
        demand(!compilation.isOk() ||
                   (longer && longer->levels.size() == game.levels.size() + 1 && longer->levels[1].board == board),
               "a duplicate is one more level like the first");
    });
}

} // namespace pw::exercises
