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
        bool isOutline = false; ///< It has no player, and nothing to play.
        std::vector<QPoint> path;
        std::optional<std::vector<RuleUse>> ruleUse;
        std::optional<Grid<CellEffect>> effects;
    };
    /// How a level compares with itself under the rules that were last opened or saved.
    enum class Change : std::uint8_t { None, Broke, Shortcut };

    explicit InsightService(Document& document);

    /// Null while it is not known.
    const Findings* of(int level) const;
    Change changeOf(int level) const;
    /// The effects of changing cells take a search for each, so they are worked out only while they are shown.
    void setWantsEffects(bool isWanted);
    /// Leaves the cores to a generator.
    void setPaused(bool isPaused);
    bool isIdle() const { return !m_job.isRunning() && !m_pause.isActive(); }

signals:
    void changed();

private:
    enum class Study : std::uint8_t { Assess, Rules, Effects };

    void takeGame();
    void restart();
    void startNext();
    void start(int level, Study study);

    Document& m_document;
    std::size_t m_behaviour = 0;
    std::vector<std::size_t> m_keys; ///< By level.
    QHash<std::size_t, Findings> m_findings;
    QHash<std::size_t, Solution> m_baseline;
    bool m_wantsEffects = false;
    bool m_isPaused = false;
    QTimer m_pause;
    BackgroundJob m_job;
};

} // namespace pw
