#pragma once

#include <cstdint>
#include <iterator>
#include <numeric>
#include <random>
#include <vector>

namespace pw {

/// Random choices for searches and generators. The standard distributions differ between libraries, so they are not
/// used: a seed gives the same result everywhere. For the same reason, two arguments of one call never both draw, since
/// compilers differ in which comes first, and qHash is given no seed for a text, since it then differs from run to run.
class Random {
public:
    explicit Random(std::uint64_t seed) : m_engine(seed) {}

    std::uint64_t bits() { return m_engine(); }
    int below(int count) { return static_cast<int>((bits() >> 32U) * static_cast<std::uint64_t>(count) >> 32U); }
    /// Both ends included.
    int between(int low, int high) { return low + below(high - low + 1); }
    double unit() { return static_cast<double>(bits() >> 11U) * 0x1p-53; }
    bool chance(double probability) { return unit() < probability; }
    bool flip() { return chance(0.5); }

    template <class List>
    decltype(auto) pick(List&& list) {
        return list[below(static_cast<int>(std::size(list)))];
    }
    /// An index, drawn in proportion to its weight: roulette-wheel selection.
    template <class Weights>
    int weighted(const Weights& weights) {
        double left = unit() * std::accumulate(std::begin(weights), std::end(weights), 0.0);
        int index = 0;
        while (index + 1 < std::ssize(weights) && left - weights[index] >= 0) {
            left -= weights[index];
            ++index;
        }
        return index;
    }
    /// The Fisher-Yates shuffle.
    template <class List>
    void shuffle(List& list) {
        for (auto count = static_cast<int>(std::size(list)); count > 1; --count)
            std::swap(list[count - 1], list[below(count)]);
    }

private:
    std::mt19937_64 m_engine;
};

} // namespace pw
