#include "puzzlescript/invent/operators.h"

#include "base/basics.h"

namespace pw::operators {
namespace {

constexpr int mostCells = 4;

Modifier randomDirection(Random& random) {
    constexpr std::array directions{Modifier::None,     Modifier::Forward,   Modifier::Back,
                                    Modifier::LeftHand, Modifier::RightHand, Modifier::Action};
    return directions[random.weighted(std::array{6, 10, 10, 1, 1, 2})];
}

CellForm randomCell(const Cast& cast, Random& random) {
    if (random.chance(0.2))
        return {};
    const Modifier direction = randomDirection(random);
    return {{direction, random.pick(cast.all())}};
}

bool isEllipsis(const CellForm& cell) {
    return !cell.empty() && cell.front().modifier == Modifier::Ellipsis;
}

/// One cell on the left, on the right, or on both sides, by these weights.
std::vector<CellForm*> cellsToChange(RuleForm& rule, std::array<int, 3> weights, Random& random) {
    const int index = random.below(sizeOf(rule.left));
    const int sides = rule.right.empty() ? 0 : random.weighted(weights);
    std::vector<CellForm*> cells;
    if (sides != 1)
        cells.push_back(&rule.left[index]);
    if (sides != 0)
        cells.push_back(&rule.right[index]);
    std::erase_if(cells, [](const CellForm* cell) { return isEllipsis(*cell); });
    return cells;
}

WinForm randomWin(const Cast& cast, Random& random) {
    WinForm win;
    win.quantifier = static_cast<WinCondition::Quantifier>(random.below(3));
    win.subject = random.pick(cast.all());
    win.on = random.pick(cast.all());
    if (win.on == win.subject)
        win.on.clear();
    return win;
}

} // namespace

RuleForm emptyRule() {
    return {{{}, {}}, {{}, {}}, {}, {}, {}};
}

void mutateRuleCount(Design& design, Random& random) {
    if (sizeOf(design.rules) == Design::mostRules || (design.rules.size() > 1 && random.flip()))
        design.rules.erase(design.rules.begin() + random.below(sizeOf(design.rules)));
    else
        design.rules.push_back(emptyRule());
}

void mutateObject(RuleForm& rule, const Cast& cast, Random& random) {
    const QString name = random.chance(0.15) ? QString() : random.pick(cast.all());
    const int element = random.below(mostCells);
    for (CellForm* cell : cellsToChange(rule, {1, 1, 6}, random)) {
        if (cell->empty())
            cell->emplace_back();
        (*cell)[element % sizeOf(*cell)].name = name;
        std::erase_if(*cell, [](const Element& each) { return each.name.isEmpty(); });
    }
}

void mutateDirection(RuleForm& rule, Random& random) {
    const Modifier direction = randomDirection(random);
    const int element = random.below(mostCells);
    for (CellForm* cell : cellsToChange(rule, {1, 2, 2}, random)) {
        if (!cell->empty())
            (*cell)[element % sizeOf(*cell)].modifier = direction;
    }
}

void mutateTupleSize(RuleForm& rule, const Cast& cast, Random& random) {
    const int first = rule.bracketEnds.empty() ? 0 : rule.bracketEnds.back();
    const int cells = sizeOf(rule.left) - first;
    const bool grows = cells == 1 || (cells < mostCells && random.chance(0.4));
    const int index = first + random.below(cells + (grows ? 1 : 0));
    const CellForm added = randomCell(cast, random);
    for (std::vector<CellForm>* side : {&rule.left, &rule.right}) {
        if (!side->empty() && grows)
            side->insert(side->begin() + index, added);
        else if (!side->empty())
            side->erase(side->begin() + index);
    }
}

void swapSides(RuleForm& rule) {
    if (!rule.right.empty())
        std::swap(rule.left, rule.right);
}

void mutateWin(WinForm& win, const Cast& cast, Random& random) {
    const WinForm other = randomWin(cast, random);
    switch (random.below(3)) {
    case 0: win.quantifier = other.quantifier; break;
    case 1: win.subject = other.subject; break;
    default: win.on = other.on;
    }
    if (win.on == win.subject)
        win.on.clear();
}

void mutateRule(RuleForm& rule, const Cast& cast, Random& random) {
    switch (random.weighted(std::array{4, 5, 1, 1})) {
    case 0: return mutateObject(rule, cast, random);
    case 1: return mutateDirection(rule, random);
    case 2: return mutateTupleSize(rule, cast, random);
    default: return swapSides(rule);
    }
}

void mutate(Design& design, double chance, const Cast& cast, Random& random) {
    if (random.chance(chance / 4))
        mutateRuleCount(design, random);
    if (random.chance(chance))
        mutateObject(random.pick(design.rules), cast, random);
    if (random.chance(chance))
        mutateDirection(random.pick(design.rules), random);
    if (random.chance(chance / 4))
        mutateTupleSize(random.pick(design.rules), cast, random);
    if (random.chance(chance / 4))
        swapSides(random.pick(design.rules));
    if (random.chance(chance / 2))
        mutateWin(design.win, cast, random);
}

bool haveSameShape(const Design& one, const Design& other) {
    return std::equal(one.rules.begin(), one.rules.end(), other.rules.begin(), other.rules.end(),
                      [](const RuleForm& a, const RuleForm& b) {
                          return a.left.size() == b.left.size() && a.right.size() == b.right.size() &&
                                 a.bracketEnds == b.bracketEnds;
                      });
}

void crossSides(Design& one, Design& other, Random& random) {
    for (int rule = random.below(sizeOf(one.rules)); rule < sizeOf(one.rules); ++rule)
        std::swap(one.rules[rule].right, other.rules[rule].right);
}

void crossElement(Design& one, Design& other, Random& random) {
    const int rule = random.below(sizeOf(one.rules));
    const int cell = random.below(sizeOf(one.rules[rule].left));
    const auto side = one.rules[rule].right.empty() || random.flip() ? &RuleForm::left : &RuleForm::right;
    std::swap((one.rules[rule].*side)[cell], (other.rules[rule].*side)[cell]);
}

void crossWins(WinForm& one, WinForm& other, Random& random) {
    if (random.flip())
        std::swap(one.subject, other.subject);
    std::swap(one.on, other.on);
}

void crossRuleLists(Design& one, Design& other, Random& random) {
    const int cut = random.between(1, std::min(sizeOf(one.rules), sizeOf(other.rules)));
    std::swap_ranges(one.rules.begin(), one.rules.begin() + cut, other.rules.begin());
    std::swap(one.rules, other.rules);
}

Design mutatedFromEmpty(const Cast& cast, Random& random) {
    constexpr int rounds = 10;
    Design design{{emptyRule()}, randomWin(cast, random)};
    for (int round = 0; round < rounds; ++round)
        mutate(design, 0.6, cast, random);
    return design;
}

Design randomDesign(const Cast& cast, Random& random) {
    Design design{std::vector<RuleForm>(random.between(1, Design::mostRules)), randomWin(cast, random)};
    for (RuleForm& rule : design.rules) {
        for (int cells = random.between(1, 3); cells > 0; --cells) {
            rule.left.push_back(randomCell(cast, random));
            rule.right.push_back(randomCell(cast, random));
        }
    }
    return design;
}

} // namespace pw::operators
