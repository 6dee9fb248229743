#include "vgdl/engine/pathfinder.h"

#include "base/basics.h"
#include "vgdl/engine/tables.h"

namespace pw::vgdl {
namespace {

/// A binary heap that breaks ties as Java's PriorityQueue does, which decides between paths of one length.
class JavaHeap {
public:
    struct Item {
        int cost = 0;
        int cell = 0;
    };

    bool empty() const { return m_items.empty(); }

    void push(Item item) {
        std::size_t place = m_items.size();
        m_items.push_back(item);
        for (; place > 0 && item.cost < m_items[(place - 1) / 2].cost; place = (place - 1) / 2)
            std::swap(m_items[place], m_items[(place - 1) / 2]);
    }

    Item pop() {
        const Item least = std::exchange(m_items.front(), m_items.back());
        m_items.pop_back();
        for (std::size_t place = 0, child = 1; child < m_items.size(); place = child, child = 2 * place + 1) {
            child += child + 1 < m_items.size() && m_items[child + 1].cost < m_items[child].cost ? 1 : 0;
            if (m_items[place].cost <= m_items[child].cost)
                break;
            std::swap(m_items[place], m_items[child]);
        }
        return least;
    }

private:
    std::vector<Item> m_items;
};

} // namespace

/// By cell, the first step towards it. This is Dijkstra's algorithm, with every step costing the same.
std::vector<std::int8_t> PathFinder::stepsFrom(int start) const {
    const CellMask& obstacles = m_stage.obstacles;
    // Where the avatar has three moves, the game is taken to be played along a row.
    const SpriteType& avatar = m_stage.rules.types[m_stage.start.actors[m_stage.start.avatar].type];
    const bool keepsToRows = qstrlen(avatar.spriteClass->moves) == 3;
    std::vector<std::int8_t> steps(obstacles.cellCount(), -1);
    JavaHeap open;
    if (obstacles[start] == 0)
        open.push({0, start});
    while (!open.empty()) {
        const auto [cost, cell] = open.pop();
        for (const Direction direction : allDirections) {
            const int next = obstacles.neighbour(cell, direction);
            if (next < 0 || next == start || obstacles[next] != 0 || steps[next] >= 0 ||
                (keepsToRows && !isHorizontal(direction)))
                continue;
            steps[next] = cell == start ? static_cast<std::int8_t>(direction) : steps[cell];
            open.push({cost + 1, next});
        }
    }
    return steps;
}

std::optional<Heading> PathFinder::firstStep(QPoint from, QPoint to) {
    // GVGAI multiplies by the reciprocal, which at some sizes lands in the cell before.
    const auto cellOf = [scale = 1.0 / m_stage.block](QPoint place) {
        return QPoint(static_cast<int>(place.x() * scale), static_cast<int>(place.y() * scale));
    };
    const CellMask& obstacles = m_stage.obstacles;
    if (!obstacles.isInside(cellOf(from)) || !obstacles.isInside(cellOf(to)))
        return std::nullopt;
    m_steps.resize(obstacles.cellCount());
    const int start = obstacles.indexOf(cellOf(from));
    if (m_steps[start].empty())
        m_steps[start] = stepsFrom(start);
    const std::int8_t direction = m_steps[start][obstacles.indexOf(cellOf(to))];
    if (direction < 0)
        return std::nullopt;
    const QPointF step = stepOf(static_cast<Direction>(direction));
    return Heading{step.x(), step.y()};
}

} // namespace pw::vgdl
