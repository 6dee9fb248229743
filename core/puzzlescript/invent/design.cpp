#include "puzzlescript/invent/design.h"

#include "base/basics.h"
#include "puzzlescript/script/vocabulary.h"
#include "style/parts.h"

#include <QRegularExpression>

namespace pw {
namespace {

/// With more, most random rules would name objects that never meet.
constexpr int mostOthers = 5;

/// Not a counter, a label, a border or a state that only the game's rules know of.
bool isInPlay(const Parts& parts, ObjectId object) {
    const Role role = parts.roleOf(object);
    const ObjectRole& inRules = parts.analysis[object];
    if (parts.style.choices().of(object))
        return role != Role::Fixture && role != Role::Decoration;
    // In a game that has no rules yet, nothing has an effect, and nothing has been drawn.
    if (role == Role::Decoration || role == Role::Unused)
        return !inRules.isCreated &&
               (parts.style.game().rules.empty() || sizeOf(parts.style.examples()) <= fewestLevels);
    return role != Role::Fixture;
}

QString sideText(const std::vector<CellForm>& cells, const std::vector<int>& bracketEnds) {
    QString text = "[";
    for (int cell = 0; cell < sizeOf(cells); ++cell) {
        if (cell > 0)
            text += contains(bracketEnds, cell) ? " ] [" : " |";
        for (const Element& element : cells[cell])
            text += ' ' + (vocabulary::wordOf(element.modifier) + ' ' + element.name).trimmed();
    }
    return text + " ]";
}

} // namespace

RuleForm RuleForm::of(const SourceRule& rule, const Script& game) {
    RuleForm form;
    std::partial_sum(rule.rowLengths.begin(), rule.rowLengths.end(), std::back_inserter(form.bracketEnds));
    form.left.resize(form.bracketEnds.back());
    form.right.resize(rule.hasReplacement ? form.bracketEnds.back() : 0);
    form.bracketEnds.pop_back();
    for (const Term& term : rule.terms)
        (term.onRight ? form.right : form.left)[term.cell].push_back(
            {term.modifier, term.symbol < 0 ? "" : game.symbols[term.symbol].spelling});
    form.prefix = rule.text.section('[', 0, 0).trimmed();
    static const QRegularExpression brackets(R"(^(\s*\[[^\]]*\])*)");
    form.commands = rule.text.section("->", 1).remove(brackets).trimmed();
    return form;
}

QString RuleForm::text() const {
    return (prefix + ' ' + sideText(left, bracketEnds) + " -> " +
            (right.empty() ? "" : sideText(right, bracketEnds) + ' ') + commands)
        .trimmed();
}

QString WinForm::text() const {
    constexpr std::array words{"no ", "some ", "all "};
    return words[static_cast<int>(quantifier)] + subject + (on.isEmpty() ? "" : " on " + on);
}

QStringList Design::ruleTexts() const {
    QStringList texts;
    for (const RuleForm& rule : rules)
        texts << rule.text();
    return texts;
}

Cast Cast::of(const Script& game, const Board& outline) {
    if (game.player.objects.empty())
        throw Refusal("The game has no Player object, so no rules can be invented for it.");
    const Parts parts(game, outline);
    const Style& style = parts.style;
    ObjectSet taken = game.backgroundLayer() | game.player.objects | style.wall() | style.floor();
    std::vector<ObjectId> candidates;
    for (const Role role : {Role::Piece, Role::Terrain, Role::Body}) {
        for (const Piece& piece : style.pieces()) {
            if (parts.roleOf(piece.objects.first()) == role)
                candidates.push_back(piece.objects.first());
        }
    }
    for (const Glyph& glyph : game.glyphs) {
        for (const ObjectId object : glyph.objects)
            candidates.push_back(object);
    }
    Cast cast;
    for (const ObjectId object : candidates) {
        if (taken.has(object) || !isInPlay(parts, object) || cast.others().size() == mostOthers)
            continue;
        taken.add(object);
        (game.layerOf(object).intersects(game.player.objects) ? cast.solids : cast.marks)
            << game.objects[object].spelling;
    }
    if (cast.others().empty())
        throw Refusal("There are too few objects to invent rules for. Besides the player, the background and the wall, "
                      "add at least one with a glyph in the legend, or give one the role of a piece.");
    return cast;
}

} // namespace pw
