#!/bin/sh
# Runs a shell, or a command, in a folder with copies of the example files and with the build's command and plugin
# at hand. The commands in the manual are written for it. Usage: shell.sh BUILD_DIR FOLDER [COMMAND...]
set -eu
[ $# -ge 2 ] || { echo "usage: $0 BUILD_DIR FOLDER [COMMAND...]" >&2; exit 2; }
here=$(cd "$(dirname "$0")" && pwd)
build=$(cd "$1" && pwd)
mkdir -p "$2"
cd "$2"
shift 2

for file in "$here"/data/*.x* "$here"/xeus/*.xml "$here"/xeus/*.svg "$here"/xeus/*.sheet; do
    [ -e "${file##*/}" ] || cp "$file" .
done
export PATH="$build/plugins/cli:$PATH"
export GST_PLUGIN_PATH="$build/plugins/gstreamer${GST_PLUGIN_PATH:+:$GST_PLUGIN_PATH}"

[ $# -eq 0 ] || exec "$@"
echo "bimxml and its elements are ready in $PWD. Type exit to leave." >&2
exec "${SHELL:-sh}"
