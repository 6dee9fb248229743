#include "intent/comparepage.h"

#include "common/theme.h"
#include "common/widgets.h"

#include <QKeyEvent>

namespace pw {

ComparePage::ComparePage() : m_caption(noteLabel(tr("Comparison caption"))) {
    named(this, tr("Comparison"))->setFocusPolicy(Qt::StrongFocus);
    auto* leave = named(new QToolButton, tr("Leave the comparison"));
    leave->setText(tr("Edit"));
    leave->setIcon(theme::icon("edit"));
    leave->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    leave->setToolTip(tr("Back to Editing (Esc)"));
    named(m_run, tr("Run or pause the comparison"))->setToolTip(tr("Run or Pause (Space)"));
    for (QToolButton* button : {leave, m_run}) {
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::NoFocus);
    }
    named(m_slider, tr("Move shown"))->setFocusPolicy(Qt::NoFocus);
    QWidget* bar = row({leave, m_run, m_slider}, 2);
    bar->layout()->setContentsMargins(4, 4, 10, 4);
    stack(this, {bar, m_boards, m_caption}, 1);
    connect(leave, &QToolButton::clicked, this, &ComparePage::left);
    connect(m_run, &QToolButton::clicked, this, [this] { setPlaying(!isPlaying()); });
    connect(m_slider, &QSlider::actionTriggered, this, [this] { setPlaying(false); });
    connect(m_slider, &QSlider::valueChanged, this, qOverload<>(&QWidget::update));
    connect(&m_timer, &QTimer::timeout, this, &ComparePage::playOn);
}

void ComparePage::present(Comparison comparison) {
    // However long the play is, the point is reached within some seconds.
    constexpr int millisecondsInAll = 5'000;
    m_comparison = std::move(comparison);
    int length = 0;
    for (const Comparison::Side& side : m_comparison.sides)
        length = std::max(length, side.record.length());
    m_slider->setRange(0, length);
    m_slider->setValue(0);
    m_caption->setText(m_comparison.caption);
    m_timer.setInterval(std::clamp(millisecondsInAll / std::max(1, m_comparison.pauseAt), 10, 180));
    setPlaying(true);
    update();
}

void ComparePage::setPlaying(bool isPlaying) {
    if (isPlaying && shownMove() == m_slider->maximum())
        m_slider->setValue(0);
    if (isPlaying)
        m_timer.start();
    else
        m_timer.stop();
    m_run->setIcon(theme::icon(isPlaying ? "pause" : "play"));
}

void ComparePage::playOn() {
    m_slider->setValue(shownMove() + 1);
    if (shownMove() == m_comparison.pauseAt || shownMove() == m_slider->maximum())
        setPlaying(false);
}

void ComparePage::keyPressEvent(QKeyEvent* event) {
    switch (event->key()) {
    case Qt::Key_Escape: return emit left();
    case Qt::Key_Space:
    case Qt::Key_P: return setPlaying(!isPlaying());
    case Qt::Key_Left:
    case Qt::Key_Comma: return m_slider->triggerAction(QSlider::SliderSingleStepSub);
    case Qt::Key_Right:
    case Qt::Key_Period: return m_slider->triggerAction(QSlider::SliderSingleStepAdd);
    case Qt::Key_Home: return m_slider->triggerAction(QSlider::SliderToMinimum);
    case Qt::Key_End: return m_slider->triggerAction(QSlider::SliderToMaximum);
    default: QWidget::keyPressEvent(event);
    }
}

void ComparePage::hideEvent(QHideEvent* event) {
    setPlaying(false);
    if (!event->spontaneous()) {
        m_comparison = {};
        m_images = {};
    }
}

void ComparePage::paintEvent(QPaintEvent* /*event*/) {
    const int count = sizeOf(m_comparison.sides);
    if (count == 0)
        return;
    QPainter painter(this);
    const QRect all = m_boards->geometry();
    const QSize board = m_comparison.sides.front().record.start.size();
    const QSize abreast(all.width() / count, all.height());
    const QSize stacked(all.width(), all.height() / count);
    const auto widthIn = [&](QSize room) {
        return board.scaled(room - QSize(0, fontMetrics().height()), Qt::KeepAspectRatio).width();
    };
    const bool isAbreast = widthIn(abreast) >= widthIn(stacked);
    for (int index = 0; index < count; ++index) {
        const QPoint offset = isAbreast ? QPoint(abreast.width(), 0) : QPoint(0, stacked.height());
        paintSide(painter, index,
                  QRect(all.topLeft() + index * offset, isAbreast ? abreast : stacked).adjusted(6, 2, -6, -2));
    }
}

void ComparePage::paintSide(QPainter& painter, int index, const QRect& room) {
    const Comparison::Side& side = m_comparison.sides[index];
    const int move = std::min(shownMove(), side.record.length());
    const int line = fontMetrics().height() + 4;
    const Board board = side.record.boardAfter(move);
    m_images[index].show(m_comparison.game, board);
    const QRectF picture = drawCrisply(painter, m_images[index].image(), room.adjusted(0, line, 0, 0));
    for (const Comparison::Mark& mark : side.marks) {
        if (move >= mark.fromMove)
            frameCell(painter, picture, board.size(), mark.cell, theme::caution());
    }
    const bool isWon = move == side.record.length() && side.record.isWon;
    painter.setPen(isWon ? theme::good() : palette().color(QPalette::Text));
    const QString words = isWon ? tr("%1: won in %n move(s)", nullptr, move).arg(side.title)
                                : tr("%1: move %2 of %3").arg(side.title).arg(move).arg(side.record.length());
    painter.drawText(QRectF(room.left(), picture.top() - line, room.width(), line), Qt::AlignCenter, words);
}

} // namespace pw
