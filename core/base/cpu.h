#pragma once

#include <algorithm>
#include <cstdint>

/// The hot loops are compiled twice, and the processor picks at run time, so that one binary runs on any x86-64.
#if defined(__x86_64__) && defined(__GNUC__) && defined(__OPTIMIZE__)
#define PW_FOR_WIDE_CPU [[gnu::target("avx2,bmi,bmi2,popcnt"), gnu::flatten]]
#define PW_HAS_WIDE_CPU (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2"))
#else
#define PW_FOR_WIDE_CPU
#define PW_HAS_WIDE_CPU false
#endif

namespace pw {

/// Which of the ways to play a turn are taken. All give the same results, and PUZZLEWRIGHT_ENGINE can ask for another
/// to check that.
struct EnginePath {
    bool usesWideCpu = false;
    bool searchesInLanes = true;
    bool replaysInLanes = false;
};
const EnginePath& enginePath();

inline void prefetch([[maybe_unused]] const void* address) {
#if defined(__GNUC__)
    __builtin_prefetch(address);
#endif
}

inline void prefetchWords(const std::uint64_t* words, int count) {
    constexpr int wordsInALine = 8;
    constexpr int mostWords = 64;
    for (int word = 0; word < std::min(count, mostWords); word += wordsInALine)
        prefetch(words + word);
}

} // namespace pw
