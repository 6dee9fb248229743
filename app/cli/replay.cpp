#include "cli/commands.h"
#include "engine/session.h"
#include "script/levelwriter.h"

#include <QJsonArray>

namespace pw::cli {
namespace {

QJsonArray toJson(const Board& board, const Game& game) {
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

int replayMoves(const Invocation& call) {
    Moves moves;
    try {
        moves = movesFromLetters(call.text("moves"));
    } catch (const Refusal& refusal) {
        throw UsageError(refusal.message());
    }
    const GamePtr game = call.game();
    const Replay result = replay(*game, game->levels[call.level(*game)].board, moves,
                                 {.seed = call.seedText(), .stop = call.stopToken(), .showsMessages = false});
    if (result.events.trouble)
        call.warn(*result.events.trouble);
    if (call.wantsJson()) {
        QJsonArray sounds;
        for (const SoundSeed seed : result.events.sounds)
            sounds.append(seed);
        call.print({{"won", result.won},
                    {"moves", result.movesPlayed},
                    {"board", toJson(result.board, *game)},
                    {"sounds", sounds}});
        return 0;
    }
    LevelWriter writer(*game);
    call.print(writer.rowsOf(result.board).join('\n'));
    for (const QString& line : writer.newLegendLines())
        call.print("  where " + line);
    call.print((result.won ? "Won after " : "Not won after ") + counted(result.movesPlayed, "move") + '.');
    return 0;
}

} // namespace

Command replayCommand() {
    return {"replay",
            "Play moves on a level and show the board that results.",
            {levelOption("The level to play, counted from 1."),
             {"moves", "U D L R, A action, T tick, Z undo, X restart.", "MOVES"},
             chanceOption()},
            {"example:sokoban --level 1 --moves RRD"},
            replayMoves};
}

} // namespace pw::cli
