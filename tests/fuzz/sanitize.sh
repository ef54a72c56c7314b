#!/bin/sh
# Runs the tests of an instrumented build, for `./dev sanitize`. A report from any process that they start fails the run.
# usage: sanitize.sh BUILD [SUITE...]
set -eu

build=$1
shift
here=$(cd "$(dirname "$0")" && pwd)
work=$build/sanitize
# shellcheck source=tests/fuzz/options.sh
. "$here/options.sh"
rm -rf "$work"
mkdir -p "$work/tools" "$work/reports"

# GStreamer's programs can load the instrumented plugin only with the sanitizers' library in place. They load
# every plugin of the system, so leaks are looked for in the project's own programs only.
runtime=$(clang++ -print-file-name="libclang_rt.asan-$(uname -m).so")
scanner=$(pkg-config --variable=pluginscannerdir gstreamer-1.0)/gst-plugin-scanner
for tool in gst-launch-1.0 gst-inspect-1.0 gst-discoverer-1.0 "$scanner"; do
    wrapper=$work/tools/$(basename "$tool")
    # shellcheck disable=SC2016
    printf '#!/bin/sh\nASAN_OPTIONS=$ASAN_OPTIONS:detect_leaks=0 LD_PRELOAD="%s" exec "%s" "$@"\n' "$runtime" "$(command -v "$tool")" > "$wrapper"
    chmod +x "$wrapper"
done

status=0
PATH=$work/tools:$PATH GST_PLUGIN_SCANNER=$work/tools/gst-plugin-scanner \
    ASAN_OPTIONS="$ASAN_OPTIONS:log_path='$work/reports/report'" \
    UBSAN_OPTIONS="$UBSAN_OPTIONS:log_path='$work/reports/report'" \
    LSAN_OPTIONS="suppressions='$here/leaks.supp':print_suppressions=0" \
    meson test -C "$build" --print-errorlogs --timeout-multiplier 3 ${JOBS:+--num-processes "$JOBS"} "$@" || status=1
for report in "$work"/reports/*; do
    [ -f "$report" ] || continue
    cat "$report"
    status=1
done
exit $status
