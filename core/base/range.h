#pragma once

#include <span>
#include <vector>

namespace pw {

/// A run of entries in a list.
struct Range {
    int first = 0;
    int end = 0;

    int size() const { return end - first; }
    template <class Entry>
    std::span<const Entry> of(const std::vector<Entry>& list) const {
        return {list.data() + first, list.data() + end};
    }
};

} // namespace pw
