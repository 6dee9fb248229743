#include "solve/largearray.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <new>

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace pw {

void LargeBuffer::Free::operator()(void* memory) const {
    std::free(memory);
}

void LargeBuffer::reserve(std::size_t bytes) {
    constexpr std::size_t smallest = 16'384;
    bytes = std::max(bytes, smallest);
    void* old = m_data.release();
    void* grown = std::realloc(old, bytes);
    m_data.reset(grown != nullptr ? grown : old);
    if (grown == nullptr)
        throw std::bad_alloc();
    m_capacity = bytes;
#if defined(__linux__)
    constexpr std::size_t page = 4096;
    constexpr std::size_t hugePage = std::size_t{2} << 20U;
    if (bytes >= 2 * hugePage) {
        // The advice covers the allocator's whole mapping, since a split mapping could no longer grow in place.
        const std::size_t lead = reinterpret_cast<std::uintptr_t>(grown) % page;
        madvise(static_cast<char*>(grown) - lead, bytes + lead, MADV_HUGEPAGE);
    }
#endif
}

void LargeBuffer::release() {
    m_data.reset();
    m_capacity = 0;
}

} // namespace pw
