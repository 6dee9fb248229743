#include "suggest/mechaniccommands.h"

#include "common/widgets.h"
#include "document/levelediting.h"
#include "judge/mechanicchoices.h"

#include <QLineEdit>

namespace pw {

std::vector<int> MechanicCommands::Chosen::allRules() const {
    std::vector<int> all = rules;
    for (const Mechanic& mechanic : mechanics)
        all.insert(all.end(), mechanic.rules.begin(), mechanic.rules.end());
    return all;
}

MechanicCommands::MechanicCommands(Document& document, RuleWishes& list, Actions& actions)
    : QObject(&list), m_document(document), m_list(list), m_actions(actions) {
    addActions();
    QList<QAction*> offered;
    for (const Act::Id id : ids())
        offered << actions[id];
    list.offer(offered);
    connect(&list, &RuleWishes::choiceChanged, this, &MechanicCommands::updateActions);
    updateActions();
}

ActionIds MechanicCommands::ids() {
    return {Act::NameMechanic, Act::MergeMechanics, Act::SplitMechanic, Act::IgnoreMechanic, Act::ResetMechanic};
}

void MechanicCommands::addActions() {
    m_actions.addForGame(
        {Act::NameMechanic, tr("&Name the Mechanic…"), {}, {}, tr("The one that is chosen under Wishes.")},
        [this] { rename(); });
    m_actions.addForGame(
        {Act::MergeMechanics, tr("&Merge Mechanics"), {}, {}, tr("Choose several under Wishes with Ctrl.")},
        [this] { merge(); });
    m_actions.addForGame({Act::SplitMechanic,
                          tr("&Split the Mechanic"),
                          {},
                          {},
                          tr("Takes the chosen rules out as a mechanic of their own, or else makes each rule one.")},
                         [this] { split(); });
    m_actions
        .addForGame(
            {Act::IgnoreMechanic, tr("&Ignore the Mechanic"), {}, {}, tr("It is left out of charts, cards and deeds.")},
            [this] {
                std::vector<Mechanic> mechanics = chosen().mechanics;
                const bool ignores = !mechanics.empty() && !mechanics.front().isIgnored;
                for (Mechanic& mechanic : mechanics)
                    mechanic.isIgnored = ignores;
                regroup(tr("Ignore Mechanic"), mechanics);
            })
        ->setCheckable(true);
    m_actions.addForGame(
        {Act::ResetMechanic, tr("&Reset the Mechanic"), {}, {}, tr("Its rules are sorted and named as at first.")},
        [this] { regroup(tr("Reset Mechanic"), {}, chosen().allRules()); });
}

MechanicCommands::Chosen MechanicCommands::chosen() const {
    const RuleWishModel& model = m_list.model();
    Chosen found;
    for (const int row : m_list.chosenRows()) {
        if (!model.isInAMechanic(row))
            continue;
        if (const int rule = model.at(row).rule; rule >= 0)
            found.rules.push_back(rule);
        else
            found.mechanics.push_back(model.groupAt(row));
    }
    return found;
}

void MechanicCommands::updateActions() {
    const Chosen now = chosen();
    const int count = sizeOf(now.mechanics);
    m_actions[Act::NameMechanic]->setEnabled(count == 1);
    m_actions[Act::MergeMechanics]->setEnabled(count + sizeOf(now.rules) > 1);
    m_actions[Act::SplitMechanic]->setEnabled(!now.rules.empty() || sizeOf(now.allRules()) > count);
    m_actions.setEnabled({Act::IgnoreMechanic, Act::ResetMechanic}, count > 0);
    m_actions[Act::IgnoreMechanic]->setChecked(count > 0 && now.mechanics.front().isIgnored);
}

void MechanicCommands::rename() {
    Mechanic mechanic = chosen().mechanics.at(0);
    QDialog dialog(m_list.window());
    auto* name = named(new QLineEdit(mechanic.name), tr("Name of the mechanic"));
    name->selectAll();
    name->setMinimumWidth(16 * name->fontMetrics().height());
    if (!askForm(dialog, tr("Name the Mechanic"), {{tr("Name"), name}}))
        return;
    mechanic.name = name->text().simplified();
    mechanic.isNamed = !mechanic.name.isEmpty();
    regroup(tr("Name Mechanic"), {mechanic});
}

void MechanicCommands::merge() {
    const Chosen now = chosen();
    const auto named = std::find_if(now.mechanics.begin(), now.mechanics.end(), std::mem_fn(&Mechanic::isNamed));
    const bool isNamed = named != now.mechanics.end();
    regroup(tr("Merge Mechanics"), {{isNamed ? named->name : QString(), now.allRules(), {}, isNamed}});
}

void MechanicCommands::split() {
    const Chosen now = chosen();
    std::vector<Mechanic> parts;
    if (now.rules.empty()) {
        for (const int rule : now.allRules())
            parts.push_back({{}, {rule}, {}});
    }
    if (parts.empty())
        parts.push_back({{}, now.rules, {}});
    regroup(tr("Split Mechanic"), parts);
}

void MechanicCommands::regroup(const QString& name, const std::vector<Mechanic>& groups,
                               const std::vector<int>& released) {
    const GamePtr game = m_document.gameOrThrow();
    const std::vector<RuleLabel>& listed = m_list.model().game()->rules;
    const auto readAlike = [](const RuleLabel& a, const RuleLabel& b) { return a.text == b.text; };
    if (!std::equal(listed.begin(), listed.end(), game->rules.begin(), game->rules.end(), readAlike))
        throw Refusal(tr("The list is of the rules before their last change. Choose the mechanic again."));
    QJsonArray choices = mechanicchoices::without(m_document.project().mechanics, *game, released);
    for (const Mechanic& group : groups)
        choices = mechanicchoices::withGroup(choices, *game, group);
    levelediting::setMechanics(m_document, name, choices);
}

} // namespace pw
