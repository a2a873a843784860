# Pausing at a conflict, the inspector, the log, rewinding, branching, the switches and the bug report.
source "$(dirname "$0")/window.bash"

cat >lane.scn <<'END'
muster 1
grid
@@@@@@@@@@@@@@@@
@@@@@@@@@@@@@@@@
@..............@
@@@@@@@@.@@@@@@@
@@@@@@@@@@@@@@@@
end
unit 1 2 2 priority=5 speed=10
unit 2 8 2 speed=10
END
start_game lane.scn --record "$recording"

key n
click_tile 1 2 2
await shows 'Unit 1$'
await shows '.*priority 5'
await shows 'GoalReached'
key ctrl+1
click_tile 3 14 2
await shows 'Play$'
await shows 'Unit 2$'
await shows '.* 1.* at [0-9]+,2'

key l Escape Home
click_text '2 to 1$'
await shows 'Unit 2$'
key l Home End space 1
await shows 'Idle at 14,2'

# Grabs the timeline, and drags it past its left end.
point_at_text 'Pause$' 200
xdotool mousedown 1 mousemove_relative -- -190 0 mouseup 1
await shows 'tick 0$'
await shows '.* at 2,2'
key period period comma
await shows 'tick 1$'
key End
await shows 'Idle at 14,2'
key --repeat 30 --delay 1 BackSpace
await shows 'tick 0$'

click_tile 3 5 2
key space k
await shows 'Idle at 5,2'
click_text 'Knot solving'
await recorded 'set knots (0|off)'
click_text Cohesion 140
await recorded 'set cohesion [0-9]+'
key F12
await test -s muster-report-1.scn
quit
ends_on 1 5 2 || fail "the recording does not follow the new branch"
recording=muster-report-1.scn ends_on 1 5 2 || fail "the bug report does not follow the new branch"
