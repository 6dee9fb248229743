#pragma once

#include "common/actions.h"
#include "common/cardview.h"
#include "document/document.h"
#include "invent/inventionmodel.h"

#include <QComboBox>
#include <QDeadlineTimer>
#include <QLabel>
#include <QSpinBox>

namespace pw {

/// Invents rules for the open game's objects, and streams the games as cards.
class InventPanel : public QWidget {
    Q_OBJECT

public:
    InventPanel(Document& document, Actions& actions);

    bool isRunning() const { return m_job.isRunning(); }
    void stop() { m_job.stop(); }

signals:
    void runningChanged(bool isRunning);
    void playRequested(const GamePtr& game);
    void openRequested(const QString& source);
    void notice(const QString& text);

private:
    void addActions();
    void start();
    void apply(const Invention& invention);
    void updateControls();
    void listRules();
    void showProgress();
    const Invention& chosen() const { return m_model.at(m_view->currentIndex().row()); }

    Document& m_document;
    Actions& m_actions;
    InventionModel m_model{m_document.scope()};
    CardView* m_view;
    QComboBox* m_method;
    QSpinBox* m_seconds;
    QMenu* m_keptMenu;
    QAction* m_keptButton = nullptr;
    PerGame<QSet<QString>> m_keptRules{m_document.scope()}; ///< By their text.
    QLabel* m_meter;
    InventProgress m_progress;
    QDeadlineTimer m_end;
    int m_secondsGiven = 1;
    QTimer m_tick; ///< One design can take seconds to judge, and nothing is reported meanwhile.
    BackgroundJob m_job{m_document.scheduler(), tr("Inventing"), Priority::Requested};
};

} // namespace pw
