#include "source/sourcedecorator.h"

#include "common/theme.h"
#include "source/rulemargin.h"

namespace pw {

using namespace gutter;

SourceDecorator::SourceDecorator(QsciScintilla& pane, const Document& document, const SourceSync& sync)
    : m_pane(pane), m_document(document), m_sync(sync) {
    m_delay.setSingleShot(true);
    m_delay.setInterval(40);
    QObject::connect(&m_delay, &QTimer::timeout, &pane, [this] { showCompilation(); });
}

void SourceDecorator::applyTheme() {
    m_highlighter.applyTheme();
    const auto setMarker = [this](Marker marker, const QColor& color) {
        m_pane.setMarkerBackgroundColor(color, marker);
        m_pane.setMarkerForegroundColor(color, marker);
    };
    setMarker(ErrorDot, theme::bad());
    setMarker(WarningDot, theme::caution());
    setMarker(ErrorLine, theme::isDark() ? QColor(0x47272C) : QColor(0xFDE9EA));
    setMarker(Breakpoint, theme::isDark() ? QColor(0xD49BFF) : QColor(0x8A3FB8));
    setMarker(StepLine, theme::isDark() ? QColor(0x45386B) : QColor(0xE9DFFB));
    setMarker(LevelBar, m_pane.palette().color(QPalette::Highlight));
}

void SourceDecorator::showCompilationSoon() {
    if (m_document.isHeavy())
        m_delay.start();
    else
        showCompilation();
}

void SourceDecorator::showCompilation() {
    if (m_sync.isPassingOnTyping())
        return QTimer::singleShot(0, &m_pane, [this] { showCompilation(); });
    if (!m_document.isCompiled() || m_sync.isComposing())
        return;
    m_highlighter.paint(m_document.text(), m_document.compilation().tokens);
    showStrandedLines();
    m_pane.setMarginWidth(Numbers, QString::number(std::max(100, m_pane.lines())) + '0');
    for (const Marker marker : {ErrorDot, WarningDot, ErrorLine})
        m_pane.markerDeleteAll(marker);
    for (const Diagnostic& diagnostic : m_document.compilation().diagnostics) {
        m_pane.markerAdd(diagnostic.line - 1, diagnostic.isError() ? ErrorDot : WarningDot);
        if (diagnostic.isError())
            m_pane.markerAdd(diagnostic.line - 1, ErrorLine);
    }
    showLevel();
}

void SourceDecorator::showLevel() {
    if (!m_document.isInSync())
        return;
    m_pane.markerDeleteAll(LevelBar);
    if (m_document.board() == nullptr)
        return;
    const Level& level = m_document.game()->levels[m_document.level()];
    for (int line = level.firstLine; line <= level.lastLine; ++line)
        m_pane.markerAdd(line - 1, LevelBar);
}

/// An edit may take away the heading that lines were folded under. Nothing could unfold them then, and Scintilla aborts
/// if the first line is one of them.
void SourceDecorator::showStrandedLines() {
    if (m_pane.SendScintilla(QsciScintilla::SCI_GETALLLINESVISIBLE) != 0)
        return;
    bool isInFold = false;
    for (int line = 0; line < m_pane.lines(); ++line) {
        if (m_pane.SendScintilla(QsciScintilla::SCI_GETLINEVISIBLE, line) != 0)
            isInFold = (m_pane.SendScintilla(QsciScintilla::SCI_GETFOLDLEVEL, line) &
                        QsciScintilla::SC_FOLDLEVELHEADERFLAG) != 0 &&
                       m_pane.SendScintilla(QsciScintilla::SCI_GETFOLDEXPANDED, line) == 0;
        else if (!isInFold)
            m_pane.SendScintilla(QsciScintilla::SCI_SHOWLINES, line, line);
    }
}

} // namespace pw
