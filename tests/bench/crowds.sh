# The comparison with DetourCrowd, for bench.sh: both play each trial, and the referee measures both traces.

# verdict PROGRAM TRIAL. It fails if the program does; the referee's own status does not matter here.
verdict() {
  "$1" run "$2" --trace - 2>/dev/null | { "$MUSTER_BUILD/tests/referee" "$2" || true; }
}

# Arrivals, least gap and the tick of the last move. The referee checks gaps only between neighbouring tiles.
figures() {
  local units missed gap rest
  units=$(value units <<<"$1") missed=$(value missed <<<"$1") gap=$(value gap <<<"$1") rest=$(value rest <<<"$1")
  [[ $gap != 9.00 ]] || gap="over 1"
  ((rest < $2)) || rest=never
  echo "$((units - missed))|$gap|$rest"
}

compare() {
  local ours theirs limit our_figures their_figures
  theirs=$(verdict "$tools/detour" "$1") || return 0 # the trial has orders or units that the peer cannot play
  ours=$(verdict "$muster" "$1")
  limit=$(awk '$1 == "limit" { print $2 }' "$1")
  IFS='|' read -ra our_figures <<<"$(figures "$ours" "$limit")"
  IFS='|' read -ra their_figures <<<"$(figures "$theirs" "$limit")"
  echo "| $2 | $(value units <<<"$ours") | ${our_figures[0]} | ${their_figures[0]} | ${our_figures[1]} |" \
    "${their_figures[1]} | ${our_figures[2]} | ${their_figures[2]} |"
}

print_table() {
  local trial name trials=$here/../trials
  [[ -z $maps || ! -d $maps/../trials ]] || trials=$maps/../trials
  echo "| trial | units | arrived: Muster | Detour | least gap: Muster | Detour | at rest, tick: Muster | Detour |"
  echo "|---|--:|--:|--:|--:|--:|--:|--:|"
  for trial in "$trials"/{core,traffic,crowds}/*.scn; do
    # The peer has no teams, and takes no notice of priorities.
    [ -f "$trial" ] && ! grep -qE '^unit .*(team|priority)=' "$trial" || continue
    name=${trial#"$trials/"}
    progress "$name"
    compare "$trial" "${name%.scn}"
  done
}
