#include "generate/wishsettings.h"

#include "base/basics.h"
#include "generate/generator.h"
#include "judge/mechanicchoices.h"

namespace pw::wishsettings {
namespace {

void addWishesOnMechanics(const QJsonObject& wished, const Game& game, Wishes& wishes) {
    const std::vector<Mechanic> mechanics = wished.empty() ? std::vector<Mechanic>() : mechanicsOf(game);
    for (int index = 0; index < sizeOf(mechanics); ++index) {
        const Mechanic& mechanic = mechanics[index];
        const QString wish = wished[keyOf(mechanic, game)].toString();
        if (wish == "require") {
            wishes.neededMechanics.push_back(index);
            wishes.wantedTiles.insert(wishes.wantedTiles.end(), mechanic.tiles.begin(), mechanic.tiles.end());
        } else if (wish == "avoid" || wish == "count") {
            std::vector<int>& rules = wish == "avoid" ? wishes.avoidedRules : wishes.countedRules;
            for (const int rule : mechanic.rules)
                addUnique(rules, rule);
        }
    }
}

} // namespace

QString keyOf(const Mechanic& mechanic, const Game& game) {
    return ruleKeyOf(game.rules[mechanic.rules.front()]);
}

QStringList choicesOf(const QString& key) {
    QStringList methods;
    for (const MethodInfo& info : methodInfos())
        methods << info.name;
    const QHash<QString, QStringList> choices{{"method", methods},
                                              {"mode", {"default", "fill", "vary", "repair", "room", "new"}},
                                              {"symmetry", {"none", "left-right", "up-down", "both", "half-turn"}},
                                              {"cost", {"inputs", "runs", "firings"}},
                                              {"init", {"mixed", "random", "constructive"}},
                                              {"representation", {"default", "pieces", "cells"}}};
    return choices.value(key);
}

int defaultOf(const QString& key, const Traits& traits) {
    const Constraints usual = Constraints::usualFor(traits);
    const QHash<QString, int> defaults{{"seconds", 10},
                                       {"mostDifficulty", 10},
                                       {"leastCover", qRound(100 * usual.leastCover)},
                                       {"mostCover", qRound(100 * usual.mostCover)},
                                       {"fewestPlayed", usual.fewestMoves},
                                       {"safeTurns", usual.safeTurns}};
    return defaults.value(key);
}

Request toRequest(const QJsonObject& settings, const Game& game) {
    const auto number = [&](const QString& key) {
        return std::clamp(settings[key].toInt(defaultOf(key, game.traits)), 0, 1'000'000);
    };
    const auto choice = [&](const QString& key) {
        return static_cast<int>(std::max<qsizetype>(0, choicesOf(key).indexOf(settings[key].toString())));
    };
    Request request;
    request.method = static_cast<Method>(choice("method"));
    request.seconds = number("seconds");
    Wishes& wishes = request.wishes;
    wishes.mode = static_cast<Mode>(choice("mode"));
    if (wishes.mode != Mode::New)
        wishes.roomSize = {number("width"), number("height")};
    wishes.symmetry = static_cast<Symmetry>(choice("symmetry"));
    wishes.cost = static_cast<Cost>(choice("cost"));
    wishes.fewestMoves = number("fewestMoves");
    wishes.mostMoves = number("mostMoves");
    wishes.leastDifficulty = number("leastDifficulty");
    wishes.mostDifficulty = number("mostDifficulty");
    wishes.allowsExactTiming = settings["exactTiming"].toBool();
    for (ObjectId object = 0; object < game.objectCount(); ++object) {
        const QJsonObject tile = settings["tiles"][game.objects[object].name].toObject();
        if (tile["banned"].toBool())
            wishes.banned.add(object);
        else if (tile.contains("fewest") || tile.contains("most"))
            wishes.counts.push_back({{object}, tile["fewest"].toInt(), tile["most"].toInt(INT32_MAX)});
    }
    const QHash<QString, std::vector<int>*> lists{
        {"require", &wishes.requiredRules}, {"avoid", &wishes.avoidedRules}, {"count", &wishes.countedRules}};
    for (int rule = 0; rule < sizeOf(game.rules); ++rule) {
        if (std::vector<int>* list = lists.value(settings["rules"][ruleKeyOf(game.rules[rule])].toString()))
            list->push_back(rule);
    }
    addWishesOnMechanics(settings["mechanics"].toObject(), game, wishes);
    MethodSettings& method = request.settings;
    method.start = std::array{GeneticStart::Mixed, GeneticStart::Random, GeneticStart::Constructive}[choice("init")];
    method.representation = static_cast<Representation>(choice("representation"));
    method.steps = {request.method == Method::Constructive && settings["chooseSize"].toBool(),
                    settings["buildLayout"].toBool(), settings["keepHarmfulAway"].toBool(),
                    settings["topUpGoals"].toBool()};
    method.constraints = {number("leastCover") / 100.0, number("mostCover") / 100.0, number("fewestPlayed"),
                          number("safeTurns")};
    method.transform = settings["transform"].toString();
    return request;
}

Request toRequest(const LevelNotes& notes, const GamePtr& game, const Board& draft) {
    Request request = toRequest(notes.settings, *game);
    request.wishes.ideas = ideasFrom(writtenIdeasIn(notes.ideas), *game);
    request.game = game;
    request.draft = draft;
    QSize& room = request.wishes.roomSize;
    if (room.width() <= 0)
        room.setWidth(draft.width());
    if (room.height() <= 0)
        room.setHeight(draft.height());
    if (notes.locks.size() == draft.size())
        request.wishes.locks = notes.locks;
    return request;
}

} // namespace pw::wishsettings
