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

PlayView::PlayView(Playthrough& play) : m_play(play) {
    named(this, tr("Game"));
    setAccessibleDescription(tr("Arrows or WASD move, X is the action, Z undoes, and R restarts."));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(160, 100);
    connect(&play, &Playthrough::changed, this, qOverload<>(&QWidget::update));
}

void PlayView::showStep(std::shared_ptr<const StepPicture> step) {
    m_step = std::move(step);
    update();
}

QPointF PlayView::centreOf(QPoint cell) const {
    return m_shown.topLeft() +
           (QPointF(cell - m_camera.topLeft()) + QPointF(0.5, 0.5)) * m_shown.width() / m_camera.width();
}

QPoint PlayView::cellAt(QPointF position) const {
    const QPointF cell = (position - m_shown.topLeft()) * m_camera.width() / m_shown.width();
    return m_camera.topLeft() + QPoint(std::min(static_cast<int>(cell.x()), m_camera.width() - 1),
                                       std::min(static_cast<int>(cell.y()), m_camera.height() - 1));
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
    if (m_step) {
        paintLevel(painter);
        m_step->paintMarks(painter, m_shown, m_camera);
        return paintBand(painter, QColor(0x5B3F9E), m_step->caption);
    }
    switch (m_play.phase()) {
    case Playthrough::Phase::Title:
        return paintWords(painter, prelude.title.isEmpty() ? tr("Untitled") : prelude.title,
                          prelude.author.isEmpty() ? "" : tr("by %1").arg(prelude.author), tr("X to start"));
    case Playthrough::Phase::Message: return paintWords(painter, m_play.message(), {}, tr("X to go on"));
    case Playthrough::Phase::End: return paintWords(painter, tr("The end"), {}, tr("X for the title, Esc to edit"));
    default: break;
    }
    paintLevel(painter);
    if (m_play.phase() == Playthrough::Phase::Won)
        paintBand(painter, QColor(0x1E7F45),
                  m_play.level() >= 0 ? tr("Won! X to go on, R to play again")
                                      : tr("Won! R to play again, Esc to go back"));
    else if (m_play.phase() == Playthrough::Phase::Lost)
        paintBand(painter, QColor(0xA3303B), tr("Lost. R to play again, Z to go back a second"));
    else if (m_play.isPaused())
        paintBand(painter, QColor(0x3A4252), tr("Paused"));
}

void PlayView::paintLevel(QPainter& painter) {
    const GamePtr& game = m_step ? m_step->game : m_play.game();
    const Scene scene = m_step           ? Scene{m_step->snapshot.board}
                        : runsInFrames() ? m_play.session()->scene()
                                         : Scene{m_play.board()};
    m_image.show(game, scene.board);
    m_camera = cameraOf(*game, scene.board, m_camera);
    // A rule may fire on another screen than the player's.
    if (m_step && !m_step->matched.empty() &&
        std::none_of(m_step->matched.begin(), m_step->matched.end(),
                     [this](QPoint cell) { return m_camera.contains(cell); }))
        m_camera = scene.board.rect();
    const int side = game->traits.tileSize;
    const QRectF room = QRectF(rect()).adjusted(8, 8, -8, m_step ? -2 * fontMetrics().height() - 4 : -8);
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
    painter.drawText(band, Qt::AlignCenter, fontMetrics().elidedText(text, Qt::ElideRight, width()));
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
    const bool showsBoard = m_step || m_play.phase() == Playthrough::Phase::Level;
    if (showsBoard && !runsInFrames() && m_shown.contains(event->position()))
        emit cellClicked(cellAt(event->position()));
    else if (m_play.game() && !showsBoard && m_play.phase() != Playthrough::Phase::Loading)
        emit pressed(Move::Action);
    else if (isSteeredByMouse() && (event->button() == Qt::LeftButton || event->button() == Qt::RightButton))
        emit pressed(event->button() == Qt::LeftButton ? Move::DigLeft : Move::DigRight);
}

void PlayView::mouseMoveEvent(QMouseEvent* event) {
    if (!hasMouseTracking() || !isSteeredByMouse() || !m_shown.contains(event->position()) || m_play.isPaused())
        return;
    emit steered({{}, cellAt(event->position())});
}

} // namespace pw
