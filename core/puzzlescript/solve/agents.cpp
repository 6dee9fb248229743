#include "puzzlescript/solve/scriptsolver.h"

#include "puzzlescript/solve/searchspace.h"
#include "search/agentrun.h"

namespace pw {
namespace {

class PuzzleArena {
public:
    struct Position {
        std::vector<Word> state;
        bool won = false;
    };
    static constexpr double keptOnDeath = 0;

    explicit PuzzleArena(SearchSpace& space) : m_space(space), m_puzzle(space.puzzle()) {
        if (inputs().empty())
            throw Refusal("This game takes neither keys nor clicks.");
    }

    Position start() const {
        return {{m_puzzle.start(), m_puzzle.start() + m_puzzle.stateWords()}, m_puzzle.isWonAtStart()};
    }
    /// The simulator throws when the work is spent.
    static bool beginMove(const Position& /*position*/) { return true; }
    const Moves& inputs() const { return m_puzzle.inputs(); }

    void advance(Position& position, Move move) {
        m_next.reset(m_puzzle.stateWords());
        if (m_space.simulator().play(position.state.data(), move, m_next)) {
            std::copy_n(m_next.state(0), position.state.size(), position.state.begin());
            position.won = m_next[0].wins;
        }
    }

    void reshuffle(Position& position, Random& random) const {
        constexpr int elsewhere = 2048;
        if (m_puzzle.chanceAt() >= 0)
            position.state[m_puzzle.chanceAt()] += elsewhere + random.below(elsewhere);
    }

    static bool isWon(const Position& position) { return position.won; }
    bool isAlive(const Position& position) const {
        const Program& program = m_puzzle.program();
        Word found = 0;
        for (int word = 0; word < program.words(); ++word)
            found |= program.filtered(program.playerFilter, position.state.data(), word);
        return found != 0;
    }
    bool isHopeless(const Position& position) { return m_space.deadEnds().isDead(position.state.data()); }
    std::uint64_t placeOf(const Position& position) const { return m_space.hashOf(position.state.data()); }

    /// By how near the win conditions seem.
    double promise(const Position& position) {
        const Estimate estimate = m_space.estimator().estimate(position.state.data());
        return 1 / (1 + (estimate.distance + 4 * estimate.unmet + 0.5 * estimate.approach) / 20);
    }
    double progress(const Position& position) { return promise(position); }

private:
    SearchSpace& m_space;
    const Puzzle& m_puzzle;
    Successors m_next;
};

} // namespace

Episode Script::playEpisode(Solver& solver, const Board& board, Agent agent, const EpisodeOptions& options) const {
    Episode episode;
    PuzzleOptions puzzle;
    puzzle.seed = options.chanceSeed;
    puzzle.keepsChanceApart = true;
    SearchLimits limits;
    limits.work = options.work;
    limits.stop = options.stop;
    try {
        spaceOf(solver).open(*this, board, puzzle, limits);
        spaceOf(solver).restart({.prunes = false});
        PuzzleArena arena(spaceOf(solver));
        AgentRun(arena, arena.start(), options).play(agent, episode);
    } catch (const TurnAbandoned&) {
        episode.won = false;
    }
    return episode;
}

std::optional<Reliability> Script::reliabilityOf(Solver& solver, const Board& board, const Solution& solution,
                                                 const StopToken& stop) const {
    if (!solution.dependsOnSeed && !prelude.isRealtime())
        return std::nullopt;
    constexpr int seeds = 8;
    int won = 0;
    for (int seed = 1; seed <= seeds && !stop.isRequested(); ++seed) {
        const EpisodeOptions options{QString::number(seed), static_cast<std::uint64_t>(seed), 100, 60, 1'500'000, stop};
        won += playEpisode(solver, board, Agent::Olets, options).won ? 1 : 0;
    }
    const double share = static_cast<double>(won) / seeds;
    return Reliability{share, QString("A strong player won it on %1% of seeds.").arg(qRound(100 * share))};
}

} // namespace pw
