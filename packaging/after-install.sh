#!/bin/sh
# The last step of `meson install`: makes the system find libraries under /usr or /usr/local, and says what else there
# is to set. Usage: after-install.sh LIBDIR PLUGIN_DIR, the second empty unless GStreamer would miss the plugin.
set -eu
[ -z "${DESTDIR:-}" ] || exit 0

say() { [ -n "${MESON_INSTALL_QUIET:-}" ] || echo "$*"; }

case $MESON_INSTALL_PREFIX in
/usr | /usr/local) PATH=$PATH:/sbin:/usr/sbin ldconfig || say "Run ldconfig as root, so that programs find the libraries" ;;
*) say "To build programs against bimxml, set PKG_CONFIG_PATH=$1/pkgconfig and link with -Wl,-rpath,$1" ;;
esac
[ -z "$2" ] || say "For GStreamer to find the plugin, set GST_PLUGIN_PATH=$2"
