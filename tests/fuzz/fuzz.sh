#!/bin/sh
# Runs fuzz targets one after another, for `./dev fuzz`. What they learn stays in BUILD/fuzz for the next run.
# usage: fuzz.sh BUILD [--seconds N] [TARGET...]
set -eu

build=$1
shift
fuzzer=$build/tests/fuzz/fuzzer
work=$build/fuzz
# shellcheck source=tests/fuzz/options.sh
. "$(dirname "$0")/options.sh"

refuse() {
    printf 'fuzz: %s\n' "$*" >&2
    exit 2
}

seconds=600
targets=
while [ $# -gt 0 ]; do
    if [ "$1" = --seconds ]; then
        seconds=${2:-}
        case $seconds in '' | *[!0-9]*) refuse "--seconds takes a whole number" ;; esac
        shift
    else
        "$fuzzer" --list | grep -qxF -e "$1" || refuse "there is no target $1, only: $("$fuzzer" --list | xargs)"
        targets="$targets $1"
    fi
    shift
done
# To libFuzzer, no time means for ever.
if [ "$seconds" -eq 0 ]; then length=-runs=0; else length=-max_total_time=$seconds; fi

status=0
mkdir -p "$work/findings"
for target in ${targets:-$("$fuzzer" --list)}; do
    log=$work/$target.log
    if "$fuzzer" --target="$target" --seeds="$work/$target" "$work/$target" "$length" -timeout=25 -malloc_limit_mb=512 \
        -entropic=0 -print_funcs=0 -artifact_prefix="$work/findings/$target-" > "$log" 2>&1; then
        awk -v target="$target" '$2 == "DONE" { print target ": no finding in " substr($1, 2) " runs, " $4 " edges" }' "$log"
    else
        status=1
        grep -v '^#[0-9]' "$log" | tail -n 80
        echo "$target: a finding, which $log describes. To see it again:"
        echo "  ASAN_OPTIONS=$ASAN_OPTIONS $fuzzer --target=$target $(sed -n 's/.*Test unit written to //p' "$log")"
    fi
done
exit $status
