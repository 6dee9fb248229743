#pragma once

#include "play/playthrough.h"
#include "playtest/records.h"

namespace pw {

/// Writes down what a tester does in a Playthrough, as resources/recorder.js does in a browser.
class Recorder : public QObject {
    Q_OBJECT

public:
    Recorder(Playthrough& play, const GamePtr& game, const QString& testerName);

    /// To be called before each of the tester's inputs is played.
    void noteInput();
    /// To be called every few seconds.
    void noteWaiting();
    /// The play of the level is about to be ended in this way.
    void endVisit(LevelVisit::Outcome outcome);
    /// The clock stands still while the tester writes.
    void setWriting(bool isWriting);
    /// What stars and a remark are for: the level that was played last, or else the first. Null before that.
    const LevelVisit* rated() const;
    void rate(int rating, const QString& remark);

    /// With all that has happened so far.
    const Playtests& records();
    bool hasNews() const { return m_hasNews; }

signals:
    void ratedChanged();

private:
    void follow();
    void beginVisit();
    void countTime();
    /// Puts the visit into the record, or brings it up to date there.
    void writeDown();

    Playthrough& m_play;
    Playtests m_records;
    std::optional<LevelVisit> m_visit; ///< Of the level on the screen, until it is over.
    PlayLog m_log;                     ///< Of that, since the Playthrough drops its own before it says so.
    Moves m_presses;
    int m_earlierPresses = 0; ///< Those of them that belong to an earlier visit.
    QHash<QString, int> m_pressesBySeed;
    GamePtr m_levelGame;
    bool m_isWrittenDown = false; ///< It joins the record once the tester does something there.
    bool m_awaitsNextLevel = false;
    bool m_isWriting = false;
    bool m_hasNews = false;
    Clock::time_point m_lastInput;
    Clock::time_point m_lastCounted;
};

} // namespace pw
