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
in_slots() { for slot; do edited "1s/2/$slot/"; echo; done; }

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

# reads_as SLOTS TEXT, where printf's escapes work and ROWS stands for the arrow's rows.
reads_as() {
	pasted "$2" >file
	# shellcheck disable=SC2086 # one word for each slot
	same "$(in_slots $1)" "$(lcmctl glyph check file)"
}

pasted() {
	local text=${1//ROWS/0x04, 0x0E, 0x15, 0x04, 0x04, 0x04, 0x1F, 0x10}

	printf '%b\n' "${text//DRAWN/$(edited 1d)}"
}

sample_reads() {
	same "$(in_slots 0 1)" "$(lcmctl glyph check "$TOP/tests/host/fuzz-glyphs.seeds/$1")"
}

test_pasted_glyphs() {
	local name slots text said

	for name in sketch.ino script.py generator.txt drawn.glyphs; do
		check "pasted: $name" sample_reads "$name"
	done
	while IFS='|' read -r name slots text; do
		check "pasted: $name" reads_as "$slots" "$text"
	done <<-'END'
		decimal|0|(4, 14, 21, 4, 4, 4, 31, 16)
		binary with no prefix|0|{00100, 01110, 10101, 00100, 00100, 00100, 11111, 10000}
		no brackets|0|ROWS
		no commas|0|B100 B1110 B10101 B100 B100 B100 B11111 B10000
		a bytes literal|0|up = b'\\x04\\x0e\\x15\\x04\\x04\\x04\\x1f\\x10'; lcd.write(b'\\x00')
		two on a line|0 1|byte a[8] = {ROWS}; byte b[8] = {ROWS};
		an array of arrays|0 1|const uint8_t set[2][8] PROGMEM = {\n{ROWS},\n{ROWS}\n};
		one flat array|0 1 2|{ROWS, ROWS, ROWS}
		names that start with the keyword|0 1|glyph1 = [ROWS]\nglyphs = [bytes([ROWS])]
		headings, and slots that follow|2 5 6|glyph 5 up\n{ROWS}\n{ROWS}\nglyph 2 ; (it's\nROWS
		rows that are commented out|0|// {ROWS}\n/* {ROWS}\n*/ {ROWS}\n# [ROWS]\n; (ROWS)
		lists that are not glyphs|0|LINES = [0x80, 0xC0]; send(bus(), 0x01, 0x02)\nint pins[N] = {2, 3, 4, 5, 6, 7, 8, 9};\n{ROWS}
		a web page's blanks|0|\xef\xbb\xbf{\xc2\xa0ROWS\xe2\x80\x8b}\r
		drawings parted by a comment|0 1|DRAWN\n; next\nDRAWN
	END
	while IFS='|' read -r name text said; do
		check "pasted: refuses $name" is_refused "$said" pasted "$text"
	done <<-'END'
		a row wider than a byte|{ROWS}\n{0, 0, 0, 0, 0, 0, 0, 0x1FF}|2: '0x1FF' is wider than five dots
		a huge number|{0, 0, 0, 0, 0, 0, 0, 4294967297}|1: '4294967297' is wider
		a misspelt row|{B00000, B00100,\nB0O100, B0, B0, B0, B0, B0}|2: 'B0O100' is not a row
		a negative row|[0, 0, 0, 0, 0, 0, 0, -1]|1: '-' is not a row
		an unclear base|{0, 010, 0, 0, 0, 0, 0, 4}|1: '010' could be in any base
		a missing row|{1, 2, 3,, 5, 6, 7, 8}|1: ',' comes twice
		a short glyph before a good one|{0x04, 0x0E}\n{ROWS}|1: this glyph has 2 rows
		a missing bracket|a = (ROWS\nb = (ROWS)|1: the rows that start here need a pair
		a ninth glyph|{ROWS, ROWS, ROWS, ROWS, ROWS, ROWS, ROWS, ROWS, ROWS}|1: this glyph would take slot 8
		a slot taken in order|{ROWS}\nglyph 0\n{ROWS}|3: slot 0 is already defined on line 1
		an empty heading|glyph 0\n{ROWS}\nglyph 1|3: no rows follow
		an open comment|{ROWS} /* next\n{ROWS}|1: this comment is never closed
		drawn and pasted together|glyph 0\nDRAWN\n{ROWS}|2: this row is drawn
		drawings with no gap|DRAWN\nDRAWN|12: the glyph from line 1 has more than 11 rows; put an empty
	END
	test_programs
}

# program_gives GLYPHS WORDS TEXT [ARGUMENT...]: each of GLYPHS is a slot, a colon and a digit for
# each row. lcmctl says WORDS or else nothing, and fails if there are no GLYPHS. In TEXT, <3>
# stands for eight rows of 0x03.
program_gives() {
	local glyphs=$1 words=$2 status=0 said

	printf '%b\n' "$3" | sed -E 's/<(.)>/0x0\1, 0x0\1, 0x0\1, 0x0\1, 0x0\1, 0x0\1, 0x0\1, 0x0\1/g' >file
	shift 3
	said=$(lcmctl glyph check file "$@" 2>&1 >stdout) || status=$?
	[[ $words && $said = *"$words"* ]] || same "$words" "$said"
	same "$([ "$glyphs" ] && echo 0 || echo 1)" $status
	same "$glyphs" "$(as_digits <stdout | xargs)"
}

# In base 32.
as_digits() {
	local line digits=0123456789abcdefghijklmnopqrstuv

	tr '#.' 10 | while read -r line; do
		case $line in
		glyph*) printf ' %s:' "${line#* }" ;;
		?*) printf %s "${digits:2#$line:1}" ;;
		esac
	done
}

test_programs() {
	local name text arguments glyphs words nine='' leds

	for name in 1 2 3 4 5 6 7 8 9; do nine+="byte g${name}[8] = {<$name>};\n"; done
	leds='int leds[] = {2,3,4,5,6,7,8,9};\nbyte a[8] = {<1>};\nbyte e[8] = {0};\n'
	leds+='lcd.createChar(0, a);\nlcd.createChar(1, e);'
	set -f
	while IFS='|' read -r name text arguments glyphs words; do
		text=${text/NINE/$nine}
		# shellcheck disable=SC2086 # one word for each argument
		check "program: $name" program_gives "$glyphs" "$words" "${text/LEDS/$leds}" $arguments
	done <<-'END'
		calls that agree|a = (<1>)\nlcd.create_char(0, a)||0:11111111|
		a file keeps its slots, with a warning|LEDS||0:23456789 1:11111111|file:4: warning: this call puts 'a' in slot 0
		following calls|LEDS|--follow-calls|0:11111111 1:00000000|
		an array that takes a spare slot|a = [<1>]\nleds = [2,3,4,5,6,7,8,9]\ncreate_char(0, a)||0:11111111 1:23456789|file:2: warning: 'leds' takes a slot
		an array that is left out|byte e[8] = {0};\n{<1>}||0:11111111|file:1: warning: 'e' is left out
		nine glyphs|NINE|||file:9: this glyph would take slot 8, but there are 8; pick by name from g1 g2 g3 g4 g5 g6 g7 g8 g9
		nine glyphs and a call|NINEcreateChar(2, g9);|||try --follow-calls, or pick
		nine glyphs, one called|NINEcreateChar(2, g9);|--follow-calls|2:99999999|
		picking|NINE|g9 g2 6=g1 @3|0:99999999 1:22222222 6:11111111 7:33333333|
		picking minds case|byte A[] = {<1>}, a[] = {<2>}, b1[] = {<3>};|a A b1|0:22222222 1:11111111 2:33333333|
		picking from a table|const byte s[][8] PROGMEM = {{<1>}, {<2>}};|s[1] s|0:22222222 1:11111111 2:22222222|
		picking from Python|d = {"up": bytes([<1>])}\nx: bytes = b'\\x02\\x02\\x02\\x02\\x02\\x02\\x02'|x up|0:2222222 1:11111111|
		picking what is not there|NINE|g0||file: no array is called 'g0'; pick by name from g1
		picking a name used twice|a = [<1>]\na = [<2>]|a||file:2: line 1 has a 'a' too; pick @1 or @2
		picking a slot twice|NINE|g1 0=g2||slot 0 is already defined
		picking from a drawing|.#.#.\n.#.#.\n.#.#.\n.#.#.\n.#.#.\n.#.#.\n.#.#.|a||these glyphs are drawn
		short arrays|byte a[8] = {B1, B10, B11, B1, B10, B11};\nbyte b[8] = {0x04, 0x0E};\nbyte e[8] = {};||0:12312300 1:4e000000 2:00000000|
		a short array under a heading|glyph 5\nbyte a[8] = {3};||5:30000000|
		wide rows|a = [0xff, 0, 0xff, 0x01, 0x01, 0x01, 0x01, 0xE4]\n{1, 2, 3, 4, 5, 6, 7, 255}||0:v0v11114 1:1234567v|
		a ninth row|byte a[] = {<1>, 0x02};\ncreateChar(0, a);||0:11111111|
		strings|a = ["01010", "11111", '00001', ".#.#.", "    #", "00000", "00000", "00010"]||0:av1a1002|
		a misspelt string|a = ["01010", "1111", "01010", "01010", "01010", "01010", "01010", "01010"]|||file:1: '1111' is not a row
		unrelated arrays|int notes[] = {262, 294, 330, 349, 392};\nbyte mac[] = {0xDE, 0xAD, 0xBE, 0xEF, 0xFE, 0xED};\nfloat k[] = {1.5, 2.5, 3.5, 4.5, 5.5};\nint days[] = {31,28,31,30,31,30,31,31,30,31,30,31};\nbyte a[] = {<1>};||0:11111111|
		arrays that only the calls show to be unrelated|byte id[8] = {0x28, 0xFF, 0x64, 0x1E, 0x0F, 0x00, 0x00, 0x5A};\nint leds[] = {2,3,4,5,6,7,8,9};\nchar line[8] = {0};\nbyte a[] = {<1>};\ncreateChar(0, a);||0:11111111|
		only unrelated arrays|int notes[] = {262, 294, 330, 349, 392};|||file:1: '262' is wider
		a broken glyph among good ones|byte a[] = {B1, B1, B1, B1, B1, B12, B1, B1};\nbyte b[] = {<1>};|||file:1: 'B12' is not a row
		slots from 1 to 8|NINEvoid LCD::createChar(int n, byte *p) {}\nif (x) createChar(1, g1); else createChar(8, g8);|--follow-calls|0:88888888 1:11111111|
		constants and casts|NINE#define UP 3\nconst byte down = (byte)4;\ncreateChar(UP, (uint8_t *)g1);\ncreateChar(byte(down), g2);|--follow-calls|3:11111111 4:22222222|
		Python's calls|self.a = (<1>)\nd = {'b': [<2>]}\ndef create_char(self, x): pass\nlcd.create_char(location=2, bitmap=self.a)\nlcd.create_char(3, d['b'])\nlcd.custom_char(4, bytearray([<3>]))|--follow-calls|2:11111111 3:22222222 4:33333333|
		a loop over a table|byte s[2][8] = {{<1>}, {<2>}};\nfor (int i = 0; i < 2; i++) lcd.createChar(i, s[i]);\nlcd.createChar(7, s[1]);|--follow-calls|0:11111111 1:22222222 7:22222222|
		one name in two functions|void f() { byte a[] = {<1>}; createChar(0, a); }\nvoid g() { byte a[] = {<2>}; createChar(1, a); }|--follow-calls|0:11111111 1:22222222|
		a slot that varies|NINEfor (int i = 0; i < 2; i++) createChar(i, g1);|--follow-calls||file:10: only running the program would tell this call's slot; pick by name
		an array that is computed|NINEcreateChar(0, buffer);|--follow-calls||would tell this call's array
		an animation|NINEcreateChar(0, g1);\ncreateChar(0, g2);|--follow-calls||file:11: slot 0 has the array from line 1, and this call gives it another
		no calls to follow|NINE|--follow-calls||file: there is no createChar()
	END
	set +f
	check "refuses names with --follow-calls" refuses 2 "either" glyph check file a --follow-calls
	check "refuses --follow-calls with dump" refuses 2 "is for 'glyph load'" glyph dump --follow-calls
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
		a heading for only some|1d; $aglyph 3|1: expected a heading
		dots as numbers, one of them wrong|2,$s/./&,/g; y/#./10/; 4s/0/2/|2: this glyph has 40 rows
		dots as numbers, one of them misplaced|2,$s/./&,/g; y/#./10/; 3s/0,//; 4s/^/0,/|3: a row needs 5 dots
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
