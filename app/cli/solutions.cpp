#include "cli/commands.h"
#include "intent/families.h"

#include <QJsonArray>

namespace pw::cli {
namespace {

int listSolutions(const Invocation& call) {
    constexpr int usualCount = 12;
    constexpr std::int64_t usualStates = 1'000'000;
    const GamePtr whole = call.game();
    const int level = call.level(*whole);
    const Game& game = whole->forLevel(level);
    SearchLimits limits = call.limits();
    limits.stop = limits.stop.within(call.seconds());
    if (!call.has("time") && !call.has("max-states"))
        limits.states = usualStates;
    const SolutionFamilies found = familiesOf(DeedReader(game), whole->levels[level].board,
                                              call.integer("count", 1, 1000, usualCount), call.seedText(), limits);
    if (found.families.empty())
        throw Refusal(whyNoSolution(found.first, game));
    for (int index = 0; index < sizeOf(found.families); ++index) {
        const SolutionFamily& family = found.families[index];
        QStringList deeds;
        for (const ToldDeed& told : family.deeds)
            deeds << told.words;
        if (call.wantsJson()) {
            call.print({{"family", index + 1},
                        {"solution", toLetters(family.solution)},
                        {"shortest", family.isShortest},
                        {"deeds", QJsonArray::fromStringList(deeds)},
                        {"complete", found.isComplete}});
            continue;
        }
        call.print(QString("Family %1, ").arg(index + 1) + counted(sizeOf(family.solution), "move") + ": " +
                   toLetters(family.solution));
        for (const QString& words : deeds)
            call.print("    " + words);
    }
    if (!call.wantsJson())
        call.print(found.isComplete ? "It is proved that there is no other family." : "There may be other families.");
    return 0;
}

} // namespace

Command solutionsCommand() {
    const QList<QCommandLineOption> own{levelOption("The level, counted from 1."),
                                        {"count", "How many families, at most (default 12).", "N"},
                                        chanceOption()};
    return {"solutions",
            "List a level's solutions that differ in more than walking and order.",
            own + limitOptions(),
            {"example:sokoban --level 1 --time 5"},
            listSolutions};
}

} // namespace pw::cli
