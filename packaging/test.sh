#!/bin/sh
# Installs what is missing, builds, and runs all tests. It needs no display.
# With "asan" or "tsan", it does so under that sanitizer.
set -eu
preset=${1:-release}
. "$(dirname "$0")/setup.sh"
need libgtest-dev libbenchmark-dev
cmake --preset "$preset" -DPW_BUILD_TESTS=ON
cmake --build --preset "$preset"
ctest --preset "$preset" --parallel "$(nproc)"
