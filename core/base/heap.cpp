#include "base/heap.h"

#include <cstdint>
#include <cstdlib>

#if defined(__GLIBC__)
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace pw {

void growHeapInHugePages() {
#if defined(__GLIBC__)
    constexpr int hugePage = 2 << 20;
    constexpr int advised = 12 * hugePage;
    // Blocks up to this size then come from the heap, which is never handed back below it.
    mallopt(M_MMAP_THRESHOLD, advised + 2 * hugePage);
    mallopt(M_TRIM_THRESHOLD, 2 * advised);
    // The first block only takes up the room before the next huge page, and is never touched.
    static void* filler = std::malloc(advised + hugePage);
    if (filler == nullptr)
        return;
    const std::size_t lead = hugePage - reinterpret_cast<std::uintptr_t>(filler) % hugePage;
    madvise(static_cast<char*>(filler) + lead, advised, MADV_HUGEPAGE);
    filler = std::realloc(filler, lead);
    mallopt(M_MMAP_THRESHOLD, hugePage);
#endif
}

} // namespace pw
