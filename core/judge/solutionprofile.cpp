#include "judge/solutionprofile.h"

#include "base/basics.h"
#include "game/session.h"

namespace pw {
namespace {

constexpr int fewestDeeds = 3;

/// Names each direction by how it relates to those used before it, which turning or mirroring does not change.
class DirectionNames {
public:
    int nameOf(Move move) {
        const auto index = static_cast<int>(kindOf(move));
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
    std::vector<std::size_t> told;

    void add(Move move, std::size_t what) {
        const std::size_t deed = qHashMulti(1, names.nameOf(move), what);
        if (deed == last)
            return;
        last = deed;
        hash = qHashMulti(hash, deed);
        told.push_back(deed);
    }
};

} // namespace

SolutionProfile profileOf(const Style& style, const Board& board, const Moves& moves, const StopToken& stop) {
    const Game& game = style.game();
    SolutionProfile profile;
    const std::unique_ptr<Session> session = game.start(board, {"0", stop, 5'000'000});
    session->finishAgain();
    session->takeEvents();
    CellMask active(board.size());
    std::vector<bool> hasFired(game.rules.size(), false);
    Story deeds;
    Story route;
    QPoint lastClick;
    for (const Move move : moves) {
        if (stop.isRequested())
            return {};
        const QPoint from = isMouse(move) ? cellOf(move) : session->playerCell().value_or(QPoint(-1, -1));
        session->markBoard();
        session->press(move);
        session->finishAgain();
        for (const int rule : session->takeEvents().firedRules)
            hasFired[rule] = true;
        const ObjectSet changed = session->changesSinceMark(active) - game.player.objects - style.decoration();
        profile.plan.push_back({from, move, !changed.empty()});
        // What a click does is much the same anywhere, so the way from the last one tells clicks apart.
        QPoint way;
        if (isMouse(move)) {
            way = from - lastClick;
            lastClick = from;
        }
        const auto span = static_cast<std::size_t>(way.manhattanLength());
        route.add(move, span);
        if (!changed.empty())
            deeds.add(move, changed.hash() + span);
        else
            deeds.last = 0;
    }
    profile.moments = sizeOf(deeds.told);
    profile.rulesUsed = static_cast<int>(std::count(hasFired.begin(), hasFired.end(), true));
    // With hardly any deeds, the level is a maze, and the way through is the idea.
    const bool isMaze = profile.moments < fewestDeeds;
    profile.idea = isMaze ? qHashMulti(deeds.hash, route.hash) : deeds.hash;
    profile.story = isMaze ? route.told : deeds.told;
    for (int cell = 0; cell < active.cellCount(); ++cell) {
        if (active[cell] != 0)
            profile.activeCells.push_back(cell);
    }
    return profile;
}

double shareOfIdea(const SolutionProfile& model, const SolutionProfile& other) {
    // The longest common subsequence, a row at a time.
    std::vector<int> common(other.story.size() + 1, 0);
    for (const std::size_t deed : model.story) {
        int diagonal = 0;
        for (int index = 0; index < sizeOf(other.story); ++index) {
            const int longest = deed == other.story[index] ? diagonal + 1 : std::max(common[index], common[index + 1]);
            diagonal = std::exchange(common[index + 1], longest);
        }
    }
    return model.story.empty() ? 1 : 1.0 * common.back() / sizeOf(model.story);
}

bool isIdle(const PlacedBody& placed, const Board& board, const SolutionProfile& profile) {
    for (const Body::Limb& limb : placed.body.limbs) {
        for (const QPoint step : {QPoint(), QPoint(1, 0), QPoint(-1, 0), QPoint(0, 1), QPoint(0, -1)}) {
            const QPoint point = placed.at + limb.offset + step;
            if (board.isInside(point) &&
                std::binary_search(profile.activeCells.begin(), profile.activeCells.end(), board.indexOf(point)))
                return false;
        }
    }
    return true;
}

} // namespace pw
