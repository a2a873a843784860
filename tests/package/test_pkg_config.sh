#!/usr/bin/env bash
# The example builds with the flags of pkg-config, every public function links from C++, and all names are muster_*.
source "$MUSTER_SOURCE/tests/package/common.sh"
install_muster
PKG_CONFIG_PATH=$(dirname "$(find "$work/prefix" -name muster.pc)")
export PKG_CONFIG_PATH
snippet c 1 >example.c
snippet sh 2 | bash -e
check_example ./example
[ "$(pkg-config --modversion muster)" = "$(sed -n 's/^#define MUSTER_VERSION "\(.*\)"/\1/p' prefix/include/muster/base.h)" ]

{
  echo '#include <muster/muster.h>'
  grep -ohE '\bmuster_[a-z0-9_]+\(' prefix/include/muster/*.h | tr -d '(' | sort -u | sed 's/.*/auto *uses_& = \&&;/'
  echo 'int main() { return muster_unit_def_default().size != 1; }'
} >all.cpp
c++ -std=c++11 -Wall -Wextra -Wpedantic -Werror all.cpp $(pkg-config --cflags --libs muster) -o all
./all

for header in prefix/include/muster/*.h; do
  cc -std=c99 -Wall -Wextra -Wpedantic -Werror -fsyntax-only -Iprefix/include "$header"
done

if nm --defined-only --extern-only "$(find prefix -name libmuster.a)" | grep -E ' [A-Z] [A-Za-z]' | grep -v ' muster_'; then
  echo "these names could clash with a host's"
  exit 1
fi
