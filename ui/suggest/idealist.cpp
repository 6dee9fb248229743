#include "suggest/idealist.h"

#include "common/theme.h"
#include "common/widgets.h"
#include "document/levelediting.h"

#include <QPushButton>

namespace pw {

IdeaList::IdeaList(Document& document)
    : m_document(document), m_pattern(named(new QLineEdit, tr("Pattern"))),
      m_wish(comboBox(tr("Whether the pattern has to occur"), {tr("must occur"), tr("must not")})),
      m_list(named(new QListWidget, tr("Ideas"))), m_note(noteLabel(tr("Note on the ideas"))) {
    auto* addButton = named(new QPushButton(tr("Add")), tr("Add the idea"));
    auto* removeButton = named(new QPushButton(tr("Remove")), tr("Remove the idea"));
    m_pattern->setPlaceholderText("[ Crate Target ]");
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setWordWrap(true);
    m_list->setMinimumHeight(fontMetrics().height());
    QWidget* fields = new QWidget;
    stack(fields, {m_pattern, row({m_wish, addButton, removeButton}, 0)}, -1);
    fields->layout()->setContentsMargins(4, 4, 4, 4);
    fields->layout()->setSpacing(4);
    stack(this, {fields, m_list, m_note}, 1);
    setFocusProxy(m_pattern);
    removeButton->setEnabled(false);
    connect(m_list, &QListWidget::currentRowChanged, removeButton,
            [removeButton](int row) { removeButton->setEnabled(row >= 0); });
    connect(m_pattern, &QLineEdit::returnPressed, this, &IdeaList::add);
    connect(addButton, &QPushButton::clicked, this, &IdeaList::add);
    connect(removeButton, &QPushButton::clicked, this, &IdeaList::removeChosen);
    connect(&document, &Document::gameChanged, this, &IdeaList::refresh);
    connect(&document, &Document::levelChanged, this, &IdeaList::refresh);
    refresh();
}

void IdeaList::setSpoilers(bool areAllowed) {
    m_allowsSpoilers = areAllowed;
    refresh();
}

void IdeaList::showNotice(const QString& text, bool isFault) {
    QPalette colors;
    colors.setColor(QPalette::WindowText, isFault ? theme::bad() : theme::faint());
    m_note->setPalette(colors);
    m_note->setText(text);
}

void IdeaList::refresh() {
    setEnabled(m_document.level() >= 0);
    m_list->clear();
    for (const WrittenIdea& idea : ideas()) {
        const QString words = (idea.mustOccur ? tr("%1 must occur") : tr("%1 must not occur")).arg(idea.text);
        m_list->addItem(m_allowsSpoilers ? words : tr("An idea that No Spoilers hides"));
    }
    showNotice(tr("An idea is the left side of a rule. Suggestions and the intent are held to it."), false);
}

void IdeaList::change(const QString& name, const std::function<void(std::vector<WrittenIdea>&)>& edit) {
    const auto work = [this, name, edit] {
        levelediting::requireLevel(m_document);
        LevelNotes notes = m_document.notes();
        std::vector<WrittenIdea> changed = ideas();
        edit(changed);
        notes.ideas = storedForm(changed);
        levelediting::setNotes(m_document, name, m_document.level(), notes);
    };
    m_document.commands().add({name, [this, work] {
                                   if (const std::optional<QString> failure = failureOf(work))
                                       showNotice(*failure, true);
                               }});
}

void IdeaList::add() {
    const WrittenIdea idea{m_pattern->text().simplified(), m_wish->currentIndex() == 0};
    change(tr("Add Idea"), [this, idea](std::vector<WrittenIdea>& all) {
        std::erase_if(all, [&](const WrittenIdea& other) { return other.text == idea.text; });
        all.push_back(idea);
        ideasFrom(all, *m_document.game());
        m_pattern->clear();
    });
}

void IdeaList::removeChosen() {
    change(tr("Remove Idea"), [row = m_list->currentRow()](std::vector<WrittenIdea>& all) {
        if (row >= 0 && row < sizeOf(all))
            all.erase(all.begin() + row);
    });
}

} // namespace pw
