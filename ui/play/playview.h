#pragma once

#include "common/boardimage.h"
#include "play/keyrepeater.h"
#include "play/playthrough.h"
#include "play/steppicture.h"

#include <QWidget>

namespace pw {

/// Draws a playthrough, and turns keys into moves.
class PlayView : public QWidget {
    Q_OBJECT

public:
    explicit PlayView(Playthrough& play);
    void setFollowsPointer(bool follows) { setMouseTracking(follows); }
    /// A tester goes on after a win, and has no editor to go back to.
    void enableTesterMode() { m_isForATester = true; }
    /// Null goes back to the live board.
    void showStep(std::shared_ptr<const StepPicture> step);
    const StepPicture* step() const { return m_step.get(); }
    /// Where a cell was last drawn.
    QPointF centreOf(QPoint cell) const;
    /// In the level select.
    QRect rectOfChapter(int chapter) const;

signals:
    void cellClicked(QPoint cell);
    void pressed(Move move);
    void steered(const Steering& steering);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    bool isSteeredByMouse() const { return m_play.game() && m_play.game()->offers().mouseSteering != nullptr; }
    bool runsInFrames() const { return m_play.game() && m_play.game()->traits.runsInFrames(); }
    void pressKey(Move move);
    void hold(Move move, bool isDown);
    QPoint cellAt(QPointF position) const;
    GamePtr gameAsItLooks();
    void paintLevel(QPainter& painter);
    void paintChapters(QPainter& painter) const;
    void paintBanner(QPainter& painter, const QColor& color, const QString& text) const;
    void paintWords(QPainter& painter, const QString& large, const QString& small, const QString& prompt) const;

    Playthrough& m_play;
    std::shared_ptr<const StepPicture> m_step;
    BoardImage m_image;
    QRect m_camera;
    QRectF m_shown;                           ///< Where the board was last drawn.
    std::pair<GamePtr, GamePtr> m_recoloured; ///< A game, and the same in another palette.
    std::optional<Move> m_drag;               ///< The last move of a button that is down.
    Moves m_held;                             ///< That steer a game that runs in frames.
    KeyRepeater m_repeater;
    Clock::time_point m_lastPress;
    Move m_lastMove = Move::Tick;
    bool m_isForATester = false;
};

} // namespace pw
