#!/usr/bin/env bash
# The benchmark behind ./run bench. docs/performance.md explains each row.
set -euo pipefail
shopt -s inherit_errexit
export LC_ALL=C
here=$(cd "$(dirname "$0")" && pwd)
muster=$MUSTER_BUILD/muster tools=$MUSTER_BUILD/bench
all_parts=(peers ticks click horde paths frame arrival fight change)

usage() {
  cat <<END
usage: ./run bench [--maps FOLDER] [--write] [--crowds | PART...]
  --maps FOLDER  the Moving AI maps with their .scen files; scenes are taken from FOLDER/../trials if that exists.
                 What is not given is generated.
  --crowds       in place of the speed table, compare arrivals, gaps and finishing times with DetourCrowd
  --write        also put the table into docs/performance.md
  PART           only some rows: ${all_parts[*]}
END
}

bad_usage() { echo "bench: $1" >&2 && usage >&2 && exit 2; }
progress() { [ ! -t 2 ] || printf '\r\033[K%s' "$*" >&2; }

# value KEY: a number of the JSON or of the referee's verdict on standard input.
value() { grep -oE "(\"$1\": ?| $1=)-?[0-9.]+" | grep -oE -- '-?[0-9.]+$'; }

# Replaces what stands between <!-- NAME --> and <!-- end --> with a file.
write_into_docs() {
  local page=$here/../../docs/performance.md
  awk -v mark="<!-- $1 -->" -v table="$2" '
    $0 == "<!-- end -->" { inside = 0 }
    !inside { print }
    $0 == mark { inside = 1; while ((getline line <table) > 0) print line }' "$page" >"$work/page"
  cat "$work/page" >"$page"
}

maps= write= table=speed parts=()
while (($#)); do
  case $1 in
  --maps) [ -d "${2:-}" ] && maps=$(cd "$2" && pwd) && shift || bad_usage "--maps needs a folder" ;;
  --crowds) table=crowds ;;
  --write) write=yes ;;
  -h | --help) usage && exit ;;
  *) [[ " ${all_parts[*]} " == *" $1 "* ]] && parts+=("$1") || bad_usage "there is no option or part $1" ;;
  esac
  shift
done
[[ -z $write || ${#parts[@]} == 0 ]] || bad_usage "--write takes the whole table"
((${#parts[@]})) || parts=("${all_parts[@]}")
[ ! -d "$maps/movingai" ] || maps=$maps/movingai

work=$(mktemp -d) && trap 'rm -rf "$work"' EXIT
source "$here/$table.sh"
print_table >"$work/table"
progress ""
cat "$work/table"
[ -z "$write" ] || write_into_docs $table "$work/table"
