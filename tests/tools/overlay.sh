# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# lcmctl overlay against dtc and the binding. The tools-overlay suite binds its output.

# Later options replace these.
BASIC=(overlay --size 16x2 --data "6,13,19,26" --rs 20 --enable 21)
ON_I2C=(overlay --size 16x2 --i2c 0x27)

conforms() { output_conforms "${BASIC[@]}" "$@"; }

output_conforms() {
	lcmctl "$@" >my-display.dts
	silent sh -ec "$(sed -n 's|^// Compile with: ||p' my-display.dts)"
	fdtoverlay -i board.dtb -o merged.dtb my-display.dtbo
	[ ! -e schema.json ] || silent dt-validate -s schema.json merged.dtb
}

pins_arrive() {
	conforms --rs gpio1:3:low --enable pio:2.7
	same "$(fdtget merged.dtb /gpio1 phandle) 3 1" "$(fdtget merged.dtb /lcm-display rs-gpios)"
	same "$(fdtget merged.dtb /pio phandle) 2 7 0" \
		"$(fdtget merged.dtb /lcm-display enable-gpios)"
}

a_backpack_arrives() {
	output_conforms "${ON_I2C[@]}" --i2c /i2c:0x3F --number 2 --controller ks0073
	same "/i2c/display@3f" "$(fdtget merged.dtb /aliases lcm2)"
	same "lcm,pcf8574-backpack lcm,ks0073" "$(fdtget merged.dtb /i2c/display@3f compatible)"
	same okay "$(fdtget merged.dtb /i2c status)"
}

# Those that --help offers, and so the completion, are those that it takes.
help_lists_every_choice() {
	local option

	for option in controller rom layout backpack; do
		same "$(lcmctl "${ON_I2C[@]}" "--$option" '?' 2>&1 |
			sed -E 's/.*must be (.*), not.*/\1/; s/, | or /|/g')" \
			"$(lcmctl overlay --help | sed -n "s/.*--$option \([a-z][^ ]*\).*/\1/p")"
	done
}

# means WORDS OTHER-WORDS: to overlay, and to attach.
means() {
	local one other

	read -ra one <<<"$1"
	read -ra other <<<"$2"
	lcmctl "${BASIC[@]}" "${other[@]}" >expected
	same "$(cat expected)" "$(lcmctl "${BASIC[@]}" "${one[@]}")"
	lcmctl attach -n --chip gpio "${BASIC[@]:1}" "${other[@]}" >expected
	same "$(cat expected)" "$(lcmctl attach -n --chip gpio "${BASIC[@]:1}" "${one[@]}")"
}

both_have_the_same_options() {
	options_of() { lcmctl "$1" --help | grep -E '^  (-.,|   ) --' | grep -v -e --number; }
	same "--save --saved --waiting --force --dry-run" \
		"$(diff <(options_of attach) <(options_of overlay) | grep -oP '^[<>].*?\K--\S+' | xargs)"
}

# A bus that this machine lacks keeps its number.
a_bus_number_becomes_a_label() {
	local bus

	for bus in 991 i2c-991 /dev/i2c-991; do
		same '&i2c991 {' "$(lcmctl "${ON_I2C[@]}" --i2c "$bus:0x27" | grep '^&')"
	done
}

settings_arrive() {
	local node=/i2c/display@3e

	output_conforms "${ON_I2C[@]}" --i2c 0x3e --controller aip31068 --sleep-after 1.5 \
		--wake-on BELL --backlight-chip pca9633:0x60 row-offsets=0,0x40 \
		'boot-message="a"\e[2;1H\\b'
	same "1500 bell pca9633 96 0 64" "$(for name in sleep-after-ms wake-on backlight-chip \
		backlight-address row-offsets; do fdtget merged.dtb $node "lcm,$name"; done | xargs)"
	same $'"a"\e[2;1H\\b' "$(fdtget -t s merged.dtb $node lcm,boot-message)"
}

a_saved_display_becomes_an_overlay() {
	lcmctl attach -n --chip pinctrl-bcm2711 "${BASIC[@]:1}" --rom a02 >saved.conf
	lcmctl "${BASIC[@]}" --rom a02 >expected
	same "$(cat expected)" "$(lcmctl overlay --file saved.conf)"
}

header_pins_get_a_warning() {
	lcmctl overlay -s 16x2 --data 31,33,35,37 --rs 38 --enable 40 2>&1 >my-display.dts |
		grep -F -e "--data 6,13,19,26 --rs 20 --enable 21"
	grep -F "<&gpio 40 0>" my-display.dts
	same "" "$(lcmctl "${BASIC[@]}" --chip gpio1 --rs 38 2>&1 >/dev/null)"
}

the_binding_is_applied() {
	conforms
	fdtput merged.dtb /lcm-display lcm,rows 3
	dt-validate -s schema.json merged.dtb 2>&1 | grep lcm,rows
}

test_overlay() {
	local words text

	dtc -q -@ -o board.dtb <<-'END'
		/dts-v1/;
		/ {
			compatible = "lcm,test-board";
			model = "Test board";
			#address-cells = <1>;
			#size-cells = <1>;
			gpio: gpio { gpio-controller; #gpio-cells = <2>; };
			gpio1: gpio1 { gpio-controller; #gpio-cells = <2>; };
			pio: pio { gpio-controller; #gpio-cells = <3>; };
			i2c1: i2c { #address-cells = <1>; #size-cells = <0>; status = "disabled"; };
		};
	END

	if command -v dt-mk-schema >/dev/null; then
		dt-mk-schema -j "$TOP/dt-bindings" >schema.json
		check "the binding judges the overlay" the_binding_is_applied
	else
		skip "the binding judges the overlay" "dt-schema is not installed"
	fi
	check "an overlay's pins may be on any chip" pins_arrive
	while read -ra words; do
		check "overlay ${words[*]}" conforms "${words[@]}"
	done <<-'END'
		--size 40x4 --enable 21,22 --data 0,1,2,3,4,5,6,7 --rw 9 --read-back --rom A02
		--size 16x1 --split-row --backlight 18:low --number 3 --chip &gpio1
		--size 20X1 --font-5x10 --controller ws0010 --rom cyrillic
		--size 16x3 --controller st7036 --five-volts --glyph-slots 0 --backlight 1,2,3:low
		--controller ws0010 --rom western-2 --data 0,1,2,3,4,5,6,7 --rw none
	END
	check "an overlay's backpack is on its bus" a_backpack_arrives
	check "an overlay has any setting" settings_arrive
	check "overlay and attach have the same options" both_have_the_same_options
	check "overlay takes a bus's number" a_bus_number_becomes_a_label
	check "overlay reads a saved display" a_saved_display_becomes_an_overlay
	if [ -e /sys/firmware/devicetree ]; then
		skip "overlay warns of header pins" "this machine may have such lines"
	else
		check "overlay warns of header pins" header_pins_get_a_warning
	fi
	while IFS='|' read -r words text; do
		check "$words means $text" means "$words" "$text"
	done <<-'END'
		--size 2004|--size 20x4
		--size LCD0802A|--size 8x2
		--rs GPIO4 --enable bcm5:LOW|--rs 4 --enable 5:low
		--data 4, 5, 6, 7 --size 4004 --enable 8, 9|--data 4,5,6,7 --size 40x4 --enable 8,9
		--sleep-after 120|sleep-after-ms=120000
		--sleep-after 0|lcm,sleep-after-ms=0
	END
	check "overlay --help lists every choice" help_lists_every_choice
	while read -ra words; do
		check "overlay --i2c ${words[*]}" output_conforms "${ON_I2C[@]}" "${words[@]}"
	done <<-'END'
		--layout mjkdz --read-back --backlight none --i2c-clock 100000
		--size 40x4 --backpack mcp23017 --data 8,9,10,11 --rs 12 --enable 13,14 --backlight 0,1,2
		--i2c &i2c1:0x3c --controller us2066 --size 20x3 --rom us2066-c --upside-down
		--i2c 0x3c --controller rw1063 --size 20x4
		--backlight gpio1:4:low gpio-controller
	END

	while IFS='|' read -r words text; do
		read -ra words <<<"$words"
		check "overlay refuses ${words[*]}" refuses 2 "$text" "${BASIC[@]}" "${words[@]}"
	done <<-'END'
		--size 2x16|has the columns first: 16x2
		--size 41x2|1 to 40 columns
		--size 1609|such as 16x2
		--size 16x3|1, 2 or 4 rows
		--size 40x4|give --enable two pins
		--enable 21,22|four rows
		--data 1,2,3|4 or 8 pins, not 3
		--data 1,2,,4|a pin is [CHIP:]LINE[:low]
		--rs 13|line 13 of gpio is given twice, for data and for rs
		--rs D20|has 'D20'
		--chip /dev/gpiochip99|is not a GPIO chip's label
		--read-back|needs --rw
		--split-row|is for one row
		--font-5x10|is for one row
		--rom a01|a00, a02, cyrillic, common
		--controller ws0010 --rom a02|has no ROM a02
		--controller ws0010 --rom western-1|needs eight --data pins
		--controller st7036 --size 20x3|at most 16 columns
		--controller pt6314 --size 16x1 --font-5x10|has no 5x10 font
		--five-volts|needs no --five-volts
		--sequential-segments|needs no --sequential-segments
		--glyph-slots 9|from 0 to 8
		--backlight 1,2|1 or 3 pins, not 2
		--layout mjkdz|is for an I2C backpack
		--upside-down|cannot be turned
		--wake-on key|text or bell
		--sleep-after 0.05|0.1 to 86400 seconds
		--sleep-after 86400.5|0.1 to 86400 seconds
		--sleep-after 2m|0.1 to 86400 seconds
		--sleep-after 2 sleep-after-ms=2000|in milliseconds too
		--backlight-chip pca9633|with its own I2C
		vdd-supply=a;b|is not a label
	END
	while IFS='|' read -r words text; do
		read -ra words <<<"$words"
		check "overlay --i2c refuses ${words[*]}" refuses 2 "$text" "${ON_I2C[@]}" "${words[@]}"
	done <<-'END'
		--i2c 27|in hex with 0x, such as 0x27
		--i2c i2c1:0x9c|'0x9c': it must be 0x08 to 0x77
		--i2c i2c1|not 'i2c1'
		--i2c my-bus:0x27|is not an I2C bus's label, such as i2c1
		--number 1|needs the I2C bus's path
		--backpack none|no I2C of its own
		--backpack pcf8574 --layout adafruit|is for --backpack mcp23008
		--layout adafruit --read-back|needs --rw
		--rw none --read-back|needs --rw
		--rs 8|from 0 to 7, not '8'
		--rs 3:low|only be the numbers of a backpack's pins
		--rs 3 --enable 3|line 3 of the backpack is given twice
		--data 0,1,2,3,4,5,6,7|four data pins
		--backpack mcp23017 --rs 7 --enable 8|must share a port
		--backpack mcp23017 --backlight 0,1:low,2|must be all alike
		--controller st7032 --rs 1|give --backpack
		--controller st7032 --read-back|own I2C
		--controller aip31068 --backlight-chip pca9634|must be pca9633, 
		--controller aip31068 --backlight-chip pca9633:62|in hex with 0x
	END
	check "overlay needs every pin" refuses 2 "rs is needed" overlay -s 16x2 --data 1,2,3,4
}
