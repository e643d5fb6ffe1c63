/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Input to a blank display, and the rows it leaves, joined by '|'. The host
 * checks the screen against these, and the guest checks the glass.
 */
#ifndef TEXT_CASES_H
#define TEXT_CASES_H

#define FULL_16		"0123456789abcdef"
#define REST_OF_20	"123456789abcdefghij"
#define ABCD		"A\nB\nC\nD"
#define ZEROS_25	"0000000000000000000000000"
#define ZEROS_100	"00000000000000000000000000000000000000000000000000" \
			"00000000000000000000000000000000000000000000000000"

struct text_case {
	const char *name;
	const char *input;
	const char *rows;
};

static const struct text_case cases_16x2[] = {
	{ "CR LF draws and erases nothing", "A\r\nB", "A|B" },
	{ "a full row and LF advance one row", FULL_16 "\nX", FULL_16 "|X" },
	{ "a full row and CR LF advance one row", FULL_16 "\r\nX", FULL_16 "|X" },
	{ "text wraps", FULL_16 "X", FULL_16 "|X" },
	{ "the last cell does not scroll", "A\n" FULL_16, "A|" FULL_16 },
	{ "the character after it does", "A\n" FULL_16 "X", FULL_16 "|X" },
	{ "save and restore keep a pending wrap", FULL_16 "\e7\e[HT\e8X", "T123456789abcdef|X" },
	{ "LF erases nothing", "abc\ndef\e[HA\nD", "Abc|Def" },
	{ "VT is LF", "A\vB", "A|B" },
	{ "FF clears and homes", "abc\ndef\fX", "X|" },
	{ "CR", "abc\rX", "Xbc|" },
	{ "BS moves and does not erase", "abc\b\bX", "aXc|" },
	{ "BS stops at the margin", "A\n\b\bX", "A|X" },
	{ "BS after a full row", FULL_16 "\bX", "0123456789abcdXf|" },
	{ "TAB erases nothing", "0123456789\r\tX", "01234567X9|" },
	{ "TAB stops at the margin", "\t\t\tX", "               X|" },
	{ "other controls print nothing", "A\1\a\34\177B", "AB|" },

	{ "echo uses every row", "A\nB\n", "A|B" },
	{ "printing does the scroll", "A\nB\nC", "B|C" },
	{ "so does another LF", "A\nB\n\n", "B|" },
	{ "and leaves one more to do", "A\nB\n\nC", "|C" },
	{ "moving up cancels it", "A\nB\n\e[AX", "A|X" },
	{ "so does RI", "A\nB\n\eMX", "A|X" },
	{ "so does addressing", "A\nB\n\e[2;3HX", "A|B X" },
	{ "moving along does not", "A\nB\n\r\e[3C\b\e[BX", "B|  X" },
	{ "the row below is blank", "A\nB\n\e[K\e[2K\e[J\e[X\e[P\e[@\e[L\e[M", "A|B" },
	{ "all the glass is above it", "A\nBBB\n\e[1J", "|" },
	{ "save and restore keep it", "A\nB\n\e7\e[HX\e8C", "B|C" },
	{ "IND scrolls at once", "A\nB\eD", "B|" },
	{ "NEL scrolls at once", "A\nB\eEX", "B|X" },
	{ "IND below the glass scrolls twice", "A\nB\n\eD", "|" },
	{ "IND at the margin cancels the wrap", "A\n" FULL_16 "\eDX", FULL_16 "|               X" },
	{ "a title above a log of one row", "Title\e[2;2r\e[2Hone\ntwo\n", "Title|two" },

	{ "erase to the end", "abcdef\e[3G\e[K", "ab|" },
	{ "erase from the start", "abcdef\e[3G\e[1K", "   def|" },
	{ "erase the row", "abc\ndef\e[2KX", "abc|   X" },
	{ "erase after a full row takes its last cell", FULL_16 "\e[K", "0123456789abcde|" },
	{ "erase characters", "abcdef\e[2G\e[2XX", "aX def|" },
	{ "insert characters", FULL_16 "\e[2G\e[2@X", "0X 123456789abcd|" },
	{ "delete characters", FULL_16 "\e[2G\e[2P", "03456789abcdef|" },
	{ "insert mode", "abc\r\e[4hXY\e[4lZ", "XYZbc|" },
	{ "wrap off", "\e[?7l" FULL_16 "XYZ", "0123456789abcdeZ|" },
	{ "wrap on again", "\e[?7l\e[?7h" FULL_16 "X", FULL_16 "|X" },
	{ "repeat", "-\e[4b>", "----->|" },
	{ "repeat wraps", "-\e[17b", "----------------|--" },
	{ "repeat with nothing to repeat", "\e[4bX", "X|" },
	{ "repeat stops at 255", "-\e[9999bX", "----------------|X" },
	{ "set a tab stop", "\e[4G\eH\r\tA\tB", "   A    B|" },
	{ "clear a tab stop", "\t\e[g\r\tX", "               X|" },
	{ "clear every tab stop", "\e[4G\eH\e[3g\r\tX", "               X|" },
	{ "tab forwards and back", "\e[2IA\e[ZB\e[9ZC", "C       B      A|" },
	{ "reset", "ab\e[4h\e[?7l\e[3g\e(0\ec\tq\rX" FULL_16, "X0123456789abcde|f" },
	{ "soft reset keeps the text", "abc\e[4h\e(0\e[!p\rq", "qbc|" },

	{ "colours print nothing", "\e[31mred\e[0m", "red|" },
	{ "nor with colons", "\e[38:2::255:0:0mred", "red|" },
	{ "an unknown sequence", "\e[99zHi", "Hi|" },
	{ "an unknown private mode", "\e[?1049h\e[?2004hHi", "Hi|" },
	{ "an unknown escape", "\eR\e=\e#3\e$(CHi", "Hi|" },
	{ "a title ended by BEL", "\e]0;title\aHi", "Hi|" },
	{ "a link", "\e]8;;http://example.org\e\\Hi\e]8;;\e\\", "Hi|" },
	{ "other strings", "\ePa\e\\\eXb\e\\\e^c\e\\\e_d\e\\Hi", "Hi|" },
	{ "LF ends an open string", "A\e]0;title\nHi", "A|Hi" },
	{ "FF ends an open string", "A\ePtitle\fHi", "Hi|" },
	{ "LF ends an open sequence", "A\e[1\nHi", "A|Hi" },
	{ "CAN ends a sequence", "\e[1\x18Hi", "Hi|" },
	{ "ESC starts again", "\e[1;\e[2CHi", "  Hi|" },
	{ "BS acts inside a sequence", "abc\e[\b\b1CX", "abX|" },
	{ "a marker out of place", "\e[1?2CHi", "Hi|" },
	{ "a parameter after an intermediate", "\e[ 2CHi", "Hi|" },
	{ "16 parameters", "\e[2;;;;;;;;;;;;;;;CHi", "  Hi|" },
	{ "17 parameters", "\e[2;;;;;;;;;;;;;;;;CHi", "Hi|" },
	{ "128 bytes", "\e[" ZEROS_100 ZEROS_25 "CHi", " Hi|" },
	{ "129 bytes", "\e[" ZEROS_100 ZEROS_25 "0CHi", "Hi|" },
	{ "a huge parameter", "\e[4294967297CX", "               X|" },

	{ "UTF-8", "21°C", "21°C|" },
	{ "Latin-1", "21\260C", "21°C|" },
	{ "Windows-1252", "\2005 \223a\224", "€5 “a”|" },
	{ "a lead byte swallows nothing", "caf\351 \351\351\n\342\202!", "café éé|â‚!" },
	{ "nor an ESC", "\351\e[CX", "é X|" },
	{ "nor a valid character", "\351é", "éé|" },
	{ "nor is it lost at the end", "caf\351", "café|" },
	{ "overlong forms", "\300\257\340\200\257\360\200\200\257", "À¯à€¯ð€€¯|" },
	{ "surrogates and beyond", "\355\241\242\364\241\242\243", "í¡¢ô¡¢£|" },
	{ "an unassigned byte", "A\201B", "A\ufffdB|" },
	{ "a wide character takes one cell", "😀漢\e[3GX", "😀漢X|" },
	{ "C1 controls print nothing", "A\302\233B", "AB|" },
	{ "a byte-order mark", "\ufeffA\n\ufeffB\n\ufeff", "A|B" },
	{ "backslash and tilde", "a\\b~", "a\\b~|" },
	{ "a combining accent", "e\u0301te\u0301", "été|" },
	{ "an accent in the last column", "0123456789abcdee\u0301X", "0123456789abcdeé|X" },
	{ "an accent after a colour", "\e[1me\e[m\u0301", "é|" },
	{ "an accent after a move", "e\e[D\e[C\u0301\ne\n\u0301", "e|e" },
	{ "an accent that joins nothing", "1\u0301X", "1X|" },
	{ "text breaks off a sequence", "\e[1é\eé", "éé|" },
	{ "a controller code", "\uf0df", "\uf0df|" },
	{ "raw bytes", "\e%@\303\251\e%G\303\251", "\uf0c3\uf0a9é|" },
	{ "reset ends raw bytes", "\e%@\ecé", "é|" },
	{ "line drawing in G0", "\e(0lqk\nmAj\e(Bq", "┌─┐|└A┘q" },
	{ "line drawing in G1", "\e)0q\16q\17q", "q─q|" },
	{ "other character sets are ASCII", "\e(0\e(Aq\16q", "qq|" },
	{ "restore brings back the set", "\e(0\e7\e(B\e8q", "─|" },
};

static const struct text_case cases_20x4[] = {
	{ "long text runs in order", "A" REST_OF_20 "B" REST_OF_20 "C" REST_OF_20 "D" REST_OF_20,
	  "A" REST_OF_20 "|B" REST_OF_20 "|C" REST_OF_20 "|D" REST_OF_20 },
	{ "addressing", "\e[3;1HC\e[2;2fB\e[HA\e[;3HX\e[4HD", "A X| B|C|D" },
	{ "addressing stops at the edge", "\e[99;99HX\e[0;0HA", "A|||                   X" },
	{ "relative moves", "\e[2B\e[3CA\e[AB\e[4DC\e[2eD\e[aE", "| C  B|   A|  D E" },
	{ "row and column moves", "\e[3dA\e[5GB\e[3`C\e[ED\e[2FE", "|E|A C B|D" },
	{ "save and restore", "\e[2;2H\e7\e[HA\e8B\e[s\e[4HC\e[uD", "A| BD||C" },
	{ "restore with nothing saved", "\e[3;3H\e8X", "X|||" },
	{ "erase below", ABCD "\e[2;2H\e[J", "A|B||" },
	{ "erase above", ABCD "\e[2H\e[1J", "||C|D" },
	{ "erase all, and stay", ABCD "\e[2JX", "||| X" },
	{ "erasing the scrollback does nothing", ABCD "\e[3J", "A|B|C|D" },
	{ "insert rows", ABCD "\e[2H\e[2L", "A|||B" },
	{ "delete rows", ABCD "\e[2H\e[2M", "A|D||" },
	{ "scroll up", ABCD "\e[2S", "C|D||" },
	{ "scroll down", ABCD "\e[T", "|A|B|C" },
	{ "scroll everything away", ABCD "\e[9999T", "|||" },
	{ "RI at the top", ABCD "\e[H\eMX", "X|A|B|C" },
	{ "a title above a log", "Title\e[2;4r\e[2H1\n2\n3\n4\n5\n", "Title|3|4|5" },
	{ "a log above a footer", "\e[4HFoot\e[1;3r1\n2\n3\n4\n", "2|3|4|Foot" },
	{ "LF under the region", ABCD "\e[1;2r\e[4H\nX", "A|B|C|X" },
	{ "rows move within the region", ABCD "\e[2;3r\e[L\e[4H\e[M\e[2H\e[L", "A||B|D" },
	{ "moves stop at the region's edges", "\e[2;3r\e[9BA\e[9AB", "| B|A|" },
	{ "a backward region is refused", ABCD "\e[3;2rX\e[S", "B|C|DX|" },
	{ "origin mode", "\e[2;3r\e[?6hA\e[9;2HB\e[?6lC", "C|A| B|" },
	{ "FF keeps the region", "\e[2;3r\fA\nB\nC\nD", "A|C|D|" },
	{ "soft reset ends the region", "\e[1;2rA\nB\n\e[!pC", "A|B|C|" },
};

static const struct text_case cases_16x1[] = {
	{ "echo shows", "hello\n", "hello" },
	{ "the next echo replaces it", "hello\nbye\n", "bye" },
	{ "a full row stays", FULL_16 "\r\n", FULL_16 },
};

#endif
