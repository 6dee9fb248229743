#pragma once

#include "document/document.h"
#include "document/levelanchor.h"
#include "progression/levelsequence.h"
#include "suggest/cardmodel.h"

namespace pw {

/// Runs generators on snapshots of the document, and keeps their cards and the pinned ones.
class Suggester : public QObject {
    Q_OBJECT

public:
    explicit Suggester(Document& document);

    CardModel& cards() { return m_cards; }
    bool isRunning() const { return m_job.isRunning(); }

    /// The runs whose cards are kept, oldest first, each by its number.
    std::vector<std::pair<int, QString>> runTitles() const;
    /// Where the level that a card was made for is now: the chosen one for a card that was made for none, and -1 if it
    /// has been deleted.
    int levelOf(const Card& card) const;

    /// For the chosen level. It fills in the seed, the count and the threads. The run is named in the gallery by its
    /// level, and then by `remark`.
    void start(Request request, const QString& remark = {});
    /// Shows the levels that `work` proposes as cards, in the order of play.
    using SequenceWork = std::function<LevelSequence(const StopToken&, const SequenceListener&)>;
    void startSequence(const GamePtr& game, const QString& title, const SequenceWork& work);
    void stop() { m_job.stop(); }
    /// Pins a card to the chosen level, or unpins it.
    void setPinned(const CardPtr& card, bool isPinned);

signals:
    void started(int run);
    void progressed(const Progress& progress);
    /// For a run that counts no candidates.
    void advanced(double fraction, const QString& text);
    void runningChanged(bool isRunning);
    /// A remark on the run; or, if `isFailure`, why it has no cards.
    void remarked(const QString& text, bool isFailure);
    void runsChanged();

private:
    struct Run {
        QString remark;
        std::optional<LevelAnchor> level; ///< None for a run that is for the game as a whole.
    };
    struct Runs {
        std::map<int, Run> byNumber;
        int count = 0;
    };

    /// Returns its number.
    int addRun(Run run);
    void followLevels();
    void takePins();
    void showSequence(const Card& blank, const LevelSequence& sequence);
    void forgetOldRuns();

    Document& m_document;
    CardModel m_cards{m_document.scope()};
    PerGame<Runs> m_runs{m_document.scope()};
    BackgroundJob m_job{m_document.scheduler(), tr("Suggesting"), Priority::Requested};
};

} // namespace pw
