#!/bin/sh
# Follows the README and docs/install.md in a fresh clone of the last commit: ./dev, meson install, the Debian package
# and a subproject. It builds three times, without optimisation, so it is no part of ./dev test.
#
# Installing takes root, and happens in a private view of the system that is gone afterwards. Where that cannot be
# had, the clone is installed under a prefix of its own instead, and the package is built but not installed.
set -eu
source=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=tests/install/common.sh
. "$source/tests/install/common.sh"

# Changes to these folders now go to memory, and only this process and its children see them.
cover_system() {
    mount -t tmpfs none "$work/cover" || return
    for folder in usr etc var root; do
        layer=$work/cover/$folder
        mkdir "$layer" "$layer.work"
        case $work/ in "/$folder/"*) return 1 ;; esac
        mount -t overlay none -o "lowerdir=/$folder,upperdir=$layer,workdir=$layer.work" "/$folder" || return
    done
}

# Runs a script without showing its output, unless it fails.
quietly() {
    { echo 'sudo() { "$@"; }' && cat; } > "$work/script"
    sh -ex "$work/script" > "$work/log" 2>&1 < /dev/null || fail "$(tail -n 40 "$work/log")"
}

follow() { block docs/install.md "$1" > "$work/block" && quietly < "$work/block"; }

expect_nothing_installed() {
    ! find /usr/bin /usr/include /usr/lib /usr/local /usr/share -name '*bimxml*' | grep . || fail "these are left"
}

check_meson_install() {
    follow 'sh install'
    mv "$work/clone" "$work/away"
    use_installation
    mv "$work/away" "$work/clone"
    follow 'sh uninstall'
    expect_nothing_installed
}

check_own_prefix() {
    echo "meson setup build --prefix='$work/own' --libdir=lib -Dtests=disabled; meson install -C build" | quietly
    env -i "$work/own/bin/bimxml" --version || fail "the command does not find its library"
    use_installation PATH="$work/own/bin:$PATH" PKG_CONFIG_PATH="$work/own/lib/pkgconfig" LD_LIBRARY_PATH="$work/own/lib" \
        GST_PLUGIN_PATH="$work/own/lib/gstreamer-1.0" GST_REGISTRY="$work/registry.bin"
}

# ./dev test is left out, as it is what comes before this script.
check_dev() {
    block README.md 'sh dev' | sed '/dev test/d; s/dev shell/& bimxml encode feed.xml -o feed.bim/' | quietly
    grep -q ' Saved: ' "$work/log" || fail "the demo does not say what it saved"
}

check_package() {
    echo 'APT::Get::Assume-Yes "true"; APT::Install-Recommends "false";' > /etc/apt/apt.conf.d/unattended
    follow 'sh package'
    use_installation
    follow 'sh unpackage'
    expect_nothing_installed
}

# Here pkg-config knows nothing of GStreamer or CLI11.
check_subproject() (
    enter_users_folder
    cp "$work/clone/build/try/feed.bim" .
    git clone -q "file://$source" subprojects/bimxml
    block docs/install.md 'meson' > meson.build
    mkdir only
    for name in libxml-2.0 icu-i18n icu-uc liblzma zlib libzstd libsodium; do
        cp "$(pkg-config --variable=pcfiledir $name)/$name.pc" only 2> /dev/null || true
    done
    echo "PKG_CONFIG_LIBDIR='$PWD/only' meson setup build --buildtype=plain; meson compile -C build" | quietly
    check_programs build
)

step() {
    echo "== $1"
    "$1"
}

check_all() {
    export CXXFLAGS=-O0 DEBIAN_FRONTEND=noninteractive
    unset MESON_OPTIONS
    git clone -q "file://$source" "$work/clone"
    cd "$work/clone"
    if [ "$1" = covered ]; then
        step check_meson_install
        step check_package
    else
        step check_own_prefix
        echo ./dev package | quietly
    fi
    step check_dev
    step check_subproject
}

if [ "${1:-}" = --inside ]; then
    work=$2
    [ "$(readlink /proc/self/ns/mnt)" != "$(readlink "/proc/$PPID/ns/mnt")" ] || fail "--inside is for this script itself"
    cover_system
    [ "$3" = probe ] || check_all covered
    exit
fi

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/cover"
if [ "$(id -u)" -eq 0 ] && unshare --mount "$0" --inside "$work" probe 2> /dev/null; then
    unshare --mount "$0" --inside "$work" run
else
    echo "There is no private view of the system here, so nothing is installed in it."
    check_all open
fi
