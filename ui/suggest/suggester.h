#pragma once

#include "document/document.h"
#include "progression/course.h"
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
    /// Shows the levels that `work` proposes as cards, in the order of play.
    using CourseWork = std::function<Course(const StopToken&, const CourseListener&)>;
    void startCourse(const GamePtr& game, const QString& title, const CourseWork& work);
    void stop() { m_job.stop(); }
    /// Pins a card to the chosen level, or unpins it.
    void setPinned(const CardPtr& card, bool isPinned);

signals:
    void started(int run, const QString& title);
    void progressed(const Progress& progress);
    /// For a run that counts no candidates.
    void advanced(double fraction, const QString& text);
    void runningChanged(bool isRunning);
    /// A remark on the run; or, if `isFailure`, why it has no cards.
    void remarked(const QString& text, bool isFailure);
    /// Runs before this one have been let go.
    void forgotRunsBefore(int run);

private:
    void takePins();
    void showCourse(const Card& blank, const Course& course);
    void forgetOldRuns();

    Document& m_document;
    CardModel m_cards;
    int m_run = 0;
    BackgroundJob m_job;
};

} // namespace pw
