#!/bin/sh
# Cross-builds the core and the command line for ARM64 in build-arm/, and runs the core's tests under qemu-user.
# Debian's libraries for ARM are unpacked into a cache folder, so that the system's packages stay as they are.
set -eu
. "$(dirname "$0")/setup.sh"
need g++-aarch64-linux-gnu qemu-user
cache=${XDG_CACHE_HOME:-$HOME/.cache}/puzzlewright-arm
export PW_ARM_ROOT="$cache/root"

if [ ! -e "$cache/done" ]; then
    mkdir -p "$cache/lists/partial" "$cache/apt/archives/partial" "$PW_ARM_ROOT"
    : >"$cache/status"
    set -- -qy -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o "Dir::State::Lists=$cache/lists" \
        -o "Dir::State::status=$cache/status" -o "Dir::Cache=$cache/apt" -o "APT::Sandbox::User=$(id -un)"
    apt-get "$@" update
    apt-get "$@" install --download-only --no-install-recommends qt6-base-dev libgtest-dev zlib1g-dev libstdc++-12-dev
    for package in "$cache"/apt/archives/*.deb; do
        dpkg-deb --extract "$package" "$PW_ARM_ROOT"
    done
    # Links with absolute targets would lead out of the folder.
    find "$PW_ARM_ROOT" -type l -lname '/*' -exec sh -c 'ln -sfn "$PW_ARM_ROOT$(readlink "$1")" "$1"' sh {} \;
    touch "$cache/done"
fi

cmake -B build-arm -G Ninja --toolchain "$PWD/packaging/arm-toolchain.cmake" -DPW_BUILD_EDITOR=OFF
cmake --build build-arm --parallel "$(nproc)"
ctest --test-dir build-arm --output-on-failure --parallel "$(nproc)"
