#pragma once

#include "common/boardimage.h"
#include "play/playthrough.h"

#include <QWidget>

namespace pw {

/// The cells that a flickscreen or zoomscreen game shows; `previous` if there is no player to follow.
QRect cameraOf(const Game& game, const Board& board, const QRect& previous);

/// Draws a playthrough, and turns keys into moves.
class PlayView : public QWidget {
    Q_OBJECT

public:
    explicit PlayView(Playthrough& play);

signals:
    void pressed(Move move);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    void paintWords(QPainter& painter, const QString& large, const QString& small, const QString& prompt) const;

    Playthrough& m_play;
    BoardImage m_image;
    QRect m_camera;
    Clock::time_point m_lastPress;
    Move m_lastMove = Move::Tick;
};

} // namespace pw
