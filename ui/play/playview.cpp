#include "play/playview.h"

#include "base/basics.h"
#include "common/widgets.h"
#include "game/offers/mousesteering.h"
#include "game/offers/recolouring.h"

#include <QKeyEvent>
#include <QtMath>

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

/// To the neighbouring cell, along the longer part of the way.
QPoint firstStepOf(QPoint way) {
    if (std::abs(way.x()) >= std::abs(way.y()))
        return {way.x() > 0 ? 1 : -1, 0};
    return {0, way.y() > 0 ? 1 : -1};
}

QString statusOfChapter(const GameProgress& progress, const Game& game, int chapter) {
    if (progress.isSolved(chapter))
        return PlayView::tr("solved");
    return progress.isOpen(game, chapter) ? QString() : PlayView::tr("locked");
}

/// The lower half of each row of the sprites' pixels is left out, where the rows are high enough to halve.
void paintScanlines(QPainter& painter, const QRectF& board, int rows, const QColor& background) {
    const qreal height = board.height() / rows;
    const qreal gap = std::floor(height / 2);
    for (int row = 1; row <= rows && gap > 0; ++row)
        painter.fillRect(QRectF(board.left(), board.top() + row * height - gap, board.width(), gap), background);
}

} // namespace

PlayView::PlayView(Playthrough& play) : m_play(play) {
    named(this, tr("Game"));
    setAccessibleDescription(tr("Arrows or WASD move, X is the action, Z undoes, and R restarts."));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(160, 100);
    connect(&play, &Playthrough::changed, this, qOverload<>(&QWidget::update));
    // A key that is still down from the last screen must not dismiss the next.
    connect(&play, &Playthrough::stopped, &m_repeater, &KeyRepeater::releaseAll);
    connect(&m_repeater, &KeyRepeater::repeated, this, [this](Move move) {
        if (m_play.phase() == Playthrough::Phase::Level || move != Move::Action)
            emit pressed(move);
    });
}

void PlayView::showStep(std::shared_ptr<const StepPicture> step) {
    m_step = std::move(step);
    update();
}

QPointF PlayView::centreOf(QPoint cell) const {
    const QPointF middle = QPointF(cell - m_camera.topLeft()) + QPointF(0.5, 0.5);
    return m_shown.topLeft() +
           QPointF(middle.x() * m_shown.width() / m_camera.width(), middle.y() * m_shown.height() / m_camera.height());
}

/// The nearest, for a position outside the board.
QPoint PlayView::cellAt(QPointF position) const {
    const QPointF inside = position - m_shown.topLeft();
    const auto along = [](qreal share, int cells) {
        return static_cast<int>(std::clamp(share * cells, 0.0, cells - 1.0));
    };
    return m_camera.topLeft() + QPoint(along(inside.x() / m_shown.width(), m_camera.width()),
                                       along(inside.y() / m_shown.height(), m_camera.height()));
}

/// The chosen one stays in view.
QRect PlayView::rectOfChapter(int chapter) const {
    const int line = 3 * fontMetrics().height() / 2;
    const int rows = std::max(1, height() / line - 2);
    const int count = sizeOf(m_play.game()->chapters);
    const int first = std::clamp(m_play.progress().chosen - rows / 2, 0, std::max(0, count - rows));
    const int margin = std::max(8, width() / 2 - 10 * line);
    return {margin, (height() - std::min(rows, count) * line) / 2 + (chapter - first) * line, width() - 2 * margin,
            line};
}

void PlayView::paintChapters(QPainter& painter) const {
    const Game& game = *m_play.game();
    painter.setPen(QColor(game.prelude.textColor));
    for (int chapter = 0; chapter < sizeOf(game.chapters); ++chapter) {
        const QRect row = rectOfChapter(chapter);
        const GameProgress& progress = m_play.progress();
        painter.setOpacity(progress.isOpen(game, chapter) ? 1 : 0.4);
        painter.drawText(row.adjusted(8, 0, -8, 0), Qt::AlignVCenter, game.chapters[chapter].name);
        painter.drawText(row.adjusted(8, 0, -8, 0), Qt::AlignVCenter | Qt::AlignRight,
                         statusOfChapter(progress, game, chapter));
        if (chapter == progress.chosen)
            painter.drawRect(row);
    }
}

void PlayView::paintWords(QPainter& painter, const QString& large, const QString& small, const QString& prompt) const {
    const QRect area = rect().adjusted(24, 12, -24, -12);
    QFont big = font();
    big.setPointSizeF(big.pointSizeF() * (large.size() < 60 ? 1.9 : 1.3));
    painter.setPen(QColor(m_play.settings().textColor));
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
    const Prelude& prelude = m_play.settings();
    painter.fillRect(rect(), QColor(prelude.backgroundColor));
    if (m_step) {
        paintLevel(painter);
        m_step->paintMarks(painter, m_shown, m_camera);
        return paintBanner(painter, QColor(0x5B3F9E), m_step->caption);
    }
    switch (m_play.phase()) {
    case Playthrough::Phase::Title:
        return paintWords(painter, prelude.title.isEmpty() ? tr("Untitled") : prelude.title,
                          prelude.author.isEmpty() ? "" : tr("by %1").arg(prelude.author), tr("X to start"));
    case Playthrough::Phase::Message:
        return paintWords(painter,
                          game->traits.dialect == Dialect::Next ? QString(m_play.message()).replace("\\n", "\n")
                                                                : m_play.message(),
                          {}, tr("X to go on"));
    case Playthrough::Phase::Select: return paintChapters(painter);
    case Playthrough::Phase::End:
        return paintWords(painter, tr("The end"), {},
                          m_isForATester ? tr("Thank you for playing.") : tr("X for the title, Esc to edit"));
    default: break;
    }
    paintLevel(painter);
    if (m_play.phase() == Playthrough::Phase::Won && m_isForATester)
        paintBanner(painter, QColor(0x1E7F45), tr("Won! X to go on"));
    else if (m_play.phase() == Playthrough::Phase::Won)
        paintBanner(painter, QColor(0x1E7F45),
                    m_play.level() >= 0 ? tr("Won! X to go on, R to play again")
                                        : tr("Won! R to play again, Esc to go back"));
    else if (m_play.phase() == Playthrough::Phase::Lost)
        paintBanner(painter, QColor(0xA3303B), tr("Lost. R to play again, Z to go back a second"));
    else if (m_play.isPaused())
        paintBanner(painter, QColor(0x3A4252), tr("Paused"));
}

GamePtr PlayView::gameAsItLooks() {
    const GamePtr& game = m_play.game();
    auto& [original, recoloured] = m_recoloured;
    if (m_play.settings().palette == game->prelude.palette)
        return game;
    const Recolouring* recolouring = game->offers().recolouring;
    const bool isCurrent = original == game && recoloured && recoloured->prelude.palette == m_play.settings().palette;
    if (!isCurrent) {
        original = game;
        recoloured = recolouring != nullptr ? recolouring->recolouredBy(m_play.settings()) : nullptr;
    }
    return recoloured ? recoloured : game;
}

void PlayView::paintLevel(QPainter& painter) {
    const GamePtr game = m_step ? m_step->game : gameAsItLooks();
    const bool hasScene = m_play.session() != nullptr && (runsInFrames() || game->prelude.hasStatusLine);
    Scene scene;
    if (m_step)
        scene.board = m_step->snapshot.board;
    else if (hasScene)
        scene = m_play.session()->scene();
    else
        scene.board = m_play.board();
    m_image.show(game, scene.board);
    m_camera = cameraOf(*game, scene.board, m_camera, &m_play.settings());
    // A rule may fire on another screen than the player's.
    if (m_step && !m_step->matched.empty() &&
        std::none_of(m_step->matched.begin(), m_step->matched.end(),
                     [this](QPoint cell) { return m_camera.contains(cell); }))
        m_camera = scene.board.rect();
    const int line = fontMetrics().height();
    const QRectF room = QRectF(rect()).adjusted(8, 8, -8, m_step || game->prelude.hasStatusLine ? -2 * line - 4 : -8);
    if (game->traits.isPixelArt()) {
        m_shown = drawCrisply(painter, m_image.image().copy(m_image.pixelsOf(m_camera)), room);
    } else {
        m_shown.setSize(QSizeF(scene.board.size()).scaled(room.size(), Qt::KeepAspectRatio));
        m_shown.moveCenter(room.center());
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(m_shown, m_image.image());
    }
    if (m_play.settings().hasScanlines)
        paintScanlines(painter, m_shown, m_image.pixelsOf(m_camera).height(),
                       QColor(m_play.settings().backgroundColor));
    drawFigures(painter, *game, scene, m_shown);
    painter.setPen(QColor(m_play.settings().textColor));
    if (game->prelude.hasStatusLine)
        painter.drawText(QRectF(0, m_shown.bottom(), width(), 2 * line), Qt::AlignCenter, scene.status);
}

void PlayView::paintBanner(QPainter& painter, const QColor& color, const QString& text) const {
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
        (*meant >= Move::DigLeft && !m_play.game()->traits.takes(*meant)) ||
        (*meant == Move::Tick && !m_play.goesTickByTick()))
        return QWidget::keyPressEvent(event);
    const Move move = *meant;
    // The system's own repeats begin late, and go at its pace and not the game's.
    if (event->isAutoRepeat())
        return;
    if (runsInFrames() && move <= Move::Right && !m_play.goesTickByTick())
        hold(move, true);
    else
        pressKey(move);
}

void PlayView::pressKey(Move move) {
    const Prelude& prelude = m_play.settings();
    const bool repeats = move == Move::Action ? !prelude.noRepeatAction && m_play.phase() == Playthrough::Phase::Level
                                              : move != Move::Restart;
    if (repeats)
        m_repeater.hold(move, prelude.keyRepeatInterval, prelude.throttleMovement);
    const bool isThrottled = prelude.throttleMovement && move == m_lastMove && move <= Move::Right;
    if (isThrottled && secondsSince(m_lastPress) < prelude.keyRepeatInterval)
        return;
    m_lastPress = Clock::now();
    m_lastMove = move;
    emit pressed(move);
}

void PlayView::keyReleaseEvent(QKeyEvent* event) {
    const std::optional<Move> move = moveOfKey(event->key());
    if (!move || event->isAutoRepeat())
        return;
    m_repeater.release(*move);
    if (contains(m_held, *move))
        hold(*move, false);
}

void PlayView::focusOutEvent(QFocusEvent* /*event*/) {
    m_repeater.releaseAll();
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
        if (step.x() != 0)
            steering.keys.setX(step.x());
        else
            steering.keys.setY(step.y());
    }
    emit steered(steering);
}

void PlayView::mousePressEvent(QMouseEvent* event) {
    const bool showsBoard = m_step || m_play.phase() == Playthrough::Phase::Level;
    const bool isOnBoard = showsBoard && !runsInFrames() && m_shown.contains(event->position());
    if (m_play.phase() == Playthrough::Phase::Select) {
        const QRect first = rectOfChapter(0);
        return m_play.enterChapter(qFloor((event->position().y() - first.top()) / first.height()));
    }
    if (isOnBoard && !m_step && m_play.game()->traits.hasMouse()) {
        // Ctrl stands in for the right button, as in a browser.
        const bool isRight = event->button() == Qt::RightButton || event->modifiers().testFlag(Qt::ControlModifier);
        const QPoint cell = cellAt(event->position());
        const Traits& traits = m_play.game()->traits;
        if (m_drag || !traits.takes(atCell(Move::Click, cell, isRight)) ||
            std::max(cell.x(), cell.y()) > mostCoordinate)
            return;
        if (traits.takes(atCell(Move::Drag, cell, isRight)))
            m_drag = atCell(Move::Press, cell, isRight);
        emit pressed(m_drag.value_or(atCell(Move::Click, cell, isRight)));
        return;
    }
    if (isOnBoard)
        emit cellClicked(cellAt(event->position()));
    else if (m_play.game() && !showsBoard && m_play.phase() != Playthrough::Phase::Loading)
        emit pressed(Move::Action);
    else if (isSteeredByMouse() && (event->button() == Qt::LeftButton || event->button() == Qt::RightButton))
        emit pressed(m_play.game()->offers().mouseSteering->moveOfButton(event->button() == Qt::RightButton));
}

void PlayView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->buttons() != Qt::NoButton || !m_drag)
        return;
    const Move last = *m_drag;
    m_drag.reset();
    emit pressed(atCell(Move::Release, cellOf(last), isRightButton(last)));
}

void PlayView::mouseMoveEvent(QMouseEvent* event) {
    // However fast the pointer is, a drag goes from each cell to a neighbour.
    const QPoint goal = m_drag ? cellAt(event->position()) : QPoint();
    while (m_drag && cellOf(*m_drag) != goal && std::max(goal.x(), goal.y()) <= mostCoordinate) {
        const QPoint step = firstStepOf(goal - cellOf(*m_drag));
        m_drag = atCell(Move::Drag, cellOf(*m_drag) + step, isRightButton(*m_drag));
        emit pressed(*m_drag);
    }
    if (!hasMouseTracking() || !isSteeredByMouse() || !m_shown.contains(event->position()) || m_play.isPaused())
        return;
    emit steered({{}, cellAt(event->position())});
}

} // namespace pw
