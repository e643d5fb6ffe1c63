#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# A title and a progress bar. Usage: progress.sh [TITLE]
set -eu

# Plain text and escapes need nothing but the device.
export LCM_DEVICE="${LCM_DEVICE:-/dev/lcm0}"
printf '\f%s' "${1:-Copying}" >"$LCM_DEVICE"

for percent in 0 25 50 75 100; do
	lcmctl print --row 1 --width 4 --align right "$percent%"
	lcmctl bar --row 1 --col 5 "$percent"
	sleep 0.5
done
