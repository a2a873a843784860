#!/usr/bin/env bash
# Each folder of tiled/ holds a map and what `muster map` must make of it. Other people's maps join in if they are there.
set -u
work=$(mktemp -d) && trap 'rm -rf "$work"' EXIT
folders=("$MUSTER_SOURCE"/tests/formats/tiled/*/)
[ -z "${MUSTER_SHARED:-}" ] || folders+=("$MUSTER_SHARED"/tiled-real/*/)

check() {
  "$MUSTER" map "$(find "$1" -name map.tmx -o -name map.tmj -o -name map.json)" >"$work/out" 2>"$work/errors"
  local status=$?
  if [ -f "$1/expected.error" ]; then
    [ $status = 1 ] && grep -qiF "$(cat "$1/expected.error")" "$work/errors"
    return
  fi
  [ $status = 0 ] && cmp -s "$work/out" "$1/expected.map" || return
  case $1 in
    */tiled-real/*) ;;
    */missing-image/) grep -q 'image .* is missing' "$work/errors" ;;
    *) ! grep -q 'is missing' "$work/errors" ;;
  esac
}

failed=0
for folder in "${folders[@]}"; do
  check "$folder" || { echo "FAIL $folder" && cat "$work/errors" && failed=1; }
done
exit $failed
