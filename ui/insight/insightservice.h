#pragma once

#include "document/document.h"
#include "insight/findingsstore.h"

namespace pw {

/// Studies the document's levels in the background, and answers for every panel from one store. What it answers always
/// matches the current text.
class InsightService : public QObject {
    Q_OBJECT

public:
    /// How a level compares with what it was under other rules.
    enum class Change : std::uint8_t {
        None,
        Broke,         ///< It was won under the rules last opened or saved, and is now proved unsolvable.
        Shortcut,      ///< It is shorter than it was under those.
        SolutionFails, ///< It has been won before, that solution no longer wins, and no other was found.
    };
    /// A board in the objects of `game`, which may be an earlier version of the open one.
    struct KeyedBoard {
        QString key; ///< LevelFinder::keyOf.
        GamePtr game;
        std::shared_ptr<const Board> board;
    };

    explicit InsightService(Document& document);

    /// Null while it is not known.
    const Findings* of(int level) const;
    std::optional<Moves> solutionOf(int level) const;
    Change changeOf(int level) const;
    /// For a level that has a shortcut.
    int savedLengthOf(int level) const;

    /// The game's mechanics; none until they are known.
    const std::vector<Mechanic>& mechanics() const;
    /// Null until the level has been tried without each of them.
    const RuleFindings* rulesOf(int level) const;
    /// A column for each level, in which what has not been found out yet is unknown.
    Chart chart() const;
    bool isChartWhole() const;

    /// Earlier versions of the chosen level, to be studied under its rules.
    void setVersions(std::vector<KeyedBoard> versions);
    const Findings* ofVersion(const QString& key) const;

    /// A solution that was found elsewhere. It is replayed before it counts.
    void offerSolution(const Game& game, const Board& board, const Solution& solution);
    /// A proof from elsewhere that a level cannot be won.
    void takeProof(int level, const Solution& proof);

    /// The effects of changing cells take a search for each, so they are worked out only while they are shown.
    void setWantsEffects(bool isWanted);
    /// How far the search goes before a level counts as undecided.
    void setEffort(Effort effort) { m_effort = effort; }
    /// Leaves the cores to a generator.
    void setPaused(bool isPaused);
    bool isIdle() const { return !m_job.isRunning() && !m_debounce.isActive(); }

signals:
    void changed();

private:
    using Key = FindingsStore::Key;
    enum class Study : std::uint8_t { ShortTry, KnownSolutions, Assess, Rules, Effects };
    /// A board under some rules.
    struct Subject {
        Key key;
        GamePtr rules;
        KeyedBoard board;
        bool hasUnknownGlyph = false;
    };
    struct State {
        FindingsStore store;
        std::vector<KeyedBoard> versions;
        std::size_t savedBehaviour = 0;
        GamePtr mechanicsGame; ///< That `mechanics` are of.
        std::size_t mechanicsBehaviour = 0;
        std::vector<Mechanic> mechanics;
    };
    class Batch;

    Key keyOf(int level) const;
    Key savedKeyOf(int level) const;
    const Findings* shown(const Key& key) const;
    bool knowsMechanics() const;

    Subject subjectOf(int level) const;
    Subject underSavedRules(Subject subject, int level) const;
    bool needs(const Subject& subject, Study study) const;
    void takeGame();
    void restart();
    void startNext();
    void findMechanics();
    void start(const std::vector<Subject>& subjects, Study study);

    Document& m_document;
    PerGame<State> m_state{m_document.scope()};
    bool m_wantsEffects = false;
    bool m_isPaused = false;
    Effort m_effort = Effort::Full;
    QTimer m_debounce;
    BackgroundJob m_job{m_document.scheduler(), tr("Checking a level"), Priority::Study};
};

} // namespace pw
