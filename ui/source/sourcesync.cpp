#include "source/sourcesync.h"

#include "base/basics.h"
#include "base/textfile.h"
#include "project/projectcomment.h"

#include <QGuiApplication>
#include <QScopedValueRollback>

namespace pw {

void SourceSync::followLineEnds() {
    const QString lineEnd = lineEndOf(m_document.text());
    if (lineEnd == "\n")
        m_pane.setEolMode(QsciScintilla::EolUnix);
    else if (lineEnd == "\r")
        m_pane.setEolMode(QsciScintilla::EolMac);
    else
        m_pane.setEolMode(QsciScintilla::EolWindows);
}

void SourceSync::loadText() {
    dropComposition();
    const QScopedValueRollback isWriting(m_isWritingToPane, true);
    followLineEnds();
    m_pane.markerDeleteAll();
    m_pane.setText(m_document.text());
}

void SourceSync::applyEdits(const QString& before, const std::vector<TextEdit>& edits) {
    dropComposition();
    const QScopedValueRollback isWriting(m_isWritingToPane, true);
    followLineEnds();
    // The edits are gone through from the last, so each stretch of the text is measured once.
    long bytesSoFar = m_pane.length();
    int offsetSoFar = sizeOf(before);
    const auto bytesBefore = [&](int offset) {
        bytesSoFar -= static_cast<long>(QStringView(before).mid(offset, offsetSoFar - offset).toUtf8().size());
        offsetSoFar = offset;
        return bytesSoFar;
    };
    // A new line in the legend must not move the level that is in view, nor take the caret away from it.
    const long topLine = m_pane.SendScintilla(QsciScintilla::SCI_DOCLINEFROMVISIBLE, m_pane.firstVisibleLine());
    const long rowsIntoIt =
        m_pane.firstVisibleLine() - m_pane.SendScintilla(QsciScintilla::SCI_VISIBLEFROMDOCLINE, topLine);
    const long topStart = m_pane.SendScintilla(QsciScintilla::SCI_POSITIONFROMLINE, topLine);
    const std::optional<TextSpan> notes = projectcomment::find(before);
    long linesAddedAbove = 0;
    std::optional<long> caretFromEnd;
    for (auto edit = edits.rbegin(); edit != edits.rend(); ++edit) {
        const QByteArray bytes = edit->text.toUtf8();
        const long end = bytesBefore(edit->span.end());
        const long start = bytesBefore(edit->span.offset);
        const int linesBefore = m_pane.lines();
        const bool isInNotes = notes ? edit->span.end() > notes->offset && edit->span.offset < notes->end()
                                     : edit->text.contains(projectcomment::opening);
        if (!caretFromEnd && !isInNotes)
            caretFromEnd = m_pane.length() - end;
        m_pane.SendScintilla(QsciScintilla::SCI_SETTARGETRANGE, start, end);
        m_pane.SendScintilla(QsciScintilla::SCI_REPLACETARGET, static_cast<uintptr_t>(bytes.size()), bytes.constData());
        if (end < topStart)
            linesAddedAbove += m_pane.lines() - linesBefore;
    }
    m_pane.setFirstVisibleLine(static_cast<int>(
        m_pane.SendScintilla(QsciScintilla::SCI_VISIBLEFROMDOCLINE, topLine + linesAddedAbove) + rowsIntoIt));
    if (m_pane.hasFocus() && caretFromEnd)
        m_pane.SendScintilla(QsciScintilla::SCI_GOTOPOS, m_pane.length() - *caretFromEnd);
}

void SourceSync::passOnTyping() {
    if (m_isWritingToPane)
        return;
    const QScopedValueRollback isPassingOn(m_isPassingOnTyping, true);
    m_document.type(m_pane.text());
}

/// Scintilla takes unfinished text back by its own undo, so that is collected for as long as there is any.
void SourceSync::compose(const QInputMethodEvent& event) {
    // What it replaces goes first, as typing of its own.
    if (!m_isComposing)
        m_pane.removeSelectedText();
    m_isComposing = true;
    m_pane.SendScintilla(QsciScintilla::SCI_SETUNDOCOLLECTION, 1);
    QInputMethodEvent unfinished(event.preeditString(), event.attributes());
    const QScopedValueRollback isWriting(m_isWritingToPane, true);
    m_handleInput(unfinished);
}

void SourceSync::commitComposition(const QInputMethodEvent& event) {
    QInputMethodEvent ending;
    ending.setCommitString(event.commitString(), event.replacementStart(), event.replacementLength());
    {
        const QScopedValueRollback isWriting(m_isWritingToPane, true);
        m_handleInput(ending);
    }
    m_isComposing = false;
    stopCollectingUndo();
    passOnTyping();
}

void SourceSync::dropComposition() {
    if (!m_isComposing)
        return;
    m_isComposing = false;
    const QScopedValueRollback isWriting(m_isWritingToPane, true);
    QInputMethodEvent nothing;
    m_handleInput(nothing);
    stopCollectingUndo();
    QGuiApplication::inputMethod()->reset();
}

void SourceSync::stopCollectingUndo() {
    m_pane.SendScintilla(QsciScintilla::SCI_SETUNDOCOLLECTION, 0);
    m_pane.SendScintilla(QsciScintilla::SCI_EMPTYUNDOBUFFER);
}

} // namespace pw
