# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# lcmctl overlay against dtc and the binding. The tools-overlay suite binds its output.

# Later options replace these.
BASIC=(overlay --size 16x2 --data "6,13,19,26" --rs 20 --enable 21)

conforms() {
	lcmctl "${BASIC[@]}" "$@" >lcm.dts
	silent sh -ec "$(sed -n 's|^// Compile with: ||p' lcm.dts)"
	fdtoverlay -i board.dtb -o merged.dtb lcm.dtbo
	[ ! -e schema.json ] || silent dt-validate -s schema.json merged.dtb
}

pins_arrive() {
	conforms --rs gpio1:3:low --enable pio:2.7
	same "$(fdtget merged.dtb /gpio1 phandle) 3 1" "$(fdtget merged.dtb /lcm-display rs-gpios)"
	same "$(fdtget merged.dtb /pio phandle) 2 7 0" \
		"$(fdtget merged.dtb /lcm-display enable-gpios)"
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
	END

	while IFS='|' read -r words text; do
		read -ra words <<<"$words"
		check "overlay refuses ${words[*]}" refuses 2 "$text" "${BASIC[@]}" "${words[@]}"
	done <<-'END'
		--size 2x16|the rows, which come second
		--size 1602|such as 16x2
		--size 16x3|1, 2 or 4 rows
		--size 40x4|give --enable two pins
		--enable 21,22|four rows
		--data 1,2,3|4 or 8 pins, not 3
		--data 1,2,,4|a GPIO line must be
		--rs 13|<&gpio 13> is given twice, in --data and in --rs
		--rs GPIO20|not 'GPIO20'
		--chip /dev/gpiochip0|is not a GPIO chip's label
		--read-back|needs --rw
		--split-row|is for one row
		--font-5x10|is for one row
		--rom a01|a00, a02 or cyrillic
		--controller ws0010 --rom a02|has no ROM a02
	END
	check "overlay needs every pin" refuses 2 "needs --rs" overlay -s 16x2 --data 1,2,3,4
}
