#!/usr/bin/env bash
# What ./run does about missing packages. It runs as a copy whose PATH has only stand-ins for the system's tools.
set -eu
work=$(mktemp -d) && trap 'rm -rf "$work"' EXIT
cd "$work"
mkdir bin build
cp "$MUSTER_SOURCE/run" .
for tool in dirname getconf mkdir cat env; do ln -s "$(command -v $tool)" bin/; done

# stand_in FILE SCRIPT
stand_in() { printf '#!/bin/sh\n%s\n' "$2" >"$1" && chmod +x "$1"; }
run() { env -u MUSTER_SHARED PATH="$work/bin" "$BASH" ./run "$@" >output 2>&1; }
fail() { echo "$1" && cat output && exit 1; }

run && fail "it succeeded with no tools"
grep -q "install your system's versions.* libsdl2-ttf-dev" output || fail "with no apt it does not name the packages"

stand_in bin/cmake 'exit 0'
stand_in bin/sudo 'exec "$@"'
stand_in bin/apt-get 'echo "apt-get $*"'
stand_in bin/dpkg-query 'case $3 in libsdl2-dev) echo not-installed ;; libzstd-dev) exit 1 ;; *) echo installed ;; esac'
stand_in build/muster 'echo "started on $1"'
run "my map.tmx"
diff output - <<'END'
run: installing missing packages with apt-get: libzstd-dev libsdl2-dev
apt-get update -qq
apt-get install -y -qq --no-install-recommends libzstd-dev libsdl2-dev
run: building
started on my map.tmx
END

stand_in bin/dpkg-query 'echo installed'
run
! grep -q apt-get output || fail "it called apt-get with nothing missing"
