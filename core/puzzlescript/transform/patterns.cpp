#include "base/basics.h"
#include "game/diagnostics.h"
#include "puzzlescript/compile/ruleedits.h"

namespace pw {
namespace {

BoardPattern::Run runOf(const Part& part, const Script& game) {
    BoardPattern::Run run{std::vector<BoardPattern::Cell>(part.length), part.followsEllipsis};
    ObjectSet choices;
    for (const Test& test : part.tests) {
        if (test.plane >= game.objectCount())
            continue;
        BoardPattern::Cell& cell = run.cells[test.cell];
        if (test.kind == Test::Kind::Absent) {
            cell.noneOf.add(test.plane);
            continue;
        }
        choices.add(test.plane);
        if (test.kind != Test::Kind::OneOf)
            cell.oneOfEach.push_back(std::exchange(choices, {}));
    }
    return run;
}

bool isAtRest(const SourceRule& rule) {
    const auto isPlain = [](const Term& term) {
        return term.modifier == Modifier::None || term.modifier == Modifier::No || term.modifier == Modifier::Ellipsis;
    };
    const auto hasPlainTerms = [&](const RuleCase& variant) {
        return std::all_of(variant.terms.begin(), variant.terms.end(), isPlain);
    };
    return rule.variants.empty() ? std::all_of(rule.terms.begin(), rule.terms.end(), isPlain)
                                 : std::all_of(rule.variants.begin(), rule.variants.end(), hasPlainTerms);
}

} // namespace

PatternPtr Script::pattern(const QString& text) const {
    const QString written = text.simplified();
    const auto refusal = [&](const QString& fault) {
        return Refusal("The pattern " + quoted(written) + " cannot be used. " + fault);
    };
    const QString usage = "Write the left side of a rule, like [ Crate Target ].";
    if (!written.endsWith(']') || written.contains("->") || written.contains('(') || written.contains(')'))
        throw refusal(usage);
    const ScriptPtr compiled = ruleedits::compileWithRules(*this, {written + " -> win"},
                                                           [&](int, const QString& fault) { throw refusal(fault); });
    if (!compiled)
        throw refusal(usage);
    if (!isAtRest(compiled->sourceRules.front()))
        throw refusal("It is matched once a move is over, so it takes no movements.");
    auto made = std::make_shared<BoardPattern>();
    made->text = written;
    for (const Rule& rule : compiled->ruleSet->rules) {
        BoardPattern::Variant& variant = made->variants.emplace_back(BoardPattern::Variant{rule.direction, {}});
        for (const Part& part : rule.parts)
            variant.runs.push_back(runOf(part, *this));
    }
    if (made->variants.empty())
        throw refusal("It can never match.");
    return made;
}

} // namespace pw
