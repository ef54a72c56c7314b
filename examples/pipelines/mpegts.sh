#!/bin/sh
# The feed beside video in MPEG-TS. Players find it by its PID, 2842.
# shellcheck source=examples/pipelines/common.sh
. "$(dirname "$0")/common.sh"

launch mpegtsmux name=m ! filesink location=a.ts \
    videotestsrc num-buffers=100 ! video/x-raw,format=I420,framerate=25/1 ! x264enc speed-preset=veryfast \
    ! h264parse ! queue ! m.sink_65 \
    filesrc location="$feed" ! bimenc schema="$schema" rate=25/1 ! bimpack ! queue ! m.sink_2842

launch filesrc location=a.ts ! tsdemux ! bimunpack ! bimdec ! multifilesink location=documents/%06d.xml
count_documents
