#include "intent/choicelist.h"

#include "common/widgets.h"

namespace pw {

ChoiceList::ChoiceList(const QString& name) {
    named(this, name);
    setFrameShape(NoFrame);
    setWordWrap(true);
    setSpacing(2);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    for (const auto opened : {&QListWidget::itemClicked, &QListWidget::itemActivated}) {
        connect(this, opened, this, [this](const QListWidgetItem* line) {
            if (const int number = m_lines[row(line)].number; number >= 0)
                emit chosen(number);
        });
    }
}

/// Items are kept, so that the list does not lose its place while results come in.
void ChoiceList::setLines(const std::vector<Line>& lines, const QString& emptyText) {
    if (lines == m_lines && emptyText == m_emptyText)
        return;
    m_lines = lines;
    m_emptyText = emptyText;
    while (count() > sizeOf(lines))
        delete takeItem(count() - 1);
    for (int index = 0; index < sizeOf(lines); ++index) {
        const Line& line = lines[index];
        QListWidgetItem* shown = index < count() ? item(index) : new QListWidgetItem(this);
        shown->setText(line.text);
        shown->setData(Qt::ForegroundRole, line.color.isValid() ? QVariant(line.color) : QVariant());
        shown->setFlags(line.number >= 0 ? Qt::ItemIsEnabled | Qt::ItemIsSelectable : Qt::NoItemFlags);
    }
    viewport()->update();
}

void ChoiceList::paintEvent(QPaintEvent* event) {
    QListWidget::paintEvent(event);
    if (count() == 0)
        paintEmptyState(viewport(), m_emptyText);
}

} // namespace pw
