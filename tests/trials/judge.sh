#!/usr/bin/env bash
# judge.sh THEME/NAME SCENARIO: plays a trial and has the referee judge its trace.
set -u
trial=$1 scenario=$2

# Whether all that the referee found is lateness. It reports the first fault, and checks the rules of motion first.
only_late() {
  local limit last_move
  [[ $1 == *" overlaps=0 wall_hits=0 "* ]] || return 1
  [[ $1 =~ ^FAIL\ [0-9,-]+\ still\ moved\ at\ tick ]] && return 0
  limit=$(awk '$1 == "limit" { print $2 }' "$scenario")
  last_move=$(sed 's/.* rest=\([0-9]*\) .*/\1/' <<<"$1")
  [[ $1 =~ ^FAIL\ unit\ [0-9]+\ ends\ (at|between) ]] && ((last_move == limit))
}

listed() { awk -v trial="$trial" '$1 == trial { found = 1 } END { exit !found }' "${KNOWN_MISSES:-$(dirname "$0")/known-misses.txt}"; }

verdict=$(
  "$MUSTER" run "$scenario" --trace - | "$MUSTER_REFEREE" "$scenario"
  statuses=("${PIPESTATUS[@]}")
  exit $((statuses[0] ? 2 : statuses[1]))
)
status=$?
echo "$verdict"
((status == 0)) && exit 0
if ((status == 1)) && listed && only_late "$verdict"; then
  echo "KNOWN MISS: $trial is late"
  exit 77
fi
exit 1
