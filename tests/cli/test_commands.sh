#!/usr/bin/env bash
# The windowless commands as a script sees them: output, trace and exit status.
set -u
work=$(mktemp -d) && trap 'rm -rf "$work"' EXIT
cd "$work" || exit
failed=0

# expect STATUS ARGUMENT...: runs the program into the files out and errors.
expect() {
  asked=${*:2}
  "$MUSTER" "${@:2}" >out 2>errors
  local status=$?
  [ $status = "$1" ] || { echo "FAIL muster $asked: status $status, not $1" && cat errors && failed=1; }
}
# has FILE PATTERN...
has() {
  for pattern in "${@:2}"; do
    grep -qE -- "$pattern" "$1" || { echo "FAIL muster $asked: $1 lacks $pattern" && head "$1" && failed=1; }
  done
}
# is FILE TEXT
is() { printf %b "$2" | diff - "$1" || { echo "FAIL muster $asked: $1 differs" && failed=1; }; }

printf '....T.\n..@.T.\n....T.\n' >a.map
printf 'muster 1\nmap a.map\nlimit 300\nunit 2 0 0 speed=3\nunit 1 0 2\nat 0 move 2 3 0\n' >a.scn

expect 0 --version
has out '^muster [0-9]+\.[0-9]+\.[0-9]+$'
expect 0 --help
has out 'muster run' 'muster path' 'muster map' 'muster shot' '--record' 'conflicts'
expect 0 run --help

for usage in --bogus run 'run a.scn b.scn' 'run a.scn --ticks' 'run a.scn --ticks x' 'run a.scn --ticks -1' \
  'run a.scn --algo jps' 'run a.scn --ticks 1 --ticks 2' 'path a.map' 'path a.map a.scen --algo dfs' map 'shot a.scn' \
  'shot a.scn a.png --size 5' 'rnu a.scn' 'run a.scn --trace a.scn' 'run a.scn --trace ./a.map'; do
  # shellcheck disable=SC2086
  expect 2 $usage
  has errors 'muster --help'
  is out ''
done

expect 0 run a.scn --trace trace.csv
has out '^\{"ticks": 3[0-9], "units": 2, "hash": "[0-9a-f]{16}", ' '"tick_ms_mean": [0-9.]+' '"tick_ms_p99"' '"tick_ms_max"' \
  '"conflicts": \{"same_cell": 0, "towards_cell": 0, "its_cell": 0, "diagonal_crossing": 0, "still_unit": 0\}' '"at_rest": true'
head -n 3 trace.csv >start.csv
is start.csv 'tick,unit,x,y\n0,1,0.000,2.000\n0,2,0.000,0.000\n'
has trace.csv ',2,0\.100,0\.000$' ',2,3\.000,0\.000$'
grep -c '^[0-9]*,1,' trace.csv >rows
is rows '1\n'
expect 0 run a.scn --trace -
cmp out trace.csv || failed=1
has errors '^\{"ticks"'
expect 0 run --ticks=5 a.scn
has out '"ticks": 5,' '"at_rest": false'
expect 0 run a.scn --ticks 0
has out '"ticks": 0,' '"tick_ms_max": 0\.0+,'
expect 1 run a.scn --trace nowhere/trace.csv
(
  ulimit -f 0
  "$MUSTER" run a.scn --trace full.csv
) 2>&1 | cat >errors
has errors '^full.csv: '

printf 'muster 1\nmap a.map\nunit 1 0 0\nat 3 unit 7 1 1\nat 5 remove 1\nat 8 build 0 0 6 3\nat 20 check 1\n' >b.scn
expect 0 run b.scn --trace trace.csv
is trace.csv 'tick,unit,x,y\n0,1,0.000,0.000\n4,7,1.000,1.000\n6,1,,\n'
has out '"ticks": 20, "units": 1,' '"refused": 1, "diverged": true'
has errors '^b.scn:6: ' '^b.scn:7: .*diverged'

printf 'muster 1\nmap a.map\nunit 1 0 0\nat 0 patrol 1 3 0\n' >endless.scn
expect 0 run endless.scn
has errors 'an hour of game time'

printf 'muster 1\nmap a.map\nunit 1 9 9\n' >bad.scn
expect 1 run bad.scn
has errors '^bad.scn:3: '
is out ''
expect 1 map missing.map

expect 0 map a.map
is out 'type octile\nheight 3\nwidth 6\nmap\n....@.\n..@.@.\n....@.\n'
expect 0 map <(printf 'muster 1\ngrid\n...\nend\nbuild 1 0 1 1\nat 1 build 0 0 1 1\n')
is out 'type octile\nheight 1\nwidth 3\nmap\n.@.\n'

printf 'version 1\n' >a.scen
printf '0\ta.map\t6\t3\t%s\t0\n' '0 1 3 1' '0 0 5 0' '1 1 1 1' '2 1 0 0' >>a.scen
for algorithm in '' --algo=astar --algo=jps; do
  expect 0 path a.map a.scen $algorithm
  has out $'\t[0-9]+$'
  cut -f 1 out >lengths
  is lengths '4.41421\n-1\n0.00000\n-1\n'
done
exit $failed
