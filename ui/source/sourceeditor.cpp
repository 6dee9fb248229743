#include "source/sourceeditor.h"

#include "base/basics.h"
#include "common/widgets.h"
#include "game/offers/sounds.h"
#include "source/linecomments.h"
#include "source/wordcompletion.h"

#include <QHelpEvent>
#include <QToolTip>
#include <Qsci/qscicommandset.h>

namespace pw {

using namespace gutter;

SourceEditor::SourceEditor(Document& document)
    : m_document(document),
      m_sync(*this, document, [this](QInputMethodEvent& event) { QsciScintilla::inputMethodEvent(&event); }) {
    named(this, tr("Source"));
    setUtf8(true);
    setFrameShape(QFrame::NoFrame);
    setAcceptDrops(false); // A dropped file is for the window to open.
    setCaretLineVisible(true);
    setScrollWidth(1);
    setScrollWidthTracking(true);
    setTabWidth(4);
    setAnnotationDisplay(AnnotationHidden); // Or else each inserted line is measured at once.
    setWrapVisualFlags(WrapFlagNone, WrapFlagNone, 4);
    setFolding(PlainFoldStyle, Folds);
    setMarginLineNumbers(Numbers, true);
    setMarginType(RuleNotes, TextMarginRightJustified);
    setMarginWidth(RuleNotes, 0);
    setMarginWidth(Symbols, 12);
    markerDefine(Circle, ErrorDot);
    markerDefine(Circle, WarningDot);
    markerDefine(Background, ErrorLine);
    markerDefine(LeftRectangle, LevelBar);
    markerDefine(RightTriangle, Breakpoint);
    markerDefine(Background, StepLine);
    for (const Margin margin : {Numbers, Symbols})
        setMarginSensitivity(margin, true);
    SendScintilla(SCI_SETUNDOCOLLECTION, 0);
    SendScintilla(SCI_SETLEXER, SCLEX_CONTAINER);
    SendScintilla(SCI_SETMODEVENTMASK, SC_MOD_INSERTTEXT | SC_MOD_DELETETEXT);
    SendScintilla(SCI_AUTOCSETIGNORECASE, 1);
    SendScintilla(SCI_AUTOCSETORDER, SC_ORDER_PERFORMSORT);
    // These keys belong to the window's commands.
    for (const QKeyCombination keys :
         {Qt::CTRL | Qt::Key_Z, Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::ALT | Qt::Key_Backspace,
          Qt::CTRL | Qt::Key_Slash, Qt::CTRL | Qt::Key_D, Qt::CTRL | Qt::Key_L, Qt::CTRL | Qt::Key_T}) {
        if (QsciCommand* command = standardCommands()->boundTo(keys.toCombined())) {
            command->setKey(0);
            command->setAlternateKey(0);
        }
    }
    applyTheme();
    connectSignals();
}

void SourceEditor::connectSignals() {
    connect(&m_document, &Document::loaded, this, [this] {
        m_sync.loadText();
        showRuleUse({});
    });
    connect(&m_document, &Document::textReplaced, this,
            [this](const QString& before, const std::vector<TextEdit>& edits) { m_sync.applyEdits(before, edits); });
    connect(&m_document, &Document::compiled, this, [this] { m_decorator.showCompilationSoon(); });
    connect(&m_document, &Document::levelChanged, this, [this] {
        m_decorator.showLevel();
        m_scroller.revealLevel();
    });
    connect(&m_document, &Document::aboutToBeUsed, this, [this] { m_sync.dropComposition(); });
    connect(this, &QsciScintilla::textChanged, this, [this] {
        m_decorator.showStrandedLines();
        m_sync.passOnTyping();
    });
    connect(this, &QsciScintilla::cursorPositionChanged, this, &SourceEditor::followCaret);
    connect(this, &QsciScintilla::marginClicked, this,
            [this](int /*margin*/, int line) { toggleBreakpoint(line + 1); });
    connect(this, &QsciScintillaBase::SCN_PAINTED, this, [this] { m_ruleMargin.showNotesInView(); });
    connect(this, &QsciScintillaBase::SCN_CHARADDED, this, [this] { showCompletions(*this, m_document.game(), 3); });
}

void SourceEditor::inputMethodEvent(QInputMethodEvent* event) {
    const bool commits = !event->commitString().isEmpty();
    const bool goesOn = !event->preeditString().isEmpty();
    if (commits || (m_sync.isComposing() && !goesOn)) {
        m_sync.commitComposition(*event);
        m_decorator.showCompilation();
    }
    if (goesOn)
        m_sync.compose(*event);
}

/// A key that an input method lets through must not land inside its unfinished text.
void SourceEditor::keyPressEvent(QKeyEvent* event) {
    if (!event->text().isEmpty())
        m_sync.dropComposition();
    QsciScintilla::keyPressEvent(event);
}

void SourceEditor::mouseReleaseEvent(QMouseEvent* event) {
    QsciScintilla::mouseReleaseEvent(event);
    const Sounds* sounds = m_document.isInSync() ? m_document.game()->offers().sounds : nullptr;
    const QPoint point = event->position().toPoint();
    const long position = SendScintilla(SCI_CHARPOSITIONFROMPOINTCLOSE, std::max(0, point.x()), point.y());
    if (sounds == nullptr || position < 0 || hasSelectedText() || event->button() != Qt::LeftButton)
        return;
    const int offset = sizeOf(text(0, static_cast<int>(position)));
    for (const SoundEntry& entry : sounds->soundEntries()) {
        if (entry.seedSpan.offset <= offset && offset < entry.seedSpan.end())
            emit seedClicked(entry.seed);
    }
}

void SourceEditor::showEvent(QShowEvent* event) {
    QsciScintilla::showEvent(event);
    m_scroller.revealPendingLevel();
}

bool SourceEditor::canDo(Edit edit) const {
    return edit == Edit::Paste || edit == Edit::SelectAll || hasSelectedText();
}

void SourceEditor::perform(Edit edit) {
    switch (edit) {
    case Edit::Cut: return cut();
    case Edit::Copy: return copy();
    case Edit::Paste: return paste();
    case Edit::Delete: return removeSelectedText();
    case Edit::SelectAll: return selectAll();
    }
}

void SourceEditor::applyTheme() {
    m_decorator.applyTheme();
    m_ruleMargin.applyTheme();
    m_decorator.showCompilation();
}

void SourceEditor::changeEvent(QEvent* event) {
    QsciScintilla::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        applyTheme();
}

bool SourceEditor::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QsciScintilla::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const int line =
        1 + static_cast<int>(SendScintilla(SCI_LINEFROMPOSITION,
                                           SendScintilla(SCI_POSITIONFROMPOINT, std::max(0, help->x()), help->y())));
    QStringList tips;
    for (const Diagnostic& diagnostic : m_document.compilation().diagnostics) {
        if (diagnostic.line == line)
            tips << diagnostic.message;
    }
    QToolTip::showText(help->globalPos(), tips.empty() ? m_ruleMargin.tipFor(line) : plainToolTip(tips.join('\n')),
                       this);
    return true;
}

void SourceEditor::reveal(int line) {
    m_scroller.revealLines(line, line);
}

void SourceEditor::showStepAt(int line) {
    markerDeleteAll(StepLine);
    if (line <= 0 || !m_document.isInSync())
        return;
    markerAdd(line - 1, StepLine);
    if (!hasFocus())
        reveal(line);
}

int SourceEditor::caretLine() const {
    return 1 + static_cast<int>(SendScintilla(SCI_LINEFROMPOSITION, SendScintilla(SCI_GETCURRENTPOS)));
}

void SourceEditor::toggleBreakpoint(int line) {
    if (!m_ruleMargin.toggleBreakpoint(line))
        emit notice(tr("A breakpoint goes on the line of a PuzzleScript rule."));
}

void SourceEditor::showRuleUse(const std::vector<RuleNote>& uses) {
    if (m_sync.isPassingOnTyping())
        return QTimer::singleShot(0, this, [this] { showRuleUse({}); });
    m_ruleMargin.showUses(uses);
}

void SourceEditor::followCaret(int line) {
    if (m_sync.isWritingToPane() || !hasFocus() || !m_document.isInSync())
        return;
    emit caretMoved(line + 1);
    const std::vector<Level>& levels = m_document.game()->levels;
    const auto found = std::find_if(levels.begin(), levels.end(), [&](const Level& level) {
        return level.firstLine <= line + 1 && line + 1 <= level.lastLine;
    });
    m_document.setLevel(static_cast<int>(found - levels.begin()));
}

void SourceEditor::goToLine(int line) {
    m_scroller.cancelPendingLevel();
    emit showRequested();
    setFocus();
    ensureLineVisible(line - 1);
    setCursorPosition(std::max(0, line - 1), 0);
    SendScintilla(SCI_VERTICALCENTRECARET);
}

void SourceEditor::goToDefinition() {
    int line = 0;
    int index = 0;
    getCursorPosition(&line, &index);
    const GamePtr& game = m_document.game();
    const bool isInLevels = game && game->levelsLine > 0 && line + 1 >= game->levelsLine;
    const QString name = isInLevels ? text(line).mid(index, 1) : wordAtLineIndex(line, index);
    const Symbol* symbol = game ? game->find(name) : nullptr;
    if (symbol != nullptr && symbol->line > 0)
        goToLine(symbol->line);
    else
        emit notice(tr("Put the caret on a name, or before a level's glyph, to go to its definition."));
}

void SourceEditor::complete() {
    emit showRequested();
    setFocus();
    showCompletions(*this, m_document.game(), 0);
}

void SourceEditor::toggleComment() {
    emit m_document.aboutToBeUsed();
    int first = 0;
    int last = 0;
    int index = 0;
    getCursorPosition(&first, &index);
    last = first;
    if (hasSelectedText()) {
        int firstIndex = 0;
        getSelection(&first, &firstIndex, &last, &index);
        if (index == 0 && last > first)
            --last;
    }
    const bool hadSelection = hasSelectedText();
    m_document.edit(tr("Toggle Comment"), withCommentsToggled(m_document, first + 1, last + 1));
    if (hadSelection)
        setSelection(first, 0, last, sizeOf(text(last).trimmed()));
}

} // namespace pw
