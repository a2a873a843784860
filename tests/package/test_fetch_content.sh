#!/usr/bin/env bash
# A separate project fetches the library from a git URL, and builds it with no sign of SDL.
source "$MUSTER_SOURCE/tests/package/common.sh"
mkdir origin
cp -r "$MUSTER_SOURCE"/{CMakeLists.txt,cmake,include,src,assets} origin
git -C origin init --quiet
git -C origin checkout --quiet -b main
git -C origin add .
git -C origin -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit --quiet -m Copy

snippet c 1 >example.c
snippet cmake 2 >CMakeLists.txt
build_project -DMUSTER_URL="file://$work/origin"
check_example build/example
if grep SDL build/CMakeCache.txt | grep -v '^//'; then exit 1; fi
