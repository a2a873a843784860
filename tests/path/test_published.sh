#!/usr/bin/env bash
# Every length that the Moving AI Lab publishes for its maps, by each algorithm.
set -euo pipefail
[ -d "${MUSTER_SHARED:-}" ] || exit 77

for queries in "$MUSTER_SHARED"/movingai/*.map.scen; do
  for options in "" "--algo astar" "--algo jps"; do
    # The published lengths have about six digits.
    "$MUSTER" path "${queries%.scen}" "$queries" $options | awk -v name="${queries##*/} $options" '
      NR == FNR { if (NF == 9) published[++count] = $9; next }
      { answers++; error = $1 - published[FNR]; if (error < 0) error = -error }
      error > 0.00002 + published[FNR] * 0.00001 { print name ": query " FNR " gives " $1 ", not " published[FNR]; wrong++ }
      END { print name ": " answers " of " count " answered"; exit wrong || !count || answers != count }' "$queries" -
  done
done
