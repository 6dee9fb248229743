#include "play/gameprogress.h"

#include "base/basics.h"

namespace pw {

int GameProgress::destinationOf(const Game& game, int screen) {
    const int count = sizeOf(game.screens);
    for (int jumps = 0; screen < count && game.screens[screen].goesTo >= 0; ++jumps) {
        if (jumps == count)
            return count;
        screen = game.screens[screen].goesTo;
    }
    return screen;
}

int GameProgress::linkedFrom(const Level& level, const std::vector<QPoint>& players) {
    for (const QPoint player : players) {
        for (const Link& link : level.links) {
            if (level.board.isInside(player) && level.board[player].has(link.object))
                return link.screen;
        }
    }
    return -1;
}

void GameProgress::notePassing(const Game& game, int screen) {
    for (int chapter = 0; chapter < sizeOf(game.chapters); ++chapter) {
        int end = chapter + 1 < sizeOf(game.chapters) ? game.chapters[chapter + 1].firstScreen : sizeOf(game.screens);
        while (end > screen + 1 && game.screens[end - 1].goesTo >= 0)
            --end;
        if (screen + 1 == end && screen >= game.chapters[chapter].firstScreen)
            m_solved.insert(chapter);
    }
}

bool GameProgress::isOpen(const Game& game, int chapter) const {
    int unsolved = 0;
    for (int earlier = 0; earlier < chapter; ++earlier)
        unsolved += isSolved(earlier) ? 0 : 1;
    return game.prelude.chaptersAhead == 0 || isSolved(chapter) || unsolved < game.prelude.chaptersAhead;
}

int GameProgress::firstUnsolved(const Game& game) const {
    int chapter = 0;
    while (isSolved(chapter))
        ++chapter;
    return chapter < sizeOf(game.chapters) ? chapter : -1;
}

} // namespace pw
