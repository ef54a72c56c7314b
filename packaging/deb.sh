#!/bin/sh
# Makes a Debian package of a finished build, and prints the package's path. Usage: deb.sh BUILD_DIR OUTPUT_DIR
# DEBFULLNAME and DEBEMAIL name the maintainer, and SOURCE_DATE_EPOCH the date.
set -eu
umask 022
[ $# -eq 2 ] || { echo "usage: $0 BUILD_DIR OUTPUT_DIR" >&2; exit 2; }
source=$(cd "$(dirname "$0")/.." && pwd)
build=$(cd "$1" && pwd)
output=$(cd "$2" && pwd)

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root=$work/debian/bimxml  # where dpkg-shlibdeps looks for the package's own libraries
docs=$root/usr/share/doc/bimxml
maintainer=${DEBFULLNAME:-The bimxml authors}
: "${SOURCE_DATE_EPOCH:=$(git -C "$source" log -1 --format=%ct 2> /dev/null || date +%s)}"
export SOURCE_DATE_EPOCH

each_binary() { find "$root" -type f \( -name '*.so*' -o -path '*/bin/*' \) -exec "$@" {} +; }

stage_build() {
    meson install -C "$build" --no-rebuild --quiet --destdir "$root" >&2
    version=$(find "$root" -name bimxml.pc -exec sed -n 's/^Version: //p' {} +)
    each_binary strip --strip-unneeded --remove-section=.comment --remove-section=.note
    find "$root" -type f -name '*.so*' -exec chmod 644 {} +
    find "$root" -name bimxml.1 -exec gzip -9n {} +
}

# The manual keeps the layout of the source, for the links between its pages and to the examples.
stage_docs() {
    mkdir -p "$docs"
    cp -R "$source/README.md" "$source/docs" "$source/examples" "$docs"
    find "$docs" -name meson.build -delete
    {
        printf 'Format: https://www.debian.org/doc/packaging-manuals/copyright-format/1.0/\nUpstream-Name: bimxml\n\n'
        printf 'Files: *\nCopyright: %s\nLicense: Expat\n' "$(sed -n 's/^Copyright (c) //p' "$source/LICENSE")"
        sed -n '/^Permission/,$ { s/^$/./; s/^/ /; p; }' "$source/LICENSE"
    } > "$docs/copyright"
    printf 'bimxml (%s) unstable; urgency=medium\n\n  * Built from the source by ./dev package.\n\n -- %s <%s>  %s\n' \
        "$version" "$maintainer" "${DEBEMAIL:-}" "$(date -u -R -d "@$SOURCE_DATE_EPOCH")" | gzip -9n > "$docs/changelog.gz"
    install -D -m 644 "$source/packaging/lintian-overrides" "$root/usr/share/lintian/overrides/bimxml"
}

write_control() {
    mkdir "$root/DEBIAN"
    echo 'activate-noawait ldconfig' > "$root/DEBIAN/triggers"
    printf '%s 0 bimxml (>= %s)\n' libbimxml "$version" libbimxml-sax "$version" > "$root/DEBIAN/shlibs"
    (cd "$root" && find usr -type f -print0 | LC_ALL=C sort -z | xargs -0 md5sum > DEBIAN/md5sums)
    printf 'Source: bimxml\n\nPackage: bimxml\nArchitecture: any\n' > "$work/debian/control"
    libraries=$(cd "$work" && each_binary dpkg-shlibdeps -O -xbimxml)
    cat > "$root/DEBIAN/control" <<END
Package: bimxml
Version: $version
Architecture: $architecture
Maintainer: $maintainer${DEBEMAIL:+ <$DEBEMAIL>}
Installed-Size: $(du -sk --apparent-size "$root/usr" | cut -f 1)
Depends: ${libraries#shlibs:Depends=}, libxml2-dev
END
    cat "$source/packaging/control" >> "$root/DEBIAN/control"
}

architecture=$(dpkg --print-architecture)
stage_build
stage_docs
chmod -R u+w,go-w,a+rX "$root"
write_control
package=$output/bimxml_${version}_$architecture.deb
dpkg-deb --root-owner-group --build "$root" "$work/package.deb" > /dev/null
mv "$work/package.deb" "$package"
echo "$package"
