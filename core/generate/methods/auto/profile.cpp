#include "generate/methods/auto/profile.h"

#include "base/basics.h"
#include "engine/session.h"

namespace pw {
namespace {

/// Names each direction by how it relates to those used before it, which turning or mirroring does not change.
class DirectionNames {
public:
    int nameOf(Move move) {
        const auto index = static_cast<int>(move);
        if (move > Move::Right)
            return index;
        if (m_names[index] < 0) {
            m_names[index] = m_next;
            m_names[index ^ 1] = m_next + 1;
            m_next += 2;
        }
        return m_names[index];
    }

private:
    std::array<int, 4> m_names{-1, -1, -1, -1};
    int m_next = 0;
};

/// A hash of a sequence of deeds, in which doing the same again counts once.
struct Story {
    DirectionNames names;
    std::size_t hash = 0;
    std::size_t last = 0;
    int length = 0;

    void add(Move move, std::size_t what) {
        const std::size_t deed = qHashMulti(1, names.nameOf(move), what);
        if (std::exchange(last, deed) != deed) {
            hash = qHashMulti(hash, deed);
            ++length;
        }
    }
};

} // namespace

Profile profileOf(const Game& game, const Board& board, const Moves& moves, const StopToken& stop) {
    Session session(game, board, {"0", stop, 5'000'000});
    session.finishAgain();
    session.takeEvents();
    CellMask active(board.size());
    std::vector<bool> hasFired(game.sourceRules.size(), false);
    Story deeds;
    Story route;
    for (const Move move : moves) {
        session.markBoard();
        session.press(move);
        session.finishAgain();
        for (const int rule : session.takeEvents().firedRules)
            hasFired[rule] = true;
        const ObjectSet changed = session.changesSinceMark(active) - game.player.objects;
        route.add(move, 0);
        if (!changed.empty())
            deeds.add(move, changed.hash());
        else
            deeds.last = 0;
    }
    Profile profile{deeds.length, static_cast<int>(std::count(hasFired.begin(), hasFired.end(), true)), 0, {}};
    // With hardly any deeds, the level is a maze, and the way through is the idea.
    profile.idea = deeds.length >= 3 ? deeds.hash : qHashMulti(deeds.hash, route.hash);
    for (int cell = 0; cell < active.cellCount(); ++cell) {
        if (active[cell] != 0)
            profile.activeCells.push_back(cell);
    }
    return profile;
}

} // namespace pw
