#include "puzzlescript/engine/chance.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace pw {

void Chance::seed(const QString& text) {
    m_position = 0;
    if (text == m_seed && !m_drawn.empty())
        return;
    m_seed = text;
    m_isScheduled = false;
    m_drawn.clear();
}

void Chance::schedule() {
    std::vector<std::uint8_t> key;
    for (const QChar character : std::as_const(m_seed)) {
        if (character.row() != 0)
            key.push_back(character.row());
        key.push_back(character.cell());
    }
    if (key.empty())
        key.push_back('0');
    std::iota(m_state.begin(), m_state.end(), 0);
    std::uint8_t mixed = 0;
    for (std::size_t index = 0; index < m_state.size(); ++index) {
        mixed = static_cast<std::uint8_t>(mixed + m_state[index] + key[index % key.size()]);
        std::swap(m_state[index], m_state[mixed]);
    }
    m_i = m_j = 0;
    m_isScheduled = true;
}

std::uint8_t Chance::nextByte() {
    ++m_i;
    m_j = static_cast<std::uint8_t>(m_j + m_state[m_i]);
    std::swap(m_state[m_i], m_state[m_j]);
    return m_state[static_cast<std::uint8_t>(m_state[m_i] + m_state[m_j])];
}

double Chance::unit() {
    if (!m_isScheduled)
        schedule();
    while (m_drawn.size() <= m_position) {
        // Seven bytes, summed in floating point so that they round as they do in JavaScript.
        double sum = 0;
        for (int byte = 0; byte < 7; ++byte)
            sum = sum * 256 + nextByte();
        m_drawn.push_back(std::ldexp(sum, -56));
    }
    return m_drawn[m_position++];
}

std::uint64_t Chance::below(double count) {
    return static_cast<std::uint64_t>(std::min(unit() * count, count - 1));
}

void Chance::forgetPast() {
    m_drawn.erase(m_drawn.begin(), m_drawn.begin() + static_cast<std::ptrdiff_t>(m_position));
    m_position = 0;
    if (m_isScheduled)
        m_seed.clear(); // What is left no longer starts at the seed.
}

} // namespace pw
