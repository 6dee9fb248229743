#pragma once

#include <QString>

#include <array>
#include <cstdint>
#include <vector>

namespace pw {

/// The official engine's random numbers: RC4, keyed by the seed's text.
/// They are kept once drawn, so that a search can go back to any point with one number.
class Chance {
public:
    void seed(const QString& text);

    /// From 0 to 1.
    double unit();
    /// A whole number below `count`.
    std::uint64_t below(double count);
    std::uint64_t position() const { return m_position; }
    void rewind(std::uint64_t position) { m_position = position; }
    /// Frees the numbers before the current position; positions count from 0 again.
    void forgetPast();

private:
    void schedule();
    std::uint8_t nextByte();

    QString m_seed;
    bool m_isScheduled = false; ///< Most games never draw, so the key is mixed in on first use.
    std::array<std::uint8_t, 256> m_state{};
    std::uint8_t m_i = 0;
    std::uint8_t m_j = 0;
    std::vector<double> m_drawn;
    std::uint64_t m_position = 0;
};

} // namespace pw
