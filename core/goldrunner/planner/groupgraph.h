#pragma once

#include "goldrunner/rules/terrain.h"

#include <bitset>
#include <vector>

namespace pw::goldrunner {

/// Goldspinner's graph of how the hero can move, between groups of cells. It takes all bricks that could be dug to be
/// open, and so is hopeful.
class GroupGraph {
public:
    using Group = int;
    static constexpr Group none = -1;
    using Groups = std::bitset<std::size_t{columns} * rows>;

    enum class Kind : std::uint8_t {
        Commutative, ///< He can go back and forth between its cells.
        Freefall,
        Diggable,
    };
    /// A move from one group into another.
    struct Door {
        Cell from = 0;
        Cell to = 0;
    };
    struct Node {
        Kind kind = Kind::Commutative;
        std::vector<Door> doors = {};
        Groups reach = {}; ///< With itself.
        bool isOnTop = false;
    };

    explicit GroupGraph(const Terrain& terrain);

    int size() const { return static_cast<int>(m_nodes.size()); }
    const Node& operator[](Group group) const { return m_nodes[group]; }
    Group groupOf(Cell cell) const { return m_groups[cell]; }
    bool reaches(Cell from, Cell to) const {
        return groupOf(from) != none && groupOf(to) != none && m_nodes[groupOf(from)].reach[groupOf(to)];
    }
    bool leadsOut(Cell cell) const { return groupOf(cell) != none && (m_nodes[groupOf(cell)].reach & m_onTop).any(); }

private:
    void gather(Cell first, Kind kind, const Terrain& terrain, const CellSet& diggable);
    void addDoors(Cell cell, const Terrain& terrain, const CellSet& diggable);
    void close();

    std::array<Group, gridCells> m_groups{};
    std::vector<Node> m_nodes;
    Groups m_onTop;
};

} // namespace pw::goldrunner
