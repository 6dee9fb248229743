#pragma once

#include "common/backgroundjob.h"
#include "game/game.h"

namespace pw {

/// Searches on from a position in play. What it has to say, and its search, last only as long as that position.
class HintSearch : public QObject {
    Q_OBJECT

public:
    enum class Tone : std::uint8_t { Plain, Good, Doubtful, Bad };
    struct Remark {
        QString text;
        Tone tone = Tone::Plain;
    };

    explicit HintSearch(Scheduler& scheduler);

    void follow(const GamePtr& game, const Board& position);
    void forget();
    bool hasSearched() const { return m_hasSearched; }
    /// Finds out whether the position is lost, and with `wantsHint` names the next move if it is not.
    void search(const Session& session, bool wantsHint);
    const Remark& remark() const { return m_remark; }

signals:
    void changed();

private:
    void setRemark(const Remark& remark);

    GamePtr m_game;
    Board m_position;
    bool m_hasSearched = false;
    Remark m_remark;
    BackgroundJob m_search;
};

} // namespace pw
