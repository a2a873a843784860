#!/usr/bin/env bash
# The rules of docs/architecture.md on what each folder may include and call.
set -u
cd "$MUSTER_SOURCE" || exit 1
faults=0

# forbid WHY PATTERN FOLDER...
forbid() {
  if grep -rsnE --include='*.[ch]' "$2" "${@:3}" | grep .; then echo "^ $1" && faults=1; fi
}
include='^\s*#\s*include\s*'
any_of() { local IFS='|' && echo "($*)"; }

layers=(base map path movement combat world formats game cli)
for i in {0..7}; do
  forbid "${layers[i]} includes a layer above it" "$include[\"<]$(any_of "${layers[@]:i+1}")/" "src/${layers[i]}"
done
forbid "game and cli use only the public API" "$include[\"<]$(any_of "${layers[@]:0:7}")/" src/game src/cli
forbid "includes start at src/" "$include[\"<].*\.\./" src include
forbid "public headers include only each other and the C library" "$include\"" include

library=("${layers[@]:0:7}")
simulation=("${layers[@]:0:6}")
forbid "only the game knows SDL" "$include[\"<]SDL" "${library[@]/#/src/}" src/cli include
forbid "the library never prints or exits" '\b(printf|puts|perror|exit|abort)\(|\bstd(out|err)\b' "${library[@]/#/src/}"
forbid "the simulation has no clock, file or rand" "$include<(time|math|unistd)\.h>|\b(fopen|rand)\(" "${simulation[@]/#/src/}"
forbid "the simulation has no floating point" '^[^*/]*\b(float|double)\b' "${simulation[@]/#/src/}"
exit $faults
