#!/usr/bin/env bash
# The installed game runs from another folder with no checkout, and its man page knows every option.
source "$MUSTER_SOURCE/tests/package/common.sh"
install_muster
[ -d prefix/share/muster ] || exit 77
grep -qx 'Icon=muster' prefix/share/applications/muster.desktop
[ -s prefix/share/icons/hicolor/scalable/apps/muster.svg ]
diff <("$MUSTER" --help | grep -oE -- '--[a-z]+' | sort -u) \
  <(sed 's/\\f[BIR]//g; s/\\//g' prefix/share/man/man6/muster.6 | grep -oE -- '--[a-z]+' | sort -u)
check_game prefix
