#pragma once

#include "document/document.h"
#include "progression/levelsequence.h"
#include "suggest/cardmodel.h"
#include "suggest/runlist.h"

namespace pw {

/// Runs generators on snapshots of the document, and turns what they find into cards.
class Suggester : public QObject {
    Q_OBJECT

public:
    Suggester(Document& document, RunList& runs, CardModel& cards);

    bool isRunning() const { return m_job.isRunning(); }

    /// For the chosen level. It fills in the seed, the count and the threads. The run is named in the gallery by its
    /// level, and then by `remark`.
    void start(Request request, const QString& remark = {});
    /// Shows the levels that `work` proposes as cards, in the order of play.
    using SequenceWork = std::function<LevelSequence(const StopToken&, const SequenceListener&)>;
    void startSequence(const GamePtr& game, const QString& title, const SequenceWork& work);
    void stop() { m_job.stop(); }

signals:
    void started(int run);
    void progressed(const Progress& progress);
    /// For a run that counts no candidates.
    void advanced(double fraction, const QString& text);
    void runningChanged(bool isRunning);
    /// A remark on the run; or, if `isFailure`, why it has no cards.
    void remarked(const QString& text, bool isFailure);

private:
    enum class Scope : std::uint8_t { Level, Game };

    /// Returns its number.
    int beginRun(const QString& name, Scope scope);
    void showSequence(const Card& blank, const LevelSequence& sequence);

    Document& m_document;
    RunList& m_runs;
    CardModel& m_cards;
    BackgroundJob m_job{m_document.scheduler(), tr("Suggesting"), Priority::Requested};
};

} // namespace pw
