# shellcheck shell=sh
# Shared by the checks of installation, which set `source` to the project's root and `work` to a folder of their own.
# shellcheck disable=SC2154

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# block PAGE KIND: prints the page's code blocks of that kind.
block() {
    awk -v fence="\`\`\`$2" '/^```/ { inside = $0 == fence; next } inside' "$source/$1" | grep . || fail "$1 has no $2"
}

# Makes a fresh folder outside the source, with the example files, and goes there.
enter_users_folder() {
    cd "$(mktemp -d "$work/user.XXXXXX")" || exit
    cp "$source"/examples/data/*.x* "$source/examples/library/first.cpp" "$source/examples/libxml2/count.c" .
}

# check_programs FOLDER [NAME=VALUE...]: runs the two example programs that were built there.
check_programs() {
    folder=$1
    shift
    env -i "$@" "$folder/first" | grep -q 'T12:00:00Z' || fail "the C++ program does not decode"
    env -i "$@" BIMXML_PATH=. "$folder/count" feed.bim | grep -q '^100 documents' || fail "the C program does not decode"
}

# use_installation [NAME=VALUE...]: does what the README and docs/install.md show, with no variables but these and the
# usual PATH, which the compiler needs to find its own parts.
use_installation() (
    enter_users_folder
    block README.md sh > readme.sh
    [ -n "${with_plugin-yes}" ] || sed -i -n '/^bimxml/p' readme.sh
    env -i "$@" sh -e readme.sh > log 2>&1 || fail "the README's commands: $(cat log)"
    [ "$(grep -c '<Frame' copy.xml)" -eq 100 ] || fail "the command lost documents"
    [ -z "${with_plugin-yes}" ] || [ "$(cat 0000*.xml)" = "$(cat copy.xml)" ] || fail "the pipeline lost documents"
    block docs/install.md 'sh programs' | env -i PATH=/usr/local/bin:/usr/bin:/bin "$@" sh -e
    check_programs . "$@"
)
