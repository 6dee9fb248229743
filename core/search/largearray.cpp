#include "search/largearray.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <new>
#include <utility>

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace pw {
namespace {

#if defined(__linux__)
constexpr std::size_t hugePage = std::size_t{2} << 20U;
/// Buffers of this size and more have a mapping of their own.
constexpr std::size_t smallestMapped = hugePage / 2;

/// Huge pages are only used, and only moved whole, at addresses that are multiples of their size.
void* mapAligned(std::size_t bytes) {
    void* mapped = mmap(nullptr, bytes + hugePage, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapped == MAP_FAILED)
        throw std::bad_alloc();
    const std::size_t lead = hugePage - reinterpret_cast<std::uintptr_t>(mapped) % hugePage;
    char* aligned = static_cast<char*>(mapped) + lead;
    munmap(mapped, lead);
    if (lead < hugePage)
        munmap(aligned + bytes, hugePage - lead);
    madvise(aligned, bytes, MADV_HUGEPAGE);
    return aligned;
}
#endif

} // namespace

void LargeBuffer::reserve(std::size_t bytes) {
#if defined(__linux__)
    if (bytes >= smallestMapped) {
        bytes = (bytes + hugePage - 1) / hugePage * hugePage;
        void* grown = mapAligned(bytes);
        if (m_capacity < smallestMapped ||
            mremap(m_data, m_capacity, bytes, MREMAP_MAYMOVE | MREMAP_FIXED, grown) == MAP_FAILED) {
            std::copy_n(static_cast<const char*>(m_data), m_capacity, static_cast<char*>(grown));
            release();
        }
        m_data = grown;
        m_capacity = bytes;
        return;
    }
#endif
    constexpr std::size_t smallest = 16'384;
    bytes = std::max(bytes, smallest);
    void* grown = std::realloc(m_data, bytes);
    if (grown == nullptr)
        throw std::bad_alloc();
    m_data = grown;
    m_capacity = bytes;
}

void LargeBuffer::release() {
#if defined(__linux__)
    if (m_capacity >= smallestMapped)
        munmap(std::exchange(m_data, nullptr), m_capacity);
#endif
    std::free(std::exchange(m_data, nullptr));
    m_capacity = 0;
}

} // namespace pw
