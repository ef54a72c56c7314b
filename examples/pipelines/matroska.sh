#!/bin/sh
# The feed as a subtitle track in Matroska, timed by the documents themselves.
# shellcheck source=examples/pipelines/common.sh
. "$(dirname "$0")/common.sh"

launch matroskamux name=m ! filesink location=a.mkv \
    videotestsrc num-buffers=100 ! video/x-raw,format=I420,framerate=25/1 ! x264enc speed-preset=veryfast \
    ! h264parse ! queue ! m. \
    filesrc location="$feed" ! bimenc schema="$schema" time-path=/Frame/@UtcTime ! bimpack ! queue ! m.

launch filesrc location=a.mkv ! matroskademux ! bimunpack ! bimdec ! multifilesink location=documents/%06d.xml
count_documents
