#!/bin/sh
# Muxes the example feed with video, reads it back, and draws a frame with its boxes.
# shellcheck source=examples/pipelines/common.sh
. "$(dirname "$0")/common.sh"

size() { wc -c < "$1" | tr -d ' '; }

mkdir -p frames
awk -v folder=frames -f "$here/street.awk" "$feed"

echo "Muxing $(grep -c '<?xml' "$feed") documents with video into $out/demo.ts"
launch mpegtsmux name=m ! filesink location=demo.ts \
    multifilesrc location=frames/%06d.svg caps=image/svg+xml,framerate=25/1 ! rsvgdec ! videoconvert \
    ! video/x-raw,format=I420 ! x264enc speed-preset=veryfast ! h264parse ! queue ! m.sink_65 \
    filesrc location="$feed" ! bimenc schema="$schema" rate=25/1 ! bimpack ! queue ! m.sink_2842

echo "Reading it back, with the schema that the stream carries"
launch filesrc location=demo.ts ! tsdemux ! bimunpack ! tee name=t \
    t. ! queue ! filesink location=demo.bim \
    t. ! queue ! bimdec ! application/xml ! multifilesink location=documents/%06d.xml
count_documents

echo
echo "The first document:"
cat documents/000000.xml
echo
echo "Every tenth, as a player shows it:"
"$build/examples/pipelines/bimxml-player" --headless demo.ts > played.txt
awk 'NR % 10 == 1' played.txt

echo
awk -v xml="$(size "$feed")" -v bim="$(size demo.bim)" 'BEGIN {
    printf "XML: %d bytes. BiM: %d bytes with times, checksums and the schema. Saved: %d bytes, %.1f%%.\n",
        xml, bim, xml - bim, 100 - 100 * bim / xml
}'

# ONVIF metadata needs none of these paths.
launch bimoverlay name=o object-path=//Object label-path=Label id-path=@id \
    left-path=Box/@x top-path=Box/@y width-path=Box/@width height-path=Box/@height \
    ! videoconvert ! videorate ! video/x-raw,format=RGB,framerate=1/1 ! pngenc ! multifilesink location=frames/%d.png \
    multifilesrc location=frames/%06d.svg caps=image/svg+xml,framerate=25/1 ! rsvgdec ! o.video \
    filesrc location=demo.bim ! bimparse ! bimdec ! o.meta
cp frames/2.png overlay.png
echo "A frame with its boxes: $out/overlay.png"
