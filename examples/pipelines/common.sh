# shellcheck shell=sh disable=SC2034
# Shared by the scripts here, which take a build folder and a folder for their output.
set -eu

here=$(cd "$(dirname "$0")" && pwd)
schema=$here/../data/camera.xsd
feed=$here/../data/feed.xml

if [ $# -lt 1 ] || [ $# -gt 2 ] || [ ! -d "$1/plugins/gstreamer" ]; then
    echo "usage: $0 BUILD_DIR [OUTPUT_DIR]" >&2
    exit 2
fi
build=$(cd "$1" && pwd)
GST_PLUGIN_PATH=$build/plugins/gstreamer${GST_PLUGIN_PATH:+:$GST_PLUGIN_PATH}
export GST_PLUGIN_PATH

out=${2:-$build/$(basename "$0" .sh)}
mkdir -p "$out/documents"
cd "$out"
out=$PWD
rm -f documents/[0-9][0-9][0-9][0-9][0-9][0-9].xml

launch() { gst-launch-1.0 -q "$@"; }

# Says how many documents came back, and fails unless that is all of them.
count_documents() {
    sent=$(grep -c '<?xml' "$feed")
    got=$(find documents -name '*.xml' | wc -l)
    echo "$got of $sent documents are in $out/documents"
    [ "$got" -eq "$sent" ]
}
