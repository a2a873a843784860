# muster shot and muster scenes, with no display.
set -euo pipefail
unset DISPLAY WAYLAND_DISPLAY
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

fail() {
    echo "FAILED: $*"
    exit 1
}
shot() { "$MUSTER" shot "$MUSTER_SOURCE/maps/scenes/bridge.scn" "$@" --size 400x300; }
ends_with() {
    local -i status=0
    "${@:2}" 2>errors.txt || status=$?
    ((status == $1)) || fail "status $status from: ${*:2}"
}

shot start.png
shot later.png --tick 90
shot paths.png --tick 90 --overlay paths,conflicts
[[ $(od -An -tu1 -j16 -N8 start.png | xargs) == '0 0 1 144 0 0 1 44' ]] || fail "the picture is not 400 by 300"
! cmp -s start.png later.png || fail "--tick changes nothing"
! cmp -s later.png paths.png || fail "--overlay changes nothing"

shot film.png --tick 90 --frames 2
cmp film-0001.png later.png || fail "an animation does not start on the shot of its tick"
[[ -s film-0002.png ]] && ! cmp -s film-0002.png later.png || fail "an animation stands still"

ends_with 2 shot bad.png --overlay paths,nonsense
grep -q "'nonsense'.*conflicts" errors.txt || fail "the unknown overlay is not named beside the known ones"
ends_with 1 shot missing/out.png
ends_with 1 "$MUSTER" shot missing.scn out.png
ends_with 2 "$MUSTER" --scene nonsense

diff <("$MUSTER" scenes | cut -f 1 | sort) <(basename -s .scn "$MUSTER_SOURCE"/maps/scenes/*.scn | sort) ||
    fail "the gallery and maps/scenes differ"
