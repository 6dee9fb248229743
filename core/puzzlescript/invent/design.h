#pragma once

#include "puzzlescript/script/script.h"

#include <QStringList>

namespace pw {

/// A name in a rule, with the word before it.
struct Element {
    Modifier modifier = Modifier::None;
    QString name;

    bool operator==(const Element& other) const = default;
};

using CellForm = std::vector<Element>;

/// A rule in a form that is easy to change. It need not be valid.
struct RuleForm {
    std::vector<CellForm> left;
    std::vector<CellForm> right; ///< Empty for a rule that only gives commands.
    QString prefix;              ///< Like "late" or "+ horizontal".
    QString commands;
    std::vector<int> bracketEnds; ///< The cells before which a new pair of brackets starts.

    static RuleForm of(const SourceRule& rule, const Script& game);
    QString text() const;
    bool operator==(const RuleForm& other) const = default;
};

struct WinForm {
    WinCondition::Quantifier quantifier = WinCondition::Quantifier::All;
    QString subject;
    QString on; ///< May be empty.

    QString text() const;
    bool operator==(const WinForm& other) const = default;
};

/// The thesis's chromosome: one to four rules and a win condition.
struct Design {
    static constexpr int mostRules = 4;

    std::vector<RuleForm> rules;
    WinForm win;

    QStringList ruleTexts() const;
    QString text() const { return ruleTexts().join('\n') + '\n' + win.text(); }
};

/// The names that rules may be invented for.
struct Cast {
    QString player = "Player";
    QStringList solids; ///< On the player's layer, so they can be pushed and be in the way.
    QStringList marks;  ///< On other layers, so things can stand on them.

    /// Leaves out backgrounds and walls. Throws Refusal if too few objects remain.
    static Cast of(const Script& game, const Board& outline);
    QStringList others() const { return solids + marks; }
    QStringList all() const { return QStringList{player} + others(); }
};

} // namespace pw
