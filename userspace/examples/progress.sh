#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# A title and a progress bar. Usage: progress.sh [TITLE]
set -eu

export LCM_DEVICE="${LCM_DEVICE:-/dev/lcm0}"
# This stops the script if there is no display, before ">" makes a file of that name.
lcmctl clear

# Plain text and escapes need nothing but the device. Under "lcmctl run", that is our output.
case $LCM_DEVICE in
/dev/fd/*) printf '%s' "${1:-Copying}" ;;
*) printf '%s' "${1:-Copying}" >"$LCM_DEVICE" ;;
esac

for percent in 0 25 50 75 100; do
	lcmctl print --row 1 --width 4 --align right "$percent%"
	lcmctl bar --row 1 --col 5 "$percent"
	sleep 0.5
done
