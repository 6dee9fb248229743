#include "source/highlighter.h"

#include "base/basics.h"
#include "common/theme.h"

#include <QApplication>

namespace pw {
namespace {

using Scintilla = QsciScintillaBase;
using Kind = Token::Kind;

/// Scintilla keeps 32 to 39 for itself.
constexpr int firstColorStyle = 40;
constexpr int styleCount = 256;

int styleOfKind(Kind kind) {
    return 1 + static_cast<int>(kind);
}

int utf8Length(QChar character) {
    if (character.unicode() < 0x80)
        return 1;
    return character.unicode() < 0x800 || character.isSurrogate() ? 2 : 3;
}

int colorDistance(Rgba one, Rgba other) {
    return std::abs(qRed(one) - qRed(other)) + std::abs(qGreen(one) - qGreen(other)) +
           std::abs(qBlue(one) - qBlue(other));
}

} // namespace

void Highlighter::applyTheme() {
    const QPalette palette = QApplication::palette();
    const auto shade = [](QRgb light, QRgb dark) { return QColor(theme::isDark() ? dark : light); };
    QFont font = theme::fixedFont();
    font.setPointSizeF(QApplication::font().pointSizeF() + 0.5);
    m_pane.setFont(font);
    m_pane.SendScintilla(Scintilla::SCI_STYLESETFORE, Scintilla::STYLE_DEFAULT, palette.color(QPalette::Text));
    m_pane.SendScintilla(Scintilla::SCI_STYLESETBACK, Scintilla::STYLE_DEFAULT, palette.color(QPalette::Base));
    m_pane.SendScintilla(Scintilla::SCI_STYLECLEARALL);
    const std::initializer_list<std::pair<Kind, QColor>> colors{{Kind::Comment, theme::faint()},
                                                                {Kind::Divider, theme::faint()},
                                                                {Kind::Heading, shade(0x8A3FB8, 0xD49BFF)},
                                                                {Kind::Keyword, shade(0x8A3FB8, 0xD49BFF)},
                                                                {Kind::Name, shade(0x1A5FBF, 0x82B8FF)},
                                                                {Kind::Modifier, shade(0xB0570A, 0xFFB070)},
                                                                {Kind::Command, shade(0x0A7F7F, 0x5FD7D7)},
                                                                {Kind::Text, theme::good()},
                                                                {Kind::Number, shade(0xB0570A, 0xFFB070)},
                                                                {Kind::Color, theme::faint()},
                                                                {Kind::Mistake, theme::bad()}};
    for (const auto& [kind, color] : colors)
        m_pane.SendScintilla(Scintilla::SCI_STYLESETFORE, styleOfKind(kind), color);
    m_pane.SendScintilla(Scintilla::SCI_STYLESETBOLD, styleOfKind(Kind::Heading), 1);
    m_pane.SendScintilla(Scintilla::SCI_STYLESETUNDERLINE, styleOfKind(Kind::Mistake), 1);
    m_pane.setMarginsFont(font);
    m_pane.setMarginsForegroundColor(theme::faint());
    m_pane.setMarginsBackgroundColor(palette.color(QPalette::Base));
    m_pane.setFoldMarginColors(palette.color(QPalette::Base), palette.color(QPalette::Base));
    for (const int marker : {Scintilla::SC_MARKNUM_FOLDER, Scintilla::SC_MARKNUM_FOLDEROPEN}) {
        m_pane.SendScintilla(Scintilla::SCI_MARKERDEFINE, marker,
                             marker == Scintilla::SC_MARKNUM_FOLDER ? Scintilla::SC_MARK_ARROW
                                                                    : Scintilla::SC_MARK_ARROWDOWN);
        m_pane.SendScintilla(Scintilla::SCI_MARKERSETFORE, marker, palette.color(QPalette::Mid));
        m_pane.SendScintilla(Scintilla::SCI_MARKERSETBACK, marker, palette.color(QPalette::Mid));
    }
    m_pane.setCaretForegroundColor(palette.color(QPalette::Text));
    m_pane.setCaretLineBackgroundColor(shade(0xF3F6FB, 0x272A33));
    m_pane.setSelectionBackgroundColor(shade(0xC7DCFA, 0x34507E));
    m_pane.resetSelectionForegroundColor();
    m_colorStyles.clear();
}

int Highlighter::styleOf(const Token& token) {
    if (token.kind != Kind::Color || qAlpha(token.color) == 0)
        return styleOfKind(token.kind);
    if (const int known = m_colorStyles.value(token.color); known != 0)
        return known;
    const int style = firstColorStyle + sizeOf(m_colorStyles);
    if (style >= styleCount) {
        const auto nearest = std::min_element(m_colorStyles.keyBegin(), m_colorStyles.keyEnd(), [&](Rgba a, Rgba b) {
            return colorDistance(a, token.color) < colorDistance(b, token.color);
        });
        return *m_colorStyles.insert(token.color, *nearest.base());
    }
    m_pane.SendScintilla(Scintilla::SCI_STYLESETBACK, style, QColor(token.color));
    m_pane.SendScintilla(Scintilla::SCI_STYLESETFORE, style, QColor(qGray(token.color) > 140 ? Qt::black : Qt::white));
    return *m_colorStyles.insert(token.color, style);
}

void Highlighter::paint(const QString& text, const std::vector<Token>& tokens) {
    std::vector<char> styles(m_pane.length());
    auto next = styles.begin();
    const bool isAscii = sizeOf(styles) == text.size();
    int done = 0;
    const auto fill = [&](int end, int style) {
        std::ptrdiff_t bytes = isAscii ? std::max(0, end - done) : 0;
        for (int offset = done; offset < end && !isAscii; ++offset)
            bytes += utf8Length(text[offset]);
        next = std::fill_n(next, std::min(bytes, styles.end() - next), static_cast<char>(style));
        done = std::max(done, end);
    };
    for (const Token& token : tokens) {
        fill(token.span.offset, 0);
        fill(token.span.end(), styleOf(token));
    }
    fill(sizeOf(text), 0);
    m_pane.SendScintilla(Scintilla::SCI_STARTSTYLING, 0);
    m_pane.SendScintilla(Scintilla::SCI_SETSTYLINGEX, static_cast<uintptr_t>(styles.size()),
                         static_cast<const char*>(styles.data()));
    markFolds(text, tokens);
}

/// Sections fold. A divider just above a heading belongs to that heading's section, and stays in sight.
void Highlighter::markFolds(const QString& text, const std::vector<Token>& tokens) {
    constexpr int top = Scintilla::SC_FOLDLEVELBASE;
    std::vector<int> levels(m_pane.lines(), top);
    int line = 0;
    int done = 0;
    for (const Token& token : tokens) {
        if (token.kind != Kind::Heading)
            continue;
        for (; done < token.span.offset; ++done)
            line += text[done] == '\n' || (text[done] == '\r' && text[done + 1] != '\n') ? 1 : 0;
        std::fill(levels.begin() + line, levels.end(), top + 1);
        levels[line] = top | Scintilla::SC_FOLDLEVELHEADERFLAG;
        if (&token != tokens.data() && (&token - 1)->kind == Kind::Divider && line > 0 && levels[line - 1] == top + 1)
            levels[line - 1] = top;
    }
    const bool haveChanged = levels != m_foldLevels;
    for (line = 0; haveChanged && line < sizeOf(levels); ++line)
        m_pane.SendScintilla(Scintilla::SCI_SETFOLDLEVEL, line, levels[line]);
    m_foldLevels = std::move(levels);
}

} // namespace pw
