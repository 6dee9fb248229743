#!/bin/sh
# Cross-builds for 64-bit Windows, and makes a zip and an installer in build-windows/.
# With "test", it builds the tests too and runs them under Wine.
# The first run also builds Qt, which is then kept in PW_WINDOWS_CACHE, or else in the user's cache folder.
set -eu
. "$(dirname "$0")/setup.sh"
need g++-mingw-w64-x86-64-posix libz-mingw-w64-dev googletest dpkg-dev xz-utils librsvg2-bin icoutils nsis zip
cache=${PW_WINDOWS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/puzzlewright-windows}
toolchain=$PWD/packaging/windows/toolchain.cmake
export PW_WINDOWS_PREFIX="$cache/prefix"
. packaging/windows/libraries.sh

[ "${1:-}" = test ] && with_tests=ON || with_tests=OFF
[ $with_tests = OFF ] || need wine wine64
cmake -B build-windows -G Ninja --toolchain "$toolchain" -DPW_BUILD_TESTS=$with_tests
cmake --build build-windows --parallel "$(nproc)"
version=$(sed -n 's/^CMAKE_PROJECT_VERSION:STATIC=//p' build-windows/CMakeCache.txt)
name=puzzlewright-$version-windows

# Puts into a folder the libraries and plugins that the programs there need.
copy_libraries() {
    folder=$1
    for library in Qt6Core Qt6Concurrent Qt6Gui Qt6Network Qt6Widgets libqscintilla2_qt6; do
        cp "$PW_WINDOWS_PREFIX/bin/$library.dll" "$folder"
    done
    for library in libgcc_s_seh-1 libstdc++-6 libwinpthread-1 zlib1; do
        cp "$(x86_64-w64-mingw32-g++-posix -print-file-name=$library.dll)" "$folder"
    done
    for plugin in platforms/qwindows tls/qschannelbackend imageformats/qgif; do
        install -D "$PW_WINDOWS_PREFIX/plugins/$plugin.dll" "$folder/$plugin.dll"
    done
}

copy_licences() {
    folder=$1
    mkdir -p "$folder/Qt"
    cp packaging/windows/bundled.txt "$folder/README.txt"
    cp "$(source_of qt6-base)"/LICENSES/*GPL-3.0-only.txt "$folder/Qt"
    cp "$(source_of qt6-base)/debian/copyright" "$folder/Qt/copyright.txt"
    (cd "$(source_of qt6-base)/src/3rdparty" &&
        find . -type f \( -iname '*licen[cs]e*' -o -iname 'copying*' -o -name FTL.TXT \) \
            -exec install -D -m 644 {} "$folder/Qt/third-party/{}" \;)
    cp "$(source_of qscintilla2)/LICENSE" "$folder/QScintilla.txt"
    cp "$(source_of qscintilla2)/scintilla/src/License.txt" "$folder/Scintilla.txt"
    cp "$(source_of giflib)/COPYING" "$folder/giflib.txt"
    cp /usr/share/doc/libz-mingw-w64/copyright "$folder/zlib.txt"
    cp /usr/share/doc/gcc-mingw-w64-base/copyright "$folder/GCC-runtime.txt"
    cp /usr/share/doc/mingw-w64-common/copyright "$folder/MinGW-w64.txt"
    cp /usr/share/doc/nsis-common/copyright "$folder/NSIS.txt"
}

staged=$PWD/build-windows/$name
rm -rf "$staged" "$staged.zip"
cmake --install build-windows --prefix "$staged"
copy_libraries "$staged"
copy_licences "$staged/licences"
find "$staged" \( -name '*.dll' -o -name '*.exe' \) -exec x86_64-w64-mingw32-strip {} +
(cd build-windows && zip -qr "$name.zip" "$name")

# The uninstaller names each file, so that it leaves whatever the user has put beside them.
(cd "$staged" && find . -depth -mindepth 1 \( -type d -printf 'RMDir "$INSTDIR/%P"\n' -o -printf 'Delete "$INSTDIR/%P"\n' \)) |
    tr / '\134' >build-windows/uninstall.nsh
makensis -V2 -NOCD "-DVERSION=$version" "-DFILES=$staged" "-DBUILD=$PWD/build-windows" "-DOUTPUT=$staged-setup.exe" \
    packaging/windows/installer.nsi
echo "Made build-windows/$name.zip and build-windows/$name-setup.exe"

if [ $with_tests = ON ]; then
    copy_libraries build-windows/bin
    cp "$PW_WINDOWS_PREFIX/bin/Qt6Test.dll" build-windows/bin
    cp "$PW_WINDOWS_PREFIX/plugins/platforms/qoffscreen.dll" build-windows/bin/platforms
    export WINEPREFIX="$cache/wine" WINEDEBUG=-all LC_ALL=C.UTF-8 QT_QPA_FONTDIR=/usr/share/fonts/truetype/dejavu
    mkdir -p "$WINEPREFIX"
    # Wine's own processes are started once and apart, since ctest would wait for any that a test had started.
    wineserver --persistent=60 || true
    wineboot --init >/dev/null 2>&1
    ctest --test-dir build-windows --output-on-failure --parallel "$(nproc)"
fi
