#pragma once

#include "common/boardimage.h"
#include "intent/comparison.h"

#include <QLabel>
#include <QSlider>
#include <QTimer>
#include <QToolButton>

namespace pw {

/// Plays a Comparison in the place of the canvas. The arrows and the slider step through it.
class ComparePage : public QWidget {
    Q_OBJECT

public:
    ComparePage();

    void present(Comparison comparison);
    const Comparison& comparison() const { return m_comparison; }
    int shownMove() const { return m_slider->value(); }
    bool isPlaying() const { return m_timer.isActive(); }

signals:
    void left();

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void setPlaying(bool isPlaying);
    void playOn();
    void paintSide(QPainter& painter, int index, const QRect& room);

    Comparison m_comparison;
    std::array<BoardImage, 2> m_images;
    QWidget* m_boards = new QWidget; ///< Only keeps the room for them.
    QToolButton* m_run = new QToolButton;
    QSlider* m_slider = new QSlider(Qt::Horizontal);
    QLabel* m_caption;
    QTimer m_timer;
};

} // namespace pw
