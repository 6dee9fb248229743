#pragma once

#include "game/game.h"

#include <memory>
#include <typeinfo>

namespace pw {

/// Solves levels one after another, keeping its memory between them. Each thread needs its own.
class Solver {
public:
    Solution solve(const Game& game, const Board& board, const SolveOptions& options) {
        return game.solve(*this, board, options);
    }
    Solution shorten(const Game& game, const Board& board, const SolveOptions& options, const Solution& known) {
        return game.shorten(*this, board, options, known);
    }

    /// What a kind of game keeps between searches. It lasts until another type is asked for.
    template <class Memory>
    Memory& memory() {
        if (m_type == nullptr || *m_type != typeid(Memory)) {
            m_memory = {new Memory, [](void* old) { delete static_cast<Memory*>(old); }};
            m_type = &typeid(Memory);
        }
        return *static_cast<Memory*>(m_memory.get());
    }

private:
    const std::type_info* m_type = nullptr;
    std::unique_ptr<void, void (*)(void*)> m_memory{nullptr, nullptr};
};

} // namespace pw
