#include "base/basics.h"
#include "vgdl/engine/tables.h"
#include "vgdl/invent/playtest.h"

namespace pw::vgdl {
namespace {

QString listed(QStringList names) {
    const QString last = names.takeLast();
    return names.empty() ? last : names.join(", ") + " and " + last;
}

class Describer {
public:
    explicit Describer(const VgdlGame& game)
        : m_rules(*game.ruleSet), m_interactions(*game.interactionTable),
          m_stage(game.stageOf(game.levels.front().board)), m_avatar(m_stage.start.actors[m_stage.start.avatar].type) {}

    QString text() const {
        QStringList sentences;
        for (const Ending& ending : m_rules.endings) {
            if (ending.mayWin())
                sentences.prepend(goalOf(ending));
            else if (ending.kind->goal == EndingKind::Goal::AtMost &&
                     !contains(m_rules.types[m_avatar].lineage, ending.counted.front()))
                sentences << QString("Keep more than %1 of %2.")
                                 .arg(ending.limit)
                                 .arg(m_rules.types[ending.counted.front()].name);
        }
        const auto add = [&](const QString& verb, const std::function<bool(TypeId)>& holds) {
            QStringList names;
            for (TypeId type = 0; type < sizeOf(m_rules.types); ++type) {
                if (m_stage.canOccur[type] && !m_interactions.of(type).isAvatar && holds(type))
                    names << m_rules.types[type].name;
            }
            if (!names.empty())
                sentences << verb + ' ' + listed(names) + '.';
        };
        add("Avoid",
            [&](TypeId type) { return m_interactions.harms(type, m_avatar) && !m_interactions.of(type).isShot; });
        add("Pick up", [&](TypeId type) { return isTaken(type); });
        add("Push",
            [&](TypeId type) { return (m_interactions.between(type, m_avatar) & EffectKind::MovesFirst) != 0; });
        add("Shoot", [&](TypeId type) { return isShot(type); });
        return sentences.join(' ');
    }

private:
    bool isTaken(TypeId type) const {
        const bool isResource = m_rules.types[type].spriteClass->category == Category::Resource;
        return !m_interactions.harms(type, m_avatar) && m_rules.types[type].spriteClass->category != Category::Door &&
               (m_interactions.harms(m_avatar, type) ||
                (isResource && m_interactions.of(type).isMortal && m_interactions.meet(type, m_avatar)));
    }
    bool isShot(TypeId type) const {
        const Types& shots = m_rules.types[m_avatar].named;
        return !m_interactions.of(type).isShot && std::any_of(shots.begin(), shots.end(), [&](TypeId shot) {
            return shot != noType && m_interactions.harms(shot, type);
        });
    }

    QString goalOf(const Ending& ending) const {
        if (ending.counted.empty())
            return "Last for " + counted(ending.limit, "tick") + '.';
        QStringList names;
        for (const TypeId type : ending.counted)
            names << m_rules.types[type].name;
        if (ending.limit != 0 || ending.kind->goal == EndingKind::Goal::AtLeast)
            return QString("Bring the number of %1 to %2.").arg(listed(names)).arg(ending.limit);
        const SpriteClass* spriteClass = m_rules.types[ending.counted.front()].spriteClass;
        if (spriteClass == nullptr || spriteClass->category != Category::Door ||
            !m_interactions.meet(ending.counted.front(), m_avatar))
            return "Leave no " + names.join(" or ") + '.';
        for (const Effect& effect : m_rules.effects) {
            if (effect.resource != noType && m_rules.labels[effect.rule].text.startsWith(names.front() + ' '))
                return QString("Reach %1 with %2 of %3.")
                    .arg(listed(names))
                    .arg(effect.limit)
                    .arg(m_rules.types[effect.resource].name);
        }
        return "Reach " + listed(names) + '.';
    }

    const RuleSet& m_rules;
    const InteractionTable& m_interactions;
    Stage m_stage;
    TypeId m_avatar;
};

} // namespace

QString describeGame(const VgdlGame& game) {
    return Describer(game).text();
}

} // namespace pw::vgdl
