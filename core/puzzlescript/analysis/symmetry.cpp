#include "puzzlescript/script/ruleexpander.h"

#include <map>
#include <set>

namespace pw {
namespace {

Modifier reflected(Modifier modifier, const Reflection& reflection) {
    using M = Modifier;
    if (modifier >= M::Up && modifier <= M::Right) {
        const auto direction = static_cast<Direction>(static_cast<int>(modifier) - static_cast<int>(M::Up));
        return static_cast<M>(static_cast<int>(M::Up) + static_cast<int>(reflection.of(direction)));
    }
    constexpr std::array<std::pair<M, M>, 3> axes{{{M::Horizontal, M::Vertical},
                                                   {M::HorizontalParallel, M::VerticalParallel},
                                                   {M::HorizontalPerpendicular, M::VerticalPerpendicular}}};
    for (const auto& [across, down] : axes) {
        if (reflection.transposes && (modifier == across || modifier == down))
            return modifier == across ? down : across;
    }
    return modifier;
}

/// Stands for a rule in one direction, seen through a reflection. It reads rightwards or downwards.
std::size_t imageOf(const SourceRule& rule, Direction forward, const Reflection& reflection) {
    const Direction direction = reflection.of(forward);
    const bool isReversed = direction == Direction::Up || direction == Direction::Left;
    std::vector<int> placeOfCell;
    std::size_t hash = qHashMulti(0, rule.late, rule.rigid, rule.random, rule.hasReplacement, rule.commands);
    for (const int length : rule.rowLengths) {
        const auto first = static_cast<int>(placeOfCell.size());
        for (int cell = 0; cell < length; ++cell)
            placeOfCell.push_back(first + (isReversed ? length - 1 - cell : cell));
        hash = qHashMulti(hash, length, length > 1 && isHorizontal(direction));
    }
    std::vector<std::array<int, 4>> terms;
    for (const Term& term : rule.terms) {
        const int place = term.cell < std::ssize(placeOfCell) ? placeOfCell[term.cell] : term.cell;
        terms.push_back({term.onRight ? 1 : 0, place, term.symbol,
                         static_cast<int>(reflected(absolute(term.modifier, forward), reflection))});
    }
    std::sort(terms.begin(), terms.end());
    return qHashMulti(hash, qHashBits(terms.data(), terms.size() * sizeof(terms.front())));
}

/// By the line that opens each group.
std::map<int, std::set<std::size_t>> groupsThrough(const Script& game, const Reflection& reflection) {
    std::map<int, std::set<std::size_t>> groups;
    for (const SourceRule& rule : game.sourceRules) {
        for (const Direction direction : rule.directions)
            groups[rule.groupLine].insert(imageOf(rule, direction, reflection));
    }
    return groups;
}

} // namespace

/// Those that turn each group of rules into itself: `[ left Player ] -> cancel` leaves only the flip from top to
/// bottom. The order in which a group's matches are applied is not compared.
std::vector<Reflection> Script::symmetries() const {
    const auto groups = groupsThrough(*this, {});
    std::vector<Reflection> found;
    for (unsigned bits = 0; bits < 8; ++bits) {
        const Reflection reflection{(bits & 4U) != 0, (bits & 1U) != 0, (bits & 2U) != 0};
        if (bits == 0 || groupsThrough(*this, reflection) == groups)
            found.push_back(reflection);
    }
    return found;
}

} // namespace pw
