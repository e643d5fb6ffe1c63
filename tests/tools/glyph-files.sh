# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Glyph files as people save them, and the mistakes they make.

arrow() { printf '%s\n' 'glyph 2' ..#.. .###. '#.#.#' ..#.. ..#.. ..#.. '#####' '#....'; }
edited() { arrow | sed "$1"; }
encoded() { arrow | sed 's/#/●/g; s/\./·/g; s/$/\r/' | iconv -t "$1"; }
with_bom() { { printf '\xef\xbb\xbf' && arrow; } | iconv -t "$1"; }
windows_1252() { edited 's/#/•/g; s/\./·/g; 1s/$/ ; flèche/' | iconv -t CP1252; }
old_mac() { arrow | tr '\n' '\r'; }
ended_with() { printf "%s$1" "$(arrow)"; }

reads_as_arrow() {
	"$@" >file
	same "$(arrow)" "$(lcmctl glyph check file)"
}

is_refused() {
	local text=$1

	shift
	"$@" >file
	refuses 1 "file:$text" glyph check file
}

test_glyph_files() {
	local name script text

	for name in UTF-8 UTF-{16,32}{LE,BE}; do
		check "$name" reads_as_arrow encoded "$name"
		check "$name with a byte-order mark" reads_as_arrow with_bom "$name"
	done
	check "Windows-1252" reads_as_arrow windows_1252
	check "CR line ends" reads_as_arrow old_mac
	check "no final newline" reads_as_arrow ended_with ''
	check "DOS end of file" reads_as_arrow ended_with '\r\n\x1a'

	while IFS='|' read -r name script; do
		check "$name" reads_as_arrow edited "$script"
	done <<-'END'
		tabs and trailing blanks|s/^/\t/; s/$/ \t /
		spaced dots|2,$s/./& /g
		commas, ones and zeroes|2,$s/./&,/g; y/#./10/
		X and underscores|y/#./X_/
		stars and dashes|y/#./*-/
		blocks|y/#./█░/
		empty lines|G
		a name and capitals|1s/.*/Glyph 2: up arrow/
		comments|1s/^/#### Icons ####\n#\n/; 3s/$/ ; tip/; 4s,$,// wings\n# the shaft,
	END

	while IFS='|' read -r name script text; do
		check "refuses $name" is_refused "$text" edited "$script"
	done <<-'END'
		a short row|3s/.$//|3: a row needs 5 dots, not 4
		a long row, counting CR LF once|s/$/\r/; 5s/^/./|5: a row needs 5 dots, not 6
		blanks for dots|y/./ /|2: a row needs 5 dots, not 1; an unlit dot is '.'
		a stray character|4s/\./q/|4: 'q' is not a dot
		a stray sign|4s/\./€/|4: U+20AC is not a dot
		a note that could hide a row|8s/$/ base/|8: 'b' is not a dot
		two kinds of lit dot|y/#./xo/|2: 'o' and 'x' both mean a lit dot
		no heading|1d|1: expected a heading
		no slot|1s/2//|1: 'glyph' needs a slot from 0 to 7
		a slot too high|1s/2/8/|1: 'glyph' needs a slot from 0 to 7
		a slot in hex|1s/2/0x2/|1: 'glyph' needs a slot from 0 to 7
		a slot defined twice|$aglyph 2|10: slot 2 is already defined on line 1
		too few rows|2,3d|1: this glyph has 6 rows
		too many rows|2,5p|13: the glyph from line 1 has more than 11 rows
		an empty file|d|1: there is no glyph
		colour codes|3s/^/\x1b[31m/|3: control character 0x1b
		binary data|3s/^/\x00/|3: this is not text
	END
	check "refuses a missing file" refuses 1 "none: No such file" glyph check none
	check "refuses a directory" refuses 1 ".: Is a directory" glyph check .
	check "refuses an endless file" refuses 1 "File too large" glyph check /dev/zero
}
