#include "cli/commands.h"
#include "cli/output.h"
#include "cli/wishoptions.h"
#include "judge/mechanicchoices.h"
#include "progression/gamegenerator.h"
#include "progression/gaps.h"

namespace pw::cli {
namespace {

MechanicSet mechanicsIn(const QString& list, const QString& option, int wanted, int available) {
    MechanicSet mechanics;
    for (const QString& number : list.split(',')) {
        if (number.toInt() < 1)
            throw UsageError("--" + option + " takes the numbers that \"progression\" gives, not " + quoted(list) +
                             '.');
        if (number.toInt() > available)
            throw Refusal("There is no mechanic " + number.trimmed() + ": the game has " +
                          counted(available, "mechanic") + '.');
        mechanics.add(number.toInt() - 1);
    }
    if (mechanics.size() != wanted)
        throw UsageError("--" + option + " takes " + counted(wanted, "mechanic") + ", not " + quoted(list) + '.');
    return mechanics;
}

std::vector<Gap> namedGaps(const Invocation& call, const Game& game) {
    const int available = sizeOf(mechanicsOf(game));
    std::vector<Gap> gaps;
    for (const QString& text : call.texts("teach"))
        gaps.push_back({Gap::Kind::Lesson, mechanicsIn(text, "teach", 1, available)});
    for (const QString& text : call.texts("combine"))
        gaps.push_back({Gap::Kind::Combination, mechanicsIn(text, "combine", 2, available)});
    for (const QString& text : call.texts("step")) {
        if (text.toInt() < 2 || text.toInt() > sizeOf(game.levels))
            throw UsageError("--step takes one of the game's levels after the first, not " + quoted(text) + '.');
        gaps.push_back({Gap::Kind::Step, {}, text.toInt() - 1});
    }
    return gaps;
}

void printProposals(const Invocation& call, const Game& game, const LevelSequence& sequence, bool isWholeGame,
                    const std::vector<ExportedPlace>& places) {
    std::vector<Board> boards;
    for (const Proposal& proposal : sequence.proposals)
        boards.push_back(proposal.level.board);
    const WrittenLevels written = game.written(boards);
    for (int index = 0; index < sizeOf(boards); ++index) {
        const Proposal& proposal = sequence.proposals[index];
        const int level = index + 1 + (isWholeGame ? 0 : proposal.before);
        if (!call.wantsJson()) {
            call.print(QString("Level %1. ").arg(level) + proposal.purpose + ".\n" +
                       describe(proposal.level.suggestion, written.rows[index]));
            for (const Suggestion& other : proposal.alternatives)
                call.print("Or in its place:\n" + describe(other, game.written({other.board}).rows.front()));
            continue;
        }
        QJsonObject object = fieldsOf(proposal.level.suggestion, written.rows[index]);
        object["level"] = level;
        object["purpose"] = proposal.purpose;
        object["needs"] = numbersOf(proposal.level.needed);
        object["teaches"] = numbersOf(proposal.teaches);
        if (!isWholeGame)
            object["before"] = proposal.before + 1;
        QJsonArray alternatives;
        for (const Suggestion& other : proposal.alternatives)
            alternatives.append(fieldsOf(other, game.written({other.board}).rows.front()));
        if (!alternatives.empty())
            object["alternatives"] = alternatives;
        addPlace(object, places[index]);
        call.print(object);
    }
}

/// A whole game has only the new levels. Otherwise they go among the game's own, and all else stays as it is.
std::vector<ExportedPlace> exportSequence(const Invocation& call, const GamePtr& game, const LevelSequence& sequence,
                                          bool isWholeGame) {
    if (isWholeGame || game->offers().folderExport != nullptr) {
        std::vector<ExportedLevel> levels;
        for (const Proposal& proposal : sequence.proposals)
            levels.push_back({proposal.level.board, proposal.level.solution.moves});
        return writeLevels(call, *game, levels);
    }
    GamePtr grown = game;
    for (auto proposal = sequence.proposals.rbegin(); proposal != sequence.proposals.rend(); ++proposal)
        grown = withLevelBefore(*grown, proposal->before, proposal->level.board);
    writeSource(call, call.text("output"), grown->source);
    return std::vector<ExportedPlace>(sequence.proposals.size());
}

int fillGame(const Invocation& call) {
    const bool isWholeGame = call.has("levels");
    if (isWholeGame && (call.has("teach") || call.has("combine") || call.has("step")))
        throw UsageError("--levels generates a whole game, and does not go with --teach, --combine or --step.");
    const int count = call.integer("levels", 1, mostGeneratedLevels, 0);
    const SequenceRequest request{call.game(), readSeed(call), call.limits().threads, call.seconds()};
    const Game& game = *request.game;
    const std::vector<Gap> gaps = namedGaps(call, game);
    if (call.has("output"))
        checkOutput(call, game);
    const SequenceListener listener = [&](const LevelSequence& sequence, double fraction) {
        call.showProgress(QString("%1% ").arg(100 * fraction, 3, 'f', 0) +
                          counted(sizeOf(sequence.proposals), "level"));
    };
    const LevelSequence sequence = isWholeGame ? generateGame(request, count, call.stopToken(), listener)
                                               : fillGaps(request, gaps, {}, call.stopToken(), listener);
    call.showProgress({});
    if (sequence.proposals.empty())
        throw Refusal(sequence.remarks.join('\n'));
    std::vector<ExportedPlace> places(sequence.proposals.size());
    try {
        if (call.has("output"))
            places = exportSequence(call, request.game, sequence, isWholeGame);
    } catch (const Refusal&) {
        printProposals(call, game, sequence, isWholeGame, places); // What was found is not lost with the file.
        throw;
    }
    printProposals(call, game, sequence, isWholeGame, places);
    for (const QString& remark : sequence.remarks)
        call.warn(remark);
    return 0;
}

} // namespace

Command fillCommand() {
    return {"fill",
            "Make the levels that a game's order lacks, or generate a whole game.",
            {{"levels", "Generate a whole game of this many new levels, in rising order.", "N"},
             {"teach", "The smallest level that needs this mechanic; may be repeated.", "N"},
             {"combine", "A level that needs these two mechanics; may be repeated.", "N,N"},
             {"step", "A level between this one and those before it; may be repeated.", "LEVEL"},
             {"output", "Write the game with the new levels in their places; with --levels, with only those.", "PATH"},
             {"seed", "Decides the result, unless --time is given (default 0).", "TEXT"},
             {"time", "Run for at most this long.", "SECONDS"},
             {"threads", "How many threads to use (default: all cores).", "N"}},
            {"example:lavagame --teach 1 --time 3", "example:sokoban --levels 4 --time 4 --output game.txt"},
            fillGame};
}

} // namespace pw::cli
