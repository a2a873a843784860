# Selecting and ordering, seen through the recording.
source "$(dirname "$0")/window.bash"

write_field field.scn <<'END'
unit 1 3 3 kind=soldier speed=12
unit 2 3 5 kind=soldier speed=12
unit 3 5 4 kind=soldier speed=12
unit 4 3 9 speed=12
unit 5 22 12 team=2
END
start_game field.scn --record "$recording"
key space

drag_tiles 1 1 1 7 7
await shows '3 selected'
holding shift click_tile 1 3 9
await shows '4 selected'
holding shift drag_tiles 1 1 8 5 11
await shows '3 selected'
key ctrl+1 Escape
await lacks '3 selected'

double_click() {
    point_at_tile 3 3
    xdotool click --repeat 2 --delay 20 1
    settle
    shows '3 selected'
}
await double_click
key ctrl+a
await shows '4 selected'

key 1
click_tile 3 12 4
await recorded 'move 1-3 12 4'
holding shift click_tile 3 14 8
await recorded 'move 1-3 14 8 queue'
key p
click_tile 1 10 10
await recorded 'patrol 1-3 10 10'
key a
click_tile 1 11 2
await recorded 'attack-move 1-3 11 2'
click_tile 3 22 12
await recorded 'attack 1-3 5'
key s d
await recorded 'stop 1-3'
await recorded 'hold 1-3'

drag_tiles 3 12 3 12 7
await recorded 'move 1-3 12 5 formation=line facing=e .*width=3.*'
holding ctrl drag_tiles 3 8 2 10 6 14 6
await recorded 'move 1-3 .*curve.*'
click_text 'None$'
key f f m
click_tile 3 12 4
await recorded 'move 1-3 12 4 formation=box march=flock'

key f f m m s
click_tile 1 3 9
click_tile 3 15 10
key space
await shows 'Idle at 15,10'
key Tab ctrl+a
click_tile 3 20 12
await shows 'Idle at 20,12'
quit
ends_on 4 15 10 || fail "the recording does not bring unit 4 where the game did"
ends_on 5 20 12 || fail "the recording does not bring unit 5 where the game did"
