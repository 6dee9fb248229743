#!/bin/sh
# Runs clang-format and clang-tidy on all source and tests, or on the files named.
set -eu
. "$(dirname "$0")/setup.sh"
need clang-format-14 clang-tidy-14 libgtest-dev libbenchmark-dev
files=${*:-$(find app core ui tests -name '*.cpp' -o -name '*.h')}
echo "$files" | xargs clang-format-14 --dry-run --Werror

# Clang cannot read GCC's precompiled headers, so it gets compile commands without them.
cmake -B build-lint -G Ninja -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON >/dev/null
# The tests include what moc makes of them.
cmake --preset release -DPW_BUILD_TESTS=ON >/dev/null
cmake --build --preset release --target ui-tests_autogen
echo "$files" | tr ' ' '\n' | grep '\.cpp$' |
    xargs -P "$(nproc)" -n 1 clang-tidy-14 -p build-lint --quiet --extra-arg=-DPW_EXERCISE=decoding \
        --extra-arg="-isystem$PWD/build/tests/ui-tests_autogen/include" --extra-arg=-fno-caret-diagnostics
