#include "fuzz/exercises.h"

#include <cstdint>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    pw::exercises::PW_EXERCISE(QByteArray(data, static_cast<qsizetype>(size)));
    return 0;
}
