#pragma once

#include "puzzlescript/script/syntax.h"

namespace pw {

struct LoopMark {
    int line = 0;
    bool opens = false;
};

struct ParsedRules {
    std::vector<SourceRule> rules;
    std::vector<LoopMark> loopMarks;
};

/// Reads the words of one rule into `rule`, which has its line and text, and any commands that were read before.
std::optional<SourceRule> parseRule(SourceRule rule, const QStringList& words, const SourceRule* previous,
                                    const Script& game, DiagnosticLog& log);

/// Reads each rule's brackets. A faulty word is skipped and the rest of its rule kept, as old games expect.
ParsedRules parseRules(const std::vector<RuleSyntax>& lines, const Script& game, DiagnosticLog& log);

} // namespace pw
