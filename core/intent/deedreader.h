#pragma once

#include "game/offers/mechanics.h"
#include "intent/playrecord.h"

namespace pw {

/// A deed of a play, as it is shown to the designer.
struct ToldDeed {
    Deed deed;
    QString words;
    /// Tells it from the play's other deeds. It has the move and no cell, so it stays when the level is shifted or
    /// turned.
    QString key = {};
    int move = 0;        ///< That first does it, counted from 1.
    QPoint cell = {};    ///< Where to look then.
    bool matters = true; ///< False for what a designer seldom means, such as which crate goes to which target.
};

/// Tells a play as a few deeds. The game must outlive it. Threads may share it.
class DeedReader {
public:
    /// A list that has so many may lack some, so nothing is proved with it.
    static constexpr int mostDeeds = 40;

    explicit DeedReader(const Game& game);

    const Game& game() const { return m_game; }
    /// In the order in which they are done. `board` is the level as it is written, and `record` is of `moves`.
    std::vector<ToldDeed> deedsIn(const Board& board, const Moves& moves, const PlayRecord& record) const;

private:
    class Reading;

    const Game& m_game;
    ObjectSet m_inPlay;
    ObjectSet m_movers;
    std::vector<Mechanic> m_mechanics;
};

/// Like "4,2".
QString textOfCell(QPoint cell);

} // namespace pw
