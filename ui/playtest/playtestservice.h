#pragma once

#include "document/filemanager.h"
#include "playtest/report.h"

namespace pw {

/// Keeps the testers' records of the open game in the file beside it, and replays them whenever the game changes.
class PlaytestService : public QObject {
    Q_OBJECT

public:
    PlaytestService(Document& document, FileManager& files);

    bool hasRecords() const { return !m_state->records->testers.empty(); }
    /// Why the file beside the game cannot be used, if it cannot.
    const QString& problem() const { return m_state->problem; }
    /// Null without records, and until they have been replayed in the levels as they are now.
    std::shared_ptr<const PlaytestReport> report() const { return m_state->report; }
    const LevelResults* of(int level) const;
    bool isIdle() const { return !m_import.isRunning() && !m_replays.isRunning() && !m_debounce.isActive(); }

    // These need a game that has a file, and throw Refusal if the records cannot be written.

    void keep(const Playtests& more);
    void forget(const QString& testerId);
    /// Reads them in the background. `imported` follows.
    void import(const QStringList& paths);

signals:
    void changed();
    /// `trouble` has a sentence for each file that gave nothing.
    void imported(int testers, const QStringList& trouble);

private:
    struct State {
        QString gamePath;
        std::shared_ptr<const Playtests> records = std::make_shared<Playtests>();
        QString problem;
        std::shared_ptr<const PlaytestReport> report;
        std::size_t reportedVersion = 0;
        QStringList importing;
    };

    void followFile();
    void followGame();
    void take(Playtests records);
    /// A hash of all in the game that a report depends on.
    std::size_t versionOfGame() const;
    void replay();

    Document& m_document;
    FileManager& m_files;
    PerGame<State> m_state{m_document.scope()};
    QTimer m_debounce;
    BackgroundJob m_import{m_document.scheduler(), tr("Reading testers' files"), Priority::Requested};
    BackgroundJob m_replays{m_document.scheduler(), tr("Replaying testers' plays"), Priority::Urgent};
};

} // namespace pw
