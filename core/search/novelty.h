#pragma once

#include "base/bits.h"

#include <utility>

namespace pw {

/// It rises by one each time that a count doubles.
constexpr int familiarityOf(int timesSeen) {
    return static_cast<int>(std::bit_width(static_cast<unsigned>(timesSeen)));
}

/// Counts how often each cell of each plane has changed, among states that are alike in their progress.
/// This is the novelty of best-first width search, at width 1, with counts in place of "seen or not".
class Novelty {
public:
    /// Counts that hash alike share one of 2^bits places.
    void reset(unsigned bits) { m_timesSeen.assign(std::size_t{1} << bits, 0); }
    std::size_t bytes() const { return m_timesSeen.size() * sizeof(std::uint16_t); }

    /// Returns the fewest times that any of the changes from `before` to `after` has been seen before.
    int note(ConstPlane before, const Word* after, int progress) {
        int fewest = UINT16_MAX;
        for (int word = 0; word < static_cast<int>(before.size()); ++word) {
            forEachBit(after[word] ^ before[word], word, [&](int bit) {
                fewest = std::min(fewest, note(2 * bit + (hasCell(after, bit) ? 1 : 0), progress));
            });
        }
        return fewest;
    }
    /// The same for one fact, whatever its number stands for.
    int note(int fact, int progress) {
        std::uint16_t& times =
            m_timesSeen[(fact + static_cast<Word>(progress) * 0x9E3779B1U) & (m_timesSeen.size() - 1)];
        const int before = times;
        times = static_cast<std::uint16_t>(std::min<int>(before + 1, UINT16_MAX));
        return before;
    }

private:
    std::vector<std::uint16_t> m_timesSeen;
};

} // namespace pw
