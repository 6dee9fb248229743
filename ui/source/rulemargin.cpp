#include "source/rulemargin.h"

#include "base/basics.h"
#include "common/theme.h"
#include "source/highlighter.h"

namespace pw {
namespace {

using Sci = QsciScintillaBase;

struct UseWords {
    QString note;
    QString tip;
};

/// In the order of RuleNote.
std::array<UseWords, 6> useWords() {
    return {
        {{QObject::tr("never"), QObject::tr("This rule never fires in the chosen level.")},
         {},
         {QObject::tr("fires"), QObject::tr("This rule can fire in the chosen level, but does not in its solution.")},
         {QObject::tr("spare"), QObject::tr("This rule fires, but one solution wins with its mechanic and without.")},
         {QObject::tr("used"), QObject::tr("This rule fires in the solution of the chosen level.")},
         {QObject::tr("essential"),
          QObject::tr(
              "It fires in every solution of the chosen level, which could not be won without its mechanic.")}}};
}

} // namespace

void RuleMargin::applyTheme() {
    const std::array colors{
        theme::caution(), theme::faint(), theme::faint(), theme::faint(), m_pane.palette().color(QPalette::Link),
        theme::good()};
    for (int use = 0; use < sizeOf(colors); ++use)
        m_pane.SendScintilla(Sci::SCI_STYLESETFORE, Highlighter::firstNoteStyle + use, colors[use]);
}

void RuleMargin::showUses(const std::vector<RuleNote>& uses) {
    m_uses.clear();
    for (int rule = 0; rule < sizeOf(uses) && m_document.isInSync(); ++rule)
        m_uses.insert(m_document.game()->rules[rule].line, uses[rule]);
    showNotesInView();
    // Once shown, the margin stays, so that the text does not jump at each edit.
    if (!uses.empty())
        m_pane.setMarginWidth(gutter::RuleNotes, useWords().back().note + '.');
}

void RuleMargin::showNotesInView() {
    const std::array words = useWords();
    const auto lineOfRow = [this](long row) {
        return static_cast<int>(m_pane.SendScintilla(Sci::SCI_DOCLINEFROMVISIBLE, row));
    };
    const int firstRow = m_pane.firstVisibleLine();
    const int last = std::min(m_pane.lines() - 1, lineOfRow(firstRow + m_pane.SendScintilla(Sci::SCI_LINESONSCREEN)));
    for (int line = lineOfRow(firstRow); line <= last; ++line) {
        const auto use = static_cast<int>(m_uses.value(line + 1, RuleNote::None));
        const int style = Highlighter::firstNoteStyle + use;
        const bool isBlank = m_pane.SendScintilla(Sci::SCI_MARGINGETTEXT, line, static_cast<void*>(nullptr)) == 0;
        const bool isRight = words[use].note.isEmpty()
                                 ? isBlank
                                 : !isBlank && m_pane.SendScintilla(Sci::SCI_MARGINGETSTYLE, line) == style;
        if (!isRight)
            m_pane.setMarginText(line, words[use].note, style);
    }
}

QString RuleMargin::tipFor(int line) const {
    return useWords()[static_cast<int>(m_uses.value(line, RuleNote::None))].tip;
}

bool RuleMargin::toggleBreakpoint(int line) {
    if ((m_pane.markersAtLine(line - 1) & 1U << gutter::Breakpoint) != 0) {
        m_pane.markerDelete(line - 1, gutter::Breakpoint);
        return true;
    }
    const GamePtr& game = m_document.game();
    const auto isOnIt = [&](const RuleLabel& rule) { return rule.line == line; };
    if (!game || game->offers().debugging == nullptr || std::none_of(game->rules.begin(), game->rules.end(), isOnIt))
        return false;
    m_pane.markerAdd(line - 1, gutter::Breakpoint);
    return true;
}

QSet<int> RuleMargin::breakpoints() const {
    QSet<int> found;
    constexpr unsigned mask = 1U << gutter::Breakpoint;
    for (int line = m_pane.markerFindNext(0, mask); line >= 0; line = m_pane.markerFindNext(line + 1, mask))
        found << line + 1;
    return found;
}

} // namespace pw
