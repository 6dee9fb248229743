#include "base/heap.h"

#include <bit>
#include <cstdint>
#include <cstdlib>
#include <span>

#if defined(__GLIBC__)
#include <link.h>
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>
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

void mapCodeAtOnce() {
#if defined(__GLIBC__) && defined(MADV_POPULATE_READ)
    const auto mapFirst = [](dl_phdr_info* program, std::size_t /*size*/, void* /*unused*/) {
        for (const ElfW(Phdr) & segment : std::span(program->dlpi_phdr, program->dlpi_phnum)) {
            const std::uintptr_t start = program->dlpi_addr + segment.p_vaddr;
            const std::uintptr_t lead = start % sysconf(_SC_PAGESIZE);
            if (segment.p_type == PT_LOAD && (segment.p_flags & PF_W) == 0)
                madvise(std::bit_cast<void*>(start - lead), segment.p_memsz + lead, MADV_POPULATE_READ);
        }
        return 1; // The libraries come after it, and little of them is used.
    };
    dl_iterate_phdr(mapFirst, nullptr);
#endif
}

} // namespace pw
