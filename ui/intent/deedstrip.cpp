#include "intent/deedstrip.h"

#include "common/boardimage.h"
#include "common/cardview.h"
#include "common/theme.h"
#include "common/widgets.h"

#include <QKeyEvent>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace pw {
namespace {

enum DeedRole { PictureRole = Qt::UserRole, BoardSizeRole, CellRole, KeyRole, SkippedRole };

/// The board after the deed, and below it the box and the words. A click anywhere ticks it.
class DeedDelegate final : public QStyledItemDelegate {
public:
    explicit DeedDelegate(QListWidget* view) : QStyledItemDelegate(view), m_view(view) {}

    /// It is wide enough for the board at the largest whole scale that its height allows.
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        constexpr int margins = 20;
        const int line = option.fontMetrics.height();
        const int room = m_view->height() - m_view->horizontalScrollBar()->sizeHint().height() - 4;
        const int height = std::clamp(room, 6 * line, 12 * line);
        const QSize picture = index.data(PictureRole).value<QImage>().size().expandedTo({1, 1});
        const int scale = std::max(1, (height - 3 * line - margins) / picture.height());
        return {std::clamp(scale * picture.width() + margins, 11 * line, 16 * line), height};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const QRect inside = CardView::paintFrame(*painter, option);
        const int line = option.fontMetrics.height();
        const bool matters = index.data(Qt::CheckStateRole).toInt() == Qt::Checked;
        const bool isSkipped = index.data(SkippedRole).toBool();
        const QRect words(inside.left() + line + 4, inside.bottom() - 3 * line + 1, inside.width() - line - 4,
                          3 * line);
        painter->save();
        painter->setOpacity(matters ? 1 : 0.4);
        const QRectF picture =
            drawCrisply(*painter, index.data(PictureRole).value<QImage>(), inside.adjusted(0, 0, 0, -3 * line - 3));
        frameCell(*painter, picture, index.data(BoardSizeRole).toSize(), index.data(CellRole).toPoint(),
                  isSkipped ? theme::caution() : QColor(Qt::white));
        painter->setOpacity(1);
        QStyleOptionButton box;
        box.initFrom(m_view);
        box.rect = QRect(inside.left(), words.top(), line, line);
        box.state = QStyle::State_Enabled | (matters ? QStyle::State_On : QStyle::State_Off);
        m_view->style()->drawControl(QStyle::CE_CheckBox, &box, painter);
        if (isSkipped)
            painter->setPen(theme::caution());
        else
            painter->setPen(matters ? option.palette.color(QPalette::Text) : theme::faint());
        painter->drawText(words, Qt::TextWordWrap, index.data().toString());
        painter->restore();
    }

    bool editorEvent(QEvent* event, QAbstractItemModel* model, const QStyleOptionViewItem& /*option*/,
                     const QModelIndex& index) override {
        const bool isClick =
            event->type() == QEvent::MouseButtonRelease && static_cast<QMouseEvent*>(event)->button() == Qt::LeftButton;
        const bool isSpace =
            event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Space;
        const bool matters = index.data(Qt::CheckStateRole).toInt() == Qt::Checked;
        return (isClick || isSpace) && model->setData(index, matters ? Qt::Unchecked : Qt::Checked, Qt::CheckStateRole);
    }

private:
    QListWidget* m_view;
};

} // namespace

DeedStrip::DeedStrip() {
    named(this, tr("Deeds"))->setAccessibleDescription(tr("Space ticks a deed that every solution has to do."));
    setItemDelegate(new DeedDelegate(this));
    setFlow(LeftToRight);
    setFrameShape(NoFrame);
    setSelectionMode(NoSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(this, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        emit ticked(item->data(KeyRole).toString(), item->checkState() == Qt::Checked);
    });
}

void DeedStrip::resizeEvent(QResizeEvent* event) {
    QListWidget::resizeEvent(event);
    scheduleDelayedItemsLayout();
}

void DeedStrip::present(const GamePtr& game, const IntentFindingsPtr& findings) {
    const QSignalBlocker blocker(this);
    const auto reading = findings ? findings->reading : nullptr;
    if (reading != m_reading) {
        m_reading = reading;
        listPoints(game);
    }
    for (int point = 0; point < count(); ++point) {
        const std::vector<Bypass>& bypasses = findings->report.bypasses;
        const bool isSkipped = std::any_of(bypasses.begin(), bypasses.end(),
                                           [&](const Bypass& each) { return contains(each.skips, point); });
        item(point)->setData(SkippedRole, isSkipped);
        item(point)->setCheckState(m_reading->points[point].told.matters ? Qt::Checked : Qt::Unchecked);
        item(point)->setToolTip(
            plainToolTip(item(point)->text() + (isSkipped ? '\n' + tr("A bypass skips this.") : QString())));
    }
}

/// Items are kept, so that a tick loses neither the focus nor the place that the strip is scrolled to.
void DeedStrip::listPoints(const GamePtr& game) {
    const int wanted = m_reading ? sizeOf(m_reading->points) : 0;
    while (count() > wanted)
        delete takeItem(count() - 1);
    for (int point = 0; point < wanted; ++point) {
        const ToldDeed& told = m_reading->points[point].told;
        const Board board = m_reading->record.boardAfter(told.move);
        QListWidgetItem* shown = point < count() ? item(point) : new QListWidgetItem(this);
        shown->setText(told.words);
        shown->setData(PictureRole, imageOf(game, board));
        shown->setData(BoardSizeRole, board.size());
        shown->setData(CellRole, told.cell);
        shown->setData(KeyRole, told.key);
    }
}

} // namespace pw
