#include "play/playview.h"

#include "base/basics.h"
#include "common/widgets.h"

#include <QKeyEvent>

namespace pw {
namespace {

std::optional<Move> moveOfKey(int key) {
    const QHash<int, Move> keys{
        {Qt::Key_Up, Move::Up},        {Qt::Key_W, Move::Up},          {Qt::Key_Down, Move::Down},
        {Qt::Key_S, Move::Down},       {Qt::Key_Left, Move::Left},     {Qt::Key_A, Move::Left},
        {Qt::Key_Right, Move::Right},  {Qt::Key_D, Move::Right},       {Qt::Key_X, Move::Action},
        {Qt::Key_Space, Move::Action}, {Qt::Key_Return, Move::Action}, {Qt::Key_C, Move::Action},
        {Qt::Key_Z, Move::Undo},       {Qt::Key_U, Move::Undo},        {Qt::Key_R, Move::Restart},
        {Qt::Key_Q, Move::DigLeft},    {Qt::Key_E, Move::DigRight},    {Qt::Key_T, Move::Tick}};
    return keys.contains(key) ? std::optional(keys[key]) : std::nullopt;
}

} // namespace

QRect cameraOf(const Game& game, const Board& board, const QRect& previous) {
    const QSize screen = game.prelude.flickScreen.isEmpty() ? game.prelude.zoomScreen : game.prelude.flickScreen;
    if (screen.isEmpty())
        return board.rect();
    for (int x = 0; x < board.width(); ++x) {
        for (int y = 0; y < board.height(); ++y) {
            if (!game.player.accepts(board[QPoint(x, y)]))
                continue;
            const QPoint flicked(x / screen.width() * screen.width(), y / screen.height() * screen.height());
            const QPoint zoomed(std::max(0, std::min(x - screen.width() / 2, board.width() - screen.width())),
                                std::max(0, std::min(y - screen.height() / 2, board.height() - screen.height())));
            return QRect(game.prelude.flickScreen.isEmpty() ? zoomed : flicked, screen) & board.rect();
        }
    }
    return (board.rect().contains(previous) ? previous : QRect({}, screen)) & board.rect();
}

PlayView::PlayView(Playthrough& play) : m_play(play) {
    named(this, "Game");
    setAccessibleDescription("Arrows or WASD move, X is the action, Z undoes, and R restarts.");
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(160, 100);
    connect(&play, &Playthrough::changed, this, qOverload<>(&QWidget::update));
}

void PlayView::paintWords(QPainter& painter, const QString& large, const QString& small, const QString& prompt) const {
    const QRect area = rect().adjusted(24, 12, -24, -12);
    QFont big = font();
    big.setPointSizeF(big.pointSizeF() * (large.size() < 60 ? 1.9 : 1.3));
    painter.setPen(QColor(m_play.game()->prelude.textColor));
    painter.drawText(area, Qt::AlignHCenter | Qt::AlignBottom, prompt);
    painter.setFont(big);
    QRect used;
    painter.drawText(area.adjusted(0, 0, 0, -30), Qt::AlignCenter | Qt::TextWordWrap, large, &used);
    painter.setFont(font());
    painter.drawText(QRect(area.left(), used.bottom() + 8, area.width(), area.height()),
                     Qt::AlignHCenter | Qt::TextWordWrap, small);
}

void PlayView::paintEvent(QPaintEvent* /*event*/) {
    const GamePtr& game = m_play.game();
    if (!game)
        return;
    QPainter painter(this);
    painter.fillRect(rect(), QColor(game->prelude.backgroundColor));
    const Prelude& prelude = game->prelude;
    switch (m_play.phase()) {
    case Playthrough::Phase::Title:
        return paintWords(painter, prelude.title.isEmpty() ? "Untitled" : prelude.title,
                          prelude.author.isEmpty() ? "" : "by " + prelude.author, "X to start");
    case Playthrough::Phase::Message: return paintWords(painter, m_play.message(), {}, "X to go on");
    case Playthrough::Phase::End: return paintWords(painter, "The end", {}, "X for the title, Esc to edit");
    default: break;
    }
    paintLevel(painter);
    if (m_play.phase() == Playthrough::Phase::Won)
        paintBand(painter, QColor(0x1E7F45),
                  m_play.level() >= 0 ? "Won! X to go on, R to play again" : "Won! R to play again, Esc to go back");
    else if (m_play.phase() == Playthrough::Phase::Lost)
        paintBand(painter, QColor(0xA3303B), "Lost. R to play again, Z to go back a second");
    else if (m_play.isPaused())
        paintBand(painter, QColor(0x3A4252), "Paused");
}

void PlayView::paintLevel(QPainter& painter) {
    const GamePtr& game = m_play.game();
    const Scene scene = runsInFrames() ? m_play.session()->scene() : Scene{m_play.board()};
    m_image.show(game, scene.board);
    m_camera = cameraOf(*game, scene.board, m_camera);
    const int side = game->traits.tileSize;
    const QRectF room = QRectF(rect()).adjusted(8, 8, -8, -8);
    if (game->traits.isPixelArt()) {
        m_shown =
            drawCrisply(painter, m_image.image().copy(QRect(m_camera.topLeft() * side, m_camera.size() * side)), room);
    } else {
        m_shown.setSize(QSizeF(scene.board.size()).scaled(room.size(), Qt::KeepAspectRatio));
        m_shown.moveCenter(room.center());
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(m_shown, m_image.image());
    }
    drawFigures(painter, *game, scene, m_shown);
}

void PlayView::paintBand(QPainter& painter, const QColor& color, const QString& text) const {
    const QRect band(0, height() - 2 * fontMetrics().height(), width(), 2 * fontMetrics().height());
    painter.fillRect(band, color);
    painter.setPen(Qt::white);
    painter.drawText(band, Qt::AlignCenter, text);
}

/// In play, Ctrl+Z means the last move, not an edit that is out of sight.
bool PlayView::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && static_cast<QKeyEvent*>(event)->matches(QKeySequence::Undo)) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void PlayView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Undo) && m_play.game())
        return emit pressed(Move::Undo);
    const std::optional<Move> meant = moveOfKey(event->key());
    if (!meant || event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier) || !m_play.game() ||
        (*meant >= Move::DigLeft && !m_play.game()->traits.hasDigging()) ||
        (*meant == Move::Tick && !m_play.goesTickByTick()))
        return QWidget::keyPressEvent(event);
    const Move move = *meant;
    if (runsInFrames() && move <= Move::Right && !m_play.goesTickByTick())
        return event->isAutoRepeat() ? void() : hold(move, true);
    const Prelude& prelude = m_play.game()->prelude;
    const bool isTooSoon = secondsSince(m_lastPress) < prelude.keyRepeatInterval;
    const bool isHeldAction =
        move == Move::Action && (prelude.noRepeatAction || m_play.phase() != Playthrough::Phase::Level);
    const bool isThrottled = prelude.throttleMovement && move == m_lastMove && move <= Move::Right;
    if ((event->isAutoRepeat() && isHeldAction) || ((event->isAutoRepeat() || isThrottled) && isTooSoon))
        return;
    m_lastPress = Clock::now();
    m_lastMove = move;
    emit pressed(move);
}

void PlayView::keyReleaseEvent(QKeyEvent* event) {
    if (const std::optional<Move> move = moveOfKey(event->key());
        move && contains(m_held, *move) && !event->isAutoRepeat())
        hold(*move, false);
}

void PlayView::focusOutEvent(QFocusEvent* /*event*/) {
    while (!m_held.empty())
        hold(m_held.back(), false);
}

/// Of two opposite keys, the later counts.
void PlayView::hold(Move move, bool isDown) {
    std::erase(m_held, move);
    if (isDown)
        m_held.push_back(move);
    Steering steering;
    for (const Move held : m_held) {
        const QPoint step = stepOf(static_cast<Direction>(held));
        steering.keys = step.x() != 0 ? QPoint(step.x(), steering.keys.y()) : QPoint(steering.keys.x(), step.y());
    }
    emit steered(steering);
}

void PlayView::mousePressEvent(QMouseEvent* event) {
    if (m_play.game() && m_play.phase() != Playthrough::Phase::Level)
        emit pressed(Move::Action);
    else if (isSteeredByMouse() && (event->button() == Qt::LeftButton || event->button() == Qt::RightButton))
        emit pressed(event->button() == Qt::LeftButton ? Move::DigLeft : Move::DigRight);
}

void PlayView::mouseMoveEvent(QMouseEvent* event) {
    if (!hasMouseTracking() || !isSteeredByMouse() || !m_shown.contains(event->position()) || m_play.isPaused())
        return;
    const QPointF cell = (event->position() - m_shown.topLeft()) * m_camera.width() / m_shown.width();
    emit steered({{},
                  QPoint(std::min(static_cast<int>(cell.x()), m_camera.right()),
                         std::min(static_cast<int>(cell.y()), m_camera.bottom()))});
}

} // namespace pw
