#pragma once

/// The hot loops are compiled twice, and the processor picks at run time, so that one binary runs on any x86-64.
#if defined(__x86_64__) && defined(__GNUC__) && defined(__OPTIMIZE__)
#define PW_FOR_WIDE_CPU [[gnu::target("avx2,bmi,bmi2,popcnt"), gnu::flatten]]
#define PW_HAS_WIDE_CPU (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2"))
#else
#define PW_FOR_WIDE_CPU
#define PW_HAS_WIDE_CPU false
#endif

namespace pw {

inline bool hasWideCpu() {
    return PW_HAS_WIDE_CPU;
}

inline void prefetch([[maybe_unused]] const void* address) {
#if defined(__GNUC__)
    __builtin_prefetch(address);
#endif
}

} // namespace pw
