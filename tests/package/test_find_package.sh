#!/usr/bin/env bash
# A separate project builds the example against an installed library that has been moved.
source "$MUSTER_SOURCE/tests/package/common.sh"
install_muster
snippet c 1 >example.c
snippet cmake 1 >CMakeLists.txt
build_project -DCMAKE_PREFIX_PATH="$work/prefix" -DCMAKE_C_FLAGS='-Wall -Wextra -Wconversion -Werror'
check_example build/example
