#include "goldrunner/planner/trimming.h"

#include "base/basics.h"
#include "goldrunner/planner/planner.h"

namespace pw::goldrunner {
namespace {

constexpr int longestCut = 80;
constexpr int cutsFromAPlace = 5;

/// Where a move is played from.
struct Place {
    Cell cell = 0;
    int goldLeft = 0;

    static Place of(const World& world) { return {world.hero().destination(), world.goldLeft()}; }
    bool operator==(const Place&) const = default;
};

class Trimmer {
public:
    Trimmer(const World& start, Solution& solution) : m_start(start), m_solution(solution), m_moves(solution.moves) {}

    /// Returns whether it cut anything.
    bool pass(const SearchLimits& limits) {
        World world = m_start;
        m_places.clear();
        for (const Move move : m_moves) {
            m_places.push_back(Place::of(world));
            play(world, move);
        }
        const int before = sizeOf(m_moves);
        world = m_start;
        for (int from = 0; from < sizeOf(m_moves) && m_solution.work < limits.work && !limits.stop.isRequested();) {
            if (!cutAt(world, from))
                play(world, m_moves[from++]);
        }
        return sizeOf(m_moves) < before;
    }

private:
    void play(World& world, Move move) {
        m_solution.work += workOfTicks(world.play(move), world.setup()) + 1;
        ++m_solution.turns;
    }

    /// The longest first. It gives up on one as soon as the hero is off his old path.
    bool cutAt(const World& world, int from) {
        int tries = 0;
        for (int to = std::min(from + longestCut, sizeOf(m_moves) - 1); to > from; --to) {
            if (m_places[to] != m_places[from])
                continue;
            ++tries;
            if (tries > cutsFromAPlace && to > from + 2)
                continue;
            World tried = world;
            int next = to;
            for (; next < sizeOf(m_moves) && tried.isRunning() && tried.hero().destination() == m_places[next].cell;
                 ++next)
                play(tried, m_moves[next]);
            if (tried.hasWon()) {
                m_moves.resize(next);
                m_places.resize(next);
                m_moves.erase(m_moves.begin() + from, m_moves.begin() + to);
                m_places.erase(m_places.begin() + from, m_places.begin() + to);
                return true;
            }
        }
        return false;
    }

    const World& m_start;
    Solution& m_solution;
    Moves& m_moves;
    std::vector<Place> m_places;
};

} // namespace

void trim(const World& start, Solution& solution, const SearchLimits& limits) {
    for (Trimmer trimmer(start, solution); trimmer.pass(limits);) {
    }
    solution.cost = sizeOf(solution.moves);
}

} // namespace pw::goldrunner
