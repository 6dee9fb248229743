#pragma once

#include "play/levelplay.h"

namespace pw {

/// The way through a game that is more than a row of screens: its chapters, its gotos, and the links that were taken.
class GameProgress {
public:
    struct Return {
        std::shared_ptr<LevelPlay> level;
        int screen = 0;
    };

    /// The screen that is shown in place of one, which differs for a goto. Past the last if gotos go round.
    static int destinationOf(const Game& game, int screen);
    /// Where a link leads from a level, or -1.
    static int linkedFrom(const Level& level, const std::vector<QPoint>& players);

    /// A chapter is solved by going on from its last screen.
    void notePassing(const Game& game, int screen);
    bool isSolved(int chapter) const { return m_solved.contains(chapter); }
    bool isOpen(const Game& game, int chapter) const;
    /// Or -1 if all are solved.
    int firstUnsolved(const Game& game) const;

    int chosen = 0;              ///< In the level select.
    std::vector<Return> returns; ///< A win goes back to the last.

private:
    QSet<int> m_solved;
};

} // namespace pw
