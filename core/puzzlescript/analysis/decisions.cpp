#include "puzzlescript/analysis/decisions.h"

#include "puzzlescript/solve/shortener.h"

#include <deque>

namespace pw {
namespace {

/// Finds the deeds first: the moves that do more than walk, each with the walk to it. Then it joins them.
class DecisionFinder {
public:
    DecisionFinder(SearchSpace& space, const SearchLimits& limits)
        : m_space(space), m_program(space.puzzle().program()), m_limits(limits) {
        const Puzzle& puzzle = space.puzzle();
        m_hasWalker = puzzle.canFoldWalks() && lonePlayerOf(m_program, puzzle.start()).cell >= 0;
        for (int word = 0; word < m_program.boardWords(); ++word) {
            if (!m_hasWalker || !contains(m_program.slotsOf(m_program.playerFilter), word / m_program.words()))
                m_thingWords.push_back(word);
        }
        m_store.reset(puzzle.stateWords(), puzzle.keyWords(), {});
        m_store.insert(puzzle.start(), m_store.hashOf(puzzle.start()));
    }

    StateGraph run(const Moves& solution) {
        m_onSolution = hashesAlong(m_space, solution);
        int explored = 0;
        while (!m_waiting.empty() && (m_urgent > 0 || mayGoOn(explored))) {
            throwIfStopped();
            const int id = m_waiting.front();
            m_waiting.pop_front();
            m_urgent = std::max(0, m_urgent - 1);
            if (!joinToTwin(id)) {
                explore(id);
                ++explored;
            }
        }
        std::erase_if(m_waiting, [&](int id) { return joinToTwin(id); });
        return joined();
    }

private:
    /// A rule may win on a board that is also reached without winning, and it is `Open` from then on.
    enum class Fate : std::uint8_t { Won, Open, Explored, Dead };
    struct Position {
        int twin = 0; ///< Itself, or the one that it differs from only by its cursor.
        Fate fate = Fate::Won;
        Range deeds = {};
    };
    struct Deed {
        int to = 0;
        int moves = 1;
        Move key = Move::Up;
        bool wins = false;
    };
    struct Sweep {
        int position = 0;
        std::vector<Word> cells; ///< That its cursor can go to.
    };

    const Word* state(int id) const { return m_store[static_cast<StateId>(id)]; }

    void throwIfStopped() const {
        if (m_limits.stop.isRequested())
            throw TurnAbandoned{};
    }

    bool mayGoOn(int explored) const {
        return explored < m_limits.states && m_space.work() < m_limits.work &&
               m_store.bytes() + m_deeds.size() * sizeof(Deed) < m_limits.memoryBytes;
    }

    std::size_t hashOfThings(int id, const LonePlayer& player) const {
        std::size_t hash = player.slot;
        for (const int word : m_thingWords)
            hash = qHashMulti(hash, state(id)[word]);
        return hash;
    }

    bool haveSameThings(int one, int other) const {
        return std::all_of(m_thingWords.begin(), m_thingWords.end(),
                           [&](int word) { return state(one)[word] == state(other)[word]; });
    }

    /// A cursor is a player that nothing stands in the way of: it roams a whole rectangle, over every piece.
    bool isCursor(ConstPlane walked) const {
        QRect bounds;
        forEachCell(walked, [&](int cell) { bounds |= QRect(m_program.geometry.pointOf(cell), QSize(1, 1)); });
        const auto isCovered = [&](int word) { return (state(0)[word] & ~walked[word % m_program.words()]) == 0; };
        const auto hasPiece = [&](int word) { return state(0)[word] != 0; };
        return countCells(walked) == bounds.width() * bounds.height() &&
               std::all_of(m_thingWords.begin(), m_thingWords.end(), isCovered) &&
               std::any_of(m_thingWords.begin(), m_thingWords.end(), hasPiece);
    }

    bool joinToTwin(int id) {
        const LonePlayer cursor = m_hasCursor ? lonePlayerOf(m_program, state(id)) : LonePlayer();
        if (cursor.cell < 0)
            return false;
        const auto [first, end] = m_sweeps.equal_range(hashOfThings(id, cursor));
        const auto found = std::find_if(first, end, [&](const auto& entry) {
            return hasCell(entry.second.cells.data(), cursor.cell) && haveSameThings(id, entry.second.position);
        });
        if (found != end)
            m_positions[id].twin = found->second.position;
        return found != end;
    }

    void explore(int id) {
        m_next.reset(m_space.puzzle().stateWords());
        m_space.simulator().expand(std::array{state(id)}, Stride::WholeLeap, m_next);
        const ConstPlane walked = m_space.simulator().walks();
        if (id == 0)
            m_hasCursor = m_hasWalker && !walked.empty() && isCursor(walked);
        if (const LonePlayer cursor = lonePlayerOf(m_program, state(id)); m_hasCursor && cursor.cell >= 0)
            m_sweeps.emplace(hashOfThings(id, cursor), Sweep{id, {walked.begin(), walked.end()}});
        m_positions[id].fate = Fate::Explored;
        m_positions[id].deeds = {sizeOf(m_deeds), sizeOf(m_deeds) + m_next.size()};
        for (int index = 0; index < m_next.size(); ++index) {
            const Transition& transition = m_next[index];
            const auto [child, isNew] = m_store.insert(m_next.state(index), m_store.hashOf(m_next.state(index)));
            const auto to = static_cast<int>(child);
            m_deeds.push_back({to, m_hasCursor ? 1 : transition.cost, transition.move, transition.wins});
            if (isNew)
                m_positions.push_back({to});
            if (!transition.wins && m_positions[to].fate == Fate::Won)
                queue(to);
        }
    }

    void queue(int id) {
        m_positions[id].fate = Fate::Open;
        if (m_space.deadEnds().isDead(state(id))) {
            m_positions[id].fate = Fate::Dead;
        } else if (m_onSolution.contains(m_space.hashOf(state(id)))) {
            m_waiting.push_front(id);
            ++m_urgent;
        } else {
            m_waiting.push_back(id);
        }
    }

    /// The deed that takes what `deed` has just put down, and moves it on with the same key. Null if there is none.
    const Deed* sequelOf(int from, const Deed& deed) const {
        const int here = m_positions[deed.to].twin;
        for (const Deed& next : m_positions[here].deeds.of(m_deeds)) {
            const auto isMovedOn = [&](int word) {
                return (state(here)[word] & ~state(from)[word] & ~state(next.to)[word]) != 0;
            };
            if (!deed.wins && next.key == deed.key &&
                std::any_of(m_thingWords.begin(), m_thingWords.end(), isMovedOn) && !haveSameThings(from, next.to))
                return &next;
        }
        return nullptr;
    }

    StateGraph joined() {
        std::vector<StateGraph::Node> nodes;
        std::vector<int> nodeOf(m_positions.size(), StateGraph::deadEnd);
        std::vector<int> kept;
        for (int id = 0; id < sizeOf(m_positions); ++id) {
            const Position& position = m_positions[id];
            if (position.twin == id && (position.fate == Fate::Open || position.fate == Fate::Explored)) {
                nodeOf[id] = sizeOf(kept);
                kept.push_back(id);
            }
        }
        std::vector<StateGraph::Edge> edges;
        for (const int id : kept) {
            throwIfStopped();
            StateGraph::Node& node = nodes.emplace_back();
            node.estimate = m_space.estimator().estimate(state(id));
            node.isExplored = m_positions[id].fate == Fate::Explored;
            node.edges.first = sizeOf(edges);
            for (const Deed& first : m_positions[id].deeds.of(m_deeds))
                addDecisions(id, first, nodeOf, node.edges.first, edges);
            node.edges.end = sizeOf(edges);
        }
        return {std::move(nodes), std::move(edges), m_waiting.empty()};
    }

    /// One for each place where the thing that `first` moves can be let go.
    void addDecisions(int start, const Deed& first, const std::vector<int>& nodeOf, int firstEdge,
                      std::vector<StateGraph::Edge>& edges) const {
        constexpr int longestRun = 40;
        int from = start;
        const Deed* deed = &first;
        for (int length = 0; deed != nullptr && length < longestRun; ++length) {
            const int here = m_positions[deed->to].twin;
            const int to = deed->wins ? StateGraph::win : nodeOf[here];
            if (to == nodeOf[start])
                return;
            const auto known = std::find_if(edges.begin() + firstEdge, edges.end(),
                                            [&](const StateGraph::Edge& edge) { return edge.to == to; });
            if (known == edges.end() || to == StateGraph::deadEnd)
                edges.push_back({to, first.moves});
            else
                known->moves = std::min(known->moves, first.moves);
            deed = sequelOf(std::exchange(from, here), *deed);
        }
    }

    SearchSpace& m_space;
    const Program& m_program;
    const SearchLimits& m_limits;
    bool m_hasWalker = false;
    bool m_hasCursor = false;
    std::vector<int> m_thingWords; ///< Those of a state that do not hold the lone player.
    StateStore m_store;
    std::vector<Position> m_positions = std::vector<Position>(1);
    std::vector<Deed> m_deeds;
    std::unordered_multimap<std::size_t, Sweep> m_sweeps;
    std::unordered_set<Word> m_onSolution;
    std::deque<int> m_waiting{0};
    int m_urgent = 1; ///< So many of those that wait are on the solution.
    Successors m_next;
};

} // namespace

StateGraph decisionsAround(SearchSpace& space, const Moves& solution, const SearchLimits& limits) {
    return DecisionFinder(space, limits).run(solution);
}

} // namespace pw
