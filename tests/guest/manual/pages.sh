#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# shellcheck disable=SC2317 # check() calls the tests
# Usage: pages [pictures]
#
# Run the blocks of Getting started and Recipes, and check the simulated glass.
# With "pictures", also print the manual's pictures of that glass, for tests/tools/pictures.
pictures=${1:-} count=0 status=0
drivers=/sys/bus/platform/drivers/lcm

# block PAGE HEADING: the code under that heading.
block() {
	awk -v heading="## $2" '
		/^```/ { inside = !inside; next }
		!inside && /^## / { wanted = $0 == heading }
		wanted && inside' "$1.md"
}

# In the background, as in a second terminal.
start() {
	setsid sh -ec ". ./stand-ins; $1" </dev/null &
	started=$!
}

recipe() { start "$(block recipes "$1")"; }
state() { sed -n "s/^$1 //p" "$module/state"; }

# shows PATTERN: the rows, without blanks at their ends, and with / between them. A glyph is #.
shows() {
	local glass

	sync /dev/lcm0
	glass=$(sed -En 's/₀|₁|₂|₃|₄|₅|₆|₇/#/g; s/^│ *(.*[^ ])? *│$/\1/p' "$module/glass" |
		tr -s ' \n' ' /' | sed 's|/*$||')
	# shellcheck disable=SC2254 # it is a pattern
	case $glass in
	$1) ;;
	*) echo "# expected '$1', and the glass shows '$glass'" && return 1 ;;
	esac
}

# picture NAME SCALE
picture() {
	[ "$pictures" = pictures ] || return 0
	lcmctl png --simulator -d "${module##*/}" --scale "$2" - | base64 | sed "s/^/picture $1 /"
}

# The picture that is named after the recipe.
illustrate() { [ "$node" != large ] || picture "$(echo "$title" | tr 'A-Z ' 'a-z-')" 4; }

# check NODE TITLE FUNCTION: one test, on that display, bound afresh. The backpack is setup's.
check() {
	node=$1 title=$2 module=/sys/kernel/debug/lcm-sim/$1_sim count=$((count + 1))
	date -s '2026-12-21 14:05:00' >/dev/null
	[ "$node" = backpack ] || { echo "$node" >$drivers/bind && sync /dev/lcm0; }
	(
		set -e
		trap '[ -z "${started:-}" ] || kill -9 "-$started" 2>/dev/null || true' EXIT
		"$3"
	)
	# shellcheck disable=SC2181 # an "if" would switch errexit off inside
	if [ $? = 0 ]; then echo "ok $count $title ($node)"; else echo "not ok $count $title ($node)" && status=1; fi
	sleep 0.2
	[ "$node" = backpack ] || echo "$node" >$drivers/unbind
}

# by_size LARGE SMALL
by_size() { if [ "$node" = large ]; then shows "$1"; else shows "$2"; fi; }

getting_started() {
	block getting-started '3. Set it up' >/tmp/transcript
	sh -ec '. ./stand-ins; python3 replay.py /tmp/transcript'
	shows '< Hello! >/*'
	# As at the next boot.
	lcmctl detach lcm0
	echo power-cycle >"$module/control"
	lcmctl attach --saved
	start "$(block getting-started '4. Show something')"
	wait "$started"
	shows 'Hello, caf#'
}

the_address_at_boot() {
	recipe "$title"
	sleep 1
	by_size 'raspberrypi 14:05/192.0.2.17/Load *' 'raspberrypi/192.0.2.17'
	illustrate
}

a_clock() {
	local before

	recipe "$title"
	sleep 1
	illustrate
	before=$(state glass)
	sleep 60
	[ "$(state glass)" != "$before" ]
	before=$(lcmctl show --simulator -d "${module##*/}" --dots)
	kill -9 "-$started"
	sleep 0.1
	shows ''
	lcmctl big 14:06
	[ "$(lcmctl show --simulator -d "${module##*/}" --dots)" = "$before" ]
}

now_playing() {
	rm -f /tmp/next-song
	recipe "$title"
	sleep 1
	shows 'Edvard Grieg/In the Hall of t*'
	illustrate
	sleep 3
	shows 'Edvard Grieg/[!I]* of the M*'
	sleep 5
	shows 'Erik Satie/Je te veux'
}

a_log() {
	recipe "$title"
	sleep 1
	by_size 'System log/Backup started/Copied 214 files to/the server' 'System log/to the server'
	illustrate
}

a_doorbell_notice() {
	echo 'Song A' >/dev/lcm0
	recipe "$title"
	wait "$started"
	printf '\fSong B' >/dev/lcm0
	sleep 9
	by_size '*Someone is at the/front door' 'Someone is at/the front door'
	illustrate
	sleep 2
	shows 'Song B'
}

a_thermometer_in_python() {
	block recipes "$title" >/tmp/thermometer.py
	start 'python3 /tmp/thermometer.py'
	# On the debug kernel Python takes seconds to start.
	for _ in $(seq 30); do shows '' >/dev/null || break; sleep 1; done
	sleep 1
	shows '# CPU 48.3°C/██████*'
	illustrate
}

night_mode() {
	recipe "$title"
	sleep 29
	[ "$(state backlight)" = 1 ]
	sleep 33
	shows 14:06
	[ "$(state backlight)" = 0 ]
	illustrate
	printf '\a' >/dev/lcm0
	sync /dev/lcm0
	[ "$(state backlight)" = 1 ]
}

a_container() {
	recipe "$title"
	wait "$started"
	shows 'Hello from/a container'
	illustrate
}

# The simulator has no contrast, so the row of blocks that a module shows at power-on is printed.
wrong_glass() {
	shows ''
	picture wrong-blank 3
	echo ████████████████ >/dev/lcm0
	shows ████████████████
	picture wrong-blocks 3
	echo 'scramble-ddram 5' >"$module/control"
	shows '[!█]*/?*'
	picture wrong-garbage 3
}

readme_scene() {
	printf '%s\n' 'echo hi > /dev/lcm0' 'Café 21.5°C  €4.20 ♥' 'Load ▂▂▄▆█▆▄▂▄▆█▄▂' >/dev/lcm0
	lcmctl print --row 3 'Disk            62%'
	lcmctl bar --row 3 --col 5 --width 10 62
	shows 'echo hi > /dev/lcm0/Caf# 21.5°C #4.20 #/Load ####█####*/Disk ██████# 62%'
	picture display 5
}

hostname raspberrypi
# The guest has no sensor.
mount -t tmpfs none /sys/class/thermal
mkdir /sys/class/thermal/thermal_zone0
echo cpu-thermal >/sys/class/thermal/thermal_zone0/type
echo 48300 >/sys/class/thermal/thermal_zone0/temp
ip address add 192.0.2.17/32 dev lo
echo 'TAP version 13'
# A recipe with a block and no function here fails.
awk '/^## / { title = substr($0, 4) } /^```./ { print title }' recipes.md >/tmp/titles
while read -r recipe_title; do
	for size in large small; do
		check $size "$recipe_title" "$(echo "$recipe_title" | tr 'A-Z ' a-z_)"
	done
done </tmp/titles
check small 'Wrong glass' wrong_glass
check large "The README's picture" readme_scene
check backpack 'Getting started' getting_started
echo "1..$count"
exit $status
