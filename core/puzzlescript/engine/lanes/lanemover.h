#pragma once

#include "base/basics.h"
#include "puzzlescript/engine/lanes/laneboard.h"

namespace pw {

/// Carries out the movements of all lanes, as Mover does for one.
class LaneMover {
public:
    void attach(const Program& program) {
        m_waiting.resize(allDirections.size() * program.geometry.cells());
        m_open.reset(sizeOf(program.layers) * sizeOf(allDirections), program.words());
        for (int layer = 0, index = 0; layer < sizeOf(program.layers); ++layer) {
            for (const Direction direction : allDirections) {
                const int step = m_steps[static_cast<int>(direction)] = program.geometry.step(direction);
                const Plane open = m_open[index++];
                for (int word = 0; word < program.words(); ++word)
                    open[word] = program.geometry.canLeave(direction)[word] &
                                 ~ahead(program.initial[program.layers[layer].fixedSlot], word, step);
            }
        }
    }

    /// No lane has any movement afterwards, live or not. Returns how many cells had one.
    int resolve(LaneBoard& board, const Lanes& live) {
        int cells = 0;
        for (int layer = 0; layer < sizeOf(board.program().layers); ++layer) {
            const int count = takeMovements(board, layer, live);
            if (count > 0)
                sweep(board, count);
            cells += count;
        }
        return cells;
    }

private:
    struct Waiting {
        Lanes lanes;
        int from = 0;
        int to = 0;
    };

    /// Lists a layer's movements in scan order, but for those that a constant object blocks.
    int takeMovements(LaneBoard& board, int index, const Lanes& live) {
        const Program::Layer& layer = board.program().layers[index];
        const int words = board.words();
        Word* movements = board.having(layer.movementSlot);
        if (isEmpty(ConstPlane(movements, static_cast<std::size_t>(movementsPerLayer) * words)))
            return 0;
        Waiting* waiting = m_waiting.data();
        m_carriers.clear();
        m_blockers.clear();
        for (const int slot : layer.movers.of(board.program().slotLists)) {
            Word any = 0;
            Word carried = 0;
            for (int word = 0; word < words; ++word) {
                any |= board.having(slot)[word];
                carried |= board.having(slot)[word] & (movements[word] | movements[words + word] |
                                                       movements[2 * words + word] | movements[3 * words + word]);
            }
            if (any != 0)
                m_blockers.push_back(slot);
            if (carried != 0)
                m_carriers.push_back(slot);
        }
        unsigned kinds = 0;
        for (int word = 0; word < words; ++word) {
            Word cells = 0;
            for (int movement = 0; movement < movementsPerLayer; ++movement) {
                kinds |= static_cast<unsigned>(movements[movement * words + word] != 0) << movement;
                cells |= std::exchange(movements[movement * words + word], 0);
            }
            forEachBit(cells, word, [&](int cell) {
                Lanes* given = board.at(cell) + layer.movementSlot;
                for (int direction = 0; direction < actionMovement; ++direction) {
                    const bool isOpen = (m_open[index * actionMovement + direction][word] & bitOf(cell)) != 0;
                    *waiting = {given[direction] & live, cell, cell + m_steps[direction]};
                    waiting += static_cast<int>(isOpen) & static_cast<int>(waiting->lanes.any());
                }
                std::fill_n(given, movementsPerLayer, Lanes());
            });
        }
        forEachBit(kinds, 0, [&](int movement) { board.agenda.wake(layer.movementSlot + movement, false); });
        return static_cast<int>(waiting - m_waiting.data());
    }

    /// Goes round until nothing more can move in any lane.
    void sweep(LaneBoard& board, int count) {
        for (Lanes moved = Lanes::all(), blocked = moved; (moved & blocked).any();) {
            moved = blocked = {};
            for (const Waiting each : std::span(m_waiting).first(std::exchange(count, 0))) {
                Lanes* from = board.at(each.from);
                Lanes* to = board.at(each.to);
                Lanes occupied;
                for (const int slot : m_blockers)
                    occupied |= to[slot];
                const Lanes going = each.lanes & ~occupied;
                for (const int slot : m_carriers) {
                    const Lanes carried = from[slot] & going;
                    from[slot] ^= carried;
                    to[slot] |= carried;
                    const Word isCarried = carried.any() ? allBits : 0;
                    board.lacking(slot)[wordOf(each.from)] |= isCarried & bitOf(each.from);
                    board.having(slot)[wordOf(each.to)] |= isCarried & bitOf(each.to);
                }
                moved |= going;
                blocked |= each.lanes & occupied;
                m_waiting[count] = {each.lanes & occupied, each.from, each.to};
                count += (each.lanes & occupied).any() ? 1 : 0;
            }
        }
        for (const int slot : m_carriers) {
            board.note(slot, true);
            board.agenda.wake(slot, false);
        }
    }

    std::array<int, 4> m_steps{};
    PlaneArray m_open; ///< By layer and direction: the cells from which nothing constant is in the way.
    std::vector<Waiting> m_waiting;
    std::vector<int> m_blockers;
    std::vector<int> m_carriers;
};

} // namespace pw
