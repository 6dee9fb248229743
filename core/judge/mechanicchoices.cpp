#include "judge/mechanicchoices.h"

#include "base/basics.h"
#include "project/project.h"

namespace pw {
namespace {

QStringList ruleKeysOf(const Game& game) {
    QStringList keys;
    std::transform(game.rules.begin(), game.rules.end(), std::back_inserter(keys), ruleKeyOf);
    return keys;
}

/// A group has each rule's place by its text. One whose text has been edited is still in that place.
std::vector<int> rulesCalled(const QString& key, const QJsonObject& group, const QStringList& keys) {
    std::vector<int> rules;
    for (int rule = 0; rule < sizeOf(keys); ++rule) {
        if (keys[rule] == key)
            rules.push_back(rule);
    }
    const int place = group["rules"][key].toInt(-1);
    if (rules.empty() && group["of"].toInt() == sizeOf(keys) && place >= 0 && place < sizeOf(keys))
        rules.push_back(place);
    return rules;
}

/// Takes the group's rules out of `found`. It has the tiles of the first mechanic that gives any, and else their names.
Mechanic takeGroup(const QJsonObject& group, const QStringList& keys, std::vector<Mechanic>& found) {
    std::vector<int> wanted;
    for (const QString& key : group["rules"].toObject().keys()) {
        const std::vector<int> rules = rulesCalled(key, group, keys);
        wanted.insert(wanted.end(), rules.begin(), rules.end());
    }
    Mechanic taken;
    QStringList names;
    for (Mechanic& mechanic : found) {
        const auto isWanted = [&](int rule) { return contains(wanted, rule); };
        std::copy_if(mechanic.rules.begin(), mechanic.rules.end(), std::back_inserter(taken.rules), isWanted);
        if (std::erase_if(mechanic.rules, isWanted) == 0)
            continue;
        if (names.empty()) {
            taken.tiles = mechanic.tiles;
            taken.isNamed = mechanic.isNamed;
        }
        names << mechanic.name;
    }
    std::sort(taken.rules.begin(), taken.rules.end());
    taken.name = group["name"].toString(taken.isNamed ? names.front() : names.join(" / "));
    taken.isNamed = taken.isNamed || group["name"].isString();
    taken.isIgnored = group["ignored"].toBool();
    return taken;
}

void tellNamesakesApart(std::vector<Mechanic>& mechanics, const Game& game) {
    QHash<QString, int> counts;
    for (const Mechanic& mechanic : mechanics)
        ++counts[mechanic.name];
    for (Mechanic& mechanic : mechanics) {
        if (counts[mechanic.name] > 1)
            mechanic.name += QString(", line %1").arg(game.rules[mechanic.rules.front()].line);
    }
}

} // namespace

std::vector<Mechanic> allMechanicsOf(const Game& game) {
    const Mechanics* offer = game.offers().mechanics;
    std::vector<Mechanic> found = offer != nullptr ? offer->mechanics() : std::vector<Mechanic>();
    std::vector<Mechanic> all;
    if (const QJsonArray choices = Project::mechanicsIn(game); !choices.empty()) {
        const QStringList keys = ruleKeysOf(game);
        for (const QJsonValue group : choices)
            all.push_back(takeGroup(group.toObject(), keys, found));
    }
    all.insert(all.end(), found.begin(), found.end());
    std::erase_if(all, [](const Mechanic& mechanic) { return mechanic.rules.empty(); });
    std::sort(all.begin(), all.end(), [](const Mechanic& a, const Mechanic& b) { return a.rules < b.rules; });
    tellNamesakesApart(all, game);
    return all;
}

std::vector<Mechanic> mechanicsOf(const Game& game) {
    std::vector<Mechanic> mechanics = allMechanicsOf(game);
    std::erase_if(mechanics, std::mem_fn(&Mechanic::isIgnored));
    return mechanics;
}

namespace mechanicchoices {

QJsonArray without(const QJsonArray& choices, const Game& game, const std::vector<int>& rules) {
    const QStringList keys = ruleKeysOf(game);
    QJsonArray left;
    for (const QJsonValue value : choices) {
        QJsonObject group = value.toObject();
        QJsonObject places = group["rules"].toObject();
        for (const QString& key : places.keys()) {
            const std::vector<int> own = rulesCalled(key, group, keys);
            if (std::find_first_of(own.begin(), own.end(), rules.begin(), rules.end()) != own.end())
                places.remove(key);
        }
        group["rules"] = places;
        if (!places.empty())
            left.append(group);
    }
    return left;
}

QJsonArray withGroup(const QJsonArray& choices, const Game& game, const Mechanic& mechanic) {
    QJsonObject places;
    for (const int rule : mechanic.rules)
        places[ruleKeyOf(game.rules[rule])] = rule;
    QJsonObject group{{"rules", places}, {"of", sizeOf(game.rules)}};
    if (mechanic.isNamed)
        group["name"] = mechanic.name;
    if (mechanic.isIgnored)
        group["ignored"] = true;
    QJsonArray changed = without(choices, game, mechanic.rules);
    changed.append(group);
    return changed;
}

} // namespace mechanicchoices

} // namespace pw
