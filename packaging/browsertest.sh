#!/bin/sh
# Plays test pages in Chromium. Give it the standalone_inlined.txt of PuzzleScript, of Next, or of both.
set -eu
start=$PWD
. "$(dirname "$0")/setup.sh"
need chromium chromium-driver python3-selenium
cmake --preset release
cmake --build --preset release --target puzzlewright-cli
project=$PWD
cd "$start"
/usr/bin/python3 "$project/tests/browser/testpage.py" "$project/build/bin/puzzlewright-cli" "$@"
