#include "puzzlescript/invent/describe.h"

#include "base/basics.h"

namespace pw {
namespace {

Element only(const CellForm& cell) {
    return cell.empty() ? Element{} : cell.front();
}

bool isSideways(Modifier modifier) {
    return modifier == Modifier::LeftHand || modifier == Modifier::RightHand;
}

bool isSimple(const RuleForm& rule) {
    const auto isPlain = [](const CellForm& cell) {
        constexpr std::array known{Modifier::None,     Modifier::Forward,   Modifier::Back,
                                   Modifier::LeftHand, Modifier::RightHand, Modifier::Action};
        return cell.size() <= 1 && contains(known, only(cell).modifier);
    };
    const auto moving = std::count_if(rule.left.begin(), rule.left.end(),
                                      [](const CellForm& cell) { return only(cell).modifier != Modifier::None; });
    return rule.left.size() <= 3 && rule.right.size() == rule.left.size() && rule.bracketEnds.empty() &&
           rule.commands.isEmpty() && moving <= 1 && (rule.prefix.isEmpty() || rule.prefix.toLower() == "late") &&
           std::all_of(rule.left.begin(), rule.left.end(), isPlain) &&
           std::all_of(rule.right.begin(), rule.right.end(), isPlain);
}

/// The same rule read from its other end.
void mirror(RuleForm& rule) {
    const QHash<int, Modifier> opposites{{static_cast<int>(Modifier::Forward), Modifier::Back},
                                         {static_cast<int>(Modifier::Back), Modifier::Forward},
                                         {static_cast<int>(Modifier::LeftHand), Modifier::RightHand},
                                         {static_cast<int>(Modifier::RightHand), Modifier::LeftHand}};
    for (std::vector<CellForm>* side : {&rule.left, &rule.right}) {
        std::reverse(side->begin(), side->end());
        for (CellForm& cell : *side) {
            for (Element& element : cell)
                element.modifier = opposites.value(static_cast<int>(element.modifier), element.modifier);
        }
    }
}

QString listed(const QStringList& items) {
    return items.size() < 2 ? items.value(0) : items.mid(0, items.size() - 1).join(", ") + " and " + items.back();
}

QString verbOf(Modifier modifier) {
    switch (modifier) {
    case Modifier::Forward: return " moves towards ";
    case Modifier::Back: return " moves away from ";
    case Modifier::Action: return " acts beside ";
    default: return " moves past ";
    }
}

QString situation(const RuleForm& rule) {
    const Element actor = only(rule.left.front());
    QStringList names;
    for (const CellForm& cell : rule.left)
        names << (cell.empty() ? "any cell" : cell.front().name);
    if (actor.modifier == Modifier::None) {
        if (names.size() == 1)
            return "Wherever there is " + names[0];
        return "When " + listed(names) + (names.size() == 2 ? " are side by side" : " are in a row");
    }
    if (names.size() == 1)
        return "When " + actor.name + (actor.modifier == Modifier::Action ? " acts" : " moves");
    const QString verb = verbOf(actor.modifier);
    if (names.size() == 3 && rule.left[1].empty())
        return "When " + actor.name + verb + names[2] + " two cells off";
    return "When " + actor.name + verb + names[1] +
           (names.size() == 3 && !rule.left[2].empty() ? " with " + names[2] + " behind it" : "");
}

QString change(const Element& before, const Element& after, const QString& subject, Modifier actorsWay) {
    if (before.name != after.name) {
        if (before.name.isEmpty())
            return after.name + " appears there";
        return subject + (after.name.isEmpty() ? " vanishes" : " becomes " + after.name);
    }
    if (before.modifier == after.modifier)
        return {};
    if (after.modifier == Modifier::None || after.modifier == Modifier::Action)
        return before.modifier == Modifier::None ? QString() : subject + " stays put";
    if (after.modifier == actorsWay)
        return subject + " moves the same way";
    if (isSideways(after.modifier) || isSideways(actorsWay))
        return subject + " moves aside";
    return subject + (actorsWay == Modifier::None ? " moves along the row" : " moves the other way");
}

/// The mechanics that have a name.
QString familiar(const RuleForm& rule) {
    const Element actor = only(rule.left.front());
    const Element other = only(rule.left.back());
    if (rule.left.size() == 3 && actor.modifier == Modifier::Forward && other.name.isEmpty() && rule.right[0].empty() &&
        rule.right[1] == rule.left[1] && !rule.left[1].empty() &&
        only(rule.right[2]) == Element{Modifier::None, actor.name})
        return actor.name + " leaps over " + only(rule.left[1]).name + '.';
    if (rule.left.size() != 2 || actor.name.isEmpty() || other.name.isEmpty() || other.modifier != Modifier::None)
        return {};
    const bool isCarried = rule.right[0] == rule.left[0] && only(rule.right[1]) == Element{actor.modifier, other.name};
    if (isCarried && (actor.modifier == Modifier::Forward || actor.modifier == Modifier::Back))
        return actor.name + (actor.modifier == Modifier::Forward ? " pushes " : " pulls ") + other.name + '.';
    if (actor.modifier == Modifier::Forward && only(rule.right[0]) == other &&
        only(rule.right[1]) == Element{Modifier::None, actor.name})
        return actor.name + " swaps places with " + other.name + '.';
    return {};
}

} // namespace

QString describe(RuleForm rule) {
    if (!isSimple(rule))
        return {};
    if (only(rule.left.back()).modifier != Modifier::None || rule.left.front().empty())
        mirror(rule);
    if (rule.left.front().empty() || (rule.left.size() == 3 && only(rule.left[1]).modifier != Modifier::None))
        return {};
    if (QString known = familiar(rule); !known.isEmpty())
        return known;
    if (rule.left.size() > 1 && std::all_of(rule.right.begin(), rule.right.end(), std::mem_fn(&CellForm::empty)))
        return situation(rule) + ", they vanish.";
    QStringList changes;
    for (int cell = 0; cell < sizeOf(rule.left); ++cell) {
        const Element before = only(rule.left[cell]);
        const auto alike = std::count_if(rule.left.begin(), rule.left.end(),
                                         [&](const CellForm& each) { return only(each).name == before.name; });
        constexpr std::array places{"the first", "the second", "the third"};
        const QString what = change(before, only(rule.right[cell]), alike > 1 ? places[cell] : before.name,
                                    only(rule.left.front()).modifier);
        if (!what.isEmpty())
            changes << what;
    }
    return changes.empty() ? QString() : situation(rule) + ", " + listed(changes) + '.';
}

QString describe(const WinForm& win) {
    switch (win.quantifier) {
    case WinCondition::Quantifier::No:
        return win.on.isEmpty() ? "Get rid of every " + win.subject + '.'
                                : "Leave no " + win.subject + " with " + win.on + '.';
    case WinCondition::Quantifier::Some:
        return win.on.isEmpty() ? "Make " + win.subject + '.'
                                : "Bring " + win.subject + " and " + win.on + " together.";
    case WinCondition::Quantifier::All: break;
    }
    return win.on.isEmpty() ? QString() : "Bring every " + win.subject + " together with " + win.on + '.';
}

} // namespace pw
