#pragma once

#include "puzzlescript/engine/planes.h"
#include "puzzlescript/engine/rigidmarks.h"
#include "puzzlescript/engine/trace.h"

namespace pw {

/// Carries out the movements that input and rules have given. Layers do not meet, so each is done by itself.
template <int FixedWords, bool Traced>
class Mover {
public:
    void attach(const Planes<FixedWords>& planes) {
        planes.resize(m_waiting);
        planes.resize(m_occupied);
        for (const Direction direction : allDirections) {
            const auto index = static_cast<int>(direction);
            m_steps[index] = planes.program().geometry.step(direction);
            m_canLeave[index] = planes.program().geometry.canLeave(direction).data();
        }
    }

    /// Returns true if a rigid movement was blocked, so that the turn has to be played again.
    bool resolve(Planes<FixedWords>& planes, RigidMarks& rigid, Trace* trace) {
        const Program& program = planes.program();
        const bool keepsBlocked = Traced || program.usesRigid;
        for (const Program::Layer& layer : program.layers) {
            if constexpr (FixedWords == 1) {
                if (!keepsBlocked && moveInStep(planes, layer))
                    continue;
            }
            if (!findWaiting(planes, layer))
                continue;
            if (keepsBlocked)
                finishActions(planes, layer, trace);
            moveObjects(planes, layer, keepsBlocked, trace);
            if (!keepsBlocked)
                std::fill_n(planes.slot(layer.movementSlot), movementsPerLayer * planes.words(), 0);
        }
        return keepsBlocked && dropBlocked(planes, rigid, trace);
    }

private:
    /// The usual case, done on whole planes: objects that all go one way, so that their order cannot matter.
    /// Returns false, having done nothing, for any other.
    bool moveInStep(Planes<FixedWords>& planes, const Program::Layer& layer) {
        Word* movements = planes.slot(layer.movementSlot);
        unsigned kinds = 0;
        for (int movement = 0; movement < movementsPerLayer; ++movement)
            kinds |= static_cast<unsigned>(movements[movement] != 0) << movement;
        const int direction = std::countr_zero(kinds);
        if (direction >= actionMovement || (kinds & (kinds - 1)) != 0)
            return kinds == 0;
        const auto movers = layer.movers.of(planes.program().slotLists);
        Word loose = 0;
        for (const int slot : movers)
            loose |= *planes.slot(slot);
        if ((movements[direction] & ~loose) != 0)
            return false;
        const int step = m_steps[direction];
        const Word waiting = std::exchange(movements[direction], 0) & *m_canLeave[direction];
        const Word free = ~(loose | *planes.slot(layer.fixedSlot));
        Word moving = waiting & std::rotr(free, step);
        for (Word front = moving; front != 0; moving |= front)
            front = waiting & std::rotr(front, step);
        planes.wake(layer.movementSlot + direction, false);
        for (const int slot : movers) {
            if (const Word carried = *planes.slot(slot) & moving; carried != 0) {
                *planes.slot(slot) = (*planes.slot(slot) ^ carried) | std::rotl(carried, step);
                planes.note(slot, true);
                planes.wake(slot, false);
            }
        }
        return true;
    }

    /// Notes the cells whose movement points at another cell; false if the layer has no movement at all.
    bool findWaiting(Planes<FixedWords>& planes, const Program::Layer& layer) {
        bool hasMovement = false;
        std::fill(m_waiting.begin(), m_waiting.end(), 0);
        for (int movement = 0; movement < movementsPerLayer; ++movement) {
            const Word* cells = planes.slot(layer.movementSlot + movement);
            Word any = 0;
            for (int word = 0; word < planes.words(); ++word) {
                any |= cells[word];
                if (movement != actionMovement)
                    m_waiting[word] |= cells[word] & m_canLeave[movement][word];
            }
            if (any != 0) {
                hasMovement = true;
                planes.wake(layer.movementSlot + movement, false); // All of it will be gone in a moment.
            }
        }
        if (hasMovement && !planes.program().game->ruleSet->layersAreExclusive) [[unlikely]] {
            forEachCell(m_waiting, [&](int cell) {
                if (!std::has_single_bit(movementsAt(planes, layer, cell)))
                    removeCell(m_waiting.data(), cell);
            });
        }
        return hasMovement;
    }

    /// Sweeps in scan order until nothing more can move. A movement belongs to its cell, not to an object.
    void moveObjects(Planes<FixedWords>& planes, const Program::Layer& layer, bool keepsBlocked, Trace* trace) {
        const auto movers = layer.movers.of(planes.program().slotLists);
        std::copy_n(planes.slot(layer.fixedSlot), planes.words(), m_occupied.begin());
        for (const int slot : movers) {
            for (int word = 0; word < planes.words(); ++word)
                m_occupied[word] |= planes.slot(slot)[word];
        }
        for (bool moved = true, blocked = true; moved && blocked;) {
            moved = blocked = false;
            forEachCell(m_waiting, [&](int from) {
                const auto goes = [&](int movement) {
                    return static_cast<int>(has(planes.slot(layer.movementSlot + movement), from));
                };
                const int movement = goes(1) + 2 * goes(2) + 3 * goes(3);
                const int to = from + m_steps[movement];
                if (has(m_occupied.data(), to)) {
                    blocked = true;
                    return;
                }
                moved = true;
                toggle(m_waiting.data(), from);
                if (keepsBlocked)
                    toggle(planes.slot(layer.movementSlot + movement), from);
                if (has(m_occupied.data(), from))
                    carry(planes, movers, from, to, movement, trace);
            });
        }
    }

    void carry(Planes<FixedWords>& planes, std::span<const int> movers, int from, int to, [[maybe_unused]] int movement,
               [[maybe_unused]] Trace* trace) {
        toggle(m_occupied.data(), from);
        toggle(m_occupied.data(), to);
        for (const int slot : movers) {
            if (!has(planes.slot(slot), from))
                continue;
            toggle(planes.slot(slot), from);
            toggle(planes.slot(slot), to);
            planes.note(slot, true);
            planes.wake(slot, false);
            if constexpr (Traced)
                trace->noteMovement(*planes.program().game, planes.program().planeOfSlot[slot], 1U << movement, false);
        }
    }

    static bool has(const Word* plane, int cell) {
        return (plane[FixedWords == 1 ? 0 : wordOf(cell)] & bitOf(cell)) != 0;
    }
    static void toggle(Word* plane, int cell) { plane[FixedWords == 1 ? 0 : wordOf(cell)] ^= bitOf(cell); }

    static unsigned movementsAt(const Planes<FixedWords>& planes, const Program::Layer& layer, int cell) {
        unsigned movements = 0;
        for (int movement = 0; movement < movementsPerLayer; ++movement)
            movements |= static_cast<unsigned>(has(planes.slot(layer.movementSlot + movement), cell)) << movement;
        return movements;
    }

    static void noteSounds(const Planes<FixedWords>& planes, const Program::Layer& layer, int cell, bool wasBlocked,
                           Trace& trace) {
        const Program& program = planes.program();
        unsigned movements = movementsAt(planes, layer, cell);
        if (program.game->mouse.clicksMove && !std::has_single_bit(movements))
            movements = clickSoundBit((movements >> clickCompanion(true) & 1U) != 0);
        for (const ObjectId object : program.game->layers[layer.index]) {
            if (program.slotOfPlane[object] >= 0 && has(planes.slot(program.slotOfPlane[object]), cell))
                trace.noteMovement(*program.game, object, movements, wasBlocked);
        }
    }

    /// An action is never blocked, nor is a click.
    [[gnu::noinline]] static void finishActions(Planes<FixedWords>& planes, const Program::Layer& layer,
                                                [[maybe_unused]] Trace* trace) {
        const Plane actions(planes.slot(layer.movementSlot + actionMovement), planes.words());
        if constexpr (Traced)
            forEachCell(actions, [&](int cell) { noteSounds(planes, layer, cell, false, *trace); });
        for (int word = 0; word < planes.words() && planes.program().game->mouse.clicksMove; ++word) {
            for (const bool isRightButton : {false, true})
                planes.slot(layer.movementSlot + clickCompanion(isRightButton))[word] &= ~actions[word];
        }
        clear(actions);
    }

    [[gnu::noinline]] static bool dropBlocked(Planes<FixedWords>& planes, RigidMarks& rigid,
                                              [[maybe_unused]] Trace* trace) {
        const std::vector<Program::Layer>& layers = planes.program().layers;
        const bool isNewBan = rigid.banBlocked([&](int cell, int index) {
            return std::any_of(layers.begin(), layers.end(), [&](const Program::Layer& layer) {
                return layer.index == index && movementsAt(planes, layer, cell) != 0;
            });
        });
        for (const Program::Layer& layer : layers) {
            for (int movement = 0; Traced && movement < actionMovement; ++movement) {
                forEachCell(ConstPlane(planes.slot(layer.movementSlot + movement), planes.words()), [&](int cell) {
                    // In a cell with a rigid mark, only the marked layers sound.
                    if (!rigid.isMarked(cell) || rigid.numberAt(cell, layer.index) != 0)
                        noteSounds(planes, layer, cell, true, *trace);
                });
            }
            std::fill_n(planes.slot(layer.movementSlot), movementsPerLayer * planes.words(), 0);
        }
        rigid.clearMarks();
        return isNewBan;
    }

    typename Planes<FixedWords>::Scratch m_waiting{};
    typename Planes<FixedWords>::Scratch m_occupied{};
    std::array<int, 4> m_steps{};
    std::array<const Word*, 4> m_canLeave{};
};

} // namespace pw
