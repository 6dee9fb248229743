#pragma once

#include "document/document.h"
#include "suggest/cardmodel.h"

namespace pw {

/// Runs generators on snapshots of the document, and keeps their cards and the pinned ones.
class Suggester : public QObject {
    Q_OBJECT

public:
    explicit Suggester(Document& document);

    CardModel& cards() { return m_cards; }
    bool isRunning() const { return m_job.isRunning(); }

    /// Fills in the seed, the count and the threads. `title` names the run in the gallery.
    void start(Request request, const QString& title);
    void stop() { m_job.stop(); }
    /// Pins a card to the chosen level, or unpins it.
    void setPinned(const CardPtr& card, bool isPinned);

signals:
    void started(int run, const QString& title);
    void progressed(const Progress& progress);
    void runningChanged(bool isRunning);
    /// A remark on the run; or, if `isFailure`, why it has no cards.
    void remarked(const QString& text, bool isFailure);
    /// Runs before this one have been let go.
    void forgotRunsBefore(int run);

private:
    void takePins();
    void forgetOldRuns();

    Document& m_document;
    CardModel m_cards;
    int m_run = 0;
    BackgroundJob m_job;
};

} // namespace pw
