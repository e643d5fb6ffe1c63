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

# settings NODE: its own properties, but for its size.
settings() {
	local property

	for property in $(get -p "$1" | grep ^lcm, | grep -vxE 'lcm,(rows|cols)' | sort); do
		echo "${property#lcm,} $(get "$1" "$property");"
	done | xargs
}

# sets OVERLAY NODE EXPECTED PARAMETER...
sets() {
	apply pi3 "$1" "${@:4}"
	same "$3" "$(settings "$(path "$2")")"
	conforms pi3
}

# sets_properties OVERLAY NODE
sets_properties() {
	local expected="boot-message Hello; charlcd-compat ; clear-time-us 2000; glyph-slots 6;"

	expected+=" instruction-time-us 50; power-on-time-ms 70; refresh-interval-ms 0; rom cyrillic;"
	expected+=" shutdown-message Bye; sleep-after-ms 5000; split-row ; wake-on bell;"
	sets "$1" "$2" "$expected" rows=1 cols=8 rom=cyrillic split_row charlcd_compat=on glyph_slots=6 \
		instruction_time_us=50 clear_time_us=2000 power_on_time_ms=70 refresh_interval_ms=0 \
		boot_message=Hello shutdown_message=Bye sleep_after_ms=5000 wake_on=bell
	same "1 8" "$(get "$(path "$2")" lcm,rows "$(path "$2")" lcm,cols | xargs)"
	apply pi3 "$1" rows=1 font_5x10 split_row=off
	same "font-5x10 ;" "$(settings "$(path "$2")")"
}

# chooses_controllers OVERLAY NODE BACKPACK CONTROLLER...
chooses_controllers() {
	local controller expected

	for controller in "${@:4}"; do
		expected=${3:+$3 }lcm,$controller
		[[ -z $3 || $controller != hd44780 ]] || expected=$3
		apply pi3 "$1" "controller=$controller"
		same "$expected" "$(get "$(path "$2")" compatible)"
	done
	sets "$1" "$2" "five-volts ;" controller=st7036 rows=3 five_volts
	sets "$1" "$2" "sequential-segments ; upside-down ;" controller=us2066 sequential_segments upside_down
	{ apply pi3 "$1" controller=hd4478 || true; } | grep "is not a choice"
}

# The names are those of the Pi's own hd44780-i2c-lcd.
backpack_pins_move() {
	local expected="backlight-active-low 1; backlight-pins 7; data-pins 0 1 2 3; enable-pins 4;"

	sets "$1" display@3f "$expected read-back ; rs-pin 6; rw-pin 5;" addr=0x3f \
		pin_d{4=0,5=1,6=2,7=3} pin_en=4 pin_rw=5 pin_rs=6 pin_bl=7 bl_active_low read_back \
		display_height=4 display_width=20
	same "63 4 20" "$(for name in reg lcm,rows lcm,cols; do get "$(path display@3f)" $name; done | xargs)"
}

# moves_to_another_bus OVERLAY NODE
moves_to_another_bus() {
	local bus

	bus=$(fdtget "$WORK/pi3.dtb" /__symbols__ i2c0)
	apply pi3 "$1" "i2c-path=$bus" i2c_clock_hz=400000
	same "i2c-clock-hz 400000;" "$(settings "$bus/$2")"
	same "" "$(get -l "$(get /__symbols__ i2c1)")"
}

# The Pi's own trees differ from Debian's in their aliases, and before the Pi 5 in a multiplexer.
make_vendor_trees() {
	dtc -q -I dtb -O dts "$WORK/pi3.dtb" | cat - <(echo '
		/ { aliases { i2c0 = "/soc/i2c0mux/i2c@0"; i2c10 = "/soc/i2c0mux/i2c@1";
			i2c3 = "/bus@3"; };
		bus@3 {};
		soc { i2c@7e205000 { status = "disabled"; };
			i2c0mux { status = "disabled"; i2c@0 {}; i2c@1 {}; }; }; };') | dtc -q -o "$WORK/muxed.dtb"
	dtc -q -@ -o "$WORK/direct.dtb" <<<'/dts-v1/; / { aliases { i2c0 = "/rp1/i2c@0"; }; soc@107c000000 {};
		rp1 { i2c@0 { status = "disabled"; }; i2c1: i2c@1 {}; }; };'
}

# lands_on BOARD BUS OVERLAY NODE PARAMETER...
lands_on() {
	apply "$1" "$3" "${@:5}"
	same "$4 okay" "$(get -l "$2") $(get "$2" status)"
	same "" "$(get -l "$(get /__symbols__ i2c1)")"
}

multiplexer_is() { same "$1 $1" "$(get /soc/i2c0mux status /soc/i2c@7e205000 status | xargs)"; }

# chooses_buses OVERLAY NODE
chooses_buses() {
	lands_on direct /rp1/i2c@0 "$@" i2c-path=i2c0
	lands_on muxed /soc/i2c0mux/i2c@0 "$@" i2c-path=i2c0
	multiplexer_is okay
	lands_on muxed /soc/i2c0mux/i2c@1 "$@" i2c-path=i2c10
	multiplexer_is okay
	lands_on muxed /bus@3 "$@" i2c-path=i2c3
	multiplexer_is disabled
}

own_i2c_has_more() {
	sets lcm-i2c display@3e "backlight-address 96; backlight-chip pca9633;" \
		backlight_chip=pca9633 backlight_addr=0x60
	sets lcm-i2c display@3c "" controller=rw1063 addr=0x3c
	same rockworks,rw1063 "$(get "$(path display@3c)" compatible)"
}

plate_buttons_are_optional() {
	apply pi3 lcm-adafruit-plate
	same "$(get "$(path display@20)" phandle) 3 17" "$(get /plate-keys/button-up gpios)"
	apply pi3 lcm-adafruit-plate buttons=off
	same "" "$(get -l / | grep keys)"
}

two_displays_stay_apart() {
	apply pi3 lcm
	mv "$WORK/merged.dtb" "$WORK/first.dtb"
	apply first lcm node=second eight_bit pin_en=4 pin_en2=7 pin_rw=8 pin_bl=9
	same "data 6 13 19 26; enable 21; rs 20;" "$(wiring /character-display)"
	same "backlight 9; data 17 27 22 5 6 13 19 26; enable 4 7; rs 20; rw 8;" "$(wiring /second)"

	apply pi3 lcm-pcf8574
	mv "$WORK/merged.dtb" "$WORK/first.dtb"
	apply first lcm-pcf8574 addr=0x25
	mv "$WORK/merged.dtb" "$WORK/first.dtb"
	apply first lcm-pcf8574 node=third addr=0x26 controller=ws0010
	same "39 37 38" "$(for node in display@27 display@25 third; do get "$(path $node)" reg; done | xargs)"
}

# As the first release's lcm overlay did for pin_bl.
the_stand_in_refuses_a_node_added_twice() {
	sed '/fragment@4 {/,/};/ { s|target = <&display>|target-path = "/"|
		s|lit: __dormant__ {|__dormant__ { lit: character-display {|; s|};|}; };| }' \
		"$TOP/dt-bindings/overlays/lcm.dtso" >"$WORK/twice.dtso"
	"$HERE/dtparam" "$WORK/twice.dtso" "$WORK/overlay.dtbo" rows=4
	{ "$HERE/dtparam" "$WORK/twice.dtso" "$WORK/overlay.dtbo" pin_bl=12 2>&1 || true; } |
		grep "multiple fragments add node character-display"
}

documented() {
	local parameter

	apply pi3 "$1"
	for parameter in $(fdtget -p "$WORK/overlay.dtbo" /__overrides__); do
		grep -q "\`${parameter}[\`=]" "$TOP/docs/device-tree.md" || same "$parameter in the manual" ""
	done
}

test_parameters() {
	local all=(hd44780 ws0010 ks0073 st7036 st7032 us2066 aip31068 cu-u pt6314) overlay node

	check "default pins" wires "data 6 13 19 26; enable 21; rs 20;"
	check "four data pins" wires "data 25 24 23 18; enable 8; rs 7;" \
		pin_d{4=25,5=24,6=23,7=18} pin_en=8 pin_rs=7
	check "eight_bit" wires "data 17 27 22 5 6 13 19 26; enable 21; rs 20;" eight_bit
	check "eight_bit=off" wires "data 6 13 19 26; enable 21; rs 20;" eight_bit=off
	check "a low data pin implies eight_bit" wires "data 17 27 4 5 6 13 19 26; enable 21; rs 20;" pin_d2=4
	check "pin_bl" wires "backlight 18; data 6 13 19 26; enable 21; rs 20;" pin_bl=18
	check "every pin at once" largest_display_conforms
	check "red, green and blue" wires "backlight 7! 8! 9!; data 6 13 19 26; enable 21; rs 20;" \
		pin_red=7 pin_green=8 pin_blue=9 bl_active_low
	check "an overlay can be applied twice" two_displays_stay_apart
	check "the stand-in refuses a node added twice" the_stand_in_refuses_a_node_added_twice

	make_vendor_trees
	while read -r overlay node; do
		check "$overlay: size, ROM, timing and messages" sets_properties "$overlay" "$node"
		check "$overlay: the manual has every parameter" documented "$overlay"
		[[ $node = /* ]] || check "$overlay: another bus" moves_to_another_bus "$overlay" "$node"
		[[ $node = /* ]] || check "$overlay: buses by name" chooses_buses "$overlay" "$node"
	done <<-END
		lcm /character-display
		lcm-pcf8574 display@27
		lcm-mcp23008 display@20
		lcm-adafruit-plate display@20
		lcm-i2c display@3e
	END
	check "lcm: controllers" chooses_controllers lcm /character-display "" "${all[@]}"
	check "lcm-pcf8574: controllers" chooses_controllers lcm-pcf8574 display@27 \
		lcm,pcf8574-backpack "${all[@]}"
	check "lcm-mcp23008: controllers" chooses_controllers lcm-mcp23008 display@20 \
		lcm,mcp23008-backpack "${all[@]}"
	check "lcm-i2c: controllers" chooses_controllers lcm-i2c display@3e "" aip31068 st7032 st7036 us2066
	check "lcm-i2c: a backlight chip, and the RW1063" own_i2c_has_more
	check "lcm-pcf8574: address and pins" backpack_pins_move lcm-pcf8574
	check "lcm-mcp23008: address and pins" backpack_pins_move lcm-mcp23008
	check "lcm-pcf8574: a layout" sets lcm-pcf8574 display@27 "layout mjkdz;" layout=mjkdz
	check "lcm-pcf8574: two data pins swapped" sets lcm-pcf8574 display@27 "data-pins 5 4 6 7;" \
		pin_d4=5 pin_d5=4
	check "lcm-pcf8574: a 40x4" sets lcm-pcf8574 display@27 "enable-pins 2 1;" rows=4 cols=40 pin_en2=1
	check "lcm-adafruit-plate: buttons" plate_buttons_are_optional
}
