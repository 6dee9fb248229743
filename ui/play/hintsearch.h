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
    bool hasLooked() const { return m_hasLooked; }
    /// Finds out whether the position is lost, and with `wantsHint` names the next move if it is not.
    void look(const Session& session, bool wantsHint);
    const Remark& remark() const { return m_remark; }

signals:
    void changed();

private:
    void setRemark(const Remark& remark);

    GamePtr m_game;
    Board m_position;
    bool m_hasLooked = false;
    Remark m_remark;
    BackgroundJob m_search;
};

} // namespace pw
