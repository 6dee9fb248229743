#pragma once

#include "playtest/playtestservice.h"
#include "playtest/testscreen.h"
#include "publish/exporter.h"

namespace pw {

/// Testing with people: a test in this window, taking in their files, and what is made of the records.
class TesterCommands : public QObject {
    Q_OBJECT

public:
    TesterCommands(Document& document, FileManager& files, PlaytestService& playtests, Exporter& exporter,
                   Actions& actions, QWidget& window);

    /// With no cards, of the whole game.
    void startTest(const GamePtr& game, const std::vector<Board>& cards);
    bool isTesting() const { return !m_screen.isNull(); }
    void endTest();
    void import(const QStringList& paths);

signals:
    void notice(const QString& text);
    void resultsRequested();
    void testBegun();
    void soundTriggered(const GamePtr& game, SoundSeed seed);

private:
    /// Records are kept beside the game, so it has to be saved first. Returns false if the designer calls that off.
    bool hasPlaceForRecords();
    void keepRecords(const Playtests& records);
    void rescueRecords(const QString& failure);
    void reportImport(int testers, const QStringList& trouble);
    void proposeOrder();

    Document& m_document;
    FileManager& m_files;
    PlaytestService& m_playtests;
    Exporter& m_exporter;
    QWidget& m_window;
    QPointer<TestScreen> m_screen;
    std::optional<QString> m_failureToKeep;
    Playtests m_unkept;
};

} // namespace pw
