#!/bin/sh
# usage: run.sh BUILD_DIR [FOLDER] [--only NAME] [OPTION...]
#
# Runs the comparison with other parsers, then each method's own benchmark. --only runs NAME-bench alone.
# Options of the comparison, such as --quick, also leave out the others; --benchmark_* options go to all.
set -eu
programs=$1/tests/bench
chart=$1/size-speed.svg
shift

only=
for argument do
    shift
    if [ "$only" = next ]; then
        only=$argument
        continue
    fi
    case $argument in
    --only) only=next && continue ;;
    --benchmark_*) ;;
    -*) only=${only:-compare} ;;
    esac
    set -- "$@" "$argument"
done

if [ "${only:-compare}" = compare ]; then "$programs/compare-bench" --chart "$chart" "$@"; fi
if [ -n "$only" ] && [ ! -x "$programs/$only-bench" ]; then
    echo "there is no benchmark named $only in $programs" >&2
    exit 2
fi
for program in "$programs"/${only:-*}-bench; do
    [ "$program" != "$programs/compare-bench" ] || continue
    printf '\n== %s\n' "${program##*/}"
    "$program" "$@"
done
