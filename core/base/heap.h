#pragma once

namespace pw {

/// Has the main thread's heap grow in huge pages, where the system offers them. A search of a millisecond would
/// otherwise spend a third of it on page faults, and more in a virtual machine. To be called first thing in `main`.
void growHeapInHugePages();

/// Maps the program's own code in one call, where the system offers that, instead of a page fault at a time.
void mapCodeAtOnce();

} // namespace pw
