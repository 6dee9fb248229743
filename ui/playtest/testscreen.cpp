#include "playtest/testscreen.h"

#include "common/widgets.h"
#include "playtest/resultwords.h"
#include "project/levelfinder.h"

#include <QEvent>

namespace pw {

TestScreen::TestScreen(QWidget& window, Scheduler& scheduler, Test test)
    : QWidget(&window), m_test(std::move(test)), m_play(scheduler), m_view(new PlayView(m_play)) {
    constexpr int millisecondsBetweenSaves = 3'000;
    setAutoFillBackground(true);
    setAttribute(Qt::WA_NoMousePropagation);
    m_view->enableTesterMode();
    stack(this, {m_view, createBar()}, 0);
    connect(m_view, &PlayView::pressed, this, &TestScreen::press);
    connect(m_view, &PlayView::steered, this, [this](const Steering& steering) {
        m_recorder.noteInput();
        m_play.steer(steering);
    });
    connect(&m_recorder, &Recorder::ratedChanged, this, &TestScreen::showRated);
    connect(&m_play, &Playthrough::changed, this,
            [this] { m_skip->setEnabled(m_play.session() != nullptr && m_play.phase() != Playthrough::Phase::Won); });
    connect(&m_saving, &QTimer::timeout, this, [this] {
        m_recorder.noteWaiting();
        if (m_recorder.hasNews())
            passOnRecords();
    });
    m_saving.start(millisecondsBetweenSaves);
    coverWindow();
    showRated();
    if (m_test.cards.empty())
        m_play.startAtTitle(m_test.game);
    else
        startNextCard();
}

QWidget* TestScreen::createBar() {
    auto* bar = new QWidget;
    auto* layout = new QHBoxLayout(bar);
    m_subject = named(plainLabel(), tr("Rated level"));
    layout->addWidget(m_subject);
    m_remark = named(new QLineEdit, tr("A remark on this level"));
    for (int rating = 1; rating <= bestRating; ++rating) {
        QToolButton* star =
            m_stars.emplace_back(named(new QToolButton, tr("I liked it: %1 of %2").arg(rating).arg(bestRating)));
        star->setToolTip(star->accessibleName());
        star->setAutoRaise(true);
        star->setStyleSheet("font-size: 16pt; color: #E0A92E");
        connect(star, &QToolButton::clicked, this, [this, rating] { m_recorder.rate(rating, m_remark->text()); });
        layout->addWidget(star);
    }
    m_remark->setMaxLength(longestRemark);
    m_remark->installEventFilter(this);
    connect(m_remark, &QLineEdit::textEdited, this,
            [this](const QString& text) { m_recorder.rate(m_recorder.rated()->rating, text); });
    connect(m_remark, &QLineEdit::returnPressed, m_view, qOverload<>(&QWidget::setFocus));
    layout->addWidget(m_remark, 1);
    m_skip = named(new QPushButton(tr("Skip This Level")), tr("Skip this level"));
    auto* end = named(new QPushButton(tr("End the Test")), tr("End the test"));
    connect(m_skip, &QPushButton::clicked, this, &TestScreen::skip);
    connect(end, &QPushButton::clicked, this, &TestScreen::finish);
    // A click must leave the keys with the game.
    for (QPushButton* button : {m_skip, end}) {
        button->setFocusPolicy(Qt::TabFocus);
        layout->addWidget(button);
    }
    QLabel* notice = noteLabel(tr("Test notice"));
    notice->setText(m_test.game->traits.keys + ' ' + tr("Your moves and your time are recorded."));
    notice->setForegroundRole(QPalette::PlaceholderText);
    notice->setAlignment(Qt::AlignCenter);
    auto* both = new QWidget;
    stack(both, {notice, bar}, 0);
    return both;
}

void TestScreen::coverWindow() {
    for (QWidget* part : parentWidget()->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if (part == this || part->isHidden())
            continue;
        if (part->isWindow()) {
            m_hidden.emplace_back(part)->hide();
        } else if (part->isEnabled()) {
            m_disabled.emplace_back(part)->setEnabled(false);
        }
    }
    parentWidget()->installEventFilter(this);
    setGeometry(parentWidget()->rect());
    show();
    raise();
    m_view->setFocus();
}

void TestScreen::finish() {
    if (m_isFinished)
        return;
    m_isFinished = true;
    m_saving.stop();
    m_play.stop();
    hide();
    for (std::vector<QPointer<QWidget>>* parts : {&m_disabled, &m_hidden})
        std::erase(*parts, nullptr);
    for (QWidget* part : m_disabled)
        part->setEnabled(true);
    for (QWidget* part : m_hidden)
        part->show();
    passOnRecords();
    emit finished();
    deleteLater();
}

/// The editor's shortcuts would work on a window that cannot be seen.
bool TestScreen::event(QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride)
        return QWidget::event(event);
    event->accept();
    return true;
}

bool TestScreen::eventFilter(QObject* watched, QEvent* event) {
    if (watched == m_remark && (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut))
        m_recorder.setWriting(event->type() == QEvent::FocusIn);
    if (watched != parent() || m_isFinished)
        return false;
    if (event->type() == QEvent::Resize)
        setGeometry(parentWidget()->rect());
    if (event->type() == QEvent::LayoutRequest)
        raise(); // A panel that comes up meanwhile must not show.
    return false;
}

void TestScreen::press(Move move) {
    using Phase = Playthrough::Phase;
    const Phase phase = m_play.phase();
    if (phase == Phase::End || (phase == Phase::Won && move != Move::Action))
        return;
    if (phase == Phase::Won && !m_test.cards.empty())
        return startNextCard();
    if (phase == Phase::Level || phase == Phase::Lost)
        m_recorder.noteInput();
    // In frames, a restart begins a new play.
    const bool startsOver = move == Move::Restart || (move == Move::Action && phase == Phase::Lost);
    if (startsOver && m_test.game->traits.runsInFrames())
        m_recorder.endVisit(LevelVisit::Outcome::Restarted);
    m_play.press(move);
}

void TestScreen::skip() {
    m_recorder.endVisit(LevelVisit::Outcome::Skipped);
    if (m_test.cards.empty())
        m_play.skipLevel();
    else
        startNextCard();
    m_view->setFocus();
}

void TestScreen::startNextCard() {
    if (m_cardsBegun < sizeOf(m_test.cards))
        return m_play.startAlone(m_test.game, m_test.cards[m_cardsBegun++]);
    m_play.stop();
    m_skip->setEnabled(false);
    m_view->update();
}

void TestScreen::showRated() {
    const LevelVisit* rated = m_recorder.rated();
    int number = rated != nullptr ? rated->level + 1 : 0;
    for (int card = 0; card < sizeOf(m_test.cards) && rated != nullptr; ++card) {
        if (LevelFinder::keyOf(m_test.cards[card], *m_test.game) == rated->key)
            number = card + 1;
    }
    m_subject->setText(number > 0 ? tr("Level %1").arg(number) : QString());
    m_remark->setPlaceholderText(number > 0 ? tr("A remark on level %1").arg(number) : QString());
    const QString stars = starsOf(rated != nullptr ? rated->rating : 0);
    for (int index = 0; index < sizeOf(m_stars); ++index) {
        m_stars[index]->setText(stars[index]);
        m_stars[index]->setEnabled(rated != nullptr);
    }
    m_remark->setEnabled(rated != nullptr);
    if (const QString remark = rated != nullptr ? rated->remark : QString(); remark != m_remark->text())
        m_remark->setText(remark);
}

void TestScreen::passOnRecords() {
    emit recorded(m_recorder.records());
}

} // namespace pw
