#pragma once

#include "game/game.h"

#include <QJsonObject>

namespace pw {

/// What a wish for a rule is filed under.
QString ruleKeyOf(const RuleLabel& rule);

/// Keeps the names in the project comment, of objects and of rules, in step with a game that is being edited.
class ProjectNames {
public:
    ProjectNames() = default;
    /// An object or a rule that is new, in the place of one that has gone since `earlier`, is that one renamed.
    ProjectNames(const Game& game, const ProjectNames& earlier);

    /// An entry with today's names. Those that fit nothing stay as they are, and are added to `misfits`.
    QJsonObject updated(QJsonObject entry, QStringList& misfits) const;
    /// The same for a table by objects' names.
    QJsonObject withUpdatedObjects(const QJsonObject& table, QStringList& misfits) const {
        return withUpdatedKeys(table, m_objects, misfits);
    }
    /// And for a list of groups, each with its "rules".
    QJsonArray withUpdatedRules(const QJsonArray& groups) const;

private:
    void follow(const QStringList& before, const QStringList& after);
    QString updated(const QString& name, const QStringList& known, QStringList& misfits) const;
    QJsonObject withUpdatedKeys(const QJsonObject& table, const QStringList& known, QStringList& misfits) const;

    QStringList m_objects;
    QStringList m_rules;
    QHash<QString, QString> m_renamed;
};

} // namespace pw
