#include "source/findbar.h"

#include "base/basics.h"
#include "common/theme.h"
#include "common/widgets.h"
#include "document/levelediting.h"
#include "project/projectcomment.h"

#include <QKeyEvent>
#include <QRegularExpression>
#include <QToolButton>

namespace pw {

FindBar::FindBar(Document& document, SourceEditor& editor) : m_document(document), m_editor(editor) {
    const auto button = [this](const QString& name, const QString& icon, const auto& handler) {
        auto* made = named(new QToolButton, name);
        made->setText(name);
        made->setToolTip(name);
        made->setIcon(theme::icon(icon));
        made->setAutoRaise(!icon.isEmpty());
        connect(made, &QToolButton::clicked, this, handler);
        return made;
    };
    named(m_wanted, tr("Find"))->setPlaceholderText(tr("Find"));
    named(m_replacement, tr("Replace with"))->setPlaceholderText(tr("Replace with"));
    m_replaceRow = row({m_replacement, button(tr("Replace"), {}, [this] { replaceOne(); }),
                        button(tr("Replace All"), {}, [this] { replaceAll(); })},
                       0);
    stack(this,
          {row({m_wanted, button(tr("Previous"), "up", [this] { findNext(false); }),
                button(tr("Next"), "down", [this] { findNext(true); }), m_wholeWords,
                button(tr("Close"), "close", [this] { hide(); })},
               0),
           m_replaceRow},
          -1);
    layout()->setContentsMargins(4, 3, 4, 3);
    layout()->setSpacing(3);
    connect(m_wanted, &QLineEdit::textEdited, this, [this] { find(true, true); });
    connect(m_wanted, &QLineEdit::returnPressed, this, [this] { findNext(true); });
    connect(m_replacement, &QLineEdit::returnPressed, this, &FindBar::replaceOne);
    hide();
}

void FindBar::open(bool withReplacement) {
    if (const QString selected = m_editor.selectedText(); !selected.isEmpty() && !selected.contains('\n'))
        m_wanted->setText(selected);
    emit m_editor.showRequested();
    m_replaceRow->setVisible(withReplacement);
    show();
    m_wanted->setFocus();
    m_wanted->selectAll();
}

void FindBar::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Escape)
        return QWidget::keyPressEvent(event);
    hide();
    m_editor.setFocus();
}

void FindBar::findNext(bool isForwards) {
    if (m_wanted->text().isEmpty())
        open(false);
    else
        find(isForwards, false);
}

void FindBar::find(bool isForwards, bool mayStay) {
    int line = -1;
    int index = -1;
    int endLine = 0;
    int endIndex = 0;
    if (mayStay || !isForwards)
        m_editor.getSelection(&line, &index, &endLine, &endIndex);
    // PuzzleScript ignores letter case, so the search does too.
    const bool isFound =
        m_editor.findFirst(m_wanted->text(), false, false, m_wholeWords->isChecked(), true, isForwards, line, index);
    QPalette colors;
    if (!isFound && !m_wanted->text().isEmpty())
        colors.setColor(QPalette::Text, theme::bad());
    m_wanted->setPalette(colors);
}

QRegularExpression FindBar::pattern() const {
    const QString literal = QRegularExpression::escape(m_wanted->text());
    return QRegularExpression(m_wholeWords->isChecked() ? "(?<!\\w)" + literal + "(?!\\w)" : literal,
                              QRegularExpression::CaseInsensitiveOption |
                                  QRegularExpression::UseUnicodePropertiesOption);
}

void FindBar::replaceOne() {
    if (m_editor.hasSelectedText() && m_editor.selectedText().compare(m_wanted->text(), Qt::CaseInsensitive) == 0)
        m_editor.replaceSelectedText(m_replacement->text());
    findNext(true);
}

void FindBar::replaceAll() {
    if (m_wanted->text().isEmpty())
        return;
    emit m_document.aboutToBeUsed();
    // The project comment's own words, like "key" and "level", are not the designer's. Its names follow by themselves.
    const TextSpan comment = projectcomment::find(m_document.text()).value_or(TextSpan());
    std::vector<TextEdit> edits;
    for (const QRegularExpressionMatch& match : pattern().globalMatch(m_document.text())) {
        const TextSpan span{static_cast<int>(match.capturedStart()), static_cast<int>(match.capturedLength())};
        if (span.end() <= comment.offset || span.offset >= comment.end())
            edits.push_back({span, m_replacement->text()});
    }
    if (!edits.empty())
        levelediting::rewrite(m_document, tr("Replace All"), applyEdits(m_document.text(), edits));
    emit m_editor.notice(tr("Made %n replacement(s).", nullptr, sizeOf(edits)));
}

} // namespace pw
