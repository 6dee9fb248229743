#pragma once

#include "puzzlescript/script/script.h"

namespace pw {

/// A short comment, and the rules that follow it up to the next blank line or comment.
struct RuleHeading {
    QString name;
    std::vector<int> rules;
};

/// A comment at the end of a rule's own line is a heading for that rule alone.
std::vector<RuleHeading> ruleHeadingsOf(const Script& game);

} // namespace pw
