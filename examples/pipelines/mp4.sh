#!/bin/sh
# The feed inside the H.264 frames of an MP4 file.
# shellcheck source=examples/pipelines/common.sh
. "$(dirname "$0")/common.sh"

launch bimseiinject name=i ! mp4mux ! filesink location=a.mp4 \
    videotestsrc num-buffers=100 ! video/x-raw,format=I420,framerate=25/1 ! x264enc speed-preset=veryfast \
    ! h264parse ! i.video \
    filesrc location="$feed" ! bimenc schema="$schema" rate=25/1 ! i.meta

launch filesrc location=a.mp4 ! qtdemux ! h264parse ! bimseiextract ! bimdec ! multifilesink location=documents/%06d.xml
count_documents
