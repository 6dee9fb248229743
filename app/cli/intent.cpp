#include "cli/commands.h"
#include "cli/wishoptions.h"
#include "intent/bypasses.h"
#include "intent/storedintent.h"
#include "project/project.h"

#include <QFileInfo>

namespace pw::cli {
namespace {

/// One level, with what it is held to.
struct HeldLevel {
    int number = 0;
    const Game& game;
    const Board& board;
    Intent intent;
    std::vector<Idea> ideas;
};

struct IntentVerdict {
    QString status = "unknown";
    IntentReplay replay;
    QString reason;
    IntentReading reading;
    std::vector<Bypass> bypasses;
};

bool givesMoves(const Invocation& call) {
    return call.has("moves") || call.has("moves-file");
}

Walkthrough givenPlay(const Invocation& call) {
    if (call.has("moves") && call.has("moves-file"))
        throw UsageError("Give either --moves or --moves-file.");
    return {call.has("moves") ? call.moves("moves") : movesFromLurd(readTextFile(call.text("moves-file")).text),
            call.seedText()};
}

/// Sets the deeds that --matters and --ignore name by their numbers.
void chooseDeeds(const Invocation& call, HeldLevel& level) {
    if (!call.has("matters") && !call.has("ignore"))
        return;
    if (!movesToWin(level.game, level.board, level.intent.play))
        throw Refusal("There are no deeds to choose from. " + whyNoWin(level.game, level.board, level.intent.play));
    const IntentReading reading = readIntent(DeedReader(level.game), level.board, level.intent, level.ideas);
    if (reading.points.empty())
        throw Refusal("This solution has no deeds to choose from.");
    for (const QString option : {"matters", "ignore"}) {
        for (const QString& text : call.texts(option).join(',').split(',', Qt::SkipEmptyParts)) {
            if (text.toInt() < 1 || text.toInt() > sizeOf(reading.points))
                throw UsageError(
                    QString("--%1 takes numbers of deeds, from 1 to %2, not ").arg(option).arg(reading.points.size()) +
                    quoted(text) + '.');
            level.intent.choices[reading.points[text.toInt() - 1].told.key] = option == "matters";
        }
    }
}

HeldLevel heldLevelOf(const Invocation& call, const Game& whole, int number, const LevelNotes& notes) {
    HeldLevel level{number, whole.forLevel(number), whole.levels[number].board, {}, {}};
    if (givesMoves(call))
        level.intent.play = givenPlay(call);
    else if (notes.intent.isEmpty())
        throw Refusal(QString("Level %1 has no saved intent. Give its solution with --moves.").arg(number + 1));
    else
        level.intent = intentFrom(notes.intent, level.game);
    const std::vector<WrittenIdea> given = readIdeas(call);
    level.ideas = ideasFrom(given.empty() ? writtenIdeasIn(notes.ideas) : given, level.game);
    if (givesMoves(call) && call.has("save"))
        level.intent = intentToKeep(DeedReader(level.game), level.board, level.intent.play, level.ideas,
                                    readableIntentFrom(notes.intent, level.game).value_or(Intent()), call.stopToken());
    chooseDeeds(call, level);
    return level;
}

void save(const Invocation& call, const Game& whole, Project project, const HeldLevel& level) {
    const StoredGame& stored = call.stored();
    if (!QFileInfo(stored.loaded.path).isFile() || stored.file.format.isHtmlPage)
        throw Refusal("--save needs the game's own file, and " + call.gamePath() + " is none.");
    if (!project.problem().isEmpty())
        throw Refusal(project.problem());
    LevelNotes& notes = project.levels[level.number];
    notes.intent = storedForm(level.intent, level.game);
    if (const std::vector<WrittenIdea> given = readIdeas(call); !given.empty())
        notes.ideas = storedForm(given);
    const QString text = project.written(whole);
    // A comment that the source leaves open would swallow ours.
    if (const GamePtr changed = call.compiled(text).game;
        !changed || LevelFinder::keysOf(*changed) != LevelFinder::keysOf(whole))
        throw Refusal("The game would not be the same with the project comment in it. Mend its errors first.");
    for (const QString& backup : writeGame(call.gamePath(), {text, stored.file.format}, stored.loaded).backups)
        call.warn("Another program has changed the game meanwhile. That is kept as " + backup + '.');
}

IntentVerdict verdictOn(const HeldLevel& level, const SearchLimits& limits) {
    IntentVerdict verdict;
    verdict.replay = replayIntent(level.game, level.board, level.intent, limits.stop);
    if (limits.stop.isRequested()) {
        verdict.reason = "The moves were not played to their end in the time.";
    } else if (!verdict.replay.movesToWin) {
        verdict.status = "broken";
        verdict.reason = verdict.replay.differsAt
                             ? QString("Move %1 is the first whose result is not that of the saved play.")
                                   .arg(*verdict.replay.differsAt)
                             : whyNoWin(level.game, level.board, level.intent.play, limits.stop);
    } else {
        try {
            verdict.reading = readIntent(DeedReader(level.game), level.board, level.intent, level.ideas, limits.stop);
        } catch (const Interrupted&) {
            return verdict;
        }
        const BypassReport report = findBypasses(level.game, level.board, verdict.reading, {limits});
        verdict.bypasses = report.bypasses;
        if (report.holds || !report.bypasses.empty())
            verdict.status = report.holds ? "holds" : "bypassed";
    }
    return verdict;
}

void printAsJson(const Invocation& call, const HeldLevel& level, const IntentVerdict& verdict) {
    QJsonArray deeds;
    for (const IntentReading::Point& point : verdict.reading.points)
        deeds.append(QJsonObject{{"deed", point.told.words}, {"matters", point.told.matters}});
    QJsonArray bypasses;
    for (const Bypass& bypass : verdict.bypasses)
        bypasses.append(QJsonObject{{"solution", toLetters(bypass.moves)},
                                    {"skips", QJsonArray::fromStringList(verdict.reading.wordsOf(bypass.skips))}});
    const Walkthrough& play = level.intent.play;
    QJsonObject line{{"level", level.number + 1}, {"status", verdict.status}, {"deeds", deeds}, {"bypasses", bypasses}};
    if (play.inputs.empty())
        line["solution"] = toLetters(play.moves);
    if (play.seed != "0")
        line["seed"] = play.seed;
    if (verdict.replay.movesToWin.value_or(play.length()) < play.length())
        line["wins_after"] = verdict.replay.movesToWin.value_or(0);
    if (verdict.status == "broken" && verdict.replay.differsAt)
        line["at"] = *verdict.replay.differsAt;
    if (!verdict.reason.isEmpty())
        line["reason"] = verdict.reason;
    call.print(line);
}

void printInWords(const Invocation& call, const HeldLevel& level, const IntentVerdict& verdict) {
    call.print((QString("Level %1: ").arg(level.number + 1) + verdict.status + ". " + verdict.reason).trimmed());
    if (const int length = verdict.replay.movesToWin.value_or(INT32_MAX); length < level.intent.play.length())
        call.print("    It is won after " + counted(length, "move") + " already.");
    for (int index = 0; index < sizeOf(verdict.reading.points); ++index) {
        const ToldDeed& told = verdict.reading.points[index].told;
        call.print(QString("%1  [%2] ").arg(index + 1, 6).arg(told.matters ? 'x' : ' ') + told.words);
    }
    for (const Bypass& bypass : verdict.bypasses)
        call.print("    " + toLetters(bypass.moves) + " skips: " + verdict.reading.wordsOf(bypass.skips).join("; "));
}

int holdToIntents(const Invocation& call) {
    constexpr std::int64_t usualStates = 1'000'000;
    for (const QString option :
         {"moves", "moves-file", "save", "matters", "ignore", "require-pattern", "avoid-pattern"}) {
        if (call.has(option) && !call.has("level"))
            throw UsageError("--" + option + " is for one level. Say which with --level N.");
    }
    const GamePtr game = call.game();
    const Project project = Project::read(*game);
    if (!project.problem().isEmpty() && !givesMoves(call))
        throw Refusal(project.problem());
    std::vector<int> levels = call.levels(*game);
    if (!call.has("level"))
        std::erase_if(levels, [&](int level) { return project.levels[level].intent.isEmpty(); });
    if (levels.empty())
        call.warn("No level has a saved intent.");
    int notKept = 0;
    int unread = 0;
    for (const int number : levels) {
        std::optional<HeldLevel> level;
        try {
            level.emplace(heldLevelOf(call, *game, number, project.levels[number]));
        } catch (const Refusal& refusal) {
            if (call.has("level"))
                throw;
            call.warn(QString("Level %1: ").arg(number + 1) + refusal.message());
            ++unread;
            continue;
        }
        if (call.has("save"))
            save(call, *game, project, *level);
        SearchLimits limits = call.limits();
        limits.stop = limits.stop.within(call.seconds());
        if (!call.has("time") && !call.has("max-states"))
            limits.states = usualStates;
        const IntentVerdict verdict = verdictOn(*level, limits);
        if (call.wantsJson())
            printAsJson(call, *level, verdict);
        else
            printInWords(call, *level, verdict);
        if (verdict.status == "bypassed" || verdict.status == "broken")
            ++notKept;
    }
    if (unread > 0)
        throw Refusal(counted(unread, "intent") + " could not be read.");
    if (notKept > 0 && call.has("require-kept"))
        throw Refusal(counted(notKept, "intent") + " bypassed or broken.");
    return 0;
}

} // namespace

Command intentCommand() {
    const QList<QCommandLineOption> own{
        levelOption("Only this level, counted from 1 (default: all that have a saved intent)."),
        {"moves", "The intended solution, in place of the saved one.", "MOVES"},
        {"moves-file", "A file that has it, in LURD.", "FILE"},
        chanceOption(),
        {"ignore", "The numbers of deeds that do not matter, with commas.", "DEEDS"},
        {"matters", "The numbers of deeds that do.", "DEEDS"},
        {"save", "Keep all this in the game's project comment."},
        {"require-kept", "Exit with 1 if any intent is bypassed or broken."}};
    return {"intent",
            "Hold a level to its intended solution, and find the solutions that skip a part of it.",
            own + ideaOptions() + limitOptions(),
            {"example:sokoban --level 2 --moves RDDDRRUULRDDLLLUUURDD"},
            holdToIntents};
}

} // namespace pw::cli
