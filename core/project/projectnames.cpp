#include "project/projectnames.h"

#include "base/basics.h"

#include <QJsonArray>

namespace pw {

QString ruleKeyOf(const RuleLabel& rule) {
    return rule.text.simplified().toLower();
}

ProjectNames::ProjectNames(const Game& game, const ProjectNames& earlier) : m_renamed(earlier.m_renamed) {
    for (const GameObject& object : game.objects)
        m_objects << object.name;
    std::transform(game.rules.begin(), game.rules.end(), std::back_inserter(m_rules), ruleKeyOf);
    follow(earlier.m_objects, m_objects);
    follow(earlier.m_rules, m_rules);
}

void ProjectNames::follow(const QStringList& before, const QStringList& after) {
    for (int place = 0; place < sizeOf(after) && before.size() == after.size(); ++place) {
        if (before[place] == after[place] || after.contains(before[place]) || before.contains(after[place]))
            continue;
        std::replace(m_renamed.begin(), m_renamed.end(), before[place], after[place]);
        m_renamed.insert(before[place], after[place]);
    }
}

QString ProjectNames::updated(const QString& name, const QStringList& known, QStringList& misfits) const {
    for (const QString& candidate : {name, name.toLower(), m_renamed.value(name), m_renamed.value(name.toLower())}) {
        if (known.contains(candidate))
            return candidate;
    }
    addUnique(misfits, name);
    return name;
}

QJsonObject ProjectNames::withUpdatedKeys(const QJsonObject& table, const QStringList& known,
                                          QStringList& misfits) const {
    QJsonObject result;
    for (auto each = table.begin(); each != table.end(); ++each)
        result.insert(updated(each.key(), known, misfits), each.value());
    return result;
}

QJsonArray ProjectNames::withUpdatedRules(const QJsonArray& groups) const {
    QJsonArray result;
    QStringList misfits;
    for (const QJsonValue value : groups) {
        QJsonObject group = value.toObject();
        group["rules"] = withUpdatedKeys(group["rules"].toObject(), m_rules, misfits);
        result.append(group);
    }
    return result;
}

QJsonObject ProjectNames::updated(QJsonObject entry, QStringList& misfits) const {
    QJsonObject settings = entry.value("settings").toObject();
    for (const auto& [field, known] :
         {std::pair("tiles", &m_objects), std::pair("rules", &m_rules), std::pair("mechanics", &m_rules)}) {
        if (settings.value(field).isObject())
            settings[field] = withUpdatedKeys(settings.value(field).toObject(), *known, misfits);
    }
    if (!settings.empty())
        entry["settings"] = settings;
    QJsonArray pins;
    for (const QJsonValue value : entry.value("pins").toArray()) {
        QJsonObject pin = value.toObject();
        QJsonObject board = pin.value("board").toObject();
        QJsonArray tiles;
        for (const QJsonValue tile : board.value("tiles").toArray()) {
            QStringList names = tile.toString().split(' ', Qt::SkipEmptyParts);
            for (QString& name : names)
                name = updated(name, m_objects, misfits);
            tiles.append(names.join(' '));
        }
        board["tiles"] = tiles;
        pin["board"] = board;
        pins.append(pin);
    }
    if (!pins.empty())
        entry["pins"] = pins;
    return entry;
}

} // namespace pw
