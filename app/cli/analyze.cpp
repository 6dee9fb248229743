#include "cli/commands.h"
#include "style/parts.h"

#include <QJsonArray>

namespace pw::cli {
namespace {

QStringList traitsOf(const ObjectRole& role) {
    QStringList traits = role.behaviourNames();
    if (role.isHarmful)
        traits << "harmful";
    if (role.isCollectible)
        traits << "collectible";
    return traits;
}

int analyze(const Invocation& call) {
    const GamePtr game = call.game(false);
    const Parts parts(*game, game->levels.empty() ? Board(1, 1, {game->background}) : game->levels.front().written());
    const RuleAnalysis& analysis = parts.analysis;
    const auto names = [&](const ObjectSet& objects) {
        QJsonArray list;
        for (const ObjectId object : objects)
            list.append(game->objects[object].name);
        return list;
    };
    const QString row = "%1 %2 %3 %4 %5 %6  %7 %8";
    if (!call.wantsJson())
        call.print(row.arg("Object", -18)
                       .arg("Role", -10)
                       .arg("Type", -20)
                       .arg("Subtype", -8)
                       .arg("Priority", 8)
                       .arg("Minimum", 7)
                       .arg("Behaviours", -24)
                       .arg("Relations"));
    for (ObjectId object = 0; object < game->objectCount(); ++object) {
        const ObjectRole& role = analysis[object];
        if (!call.wantsJson()) {
            call.print(row.arg(game->objects[object].spelling, -18)
                           .arg(nameOf(parts.roleOf(object)), -10)
                           .arg(role.typeNames().join(' '), -20)
                           .arg(role.subtypeName(), -8)
                           .arg(role.priority, 8)
                           .arg(role.minimumNumber, 7)
                           .arg(traitsOf(role).join(' '), -24)
                           .arg(game->namesOf(role.relations).join(' '))
                           .trimmed());
            continue;
        }
        call.print({{"object", game->objects[object].name},
                    {"role", nameOf(parts.roleOf(object))},
                    {"types", QJsonArray::fromStringList(role.typeNames())},
                    {"subtype", role.isInRules ? QJsonValue(role.subtypeName()) : QJsonValue()},
                    {"priority", role.priority},
                    {"minimum", role.minimumNumber},
                    {"behaviours", QJsonArray::fromStringList(role.behaviourNames())},
                    {"relations", names(role.relations)},
                    {"left_relations", names(role.leftRelations)},
                    {"harmful", role.isHarmful},
                    {"collectible", role.isCollectible},
                    {"spawned", role.isCreated},
                    {"goal", role.isWinning}});
    }
    return 0;
}

} // namespace

Command analyzeCommand() {
    return {"analyze",
            "Show each object's role in levels, and what the rules say about it.",
            {},
            {"example:gemgame"},
            analyze};
}

} // namespace pw::cli
