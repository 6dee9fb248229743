#pragma once

#include "document/document.h"
#include "insight/findings.h"

#include <Qsci/qsciscintilla.h>

namespace pw {

/// Scintilla knows these by number.
namespace gutter {
enum Marker : std::uint8_t { WarningDot, ErrorDot, ErrorLine, LevelBar, Breakpoint, StepLine };
enum Margin : std::uint8_t { Numbers, Symbols, RuleNotes, Folds };
} // namespace gutter

/// What stands beside a rule in the source: how the chosen level uses it, and its breakpoint. Lines count from 1.
class RuleMargin {
public:
    RuleMargin(QsciScintilla& pane, const Document& document) : m_pane(pane), m_document(document) {}

    void applyTheme();
    /// By rule; empty to show nothing.
    void showUses(const std::vector<RuleNote>& uses);
    /// Writing beside thousands of rules at each edit would be felt, so it is done as lines come into view.
    void showNotesInView();
    QString tipFor(int line) const;

    /// False if there is no rule on that line that could have one.
    bool toggleBreakpoint(int line);
    QSet<int> breakpoints() const;

private:
    QsciScintilla& m_pane;
    const Document& m_document;
    QHash<int, RuleNote> m_uses; ///< By line.
};

} // namespace pw
