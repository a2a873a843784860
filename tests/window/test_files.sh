# The gallery, a bad file, a map with no units, and a map that another program changes.
source "$(dirname "$0")/window.bash"

title_of() { "$MUSTER" scenes | sed -n "$1p" | cut -f 2; }
is_titled() { [[ $(xdotool getwindowname "$window") == "$1 - Muster" ]]; }
open_file() {
    key ctrl+o
    await shows 'Open a map'
    xdotool type "$1"
    key Return
}

start_game
await is_titled "$(title_of 1)"
key g
await shows 'Gallery$'
click_text "$(title_of 3)\$"
await is_titled "$(title_of 3)"
key g Left Return
await is_titled "$(title_of 2)"

printf '....\n..\n' >ragged.txt
open_file ragged.txt
await shows '.*ragged.txt:2: '
key Escape
await lacks 'Open a map'
is_titled "$(title_of 2)" || fail "a bad file ended the game that was going on"

for _ in {1..14}; do echo ........................; done >plain.txt
open_file plain.txt
await shows '24 units'
key u
click_tile 1 2 2
key Escape
click_tile 1 2 2
await shows 'Idle at 2,2'

printf '........................\n.....' >plain.txt
await shows 'The changed file was not read'
for _ in {1..14}; do echo .....#..................; done >whole.txt
mv whole.txt plain.txt
await shows 'plain.txt has changed'
await shows '25 units'
click_tile 3 7 2
await shows 'Idle at 4,2'

key ctrl+q
await shows 'Save this game first'
key d
await_exit
