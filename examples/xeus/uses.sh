#!/bin/sh
# Runs each use of a sheet that docs/sheets.md describes. Usage: uses.sh [BIMXML]
set -eu
bimxml=${1:-bimxml}
here=$(dirname "$0")
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

"$bimxml" encode --format xeus --layout skip "$here/news.xml" -o "$work/news.xeus"

echo '== Publish a subset: the stream holds nothing else'
"$bimxml" encode --format xeus --sheet "$here/headlines.sheet" --subset --embed-schema "$here/news.xml" -o "$work/part.xeus"
"$bimxml" decode "$work/part.xeus"

echo '== Read a subset of a whole stream'
"$bimxml" decode --sheet "$here/headlines.sheet" "$work/news.xeus"

echo '== Read it with other tags'
"$bimxml" decode --sheet "$here/french.sheet" "$work/news.xeus"

echo '== An extended sheet reads its own streams and those of its base'
"$bimxml" encode --format xeus --sheet "$here/tides.sheet" "$here/tides.xml" -o "$work/tides.xeus"
"$bimxml" decode --sheet "$here/tides.sheet" "$work/tides.xeus"
"$bimxml" decode --sheet "$here/tides.sheet" "$work/news.xeus"

echo '== A sheet that is itself XEUS-coded'
"$bimxml" sheet --sheet "$here/tides.sheet" --coded -o "$work/coded.sheet"
"$bimxml" decode --sheet "$work/coded.sheet" "$work/tides.xeus"

echo '== Draft a sheet from a sample'
"$bimxml" sheet "$here/tides.xml" -o -
