#include "fuzz/exercises.h"

#include "base/basics.h"
#include "base/textfile.h"
#include "engine/session.h"
#include "generate/methods/transform/transform.h"
#include "script/boardjson.h"
#include "script/compiler.h"
#include "script/examples.h"
#include "script/leveledits.h"
#include "script/project.h"
#include "script/sokobanimport.h"
#include "solve/solver.h"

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

const Game& sokobanGame() {
    static const GamePtr game = compileOrRefuse(exampleSource("sokoban"));
    return *game;
}

void playAndSolve(const Game& game, const Board& board) {
    const PlayOptions briefly{.seed = "0", .stop = {}, .workPerTurn = 20'000};
    replay(game, board, movesFromLetters("RDAZLXUT"), briefly);
    SolveOptions options;
    options.limits.states = 20;
    options.limits.work = 20'000;
    if (const Solution solution = Solver().solve(game, board, options); solution.isSolved())
        demand(replay(game, board, solution.moves).won, "a solution wins");
}

} // namespace

void decoding(const QByteArray& bytes) {
    allowingRefusal([&] {
        const TextFile file = decodeText(bytes);
        demand(file.format.isHtmlPage || encodeText(file.text, file.format) == bytes, "saving gives the same bytes");
        demand(file.text.isValidUtf16() && !file.text.contains(QChar::Null), "the source pane can hold the text");
    });
}

void compiling(const QByteArray& bytes) {
    const Compilation compilation = compile(QString::fromUtf8(bytes), {.wantsTokens = true});
    demand(compilation.game != nullptr || !compilation.isOk(), "a failure has an error");
    if (!compilation.isPlayable())
        return;
    const Game& game = *compilation.game;
    const Board& board = game.levels.front().board;
    if (board.cellCount() <= 1000)
        playAndSolve(game, board);
    if (compilation.isOk() && game.levels.size() > 1) {
        const Compilation moved = compile(leveledits::duplicate(game, 0));
        demand(moved.isPlayable() && moved.game->levels.size() == game.levels.size() + 1 &&
                   moved.game->levels[1].board == board,
               "a duplicate is one more level like the first");
    }
}

void project(const QByteArray& bytes) {
    const QString source = sokobanGame().source + "\n(puzzlewright-project " + QString::fromUtf8(bytes);
    const Compilation compilation = compile(source);
    if (!compilation.isPlayable())
        return;
    const Game& game = *compilation.game;
    const Project notes = Project::read(game);
    for (const LevelNotes& level : notes.levels) {
        for (const QJsonObject& pin : level.pins)
            boardFromJson(pin["board"].toObject(), game);
    }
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
        const std::vector<Board> boards = importSokoban(QString::fromUtf8(bytes), sokobanGame());
        const GamePtr game = compileOrRefuse(leveledits::withOnly(sokobanGame(), boards));
        demand(game->levels.size() == boards.size() && game->levels.back().board == boards.back(),
               "imported levels compile to themselves");
    });
}

} // namespace pw::exercises
