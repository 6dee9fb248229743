#include "source/sourceeditor.h"

#include "base/basics.h"
#include "base/textfile.h"
#include "common/theme.h"
#include "common/widgets.h"
#include "game/offers/completions.h"
#include "game/offers/sounds.h"
#include "project/projectcomment.h"
#include "source/linecomments.h"

#include <QGuiApplication>
#include <QHelpEvent>
#include <QScopedValueRollback>
#include <QToolTip>
#include <Qsci/qscicommandset.h>

namespace pw {

using namespace gutter;

SourceEditor::SourceEditor(Document& document) : m_document(document) {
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

    connect(&document, &Document::loaded, this, &SourceEditor::takeText);
    connect(&document, &Document::textReplaced, this, &SourceEditor::applyEdits);
    // Colouring a long text gets a moment of its own, after the canvas has been painted.
    m_colouring.setSingleShot(true);
    m_colouring.setInterval(40);
    connect(&m_colouring, &QTimer::timeout, this, &SourceEditor::showCompilation);
    connect(&document, &Document::compiled, this,
            [this] { m_document.isHeavy() ? m_colouring.start() : showCompilation(); });
    connect(&document, &Document::levelChanged, this, [this] {
        showLevel();
        revealLevel();
    });
    connect(&document, &Document::aboutToBeUsed, this, &SourceEditor::dropComposition);
    connect(this, &QsciScintilla::textChanged, this, &SourceEditor::showStrandedLines);
    connect(this, &QsciScintilla::textChanged, this, &SourceEditor::passOnTyping);
    connect(this, &QsciScintilla::cursorPositionChanged, this, &SourceEditor::followCaret);
    connect(this, &QsciScintilla::marginClicked, this,
            [this](int /*margin*/, int line) { toggleBreakpoint(line + 1); });
    connect(this, &QsciScintillaBase::SCN_PAINTED, this, [this] { m_ruleMargin.showNotesInView(); });
    connect(this, &QsciScintillaBase::SCN_CHARADDED, this, [this] { offerWords(3); });
}

/// An edit may take away the heading that lines were folded under. Nothing could unfold them then, and Scintilla aborts
/// if the first line is one of them.
void SourceEditor::showStrandedLines() {
    if (SendScintilla(SCI_GETALLLINESVISIBLE) != 0)
        return;
    bool isInFold = false;
    for (int line = 0; line < lines(); ++line) {
        if (SendScintilla(SCI_GETLINEVISIBLE, line) != 0)
            isInFold = (SendScintilla(SCI_GETFOLDLEVEL, line) & SC_FOLDLEVELHEADERFLAG) != 0 &&
                       SendScintilla(SCI_GETFOLDEXPANDED, line) == 0;
        else if (!isInFold)
            SendScintilla(SCI_SHOWLINES, line, line);
    }
}

void SourceEditor::passOnTyping() {
    // Scintilla cannot be styled in the middle of a change, so that waits for the next moment.
    if (!m_isBeingSet) {
        const QScopedValueRollback isChanging(m_isChanging, true);
        m_document.type(text());
    }
}

/// Scintilla takes unfinished text back by its own undo, so that is collected for as long as there is any.
void SourceEditor::inputMethodEvent(QInputMethodEvent* event) {
    const bool commits = !event->commitString().isEmpty();
    const bool goesOn = !event->preeditString().isEmpty();
    if (commits || (m_isComposing && !goesOn)) {
        QInputMethodEvent ending;
        ending.setCommitString(event->commitString(), event->replacementStart(), event->replacementLength());
        {
            const QScopedValueRollback isBeingSet(m_isBeingSet, true);
            QsciScintilla::inputMethodEvent(&ending);
        }
        m_isComposing = false;
        SendScintilla(SCI_SETUNDOCOLLECTION, 0);
        SendScintilla(SCI_EMPTYUNDOBUFFER);
        passOnTyping();
        showCompilation();
    }
    if (goesOn) {
        // What it replaces goes first, as typing of its own.
        if (!m_isComposing)
            removeSelectedText();
        m_isComposing = true;
        SendScintilla(SCI_SETUNDOCOLLECTION, 1);
        QInputMethodEvent unfinished(event->preeditString(), event->attributes());
        const QScopedValueRollback isBeingSet(m_isBeingSet, true);
        QsciScintilla::inputMethodEvent(&unfinished);
    }
}

/// A key that an input method lets through must not land inside its unfinished text.
void SourceEditor::keyPressEvent(QKeyEvent* event) {
    if (!event->text().isEmpty())
        dropComposition();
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
    if (m_owesLevel)
        QTimer::singleShot(0, this, [this] { m_owesLevel ? revealLevel() : void(); });
}

void SourceEditor::dropComposition() {
    if (!std::exchange(m_isComposing, false))
        return;
    const QScopedValueRollback isBeingSet(m_isBeingSet, true);
    QInputMethodEvent nothing;
    QsciScintilla::inputMethodEvent(&nothing);
    SendScintilla(SCI_SETUNDOCOLLECTION, 0);
    SendScintilla(SCI_EMPTYUNDOBUFFER);
    QGuiApplication::inputMethod()->reset();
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
    m_highlighter.applyTheme();
    const auto setMarker = [this](Marker marker, const QColor& color) {
        setMarkerBackgroundColor(color, marker);
        setMarkerForegroundColor(color, marker);
    };
    setMarker(ErrorDot, theme::bad());
    setMarker(WarningDot, theme::caution());
    setMarker(ErrorLine, theme::isDark() ? QColor(0x47272C) : QColor(0xFDE9EA));
    setMarker(Breakpoint, theme::isDark() ? QColor(0xD49BFF) : QColor(0x8A3FB8));
    setMarker(StepLine, theme::isDark() ? QColor(0x45386B) : QColor(0xE9DFFB));
    setMarker(LevelBar, palette().color(QPalette::Highlight));
    m_ruleMargin.applyTheme();
    showCompilation();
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

void SourceEditor::followLineEnds() {
    const QString lineEnd = lineEndOf(m_document.text());
    setEolMode(lineEnd == "\n" ? EolUnix : lineEnd == "\r" ? EolMac : EolWindows);
}

void SourceEditor::takeText() {
    dropComposition();
    const QScopedValueRollback isBeingSet(m_isBeingSet, true);
    followLineEnds();
    markerDeleteAll();
    setText(m_document.text());
    showRuleUse({});
}

void SourceEditor::applyEdits(const QString& before, const std::vector<TextEdit>& edits) {
    dropComposition();
    const QScopedValueRollback isBeingSet(m_isBeingSet, true);
    followLineEnds();
    // The edits are gone through from the last, so each stretch of the text is measured once.
    long bytesSoFar = length();
    int offsetSoFar = sizeOf(before);
    const auto bytesBefore = [&](int offset) {
        const int later = std::exchange(offsetSoFar, offset);
        return bytesSoFar -= static_cast<long>(QStringView(before).mid(offset, later - offset).toUtf8().size());
    };
    // A new line in the legend must not move the level that is in view, nor take the caret away from it.
    const long topLine = SendScintilla(SCI_DOCLINEFROMVISIBLE, firstVisibleLine());
    const long rowsIntoIt = firstVisibleLine() - SendScintilla(SCI_VISIBLEFROMDOCLINE, topLine);
    const long topStart = SendScintilla(SCI_POSITIONFROMLINE, topLine);
    const std::optional<TextSpan> notes = projectcomment::find(before);
    long linesAddedAbove = 0;
    std::optional<long> caretFromEnd;
    for (auto edit = edits.rbegin(); edit != edits.rend(); ++edit) {
        const QByteArray bytes = edit->text.toUtf8();
        const long end = bytesBefore(edit->span.end());
        const long start = bytesBefore(edit->span.offset);
        const int linesBefore = lines();
        const bool isInNotes = notes ? edit->span.end() > notes->offset && edit->span.offset < notes->end()
                                     : edit->text.contains(projectcomment::opening);
        if (!caretFromEnd && !isInNotes)
            caretFromEnd = length() - end;
        SendScintilla(SCI_SETTARGETRANGE, start, end);
        SendScintilla(SCI_REPLACETARGET, static_cast<uintptr_t>(bytes.size()), bytes.constData());
        linesAddedAbove += end < topStart ? lines() - linesBefore : 0;
    }
    setFirstVisibleLine(
        static_cast<int>(SendScintilla(SCI_VISIBLEFROMDOCLINE, topLine + linesAddedAbove) + rowsIntoIt));
    if (hasFocus() && caretFromEnd)
        SendScintilla(SCI_GOTOPOS, length() - *caretFromEnd);
}

void SourceEditor::showCompilation() {
    if (m_isChanging)
        return QTimer::singleShot(0, this, &SourceEditor::showCompilation);
    if (!m_document.isCompiled() || m_isComposing)
        return;
    m_highlighter.paint(m_document.text(), m_document.compilation().tokens);
    showStrandedLines();
    setMarginWidth(Numbers, QString::number(std::max(100, lines())) + '0');
    for (const Marker marker : {ErrorDot, WarningDot, ErrorLine})
        markerDeleteAll(marker);
    for (const Diagnostic& diagnostic : m_document.compilation().diagnostics) {
        markerAdd(diagnostic.line - 1, diagnostic.isError() ? ErrorDot : WarningDot);
        if (diagnostic.isError())
            markerAdd(diagnostic.line - 1, ErrorLine);
    }
    showLevel();
}

void SourceEditor::showLevel() {
    if (!m_document.isInSync())
        return;
    markerDeleteAll(LevelBar);
    if (m_document.board() == nullptr)
        return;
    const Level& level = m_document.game()->levels[m_document.level()];
    for (int line = level.firstLine; line <= level.lastLine; ++line)
        markerAdd(line - 1, LevelBar);
}

void SourceEditor::revealLevel() {
    const bool isOwed = std::exchange(m_owesLevel, !isVisible());
    if (m_document.board() == nullptr || (hasFocus() && !isOwed) || !m_document.isInSync() || m_owesLevel)
        return;
    const Level& level = m_document.game()->levels[m_document.level()];
    revealLines(level.firstLine, level.lastLine);
}

void SourceEditor::reveal(int line) {
    revealLines(line, line);
}

/// Lines that are wrapped later must not push these out of view, so they go to the top if they have to move at all.
void SourceEditor::revealLines(int first, int last) {
    const auto rowOf = [this](int line) { return static_cast<int>(SendScintilla(SCI_VISIBLEFROMDOCLINE, line - 1)); };
    if (SendScintilla(SCI_GETLINEVISIBLE, first - 1) == 0)
        ensureLineVisible(first - 1);
    const auto rows = static_cast<int>(SendScintilla(SCI_LINESONSCREEN));
    if (rowOf(first) < firstVisibleLine() || rowOf(last + 1) > firstVisibleLine() + rows)
        setFirstVisibleLine(rowOf(first) - std::clamp((rows - (last - first + 1)) / 2, 0, 3));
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
    if (m_isChanging)
        return QTimer::singleShot(0, this, [this] { showRuleUse({}); });
    m_ruleMargin.showUses(uses);
}

void SourceEditor::followCaret(int line) {
    if (m_isBeingSet || !hasFocus() || !m_document.isInSync())
        return;
    emit caretMoved(line + 1);
    const std::vector<Level>& levels = m_document.game()->levels;
    const auto found = std::find_if(levels.begin(), levels.end(), [&](const Level& level) {
        return level.firstLine <= line + 1 && line + 1 <= level.lastLine;
    });
    m_document.setLevel(static_cast<int>(found - levels.begin()));
}

void SourceEditor::goToLine(int line) {
    m_owesLevel = false;
    emit wanted();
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
    const Symbol* symbol =
        game ? game->find(isInLevels ? text(line).mid(index, 1) : wordAtLineIndex(line, index)) : nullptr;
    if (symbol != nullptr && symbol->line > 0)
        goToLine(symbol->line);
    else
        emit notice(tr("Put the caret on a name, or before a level's glyph, to go to its definition."));
}

void SourceEditor::complete() {
    emit wanted();
    setFocus();
    offerWords(0);
}

void SourceEditor::offerWords(int fewestLetters) {
    const long caret = SendScintilla(SCI_GETCURRENTPOS);
    const long start = SendScintilla(SCI_WORDSTARTPOSITION, caret, 1);
    const QString typed = text(static_cast<int>(start), static_cast<int>(caret));
    const int line = static_cast<int>(SendScintilla(SCI_LINEFROMPOSITION, caret));
    const QString before = text(static_cast<int>(SendScintilla(SCI_POSITIONFROMLINE, line)), static_cast<int>(start));
    const Completions* offer = m_document.game() ? m_document.game()->offers().completions : nullptr;
    QStringList words = offer != nullptr ? offer->completions(line + 1, before) : QStringList();
    // A whole word needs no list, and Enter should then start a new line.
    const bool isWhole = words.contains(typed, Qt::CaseInsensitive) && fewestLetters > 0;
    words.removeIf(
        [&](const QString& word) { return word.size() < 2 || !word.startsWith(typed, Qt::CaseInsensitive); });
    if (typed.size() < fewestLetters || isWhole || words.empty())
        return cancelList();
    // QScintilla crashes if the list would open on no screen.
    ensureCursorVisible();
    const QPoint corner(static_cast<int>(SendScintilla(SCI_POINTXFROMPOSITION, 0UL, start)),
                        static_cast<int>(SendScintilla(SCI_POINTYFROMPOSITION, 0UL, start)));
    if (QGuiApplication::screenAt(mapToGlobal(corner)) == nullptr)
        return cancelList();
    SendScintilla(SCI_AUTOCSETSEPARATOR, ' ');
    SendScintilla(SCI_AUTOCSHOW, static_cast<uintptr_t>(caret - start), words.join(' ').toUtf8().constData());
}

void SourceEditor::toggleComment() {
    emit m_document.aboutToBeUsed();
    int first = 0;
    int last = 0;
    int index = 0;
    getCursorPosition(&first, &index);
    last = first;
    if (int firstIndex = 0; hasSelectedText()) {
        getSelection(&first, &firstIndex, &last, &index);
        last -= index == 0 && last > first ? 1 : 0;
    }
    const bool hadSelection = hasSelectedText();
    m_document.edit(tr("Toggle Comment"), withCommentsToggled(m_document, first + 1, last + 1));
    if (hadSelection)
        setSelection(first, 0, last, sizeOf(text(last).trimmed()));
}

} // namespace pw
