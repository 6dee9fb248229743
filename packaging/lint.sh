#!/bin/sh
# Runs clang-format and clang-tidy on all source and tests, or on the files named.
set -eu
. "$(dirname "$0")/setup.sh"
need clang-format-14 clang-tidy-14 libgtest-dev libbenchmark-dev
files=${*:-$(find app core ui tests -name '*.cpp' -o -name '*.h')}
echo "$files" | xargs clang-format-14 --dry-run --Werror

# Clang cannot read GCC's precompiled headers, so it gets compile commands without them. Most of its time goes into
# Qt's headers, so the whole tree is read in the build's units, a folder at a time.
[ $# = 0 ] && in_units=ON || in_units=OFF
cmake -B build-lint -G Ninja -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON -DCMAKE_UNITY_BUILD=$in_units >/dev/null
# The tests include what moc makes of them.
cmake --preset release -DPW_BUILD_TESTS=ON >/dev/null
cmake --build --preset release --target ui-tests_autogen
if [ $in_units = ON ]; then
    files="tests/fuzz/fuzzer.cpp $(sed -n 's/^ *"file": "\(.*\)".*/\1/p' build-lint/compile_commands.json |
        grep -v -e '_autogen/' -e '/\.rcc/' | sed "s|^$PWD/||")"
fi
echo "$files" | tr ' ' '\n' | grep -e '\.cpp$' -e '\.cxx$' |
    xargs -P "$(nproc)" -n 1 clang-tidy-14 -p build-lint --config-file=.clang-tidy --quiet --extra-arg=-DPW_EXERCISE=decoding \
        --extra-arg="-isystem$PWD/build/tests/ui-tests_autogen/include" --extra-arg=-fno-caret-diagnostics
