# Sourced by the packaging tests, which work in a folder of their own and follow docs/library.md to the letter.
set -euo pipefail
work=$(mktemp -d) && trap 'rm -rf "$work"' EXIT
cd "$work"

# snippet LANGUAGE NUMBER: that fenced block of the page.
snippet() {
  awk -v fence='```'"$1" -v wanted="$2" '
    /^```/ { inside = $0 == fence && ++seen == wanted; next }
    inside { print; found = 1 }
    END { exit !found }' "$MUSTER_SOURCE/docs/library.md"
}

# The build's own record of an install stays as the user left it.
install_muster() {
  sed '/^if(CMAKE_INSTALL_COMPONENT)/,$d' "$MUSTER_BUILD/cmake_install.cmake" >install.cmake
  cmake -DCMAKE_INSTALL_PREFIX="$work/first-prefix" -P install.cmake >/dev/null
  mv first-prefix prefix
}

check_example() { diff <(snippet text 1) <("$@"); }

build_project() {
  cmake -S . -B build "$@" >log 2>&1 && cmake --build build --parallel 2 >>log 2>&1 || { cat log && return 1; }
}

# check_game PREFIX: the game draws a shipped map from its installed files alone.
check_game() {
  local map
  # The program remembers the checkout as a fallback. Blotting out the name is as good as deleting the folder.
  perl -0777 -pi -e 's/\Q$ENV{MUSTER_SOURCE}\E/"x" x length $&/ge' "$1/bin/muster"
  cp -r "$1/share/muster/maps" own-maps
  map=$(find own-maps -name '*.scn' | sort | awk 'NR == 1')
  "$1/bin/muster" shot "$map" installed.png --tick 5
  [ "$(wc -c <installed.png)" -gt 10000 ]
  "$1/bin/muster" scenes | grep . >/dev/null
  mv "$1/share/muster" hidden
  if "$1/bin/muster" shot "$map" bare.png --tick 5 2>/dev/null; then
    echo "the game found its art although the installed files were gone"
    return 1
  fi
}
