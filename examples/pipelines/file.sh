#!/bin/sh
# The feed as a plain stream file.
# shellcheck source=examples/pipelines/common.sh
. "$(dirname "$0")/common.sh"

launch filesrc location="$feed" ! bimenc schema="$schema" rate=25/1 ! filesink location=a.bim

launch filesrc location=a.bim ! bimparse ! bimdec ! multifilesink location=documents/%06d.xml
count_documents
