#include "common/cardview.h"

#include "common/widgets.h"

#include <QKeyEvent>
#include <QPainter>

namespace pw {

CardView::CardView(const QString& name) {
    named(this, name);
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setUniformItemSizes(true);
    setVerticalScrollMode(ScrollPerPixel);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn); // Its coming and going would move the cards.
    setFrameShape(NoFrame);
    setMouseTracking(true);
    viewport()->setAttribute(Qt::WA_Hover);
    viewport()->setBackgroundRole(QPalette::AlternateBase);
    setContextMenuPolicy(Qt::CustomContextMenu);
    connect(this, &QListView::doubleClicked, this, &CardView::cardOpened);
}

void CardView::setEmptyText(const QString& text) {
    m_emptyText = text;
    viewport()->update();
}

void CardView::updateOrderFrozen() {
    const bool isOrderFrozen =
        m_isPointedAt || (m_hasFocus && selectionModel() != nullptr && selectionModel()->hasSelection());
    if (isOrderFrozen == m_isOrderFrozen)
        return;
    m_isOrderFrozen = isOrderFrozen;
    emit orderFrozenChanged(isOrderFrozen);
}

void CardView::reset() {
    QListView::reset();
    m_isPointedAt = false;
    updateOrderFrozen();
}

bool CardView::event(QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::Leave) {
        m_isPointedAt = false;
        updateOrderFrozen();
        emit pointerLeft();
    } else if (type == QEvent::FocusIn || type == QEvent::FocusOut) {
        m_hasFocus = type == QEvent::FocusIn || static_cast<QFocusEvent*>(event)->reason() == Qt::PopupFocusReason;
        updateOrderFrozen();
    }
    return QListView::event(event);
}

void CardView::mouseMoveEvent(QMouseEvent* event) {
    m_isPointedAt = true;
    updateOrderFrozen();
    QListView::mouseMoveEvent(event);
}

void CardView::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QListView::selectionChanged(selected, deselected);
    // A card may be losing its selection on its way out of the model, which is no moment to sort the others.
    if (!selected.isEmpty())
        updateOrderFrozen();
}

void CardView::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        emit cardOpened();
    else
        QListView::keyPressEvent(event);
}

void CardView::resizeEvent(QResizeEvent* event) {
    QListView::resizeEvent(event);
    if (event->size() != event->oldSize())
        scheduleDelayedItemsLayout();
}

void CardView::paintEvent(QPaintEvent* event) {
    QListView::paintEvent(event);
    if (model()->rowCount() == 0)
        paintEmptyState(viewport(), m_emptyText);
}

QSize CardView::cardSize(const QStyleOptionViewItem& option, int leastWidth, int linesOfWords) {
    const auto* view = qobject_cast<const QAbstractScrollArea*>(option.widget);
    const QSize room = view != nullptr ? view->viewport()->size() - QSize(1, 0) : QSize();
    const int words = linesOfWords * option.fontMetrics.height();
    // Whole cards fill the room both ways. In a low gallery, one whole row is better than a larger one cut off.
    const auto share = [](int length, int least) { return std::max(least, length / std::max(1, length / least)); };
    return {share(room.width(), leastWidth),
            std::min(share(room.height(), std::clamp(room.height(), 100 + words, 136 + words)), 180 + words)};
}

QRect CardView::paintFrame(QPainter& painter, const QStyleOptionViewItem& option) {
    const bool isSelected = option.state.testFlag(QStyle::State_Selected);
    const bool isLit = isSelected || option.state.testAnyFlags(QStyle::State_MouseOver | QStyle::State_HasFocus);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(option.palette.base());
    painter.setPen(QPen(option.palette.color(QPalette::Active, isLit ? QPalette::Highlight : QPalette::Mid),
                        isSelected ? 2.5 : 1));
    painter.drawRoundedRect(QRectF(option.rect).adjusted(4.5, 4.5, -1.5, -1.5), 6, 6);
    painter.restore();
    return option.rect.adjusted(11, 10, -8, -6);
}

} // namespace pw
