# Sourced by the other scripts: goes to the project's root, and defines need().
cd "$(dirname "$0")/.."

# Installs those of these Debian packages that are missing.
need() {
    if ! command -v apt-get >/dev/null; then
        echo "Not a Debian system, so these are assumed to be installed: $*" >&2
        return
    fi
    missing=
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    [ "$(id -u)" = 0 ] && as_root= || as_root=sudo
    echo "Installing:$missing" >&2
    $as_root apt-get update -q
    # shellcheck disable=SC2086 # a list of words
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qy --no-install-recommends $missing
}

need g++ cmake ninja-build ccache qt6-base-dev qt6-qpa-plugins qt6-svg-dev qt6-multimedia-dev libgl-dev \
    libqscintilla2-qt6-dev libgif-dev zlib1g-dev fonts-dejavu-core
