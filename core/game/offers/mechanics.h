#pragma once

#include "game/game.h"

namespace pw {

/// Rules that do one thing to the same tiles, like all those of a teleporter.
struct Mechanic {
    QString name;
    std::vector<int> rules;       ///< Indices into Game::rules.
    std::vector<ObjectSet> tiles; ///< It works with one object of each.
    bool isNamed = false;         ///< By the designer, in a comment or by hand. Otherwise it is named after its tiles.
    bool isIgnored = false;
};

/// What each rule is for, and what a level would be without it.
class Mechanics {
public:
    virtual ~Mechanics() = default;

    /// A way to sort rules for the designer, before any corrections: see `mechanicsOf`. It proves nothing.
    virtual std::vector<Mechanic> mechanics() const = 0;
    /// By rule: whether it only changes how the game looks or sounds. This proves nothing either.
    virtual std::vector<bool> rulesThatDecorate() const = 0;
    /// By rule. False is proved.
    virtual std::vector<bool> rulesThatMayFire(const Board& board) const = 0;
    /// By rule. `solution` need not be solved.
    virtual std::vector<RuleUse> ruleUse(Solver& solver, const Board& board, const Solution& solution,
                                         const SearchLimits& limits) const = 0;
    /// The same game, in which these rules never fire. Its source still has them.
    virtual GamePtr withoutRules(const std::vector<int>& left) const = 0;
};

} // namespace pw
