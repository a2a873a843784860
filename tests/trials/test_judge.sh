#!/usr/bin/env bash
# The list of known misses excuses lateness and nothing else. A stand-in for the program plays made-up traces.
set -eu
work=$(mktemp -d) && trap 'rm -rf "$work"' EXIT
printf '%s\n' 'muster 1' grid '....@' end 'limit 3' 'unit 1 0 0 speed=30' 'unit 2 3 0 speed=30' \
  '#! near 1 2 0 0' '#! rest 1 2' >"$work/trial.scn"
echo 'made/up # late' >"$work/misses"
printf '#!/bin/sh\nprintf "%%s\\n" tick,unit,x,y 0,1,0,0 0,2,3,0 $ROWS\nexit $STATUS\n' >"$work/program"
chmod +x "$work/program"

# expect STATUS TRIAL ROWS [PROGRAM'S STATUS]
expect() {
  local status=0
  KNOWN_MISSES=$work/misses MUSTER=$work/program ROWS=$3 STATUS=${4:-0} \
    bash "$MUSTER_SOURCE/tests/trials/judge.sh" "$2" "$work/trial.scn" || status=$?
  ((status == $1)) || { echo "expected $1, got $status for: $*"; exit 1; }
}
expect 0 made/up '1,1,1,0 2,1,2,0'
expect 77 made/up '1,1,1,0 3,1,2,0'
expect 77 made/up '3,1,1,0'
expect 1 not/listed '1,1,1,0 3,1,2,0'
expect 1 made/up '1,1,1,0'                   # stranded
expect 1 made/up '1,1,1,0 3,1,2,0 3,2,2.5,0' # overlap
expect 1 made/up '1,1,1,0 3,1,2,0 3,2,3.5,0' # wall
expect 1 made/up '1,1,1,0 3,1,2,0' 139       # crash
