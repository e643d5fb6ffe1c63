# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Wrapping text, in C and in Python; and the manual's way to Latin letters.

# layouts_agree BUILD_FOLDER
layouts_agree() {
	cc -fsanitize=address,undefined -I"$TOP"/userspace/{include,liblcm,lcmctl} -o lay-out \
		"$HERE/lay-out.c" "$1"/objects/lcmctl/{util,layout/{layout,colors,spellings}}.o "$1/liblcm.a"
	PYTHONPATH=$TOP/userspace/python /usr/bin/python3 -B "$HERE/layout.py"
}

latin() { uconv -f utf-8 -t utf-8 -x 'Any-Latin; Latin-ASCII'; }

# test_layout BUILD_FOLDER
test_layout() {
	need python3 icu-devtools
	check "lcmctl and lcm_display lay text out alike" layouts_agree "$1"
	check "uconv gives Latin letters, in any locale" same "ondo 23do|bei jing|mrhba|swasdi" \
		"$(echo '온도 23도|北京|مرحبا|สวัสดี' | LC_ALL=C latin)"
}
