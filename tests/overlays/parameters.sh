# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The Raspberry Pi overlays' parameters have the effect that the manual gives.

# wiring NODE: every line it has, by property.
wiring() {
	local property

	for property in $(get -p "$1" | grep -- '-gpios$' | sort); do
		echo "${property%-gpios} $(pins "$1" "$property");"
	done | xargs
}

# wires EXPECTED PARAMETER...
wires() {
	apply pi3 lcm "${@:2}"
	same "$1" "$(wiring /character-display)"
}

largest_display_conforms() {
	wires "backlight 18!; data 2 3 4 5 6 7 8 9; enable 11 14; rs 10; rw 15;" \
		rows=4 cols=40 pin_d{0=2,1=3,2=4,3=5,4=6,5=7,6=8,7=9} pin_rs=10 pin_en=11 pin_en2=14 \
		pin_rw=15 read_back pin_bl=18 bl_active_low
	get /character-display lcm,read-back
	conforms pi3
}

# sets_properties OVERLAY NODE
sets_properties() {
	local property

	apply pi3 "$1" rows=1 cols=8 rom=cyrillic controller=ws0010 split_row charlcd_compat=on \
		instruction_time_us=50 clear_time_us=2000 power_on_time_ms=70 refresh_interval_ms=0 \
		boot_message=Hello shutdown_message=Bye
	same "lcm,ws0010" "$(get "$2" compatible)"
	for property in rows=1 cols=8 rom=cyrillic split-row= charlcd-compat= instruction-time-us=50 \
		clear-time-us=2000 power-on-time-ms=70 refresh-interval-ms=0 boot-message=Hello \
		shutdown-message=Bye; do
		same "$property" "${property%=*}=$(get "$2" "lcm,${property%=*}" 2>&1)"
	done
	conforms pi3
	apply pi3 "$1" rows=1 font_5x10 split_row=off read_back=off
	same "lcm,cols lcm,font-5x10 lcm,rows" "$(get -p "$2" | grep ^lcm, | sort | xargs)"
}

backpack_moves() {
	apply pi3 lcm-pcf8574 addr=0x3f bl_active_low read_back
	same 63 "$(get "$(get /__symbols__ i2c1)/gpio@3f" reg)"
	same "backlight 3!; data 4 5 6 7; enable 2; rs 0; rw 1;" "$(wiring /backpack-display)"
	get /backpack-display lcm,read-back
}

two_displays_stay_apart() {
	apply pi3 lcm
	mv "$WORK/merged.dtb" "$WORK/first.dtb"
	apply first lcm node=second eight_bit pin_en=4 pin_en2=7 pin_rw=8 pin_bl=9
	same "data 6 13 19 26; enable 21; rs 20;" "$(wiring /character-display)"
	same "backlight 9; data 17 27 22 5 6 13 19 26; enable 4 7; rs 20; rw 8;" "$(wiring /second)"

	apply pi3 lcm-pcf8574
	mv "$WORK/merged.dtb" "$WORK/first.dtb"
	apply first lcm-pcf8574 node=second addr=0x26
	same "$(get "$(get /__symbols__ i2c1)/gpio@27" phandle) 0 0" "$(get /backpack-display rs-gpios)"
	same "$(get "$(get /__symbols__ i2c1)/gpio@26" phandle) 0 0" "$(get /second rs-gpios)"
}

documented() {
	local parameter

	apply pi3 "$1"
	for parameter in $(fdtget -p "$WORK/overlay.dtbo" /__overrides__); do
		grep -q "\`${parameter}[\`=]" "$TOP/docs/device-tree.md" || same "$parameter in the manual" ""
	done
}

test_parameters() {
	check "default pins" wires "data 6 13 19 26; enable 21; rs 20;"
	check "four data pins" wires "data 25 24 23 18; enable 8; rs 7;" \
		pin_d{4=25,5=24,6=23,7=18} pin_en=8 pin_rs=7
	check "eight_bit" wires "data 17 27 22 5 6 13 19 26; enable 21; rs 20;" eight_bit
	check "eight_bit=off" wires "data 6 13 19 26; enable 21; rs 20;" eight_bit=off
	check "a low data pin implies eight_bit" wires "data 17 27 4 5 6 13 19 26; enable 21; rs 20;" pin_d2=4
	check "pin_bl" wires "backlight 18; data 6 13 19 26; enable 21; rs 20;" pin_bl=18
	check "every pin at once" largest_display_conforms
	check "lcm: size, ROM, timing and messages" sets_properties lcm /character-display
	check "lcm-pcf8574: size, ROM, timing and messages" sets_properties lcm-pcf8574 /backpack-display
	check "lcm-pcf8574: address and wiring" backpack_moves
	check "an overlay can be applied twice" two_displays_stay_apart
	check "lcm: the manual has every parameter" documented lcm
	check "lcm-pcf8574: the manual has every parameter" documented lcm-pcf8574
}
