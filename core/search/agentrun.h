#pragma once

#include "base/basics.h"
#include "base/random.h"
#include "game/offers/agents.h"

#include <cmath>
#include <unordered_map>

namespace pw {

/// What the players need to know of one level of a game.
template <class Arena>
concept PlayArena = requires(Arena arena, typename Arena::Position position, Random random) {
    /// Called with the real position before each choice. False ends the episode as it stands.
    { arena.beginMove(position) } -> std::same_as<bool>;
    { arena.inputs() } -> std::same_as<const Moves&>;
    arena.advance(position, Move::Tick);
    /// The share of its progress that a player who dies is credited with.
    { Arena::keptOnDeath } -> std::convertible_to<double>;
    /// Gives it other draws of chance than those to come.
    arena.reshuffle(position, random);
    { arena.isWon(position) && arena.isAlive(position) && arena.isHopeless(position) } -> std::same_as<bool>;
    { arena.placeOf(position) } -> std::same_as<std::uint64_t>;
    /// What to steer by, from about 0 to 1; and how much of the level is done, from 0 to 1.
    { arena.promise(position) + arena.progress(position) } -> std::same_as<double>;
};

/// One episode of one of the players. Those that think use one-step lookahead, Monte Carlo tree search (MCTS), or
/// open-loop expectimax tree search (OLETS).
template <PlayArena Arena>
class AgentRun {
public:
    using Position = typename Arena::Position;

    AgentRun(Arena& arena, Position start, const EpisodeOptions& options)
        : m_arena(arena), m_options(options), m_random(options.agentSeed), m_real(std::move(start)) {}

    /// `episode` is kept up to date, in case a turn throws.
    void play(Agent agent, Episode& episode) {
        const double atStart = m_arena.progress(m_real);
        while (sizeOf(episode.moves) < m_options.mostMoves && goesOn(m_real) && m_arena.beginMove(m_real)) {
            ++m_visits[m_arena.placeOf(m_real)];
            episode.moves.push_back(m_options.isHumanPaced ? paced(agent) : choose(agent));
            m_arena.advance(m_real, episode.moves.back());
            episode.result = std::max(episode.result, (m_arena.progress(m_real) - atStart) / 2);
        }
        episode.won = m_arena.isWon(m_real);
        episode.died = !episode.won && !m_arena.isAlive(m_real);
        if (episode.won)
            episode.result = 1;
        else if (episode.died)
            episode.result *= Arena::keptOnDeath;
    }

private:
    static constexpr double winValue = 2;
    static constexpr double lossValue = -1;
    static constexpr double discount = 0.97;
    static constexpr int rolloutDepth = 10;

    /// A node stands for a sequence of moves, not for a state.
    struct TreeNode {
        int firstChild = -1;
        int visits = 0;
        int exits = 0; ///< Simulations that ended here.
        double total = 0;
        double value = 0;
    };

    const Moves& inputs() const { return m_arena.inputs(); }
    bool goesOn(const Position& position) { return !m_arena.isWon(position) && m_arena.isAlive(position); }

    double valueOf(const Position& position) {
        constexpr double forVisit = 0.05;
        if (m_arena.isWon(position))
            return winValue;
        if (!m_arena.isAlive(position) || m_arena.isHopeless(position))
            return lossValue;
        // Coming back to where it has been is worth less, or it would never leave a place that only looks good.
        const auto seen = m_visits.find(m_arena.placeOf(position));
        return std::max(lossValue / 2,
                        m_arena.promise(position) - (seen == m_visits.end() ? 0 : forVisit * seen->second));
    }

    Position& imagine() {
        m_imagined = m_real;
        m_arena.reshuffle(m_imagined, m_random);
        return m_imagined;
    }

    template <class Rate>
    int bestInput(const Rate& rate) {
        int best = 0;
        double highest = -1e18;
        for (int input = 0; input < sizeOf(inputs()); ++input) {
            double rating = rate(input); // It may draw too, so it comes first by itself.
            rating += 1e-6 * m_random.unit();
            best = rating > highest ? input : best;
            highest = std::max(highest, rating);
        }
        return best;
    }

    /// A person holds a key a little too long, and takes a moment to find the next, except in sight of danger.
    Move paced(Agent agent) {
        constexpr int longestPause = 3;
        constexpr double overshoots = 0.25;
        if (m_pause > 0 && survives(Move::Tick)) {
            --m_pause;
            return Move::Tick;
        }
        m_pause = 0;
        const Move wanted = choose(agent);
        const Move held = std::exchange(m_held, wanted);
        if (wanted == held || wanted == Move::Tick)
            return wanted;
        if (m_hasPaused) {
            m_hasPaused = false;
            return wanted;
        }
        const Move late = m_random.chance(overshoots) ? held : Move::Tick;
        if (!survives(late))
            return wanted;
        m_pause = m_random.between(1, longestPause);
        m_hasPaused = true;
        return late;
    }

    /// That move, and a short wait after it.
    bool survives(Move move) {
        m_arena.advance(imagine(), move);
        for (int waits = 0; waits < 2 && goesOn(m_imagined); ++waits)
            m_arena.advance(m_imagined, Move::Tick);
        return m_arena.isAlive(m_imagined);
    }

    Move choose(Agent agent) {
        if (agent == Agent::DoNothing)
            return Move::Tick;
        if (agent == Agent::Random)
            return m_random.pick(inputs());
        if (agent == Agent::OneStep) {
            return inputs()[bestInput([&](int input) {
                m_arena.advance(imagine(), inputs()[input]);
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
            m_arena.advance(position, inputs()[input]);
            m_path.push_back(m_tree[node].firstChild + input);
        } while (m_tree[m_path.back()].visits > 0 && goesOn(position));
        int depth = sizeOf(m_path);
        for (; rollsOut && depth <= rolloutDepth && goesOn(position); ++depth)
            m_arena.advance(position, m_random.pick(inputs()));
        const double value = valueOf(position);
        backUp(value * (m_arena.isWon(position) ? std::pow(discount, depth) : 1), rollsOut);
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

    Arena& m_arena;
    const EpisodeOptions& m_options;
    Random m_random;
    Position m_real;
    Position m_imagined;
    std::unordered_map<std::uint64_t, int> m_visits;
    std::vector<TreeNode> m_tree;
    std::vector<int> m_path;
    Move m_held = Move::Tick;
    int m_pause = 0;
    bool m_hasPaused = false;
};

} // namespace pw
