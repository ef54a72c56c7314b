#!/bin/sh
# The last step of `meson install`: makes the system find what went under /usr or /usr/local, and says what any other
# prefix takes. Usage: after-install.sh LIBDIR GSTREAMER_PLUGINS, the second empty if no plugin was built.
set -eu
libdir=$1
system_plugins=$2
plugin=$libdir/gstreamer-1.0/libgstbimxml.so
link=$system_plugins/libgstbimxml.so

say() { [ -n "${MESON_INSTALL_QUIET:-}" ] || echo "$*"; }

is_system_prefix() { [ "$MESON_INSTALL_PREFIX" = /usr ] || [ "$MESON_INSTALL_PREFIX" = /usr/local ]; }

# GStreamer does not look under /usr/local. The line in the log lets `ninja uninstall` remove the link.
link_plugin() {
    if [ "$(readlink "$link")" != "$plugin" ]; then
        is_system_prefix && [ -w "$system_plugins" ] && [ ! -e "$link" ] && ln -sf "$plugin" "$link" || return 1
    fi
    say "Linking $link to it, for GStreamer to find"
    echo "$link" >> "$MESON_BUILD_ROOT/meson-logs/install-log.txt"
}

[ -z "${DESTDIR:-}${MESON_INSTALL_DRY_RUN:-}" ] || exit 0

if ! is_system_prefix; then
    say "To build programs against bimxml, set PKG_CONFIG_PATH=$libdir/pkgconfig and link with -Wl,-rpath,$libdir"
elif ! PATH=$PATH:/sbin:/usr/sbin ldconfig; then
    say "Run ldconfig as root, so that programs find the libraries"
fi

if [ -n "$system_plugins" ] && [ "$(realpath "$plugin")" != "$(realpath -m "$system_plugins")/libgstbimxml.so" ]; then
    link_plugin || say "For GStreamer to find this plugin, set GST_PLUGIN_PATH=$libdir/gstreamer-1.0"
fi
