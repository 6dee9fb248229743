#pragma once

#include "play/playview.h"
#include "playtest/recorder.h"

#include <QLabel>
#include <QLineEdit>
#include <QPointer>
#include <QPushButton>
#include <QToolButton>

namespace pw {

/// Covers the whole window with the game, for a tester who sits at it. Nothing of the editor can be seen or reached.
class TestScreen : public QWidget {
    Q_OBJECT

public:
    struct Test {
        GamePtr game;
        std::vector<Board> cards; ///< With none, it is the whole game.
        QString testerName;
    };

    TestScreen(QWidget& window, Scheduler& scheduler, Test test);

    Playthrough& playthrough() { return m_play; }
    /// Gives the window back. It is deleted soon after.
    void finish();

signals:
    /// Every few seconds while there is news, and at the end.
    void recorded(const Playtests& records);
    void finished();

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* createBar();
    void coverWindow();
    void press(Move move);
    void skip();
    void startNextCard();
    void showRated();
    void passOnRecords();

    Test m_test;
    Playthrough m_play;
    Recorder m_recorder{m_play, m_test.game, m_test.testerName};
    int m_cardsBegun = 0;
    bool m_isFinished = false;
    PlayView* m_view;
    QLabel* m_subject = nullptr;
    std::vector<QToolButton*> m_stars;
    QLineEdit* m_remark = nullptr;
    QPushButton* m_skip = nullptr;
    std::vector<QPointer<QWidget>> m_disabled;
    std::vector<QPointer<QWidget>> m_hidden;
    QTimer m_saving;
};

} // namespace pw
