#!/bin/sh
# Builds a .deb and a tarball, in build/.
set -eu
. "$(dirname "$0")/setup.sh"
need dpkg-dev file
cmake --preset release -DPW_BUILD_TESTS=OFF
cmake --build --preset release --target package
