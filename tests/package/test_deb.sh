#!/usr/bin/env bash
# The Debian package names what it needs, and the game in it runs.
source "$MUSTER_SOURCE/tests/package/common.sh"
command -v dpkg-shlibdeps >/dev/null && grep -q fonts-dejavu "$MUSTER_BUILD/CPackConfig.cmake" || exit 77
cpack --config "$MUSTER_BUILD/CPackConfig.cmake" -B "$work" >log 2>&1 || { cat log && exit 1; }
depends=$(dpkg-deb --field muster_*.deb Depends)
echo "$depends"
for package in libsdl2-2.0 libsdl2-image libsdl2-ttf libexpat1 libcjson1 zlib1g libzstd1 fonts-dejavu-core; do
  [[ $depends == *"$package"* ]] || { echo "$package is missing" && exit 1; }
done
dpkg-deb --extract muster_*.deb root
check_game root/usr
