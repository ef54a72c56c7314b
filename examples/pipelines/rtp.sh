#!/bin/sh
# The feed over RTP on this machine, in real time. PORT chooses the UDP port.
# shellcheck source=examples/pipelines/common.sh
. "$(dirname "$0")/common.sh"

port=${PORT:-5004}

# The receiver tells through a pipe when it is listening.
rm -f states
mkfifo states
trap 'rm -f states' EXIT
LC_ALL=C timeout -s INT 60 gst-launch-1.0 -e udpsrc address=127.0.0.1 port="$port" reuse=false buffer-size=1000000 \
    caps=application/x-rtp,media=application,clock-rate=90000,encoding-name=SMPTE336M \
    ! rtpklvdepay ! bimunpack ! bimdec ! multifilesink location=documents/%06d.xml > states &
receiver=$!
exec 3< states
while read -r line <&3 && [ "${line#Pipeline is live}" = "$line" ]; do :; done

launch filesrc location="$feed" ! bimenc schema="$schema" rate=25/1 key-interval=25 schema-interval=25 \
    ! bimpack ! rtpklvpay ! udpsink host=127.0.0.1 port="$port"

# RTP has no end, so the receiver is told to finish once the last document is there.
last=$(printf 'documents/%06d.xml' $(($(grep -c '<?xml' "$feed") - 1)))
while [ ! -e "$last" ] && kill -0 "$receiver" 2> /dev/null; do sleep 0.1; done
kill -INT "$receiver"
wait "$receiver" || true
count_documents
