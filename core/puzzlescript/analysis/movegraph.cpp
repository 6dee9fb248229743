#include "puzzlescript/analysis/movegraph.h"

#include "base/basics.h"

#include <deque>

namespace pw {

void MoveGraph::build(SearchSpace& space, const std::vector<int>& otherStarts) {
    const Puzzle& puzzle = space.puzzle();
    const Program& program = puzzle.program();
    const int cells = program.geometry.cells();
    m_edges.assign(cells, {});
    m_sources.assign(cells + 1, {});
    m_isReached.assign(cells, false);
    const std::vector<Word> start(puzzle.start(), puzzle.start() + puzzle.stateWords());
    const int home = playerCellOf(program, start.data());
    if (home < 0)
        return;
    explore(space, start);
    for (const int cell : otherStarts) {
        std::vector<Word> moved = start;
        for (const Program::Player& player : program.players) {
            Word* plane = moved.data() + static_cast<std::ptrdiff_t>(player.slot) * program.words();
            if (player.slot < program.changingSlots && hasCell(plane, home)) {
                removeCell(plane, home);
                addCell(plane, cell);
            }
        }
        if (!m_isReached[cell])
            explore(space, std::move(moved));
    }
}

void MoveGraph::explore(SearchSpace& space, std::vector<Word> start) {
    const Program& program = space.puzzle().program();
    const int words = space.puzzle().stateWords();
    m_isReached[playerCellOf(program, start.data())] = true;
    std::deque<std::vector<Word>> waiting{std::move(start)};
    Successors first;
    Successors second;
    for (; !waiting.empty(); waiting.pop_front()) {
        const int from = playerCellOf(program, waiting.front().data());
        // Returns whether the player stayed where it was.
        const auto follow = [&](const Successors& found, int index, Edge edge) {
            const int cell = playerCellOf(program, found.state(index));
            edge.to = found[index].wins ? exit : cell;
            if (!found[index].wins && (cell < 0 || cell == from))
                return cell == from;
            if (std::none_of(m_edges[from].begin(), m_edges[from].end(),
                             [&](const Edge& other) { return other.to == edge.to; })) {
                m_edges[from].push_back(edge);
                (edge.to == exit ? m_sources.back() : m_sources[edge.to]).push_back(from);
            }
            if (edge.to != exit && !m_isReached[cell]) {
                m_isReached[cell] = true;
                waiting.emplace_back(found.state(index), found.state(index) + words);
            }
            return false;
        };
        first.reset(words);
        space.simulator().expand(std::array{std::as_const(waiting.front()).data()}, Stride::Move, first);
        std::vector<int> stayed;
        for (int index = 0; index < first.size(); ++index) {
            if (follow(first, index, {exit, {first[index].move}, 1}))
                stayed.push_back(index);
        }
        for (const int index : stayed) {
            second.reset(words);
            space.simulator().expand(std::array{first.state(index)}, Stride::Move, second);
            for (int next = 0; next < second.size(); ++next)
                follow(second, next, {exit, {first[index].move, second[next].move}, 2});
        }
    }
}

std::vector<int> MoveGraph::stepsTo(int target) const {
    std::vector<int> steps(m_sources.size(), -1);
    std::vector<int> queue{target == exit ? sizeOf(m_edges) : target};
    steps[queue.front()] = 0;
    for (std::size_t next = 0; next < queue.size(); ++next) {
        for (const int source : m_sources[queue[next]]) {
            if (steps[source] < 0) {
                steps[source] = steps[queue[next]] + 1;
                queue.push_back(source);
            }
        }
    }
    return steps;
}

} // namespace pw
