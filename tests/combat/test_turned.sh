#!/usr/bin/env bash
# The small combat trials must also pass mirrored and turned, and with the teams' numbers swapped.
set -u
work=$(mktemp -d) && trap 'rm -rf "$work"' EXIT

# turn WAY FILE: of WAY's bits, 1 mirrors x, 2 mirrors y and 4 then swaps the two. For units of size 1.
turn() {
  awk -v way="$1" '
    function place(at,    x, y) {
      x = way % 2 ? width - 1 - $at : $at
      y = int(way / 2) % 2 ? height - 1 - $(at + 1) : $(at + 1)
      $at = way >= 4 ? y : x
      $(at + 1) = way >= 4 ? x : y
    }
    $1 == "end" {
      for (y = 0; y < height; y++)
        for (x = 0; x < width; x++) { $1 = x; $2 = y; place(1); tiles[$1, $2] = substr(rows[y], x + 1, 1) }
      for (y = 0; (0, y) in tiles; y++) { for (x = 0; (x, y) in tiles; x++) printf "%s", tiles[x, y]; print "" }
      in_grid = 0
      $0 = "end"
    }
    in_grid { rows[height++] = $0; width = length($0); next }
    $1 == "grid" { in_grid = 1 }
    $1 == "unit" { place(3); if (way % 3 == 1 && !sub(/team=2/, "team=1")) $0 = $0 " team=2" }
    $1 == "at" && $3 ~ /^(attack-)?move$/ { place(5) }
    $2 == "near" { place(4) }
    { print }' "$2"
}

status=0
for trial in "$MUSTER_SOURCE"/tests/trials/combat/*.scn; do
  [[ $trial == */battle.scn && $# == 0 ]] && continue # takes seconds each way; any argument includes it
  for way in {1..7}; do
    turn "$way" "$trial" >"$work/turned.scn"
    verdict=$("$MUSTER" run "$work/turned.scn" --trace - 2>/dev/null | "$MUSTER_REFEREE" "$work/turned.scn") ||
      { echo "${trial##*/}, way $way: $verdict" && status=1; }
  done
done
exit $status
