#!/bin/sh
# Installs what is missing, builds a release, and starts the editor with these arguments.
set -eu
start=$PWD
. "$(dirname "$0")/setup.sh"
cmake --preset release -DPW_BUILD_TESTS=OFF
cmake --build --preset release
editor=$PWD/build/bin/puzzlewright
cd "$start"
exec "$editor" "$@"
