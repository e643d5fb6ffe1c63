# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# What "make install" leaves: the library, the manual and the completion.

userspace() {
	make -s -j"$(nproc)" -C "$TOP/userspace" O="$TOP/build/tools-installed" CFLAGS=-O0 PREFIX="$WORK/usr" "$@"
}

commands() { lcmctl --help | sed -En 's/^  ([a-z]+) .*/\1/p'; }
functions() { grep '^[a-z]' usr/include/lcm.h | grep -oE 'lcm_[a-z_]+\(' | tr -d '(' | sort; }
manual() { MANWIDTH=500 man -l "usr/share/man/$1"; }

example_links() {
	local flags

	read -ra flags < <(PKG_CONFIG_PATH=usr/lib/pkgconfig pkg-config --cflags --libs liblcm)
	cc -std=c99 -Wall -Wextra -Werror -o example usr/share/doc/lcm/examples/*.c "${flags[@]}"
	readelf -d example | grep -F '[liblcm.so.0]'
	same "example: cannot open the display: No such file or directory" \
		"$(LCM_DEVICE=./none LD_LIBRARY_PATH=usr/lib ./example 20 2>&1)"
}

exports_match_header() {
	same "$(functions)" \
		"$(nm -D --defined-only usr/lib/liblcm.so | sed -n 's/.* T \([^@]*\)@.*/\1/p' | sort)"
}

manual_is_complete() {
	local page word command

	for page in usr/share/man/*/*; do
		same "" "$(man --warnings -l "$page" 2>&1 >/dev/null)"
	done
	page=$(manual man3/liblcm.3)
	for word in $(functions); do
		grep -qF "$word(" <<<"$page" || same "$word" "no such entry"
	done
	page=$(manual man1/lcmctl.1)
	for command in $(commands); do
		for word in "   $command" $(lcmctl "$command" --help | grep -oE -- '--[a-z0-9-]+'); do
			grep -qF -- "$word" <<<"$page" || same "$word" "no such entry"
		done
	done
}

man_page_is_fresh() {
	"$TOP/userspace/man/write-lcmctl-page" lcmctl | diff "$TOP/userspace/man/lcmctl.1" - ||
		same "what --help says" "an older page: run 'make man'"
}

links_resolve() {
	local pages

	mapfile -t pages < <(find "$TOP"/{README.md,docs,drivers,tests} -name '*.md')
	"$HERE/links" "${pages[@]}"
	printf '# A b\n[1](#a-b) [2](#a-c) [3](none.md)\n' >page.md
	same $'page.md: #a-c\npage.md: none.md' "$("$HERE/links" page.md 2>&1)"
}

# drawing_matches KIND OVERLAY EDIT: and it no longer does after that edit of the overlay.
drawing_matches() {
	local drawing=$TOP/docs/pictures/wiring-$1.svg overlay=$TOP/dt-bindings/overlays/$2.dtso

	"$HERE/drawings" "$1" "$drawing" "$overlay"
	{ "$HERE/drawings" "$1" "$drawing" <(sed "$3" "$overlay") 2>&1 || true; } | grep expected:
}

# completes EXPECTED WORD...
completes() {
	local expected=$1

	shift
	# shellcheck source=userspace/completion/lcmctl.bash
	. usr/share/bash-completion/completions/lcmctl
	COMP_WORDS=(lcmctl "$@") COMP_CWORD=$#
	_lcmctl lcmctl "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}" || true
	same "$expected" "${COMPREPLY[*]}"
}

uninstall_leaves_no_file() {
	userspace uninstall
	same "" "$(find usr ! -type d)"
}

test_installed() {
	need python3
	check "make install" userspace install
	check "the version" same "lcmctl $(cat "$TOP/VERSION")" "$(usr/bin/lcmctl --version)"
	check "an unknown command" refuses 2 "'draw' is not a command" draw
	check "an unknown option" refuses 2 "see 'lcmctl print --help'" print --colour
	check "an operand too many" refuses 2 "unexpected 'now'" clear now
	check "ncurses finds the terminal" env TERMINFO=usr/share/terminfo tput -T lcm clear
	check "an example links with pkg-config" example_links
	check "the library exports its header and no more" exports_match_header
	check "the manual has every command, option and function" manual_is_complete
	check "lcmctl.1 says what --help does" man_page_is_fresh
	check "the manual's links resolve" links_resolve
	check "the GPIO drawing has the overlay's pins" drawing_matches gpio lcm 's/gpio 13/gpio 12/'
	check "the backpack's drawing has its bus" drawing_matches backpack lcm-pcf8574 s/i2c1/i2c0/
	check "completes a command" completes "backlight bar big" -d 0 b
	check "completes an option" completes "--row" print --ro
	check "completes an option's value" completes "a00 a02" overlay --rom a
	check "completes after =" completes "center" print --align = c
	check "completes an operand" completes "blink both" cursor --row 1 b
	check "completes an option's path" completes "usr" status --disk us
	check "completes a file" completes "usr" glyph load us
	check "completes run's options" completes "--expire --every" run --e
	check "completes what follows its program" completes "usr" run cat us
	check "make uninstall" uninstall_leaves_no_file
}
