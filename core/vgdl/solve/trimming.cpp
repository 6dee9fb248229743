#include "vgdl/solve/trimming.h"

#include "base/basics.h"
#include "vgdl/engine/ticker.h"
#include "vgdl/solve/heuristic.h"

namespace pw::vgdl {
namespace {

constexpr int mostSkipsTried = 3;

class Trimmer {
public:
    Trimmer(const Stage& stage, const World& start, const SearchLimits& limits)
        : m_stage(stage), m_start(start), m_limits(limits), m_ticker(stage, limits.stop) {}

    std::int64_t work() const { return m_ticker.work(); }

    bool onlyWait(Moves& moves) {
        const int end = endOfWin(m_start, Moves(lastTick + 1, Move::Tick), 0);
        if (end >= 0)
            moves.assign(end, Move::Tick);
        return end >= 0;
    }

    /// Where the avatar comes back to a place, goes straight on from there.
    void skipLoops(Moves& moves) {
        std::vector<QPoint> places = placesAlong(moves);
        World world = m_start;
        for (int from = 0; from < sizeOf(moves) && hasTime(); m_ticker.tick(world, moves[from++])) {
            int tries = 0;
            for (int to = from + 1; to < sizeOf(moves) && tries < mostSkipsTried && hasTime(); ++to) {
                if (places[to] != places[from])
                    continue;
                ++tries;
                if (const int end = endOfWin(world, moves, to); end >= 0) {
                    moves.resize(end);
                    moves.erase(moves.begin() + from, moves.begin() + to);
                    places.erase(places.begin() + from, places.begin() + to);
                    to = from;
                    tries = 0;
                }
            }
        }
    }

    /// Where it only passes the time by walking about, it stands still instead.
    void standStill(Moves& moves) {
        const std::vector<QPoint> places = placesAlong(moves);
        World world = m_start;
        for (int from = 0; from < sizeOf(moves) && hasTime(); m_ticker.tick(world, moves[from++])) {
            std::vector<int> returns;
            for (int to = from + 2; to < sizeOf(moves) && moves[from] < Move::Action && moves[to - 1] != Move::Action;
                 ++to) {
                if (places[to] == places[from])
                    returns.push_back(to);
            }
            for (int count = sizeOf(returns); count > 0 && hasTime(); count /= 4) {
                Moves stiller = moves;
                std::fill(stiller.begin() + from, stiller.begin() + returns[count - 1], Move::Tick);
                if (endOfWin(world, stiller, from) == sizeOf(moves)) {
                    moves = stiller;
                    break;
                }
            }
        }
    }

    /// A key that changes nothing is left out.
    void calm(Moves& moves) {
        Moves calmer = moves;
        World world = m_start;
        for (Move& move : calmer) {
            m_ticker.tick(m_trial = world, Move::Tick);
            m_ticker.tick(world, move);
            if (fingerprintOf(world, m_stage) == fingerprintOf(m_trial, m_stage) && world.outcome == m_trial.outcome)
                move = Move::Tick;
        }
        if (endOfWin(m_start, calmer, 0) == sizeOf(moves))
            moves = calmer;
    }

private:
    bool hasTime() const { return work() < m_limits.work && !m_limits.stop.isRequested(); }

    std::vector<QPoint> placesAlong(const Moves& moves) {
        std::vector<QPoint> places;
        m_trial = m_start;
        for (const Move move : moves) {
            places.push_back(m_trial.avatar < 0 ? QPoint() : m_trial.actors[m_trial.avatar].place);
            m_ticker.tick(m_trial, move);
        }
        return places;
    }

    /// The index after the move that wins, or -1.
    int endOfWin(const World& world, const Moves& moves, int next) {
        for (m_trial = world; next < sizeOf(moves) && m_trial.isRunning(); ++next)
            m_ticker.tick(m_trial, moves[next]);
        return m_trial.hasWon() ? next : -1;
    }

    const Stage& m_stage;
    const World& m_start;
    const SearchLimits& m_limits;
    Ticker m_ticker;
    World m_trial;
};

} // namespace

void trim(const Stage& stage, const World& start, Solution& solution, const SearchLimits& limits) {
    Trimmer trimmer(stage, start, limits);
    if (!trimmer.onlyWait(solution.moves)) {
        trimmer.skipLoops(solution.moves);
        trimmer.standStill(solution.moves);
        trimmer.calm(solution.moves);
    }
    solution.cost = sizeOf(solution.moves);
    solution.work += trimmer.work();
}

} // namespace pw::vgdl
