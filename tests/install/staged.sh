#!/bin/sh
# Installs a finished build into a folder, looks at what arrives, and uses it from there.
# Usage: staged.sh BUILD_DIR PREFIX LIBDIR WITH_PLUGIN
set -eu
source=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
# shellcheck source=tests/install/common.sh
. "$source/tests/install/common.sh"
prefix=$work/root$2
lib=$prefix/$3
with_plugin=$4

# The log tells `ninja uninstall` what to remove, so that of a real installation must survive.
log=$1/meson-logs/install-log.txt
[ ! -e "$log" ] || cp -p "$log" "$work/log"
trap 'rm -f "$log"; [ ! -e "$work/log" ] || cp -p "$work/log" "$log"; rm -rf "$work"' EXIT

exports() { nm -D --defined-only "$@" | cut -d ' ' -f 3- | sort -u; }

check_files() {
    for file in "$source"/sheets/*.sheet; do cmp "$file" "$prefix/share/bimxml/${file##*/}"; done
    for file in "$source"/libcodec/include/bimxml/*; do cmp "$file" "$prefix/include/bimxml/${file##*/}"; done
    page=$(man --warnings -M "$prefix/share/man" bimxml 2> "$work/warnings")
    echo "$page" | grep -q 'EXIT STATUS' || fail "the man page is not found"
    ! grep troff "$work/warnings" || fail "the man page has faults"
    for name in libbimxml libbimxml-sax; do
        readelf -d "$lib/$name.so" | grep -q "soname: \[$name.so.0\]" || fail "$name has no soname"
    done
    [ -z "$(pkg-config --print-requires --print-requires-private bimxml)" ] || fail "bimxml.pc asks for other headers"
}

check_exports() {
    functions=$(sed -n 's/^BIMXML_SAX_API.* \(bimxml[A-Za-z]*\)(.*/\1/p' "$prefix/include/bimxml/sax.h" | sort)
    [ "$(exports "$lib/libbimxml-sax.so")" = "$functions" ] || fail "libbimxml-sax exports other than sax.h declares"
    if [ -n "$with_plugin" ]; then
        ! exports "$lib/gstreamer-1.0/libgstbimxml.so" | grep -v '^gst_plugin_bimxml_' || fail "the plugin exports these"
    fi
    exports -C "$lib/libbimxml.so" | sed -E 's/^(typeinfo|typeinfo name|vtable) for //; s/::operator.*|[[(].*//' > "$work/names"
    ! grep -vE '^bimxml::([a-z_]+|[A-Z][A-Za-z]+(::~?[A-Za-z_]+)?)$' "$work/names" || fail "libbimxml exports these"
    ! grep '::State$' "$work/names" || fail "libbimxml exports these"
    tr -s ':~' '\n' < "$work/names" | sort -u | while read -r name; do
        grep -qw "$name" "$prefix"/include/bimxml/*.hpp || fail "libbimxml exports $name, which no header has"
    done
}

# shellcheck disable=SC2046
check_headers() {
    set -- -fsyntax-only -Wall -Wextra -Wpedantic -Werror $(pkg-config --cflags bimxml-sax)
    for header in "$prefix"/include/bimxml/*; do
        echo "#include <bimxml/${header##*/}>" | c++ -std=c++20 "$@" -x c++ - || fail "$header does not compile alone"
    done
    echo '#include <bimxml/sax.h>' | cc -std=c99 "$@" -x c - || fail "sax.h is not C99"
}

meson install -C "$1" --no-rebuild --quiet --destdir "$work/root"
sed -i "s|^prefix=.*|prefix=$prefix|" "$lib"/pkgconfig/*.pc
export PKG_CONFIG_PATH="$lib/pkgconfig"
check_files
check_exports
check_headers
use_installation PATH="$prefix/bin:$PATH" LD_LIBRARY_PATH="$lib" PKG_CONFIG_PATH="$PKG_CONFIG_PATH" \
    GST_PLUGIN_PATH="$lib/gstreamer-1.0" GST_REGISTRY="$work/registry.bin"
