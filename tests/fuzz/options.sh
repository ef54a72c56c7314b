# shellcheck shell=sh
# What the sanitizers are told, in fuzzing and in tests.

# Test programs hold the codec twice: as the archive, and behind the libxml2 reader or the plugin.
export ASAN_OPTIONS=detect_odr_violation=1
export UBSAN_OPTIONS=print_stacktrace=1
