#pragma once

#include "document/filemanager.h"
#include "suggest/cardmodel.h"

namespace pw {

/// Runs long runs on the open game, and shows as cards what they have kept for the chosen level, now or earlier.
class LongRunner : public QObject {
    Q_OBJECT

public:
    LongRunner(Document& document, FileManager& files, CardModel& cards);

    /// Asks for the levels and the time. `chosen` are those of the level list.
    void ask(QWidget* parent, const std::vector<int>& chosen);
    /// Throws Refusal for a game that has no file yet.
    void start(const std::vector<int>& levels, double seconds);
    void stop() { m_running.stop(); }
    bool isRunning() const { return m_running.isRunning(); }

signals:
    void started();
    void runningChanged(bool isRunning);
    void advanced(double fraction, const QString& text);
    void remarked(const QString& text);

private:
    QString resultsPath() const;
    void load();
    void show(const Card& blank, const std::vector<Suggestion>& kept);

    Document& m_document;
    FileManager& m_files;
    CardModel& m_cards;
    QTimer m_reload; ///< Results may come faster than they are worth reading.
    BackgroundJob m_loading{m_document.scheduler(), tr("Reading the results of long runs"), Priority::Display};
    BackgroundJob m_running{m_document.scheduler(), tr("The long run"), Priority::Requested};
};

} // namespace pw
