# Drives the real window on a display of its own, with real mouse and key events.
# Nothing here waits for a length of time: each step waits until the window shows its result. What the window shows
# is read from the file that MUSTER_TRANSCRIPT names: a line "X Y TEXT" for each text of the last frame.
set -euo pipefail

for tool in Xvfb xdotool import compare; do
    command -v "$tool" >/dev/null || { echo "skipped: $tool is not installed"; exit 77; }
done
if [[ $("$MUSTER" scenes 2>&1) == *"has no game"* ]]; then
    echo "skipped: this build has no window"
    exit 77
fi

declare -ri PATIENCE=${MUSTER_PATIENCE:-90} # seconds for any one step
work=$(mktemp -d)
screen=$work/screen.txt
recording=$work/recording.scn
game_pid=
display_pid=
window=
cd "$work"

clean_up() {
    if [[ $game_pid ]]; then kill -KILL "$game_pid" 2>/dev/null || true; fi
    if [[ $display_pid ]]; then kill "$display_pid" 2>/dev/null || true; fi
    wait 2>/dev/null
    rm -rf "$work"
}
trap clean_up EXIT
trap 'exit 1' INT TERM

fail() {
    echo "FAILED: $*"
    tail -n 60 "$screen" "$recording" "$work/errors.txt" 2>/dev/null || true
    exit 1
} >&2

await() {
    local -ri deadline=SECONDS+PATIENCE
    until "$@"; do
        [[ -z $game_pid ]] || kill -0 "$game_pid" 2>/dev/null || "$@" || fail "the game ended before: $*"
        ((SECONDS < deadline)) || fail "never: $*"
        sleep 0.03
    done
}

shows() { grep -qE "^[-0-9]+ [-0-9]+ ($1)" "$screen" 2>/dev/null; }
lacks() { ! shows "$1"; }
recorded() { grep -qE "^at [0-9]+ $1\$" "$recording"; }
has_ended() { ! kill -0 "$game_pid" 2>/dev/null; }
find_window() { window=$(xdotool search --onlyvisible --name Muster 2>/dev/null); }

start_display() {
    Xvfb -displayfd 3 -screen 0 "${1:-800x600}x24" -nolisten tcp -noreset 3>"$work/display" 2>/dev/null &
    display_pid=$!
    await test -s "$work/display"
    DISPLAY=:$(<"$work/display")
    export DISPLAY
}

# The system's libraries keep memory until the end, so leaks are left to the tests that need no display.
start_game() {
    [[ $display_pid ]] || start_display
    rm -f "$screen"
    MUSTER_TRANSCRIPT=$screen SDL_VIDEODRIVER=x11 SDL_RENDER_DRIVER=software ASAN_OPTIONS=detect_leaks=0 \
        DBUS_SESSION_BUS_ADDRESS=disabled: "$MUSTER" "$@" 2>"$work/errors.txt" &
    game_pid=$!
    await shows camera
    await find_window
    xdotool windowfocus --sync "$window"
}

await_exit() {
    await has_ended
    wait "$game_pid" || fail "the game ended with status $?"
    game_pid=
}

quit() {
    key ctrl+q
    await_exit
}

key() { xdotool key "$@"; }

# Runs a command with a key held down.
holding() {
    xdotool keydown "$1"
    "${@:2}"
    xdotool keyup "$1"
}

point_at_tile() {
    local x y zoom
    read -r x y _ zoom < <(grep -E '^[-0-9]+ [-0-9]+ camera ' "$screen")
    xdotool mousemove $((x + (2 * $1 + 1) * zoom / 2000)) $((y + (2 * $2 + 1) * zoom / 2000))
}

click_tile() {
    point_at_tile "$2" "$3"
    xdotool click "$1"
}

# BUTTON X Y X Y ...
drag_tiles() {
    local -r button=$1
    point_at_tile "$2" "$3"
    xdotool mousedown "$button"
    shift 3
    for (( ; $# > 0; )); do
        point_at_tile "$1" "$2"
        shift 2
    done
    xdotool mouseup "$button"
}

# Points at a text, or that many pixels to its right.
point_at_text() {
    local x y
    await shows "$1"
    read -r x y _ < <(grep -E "^[-0-9]+ [-0-9]+ ($1)" "$screen")
    xdotool mousemove $((x + ${2:-0})) "$y"
}

click_text() {
    point_at_text "$@"
    xdotool click 1
}

# Once this returns, the game has handled all earlier events.
settle() {
    key h
    await shows 'Keys$'
    key h
    await lacks 'Keys$'
}

# Runs the recording without a window, and tells whether a unit ends on a tile.
ends_on() {
    "$MUSTER" run "$recording" --trace "$work/trace.csv" >/dev/null
    [[ $(grep -E "^[0-9]+,$1," "$work/trace.csv" | tail -n 1) == *",$2.000,$3.000" ]]
}

# Writes a scenario on open ground of 24 by 14 tiles, with the lines from standard input.
write_field() {
    {
        printf 'muster 1\ngrid\n'
        for _ in {1..14}; do echo ........................; done
        echo end
        cat
    } >"$1"
}
