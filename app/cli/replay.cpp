#include "cli/commands.h"
#include "game/diagnostics.h"
#include "game/offers/recordings.h"
#include "game/session.h"

#include <QJsonArray>

namespace pw::cli {
namespace {

QJsonArray cellsOf(const Board& board, const Game& game) {
    QJsonArray rows;
    for (int y = 0; y < board.height(); ++y) {
        QJsonArray row;
        for (int x = 0; x < board.width(); ++x) {
            QStringList names;
            for (const ObjectId object : board[QPoint(x, y)])
                names << game.objects[object].name;
            names.sort();
            row.append(names.join(' '));
        }
        rows.append(row);
    }
    return rows;
}

void printBoard(const Invocation& call, const Board& board, const Game& game) {
    const WrittenLevels written = game.written({board});
    call.print(written.rows.front().join('\n'));
    for (const QString& line : written.legendLines)
        call.print("  where " + line);
}

QString outcomeOf(const Session& session) {
    if (session.hasWon())
        return "Won";
    return session.hasLost() ? "Dead" : "Still running";
}

int replayRecording(const Invocation& call) {
    if (call.has("moves") || call.has("level"))
        throw UsageError("--recording has its own level and moves.");
    const int ticks = call.integer("ticks", 0, INT32_MAX, INT32_MAX);
    const GamePtr game = call.game();
    const QString name = call.text("recording");
    const auto level = static_cast<int>(recordingNamesOf(*game).lastIndexOf(name));
    if (level < 0)
        throw Refusal(call.gamePath() + " has no recording " + quoted(name) + '.' +
                      nearestNameHint(name, recordingNamesOf(*game)));
    const std::unique_ptr<Session> session = required(game->offers().recordings).watch(level);
    for (int tick = 0; tick < ticks && session->wantsAgain() && !call.stopToken().isRequested(); ++tick)
        session->playAgain();
    if (const std::optional<QString> trouble = session->takeEvents().trouble)
        throw Refusal(*trouble);
    const QJsonObject report = session->report();
    if (call.wantsJson()) {
        call.print(report);
        return 0;
    }
    printBoard(call, session->board(), *game);
    call.print(outcomeOf(*session) + " after " + counted(report["ticks"].toInt(), "tick") + '.');
    return 0;
}

int replayMoves(const Invocation& call) {
    if (call.has("recording"))
        return replayRecording(call);
    if (call.has("ticks"))
        throw UsageError("--ticks goes with --recording.");
    const Moves moves = call.moves("moves");
    const GamePtr game = call.game();
    const int level = call.level(*game);
    Moves keys = game->traits.moves;
    std::erase_if(keys, isMouse);
    for (const Move move : moves) {
        // A button without a meaning does nothing, as in a browser.
        if (!game->traits.canPlay(move))
            throw UsageError(quoted(toLetters({move})) + " is not a move of this game, which has " + toLetters(keys) +
                             '.');
        if (isMouse(move) && !game->levels[level].board.isInside(cellOf(move)))
            throw UsageError("The " + nameOf(move) + " lies outside the level. Columns and rows count from 0.");
    }
    const Replay result = replay(game->forLevel(level), game->levels[level].board, moves,
                                 {.seed = call.seedText(), .stop = call.stopToken(), .showsMessages = false});
    if (result.events.trouble)
        call.warn(*result.events.trouble);
    if (!result.isFaithful && call.stopToken().isRequested())
        call.warn("The replay was stopped before its end.");
    if (call.wantsJson()) {
        QJsonArray sounds;
        for (const SoundSeed seed : result.events.sounds)
            sounds.append(seed);
        QJsonObject object = result.report;
        object["won"] = result.won;
        object["moves"] = result.movesPlayed;
        object["board"] = cellsOf(result.board, *game);
        object["sounds"] = sounds;
        call.print(object);
        return 0;
    }
    printBoard(call, result.board, *game);
    call.print(
        (result.won ? "Won after " : "Not won after ") + counted(result.movesPlayed, "move") + '.' +
        (result.report.contains("left") ? " A " + quoted(result.report["left"].toString()) + " left the level." : ""));
    return 0;
}

} // namespace

Command replayCommand() {
    return {"replay",
            "Play moves on a level and show the board that results.",
            {levelOption("The level to play, counted from 1."),
             {"moves", "U D L R, A action, T tick, Z undo, X restart, Q and E dig, (x,y) and [x,y] click.", "MOVES"},
             {"recording", "Play this one of a file of KGoldrunner recordings.", "NAME"},
             {"ticks", "Stop the recording after so many ticks.", "N"},
             chanceOption()},
            {"example:sokoban --level 1 --moves RRD"},
            replayMoves};
}

} // namespace pw::cli
