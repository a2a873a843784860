# Placing, demolishing, painting, undo, and saving without losing anything.
source "$(dirname "$0")/window.bash"

write_field field.scn <<<'unit 1 3 3'
start_game field.scn --record "$recording"

key b
click_tile 1 10 3
await recorded 'build 10 3 2 2.*'
key x
click_tile 1 11 4
await recorded 'demolish 10 3 2 2'

key u
click_text rider
drag_tiles 1 14 2 16 3
await shows '7 units'
await recorded 'unit 7 16 3 kind=rider.*'
key ctrl+z
await shows '1 unit$'
key ctrl+y
await shows '7 units'
key Escape ctrl+a Delete
await shows '0 units'
key ctrl+z
await shows '7 units'
quit

start_game field.scn
key e
drag_tiles 1 6 2 9 2
key ctrl+e
await shows 'Save the map'
xdotool type drawn
key Return
await test -s drawn.tmx
[[ $("$MUSTER" map drawn.tmx | sed -n 7p) == '......@@@@..............' ]] || fail "the saved map lacks the wall"

echo precious >old.scn
click_tile 1 12 6
key ctrl+q
await shows 'Save this game first'
key Return
await shows 'Save the game'
xdotool type old
key Return
await shows 'Replace the file'
key Escape
await shows 'Save the game'
[[ $(<old.scn) == precious ]] || fail "a file was replaced without a yes"
key ctrl+BackSpace
xdotool type new
key Return
await_exit
[[ $("$MUSTER" map new.scn | sed -n 11p) == '............@...........' ]] || fail "the saved game lacks the wall"
