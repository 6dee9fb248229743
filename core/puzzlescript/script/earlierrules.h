#pragma once

#include "game/compilation.h"
#include "puzzlescript/script/script.h"

namespace pw {

/// The rules of an earlier version of a game. Nearly all the time of compiling a large game goes into its rules, and
/// most edits leave them alone.
class EarlierRules {
public:
    explicit EarlierRules(const CompileOptions& options);

    bool areIn(QStringView source) const;
    /// The length of the rules' text if `source` has the same at `offset`, which is the end of the heading RULES.
    std::optional<int> lengthAt(QStringView source, int offset) const;
    /// Those of that text, moved to `offset`.
    void addTokens(std::vector<Token>& tokens, int offset) const;
    SectionPlace placeAt(int headingLine, int offset) const;
    /// Gives `game` the rules and their warnings, unless a name that they may use means something else there.
    bool passTo(Script& game, DiagnosticLog& log) const;

private:
    const Compilation* m_compilation = nullptr;
    const Script* m_game = nullptr; ///< Null if its rules are of no use.
    TextSpan m_text;
    std::vector<Diagnostic> m_warnings;
};

} // namespace pw
