# Sourced by windows.sh: builds for Windows the libraries that Debian has only as source. Each is built once.

# Unpacks Debian's source packages into $cache/source, with lists of its own, so that the system's apt stays as it is.
fetch_sources() {
    mkdir -p "$cache/apt/sources" "$cache/apt/lists/partial" "$cache/apt/cache" "$cache/source"
    cat /etc/apt/sources.list /etc/apt/sources.list.d/*.list 2>/dev/null |
        sed -n 's/^deb \(.* main.*\)/deb-src \1/p' | grep -e ' bookworm' >"$cache/apt/sources/debian.list" || true
    if [ -f /etc/apt/sources.list.d/debian.sources ]; then
        sed 's/^Types:.*/Types: deb-src/' /etc/apt/sources.list.d/debian.sources >"$cache/apt/sources/debian.sources"
    fi
    set -- -q -o Dir::Etc::SourceList=/dev/null -o "Dir::Etc::SourceParts=$cache/apt/sources" \
        -o "Dir::State::Lists=$cache/apt/lists" -o "Dir::Cache=$cache/apt/cache" -o "APT::Sandbox::User=$(id -un)"
    apt-get "$@" update
    (cd "$cache/source" && apt-get "$@" source qt6-base qscintilla2 giflib)
}

source_of() {
    find "$cache/source" -mindepth 1 -maxdepth 1 -type d -name "$1-*" | sort | tail -n 1
}

# Usage: build_library NAME SOURCE [CMAKE OPTIONS]
build_library() {
    name=$1 source=$2
    shift 2
    cmake -S "$source" -B "$cache/build/$name" -G Ninja --toolchain "$toolchain" -DCMAKE_BUILD_TYPE=Release \
        -DCMAKE_INSTALL_PREFIX="$PW_WINDOWS_PREFIX" "-DCMAKE_CXX_FLAGS_RELEASE=-O2 -DNDEBUG" "$@"
    cmake --build "$cache/build/$name" --parallel "$(nproc)"
    cmake --install "$cache/build/$name"
}

build_qt() {
    unused=
    for feature in dbus sql xml printsupport vulkan pkg_config openssl tabletevent direct2d direct2d1_1 directwrite \
        directwrite3 textodfwriter graphicsview graphicseffect mdiarea wizard; do
        unused="$unused -DFEATURE_$feature=OFF"
    done
    # shellcheck disable=SC2086 # a list of words
    build_library qt "$(source_of qt6-base)" -DQT_BUILD_EXAMPLES=OFF -DQT_BUILD_TESTS=OFF -DINPUT_opengl=no \
        -DINPUT_libjpeg=no $unused
}

build_others() {
    build_library others packaging/windows/libraries -DQSCINTILLA_SOURCE="$(source_of qscintilla2)" \
        -DGIFLIB_SOURCE="$(source_of giflib)"
}

for step in fetch_sources build_qt build_others; do
    [ -e "$cache/$step.done" ] && continue
    $step
    touch "$cache/$step.done"
done
