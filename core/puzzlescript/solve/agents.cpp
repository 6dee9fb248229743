#include "puzzlescript/solve/scriptsolver.h"

#include "base/basics.h"
#include "base/random.h"
#include "puzzlescript/solve/searchspace.h"

#include <cmath>
#include <unordered_map>

namespace pw {
namespace {

constexpr double winValue = 2;
constexpr double lossValue = -1;
constexpr double discount = 0.97;
constexpr int rolloutDepth = 10;

class AgentRun {
public:
    AgentRun(SearchSpace& space, const EpisodeOptions& options)
        : m_space(space), m_puzzle(space.puzzle()), m_options(options),
          m_random(options.agentSeed), m_real{{m_puzzle.start(), m_puzzle.start() + m_puzzle.stateWords()},
                                              m_puzzle.isWonAtStart()} {}

    void play(Agent agent, Episode& episode) {
        const double atStart = promise(m_real);
        while (sizeOf(episode.moves) < m_options.mostMoves && !m_real.won && hasPlayer(m_real)) {
            ++m_visits[m_space.hashOf(m_real.state.data())];
            episode.moves.push_back(choose(agent));
            advance(m_real, episode.moves.back());
            episode.result = std::max(episode.result, (promise(m_real) - atStart) / 2);
        }
        episode.won = m_real.won;
        episode.died = !m_real.won && !hasPlayer(m_real);
        episode.result = episode.won ? 1 : episode.died ? 0 : episode.result;
    }

private:
    struct Position {
        std::vector<Word> state;
        bool won = false;
    };
    /// A node stands for a sequence of moves, not for a state.
    struct TreeNode {
        int firstChild = -1;
        int visits = 0;
        int exits = 0; ///< Simulations that ended here.
        double total = 0;
        double value = 0;
    };

    const Moves& inputs() const { return m_puzzle.inputs(); }

    void advance(Position& position, Move move) {
        m_next.reset(m_puzzle.stateWords());
        if (m_space.simulator().play(position.state.data(), move, m_next)) {
            std::copy_n(m_next.state(0), position.state.size(), position.state.begin());
            position.won = m_next[0].wins;
        }
    }

    bool hasPlayer(const Position& position) const {
        const Program& program = m_puzzle.program();
        Word found = 0;
        for (int word = 0; word < program.words(); ++word)
            found |= program.filtered(program.playerFilter, position.state.data(), word);
        return found != 0;
    }

    /// From 0 to 1, by how near the win conditions seem.
    double promise(const Position& position) {
        const Estimate estimate = m_space.estimator().estimate(position.state.data());
        return 1 / (1 + (estimate.distance + 4 * estimate.unmet + 0.5 * estimate.approach) / 20);
    }

    double valueOf(const Position& position) {
        if (position.won)
            return winValue;
        if (!hasPlayer(position) || m_space.deadEnds().isDead(position.state.data()))
            return lossValue;
        // Coming back to where it has been is worth less, or it would never leave a place that only looks good.
        const auto seen = m_visits.find(m_space.hashOf(position.state.data()));
        return promise(position) - (seen == m_visits.end() ? 0 : 0.05 * seen->second);
    }

    /// The real position, with other draws of chance than those to come.
    Position& imagine() {
        constexpr int elsewhere = 2048;
        m_imagined = m_real;
        if (m_puzzle.chanceAt() >= 0)
            m_imagined.state[m_puzzle.chanceAt()] += elsewhere + m_random.below(elsewhere);
        return m_imagined;
    }

    template <class Rate>
    int bestInput(const Rate& rate) {
        int best = 0;
        double highest = -1e18;
        for (int input = 0; input < sizeOf(inputs()); ++input) {
            const double rating = rate(input) + 1e-6 * m_random.unit();
            best = rating > highest ? input : best;
            highest = std::max(highest, rating);
        }
        return best;
    }

    Move choose(Agent agent) {
        if (agent == Agent::DoNothing)
            return Move::Tick;
        if (agent == Agent::Random)
            return m_random.pick(inputs());
        if (agent == Agent::OneStep) {
            return inputs()[bestInput([&](int input) {
                advance(imagine(), inputs()[input]);
                return valueOf(m_imagined);
            })];
        }
        m_tree.assign(1, {});
        for (int thought = 0; thought < m_options.thoughtsPerMove; ++thought)
            think(agent == Agent::Mcts);
        return inputs()[bestInput([&](int input) { return m_tree[m_tree[0].firstChild + input].value; })];
    }

    void think(bool rollsOut) {
        Position& position = imagine();
        m_path.assign(1, 0);
        do {
            const int node = m_path.back();
            if (m_tree[node].firstChild < 0) {
                m_tree[node].firstChild = sizeOf(m_tree);
                m_tree.resize(m_tree.size() + inputs().size());
            }
            const double curiosity = (rollsOut ? 0.5 : 0.15) * std::sqrt(std::log(m_tree[node].visits + 1.0));
            const int input = bestInput([&](int each) {
                const TreeNode& child = m_tree[m_tree[node].firstChild + each];
                return child.visits == 0 ? 1e3 : child.value + curiosity / std::sqrt(child.visits);
            });
            advance(position, inputs()[input]);
            m_path.push_back(m_tree[node].firstChild + input);
        } while (m_tree[m_path.back()].visits > 0 && !position.won && hasPlayer(position));
        int depth = sizeOf(m_path);
        for (; rollsOut && depth <= rolloutDepth && !position.won && hasPlayer(position); ++depth)
            advance(position, m_random.pick(inputs()));
        const double value = valueOf(position);
        backUp(value * (position.won ? std::pow(discount, depth) : 1), rollsOut);
    }

    /// MCTS keeps the mean of all that passed through a node. OLETS blends what ended there with its best child.
    void backUp(double value, bool byMean) {
        for (auto step = m_path.rbegin(); step != m_path.rend(); ++step) {
            TreeNode& node = m_tree[*step];
            ++node.visits;
            if (byMean || step == m_path.rbegin()) {
                ++node.exits;
                node.total += value;
            }
            double bestChild = lossValue;
            for (int input = 0; !byMean && node.firstChild >= 0 && input < sizeOf(inputs()); ++input) {
                const TreeNode& child = m_tree[node.firstChild + input];
                bestChild = child.visits > 0 ? std::max(bestChild, child.value) : bestChild;
            }
            node.value = (node.total + (node.visits - node.exits) * bestChild) / node.visits;
        }
    }

    SearchSpace& m_space;
    const Puzzle& m_puzzle;
    const EpisodeOptions& m_options;
    Random m_random;
    Position m_real;
    Position m_imagined;
    Successors m_next;
    std::unordered_map<Word, int> m_visits;
    std::vector<TreeNode> m_tree;
    std::vector<int> m_path;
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
        AgentRun(spaceOf(solver), options).play(agent, episode);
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
    for (int seed = 1; seed <= seeds; ++seed) {
        const EpisodeOptions options{QString::number(seed), static_cast<std::uint64_t>(seed), 100, 60, 1'500'000, stop};
        won += playEpisode(solver, board, Agent::Olets, options).won ? 1 : 0;
    }
    const double share = static_cast<double>(won) / seeds;
    return Reliability{share, QString("A strong player won it on %1% of seeds.").arg(qRound(100 * share))};
}

} // namespace pw
