#pragma once

#include "game/offers/debugging.h"
#include "puzzlescript/script/script.h"

namespace pw {

/// The placing of a rule over a cell in which fewest of its conditions fail.
struct NearestMatch {
    Direction direction = Direction::Up;
    std::vector<RuleVerdict::Condition> conditions;
    /// A sentence for each that fails.
    QStringList failures;
};

/// Nothing if the rule is too long for the level in each of its directions.
std::optional<NearestMatch> nearestMatch(const Script& game, const SourceRule& rule, const Snapshot& snapshot,
                                         QPoint cell);

} // namespace pw
