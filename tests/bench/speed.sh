# The speed table, for bench.sh. Each part_NAME prints its rows.

# map_file NAME: the given map, or a generated one in its place.
map_file() {
  local -A recipe=([Aftershock]="512 1" [BigGameHunters]="512 2" [IceFloes]="384 3" [TheFrozenSea]="1024 4")
  local file=${maps:-$work}/$1.map
  if [[ -z $maps && ! -f $file ]]; then
    "$tools/bench_generate" map ${recipe[$1]} >"$file"
    "$tools/bench_generate" queries "$file" 500 >"$file.scen"
  fi
  echo "$file"
}

has_trials() { [[ -n $maps && -d $maps/../trials/scale ]]; }

# scene NAME: the trial of that name, or a generated one in its place.
scene() {
  local -A recipe=([army-1000]="armies BigGameHunters 1 1000" [armies-10000]="armies Aftershock 10 1000"
    [click-storm-5000]="storm Aftershock 50 100" [horde-100000]="armies TheFrozenSea 100 1000")
  local kind map counts file=$work/$1.scn
  read -r kind map counts <<<"${recipe[$1]}"
  if has_trials; then
    file=$maps/../trials/scale/$1.scn
  elif [ ! -f "$file" ]; then
    "$tools/bench_generate" "$kind" "$(map_file "$map")" $counts >"$file"
  fi
  echo "$file"
}

# least KEY FILE [OPTION...]: the least of three runs. They do the same work, so the rest is the machine's noise.
least() {
  local run log
  log=$work/runs-$(cksum <<<"${*:2}" | tr ' ' -)
  if [ ! -f "$log" ]; then
    for run in 1 2 3; do progress "${2##*/}, run $run of 3" && "$muster" run "${@:2}"; done >"$log"
  fi
  value "$1" <"$log" | sort -g | awk 'NR == 1'
}

# row MEASURE UNIT OURS OTHER'S-NAME OTHER'S FORMULA SUFFIX BOUND TARGET, where the formula is awk's, over a and b.
row() {
  awk -v measure="$1" -v unit="$2" -v a="$3" -v other="$4" -v b="$5" -v suffix="$7" -v bound="$8" -v target="$9" '
    function figure(x) { return x >= 100 || x == int(x) ? sprintf("%.0f", x) : sprintf(x < 0.001 ? "%.6f" : "%.3g", x) }
    BEGIN {
      result = '"$6"'
      met = bound == "at least" ? result >= target : result <= target
      printf "| %s | %s %s | %s | %s%s | %s %s%s | %s |\n", measure, figure(a), unit,
        other ? other ": " figure(b) " " unit : "", figure(result), suffix, bound, target, suffix, met ? "yes" : "**no**"
    }'
}

part_peers() {
  local name file ours theirs
  for name in army-1000 armies-10000; do
    file=$(scene $name)
    ours=$(least tick_ms_mean "$file" --ticks 600)
    progress "$name with DetourCrowd"
    theirs=$("$tools/detour" run "$file" --ticks 600 | value tick_ms_mean)
    row "mean tick, first 600 of $name" ms "$ours" DetourCrowd "$theirs" b/a "× faster" "at least" 100
  done
}

part_ticks() {
  local name mean worst
  mean=$(least tick_ms_mean "$(scene armies-10000)")
  for name in armies-10000 click-storm-5000; do
    worst=$(least tick_ms_max "$(scene $name)")
    row "worst tick of $name" ms "$worst" "mean tick of armies-10000" "$mean" a/b × "at most" 5
  done
}

part_click() {
  local ticks
  ticks=$("$muster" run "$(scene army-1000)" --ticks 300 --trace - 2>/dev/null |
    awk -F, 'NR > 1 && $1 > 0 && !first { first = $1 } END { print first; exit !first }')
  row "click to first step, army-1000" ticks "$ticks" "" 0 a " ticks" "at most" 3
}

part_horde() {
  local file mean horde rest
  file=$(scene horde-100000)
  mean=$(least tick_ms_mean "$(scene armies-10000)")
  progress horde-100000
  horde=$(env time -f %M -o "$work/kilobytes" "$muster" run "$file" | value tick_ms_mean)
  row "mean tick of horde-100000" ms "$horde" armies-10000 "$mean" a/b × "at most" 15
  row "peak memory of horde-100000" MB $(($(<"$work/kilobytes") * 1024 / 1000000)) "" 0 a " MB" "at most" 400
  progress "horde-100000 at rest"
  rest=$("$tools/bench_probe" rest "$file")
  row "tick of 100,000 units at rest" ms "$(value resting_ms <<<"$rest")" marching "$(value marching_ms <<<"$rest")" \
    100*a/b % "at most" 1
}

# path_time NAME COMMAND...: the geometric mean over three maps of a query's mean microseconds.
path_time() {
  local name map
  for name in Aftershock BigGameHunters IceFloes; do
    progress "paths on $name with $1"
    map=$(map_file $name)
    "${@:2}" "$map" "$map.scen" | awk '{ sum += $2 } END { print sum / NR / 1000 }'
  done | awk '{ sum += log($1) } END { print exp(sum / NR) }'
}

part_paths() {
  local theirs jumps astar
  theirs=$(path_time libtcod "$tools/bench_tcod")
  jumps=$(path_time Muster "$muster" path)
  astar=$(path_time "Muster's A*" "$muster" path --algo astar)
  row "one shortest path" µs "$jumps" libtcod "$theirs" b/a "× faster" "at least" 200
  row 'the same with `--algo astar`' µs "$astar" libtcod "$theirs" b/a "× faster" "at least" 3
}

part_frame() {
  local frame
  progress frames
  frame=$("$tools/bench_frame" "$(scene armies-10000)")
  row "the game's work for a frame, 10,000 units in view, $(value draw_calls <<<"$frame") draw calls" ms \
    "$(value frame_ms <<<"$frame")" "their tick" "$(value tick_ms <<<"$frame")" a/b × "at most" 2
}

part_arrival() {
  local file army lone
  file=$(scene army-1000)
  awk -v map="$(map_file BigGameHunters)" '
    $1 == "map" { $0 = "map " map }
    $3 == "move" { $4 = 1 }
    $1 != "unit" || $2 == 1' "$file" >"$work/lone.scn"
  army=$(least ticks "$file")
  lone=$(least ticks "$work/lone.scn")
  row "army-1000 comes to rest" ticks "$army" "a lone unit" "$lone" a/b × "at most" 1.35
}

# Two armies of 250 by 20 face each other across 10 tiles, in companies of 500. They fight, or all march south.
print_field() {
  awk -v fight="$1" 'BEGIN {
    print "muster 1\ngrid"
    for (x = 0; x < 270; x++) line = line "."
    for (y = 0; y < 240; y++) print line
    print "end\nlimit 600"
    for (i = 0; i < 10000; i++) {
      second = i >= 5000
      print "unit", i + 1, 10 + int(i % 5000 / 20), 20 + 30 * second + i % 20, "damage=10 team=" 1 + second
    }
    for (i = 0; i < 10000; i += 500) {
      second = i >= 5000
      print "at 0", fight ? "attack-move" : "move", i + 1 "-" i + 500, 22 + i % 5000 / 20,
        fight ? 75 - 60 * second : 170 + 30 * second
    }
  }'
}

part_fight() {
  local fighting marching
  print_field 1 >"$work/fight.scn"
  print_field 0 >"$work/march.scn"
  fighting=$(least tick_ms_mean "$work/fight.scn")
  marching=$(least tick_ms_mean "$work/march.scn")
  row "mean tick of 5,000 against 5,000" ms "$fighting" marching "$marching" a/b × "at most" 3
}

part_change() {
  local change
  change=$("$tools/bench_probe" change)
  row "a wall of 3×3 on a map of 1024×1024" ms "$(value large_ms <<<"$change")" 64×64 \
    "$(value small_ms <<<"$change")" a/b × "at most" 1.2
}

print_table() {
  local part inputs="generated maps and scenes"
  [ -z "$maps" ] || inputs="Moving AI maps with generated scenes"
  ! has_trials || inputs="Moving AI maps with the scale trials"
  echo "| measure | Muster | against | result | target | met |"
  echo "|---|---|---|---|---|---|"
  for part in "${parts[@]}"; do "part_$part"; done
  echo
  echo "One thread of $(lscpu | sed -n 's/^Model name: *//p' | awk 'NR == 1') ($(uname -m), $(nproc) cores);" \
    "$(cc --version | awk 'NR == 1'); $inputs."
}
