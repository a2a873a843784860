# Each overlay brings its legend and draws on the world; the camera and the window's size follow the player.
source "$(dirname "$0")/window.bash"

write_field field.scn <<'END'
units 1 9 4 2 4 kind=soldier
units 11 19 4 2 4 kind=soldier
unit 20 22 11 team=2
at 0 move 1-4 21 3 formation=line
at 0 move 5-8 21 8 march=flock
at 0 move 11-18 9 6
END
start_game field.scn
key space Home
await shows 'tick [0-9]+'
key --repeat 30 --delay 1 BackSpace
await shows 'tick 0$'
key --repeat 45 --delay 1 period
await shows 'tick 45$'
key ctrl+a
settle

# The middle of the window, clear of legends and panels.
photograph() { import -window root -crop 480x330+300+120 +repage "$1"; }
differs() {
    photograph now.png
    ! compare -metric AE plain.png now.png null: 2>/dev/null
}
is_plain() { ! differs; }
is_steady() {
    photograph plain.png
    settle
    is_plain
}

check_overlay() {
    key "F$1"
    await shows "F$1\$"
    await differs
    key "F$1"
    await lacks "F$1\$"
    await is_plain
}

# Any overlay dims the ground, so another stays on to tell drawing from dimming.
key F8
await is_steady
for number in 1 2 3 4 5 6 7 9 10 11; do check_overlay "$number"; done
key F8 F2
await is_steady
check_overlay 8

# Runs a command, and waits for the camera to move.
moves_camera() {
    settle
    local -r before=$(grep camera "$screen")
    "$@"
    await lacks_line "$before"
}
lacks_line() { ! grep -qxF -- "$1" "$screen"; }
moves_camera xdotool mousemove 400 300 click 4
moves_camera key Left
moves_camera xdotool mousedown 2 mousemove 450 320 mouseup 2
moves_camera xdotool mousemove 100 560 click 1
moves_camera xdotool mousemove 400 0
xdotool mousemove 400 300
moves_camera xdotool windowsize "$window" 700 500
quit
