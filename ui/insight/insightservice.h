#pragma once

#include "document/document.h"
#include "judge/insight.h"

namespace pw {

/// Studies the document's levels in the background. Results are filed under the rules and the board that they were
/// made for, so what it answers always matches the current text.
class InsightService : public QObject {
    Q_OBJECT

public:
    struct Findings {
        Assessment assessment;
        bool isOutline = false; ///< There is nothing to play: it has no player, or has an unknown glyph.
        bool hasUnknownGlyph = false;
        bool isFinal = false; ///< Otherwise it has had only a short try.
        std::vector<QPoint> path;
        std::optional<std::vector<RuleUse>> ruleUse;
        std::optional<Grid<CellEffect>> effects;
    };
    /// How a level compares with itself under the rules that were last opened or saved.
    enum class Change : std::uint8_t { None, Broke, Shortcut };

    explicit InsightService(Document& document);

    /// A board of `game` under other rules, on any thread. It is undecided if those lack one of its objects.
    static Findings assessUnder(const Game& rules, Solver& solver, const Game& game, const Board& board,
                                bool isShortTry, const StopToken& stop);

    /// Null while it is not known.
    const Findings* of(int level) const;
    Change changeOf(int level) const;
    /// For a level that has such a change.
    int savedLengthOf(int level) const;
    /// The effects of changing cells take a search for each, so they are worked out only while they are shown.
    void setWantsEffects(bool isWanted);
    /// Leaves the cores to a generator.
    void setPaused(bool isPaused);
    bool isIdle() const { return !m_job.isRunning() && !m_pause.isActive(); }

signals:
    void changed();

private:
    enum class Study : std::uint8_t { ShortTry, Assess, UnderSavedRules, Rules, Effects };
    using Key = std::pair<std::size_t, QString>; ///< The rules and the board.

    Key keyOf(int level, bool underSavedRules = false) const;
    const Findings* filed(const Key& key) const;
    bool needs(int level, Study study) const;
    void takeGame();
    void restart();
    void startNext();
    void start(const std::vector<int>& levels, Study study);

    Document& m_document;
    std::size_t m_savedBehaviour = 0;
    QStringList m_boardKeys; ///< By level.
    QHash<Key, Findings> m_findings;
    bool m_wantsEffects = false;
    bool m_isPaused = false;
    QTimer m_pause;
    BackgroundJob m_job;
};

} // namespace pw
