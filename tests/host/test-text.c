// SPDX-License-Identifier: GPL-2.0-only
/* The cases of text-cases.h, and what a screen's text does not show. */
#include <linux/kernel.h>
#include <string.h>

#include "screens.h"
#include "tap.h"
#include "text-cases.h"

static struct console console;
static struct lcm_screen *const screen = &console.screen;
static struct lcm_panel *const panel = &console.panel;

static void check_cases(const struct text_case *cases, size_t count, int cols, int rows)
{
	for (; count--; cases++) {
		console_init(&console, cols, rows);
		console_write(&console, cases->input);
		lcm_terminal_finish(&console.terminal, screen);
		check_text(&console, cases->rows, cases->name);
	}
}

/* The screen of a fresh 16x2 after @input. */
static const struct lcm_screen *after(const char *input)
{
	console_init(&console, 16, 2);
	console_write(&console, input);
	return screen;
}

static const struct lcm_panel *panel_after(const char *input)
{
	return after(input)->panel;
}

static void check_cursor_styles(void)
{
	static const struct {
		const char *name, *input;
		unsigned int style;
	} cases[] = {
		{ "starts hidden", "", 0 },
		{ "shown", "\e[?25h", LCM_STYLE_UNDERLINE },
		{ "hidden again", "\e[?25h\e[?25l", 0 },
		{ "blinking", "\e[?12;25h", LCM_STYLE_UNDERLINE | LCM_STYLE_BLINK },
		{ "steady again", "\e[1 q\e[?25h\e[?12l", LCM_STYLE_UNDERLINE },
		{ "a shape does not show it", "\e[1 q", 0 },
		{ "a block", "\e[1 q\e[?25h", LCM_STYLE_BLINK },
		{ "a blinking line", "\e[?25h\e[3 q", LCM_STYLE_UNDERLINE | LCM_STYLE_BLINK },
		{ "an unknown shape", "\e[?25h\e[1 q\e[7 q", LCM_STYLE_BLINK },
		{ "reset", "\e[?25h\ec", 0 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++)
		tap_check(lcm_screen_cursor_style(after(cases[i].input)) == cases[i].style,
			  "cursor: %s", cases[i].name);
}

static void check_glyphs(void)
{
	static const u8 rows[LCM_GLYPH_ROWS] = { 4, 0, 31 };

	after("A\e[=1;4;;31pB\1\2");
	check_text(&console, "AB\uf001|", "only a defined glyph prints");
	tap_check(screen->user_glyphs == BIT(1) && !memcmp(screen->glyphs[1], rows, sizeof(rows)),
		  "a glyph's rows are kept");
	tap_check(after("\e[=0;1p\e[=7;1p\e[=0q")->user_glyphs == BIT(7), "release one");
	tap_check(!after("\e[=0;1p\e[=7;1p\e[=q")->user_glyphs, "release all");
	tap_check(!after("\e[=8;1p\e[=0;32p\e[=0;1;2;3;4;5;6;7;8;9p")->user_glyphs,
		  "a bad slot, row or height is refused");
	tap_check(after("\e[=2;1p\ec")->user_glyphs == BIT(2), "reset keeps glyphs");
	after("\e[=7;1p\e]0;title\aA\e[\a1CB");
	check_text(&console, "A B|", "BEL in a sequence is not glyph 7");

	console_init(&console, 16, 1);
	console.geometry.tall_font = true;
	console_write(&console, "\ec\e[=3;1;2;3;4;5;6;7;8;9;10;11p\e[=4;1p\3\4");
	check_text(&console, "\uf006", "the tall font has four slots, at even codes");
	tap_check(screen->glyphs[3][10] == 11, "a tall glyph has eleven rows");
}

static void check_display_and_lights(void)
{
	tap_check(!after("\e[=0v")->display_on, "display off");
	tap_check(after("\e[=0v\e[=1v")->display_on, "display on");
	tap_check(!panel_after("\e[=0w")->backlight_on && panel->requests == LCM_REQUEST_BACKLIGHT,
		  "backlight off");
	tap_check(!panel_after("\e[=40x\e[=0x")->backlight_on, "level 0 is off");
	tap_check(panel_after("\e[=40x\e[=0x\e[=1w")->backlight_on && panel->brightness == 40,
		  "on returns to the last level");
	tap_check(!panel_after("\e[=0w\ec")->backlight_on, "reset keeps the lights");
	tap_check(panel_after("\e[=9y")->contrast == 9 && panel->requests == LCM_REQUEST_CONTRAST,
		  "contrast");
	tap_check(!panel_after("\e[=2w\e[=256x\e[=256y")->requests, "bad levels are refused");
	tap_check(panel_after("\e[=r")->requests == LCM_REQUEST_REFRESH, "refresh");
	tap_check(panel_after("\a")->requests == LCM_REQUEST_BELL, "BEL rings");
	tap_check(!panel_after("\e[=7;1p\a\e[=q\e]0;title\a")->requests,
		  "but not as glyph 7, or at the end of a string");
	tap_check(after("\e[=45z")->shift == 5, "shift to a column");
	tap_check(after("\e[<z\e[<2z")->shift == 3, "shift left");
	tap_check(after("\e[>82z")->shift == 38, "shift right");
	tap_check(!after("\e[=5z\f")->shift, "FF undoes the shift");
}

static void check_beyond_the_glass(void)
{
	static const struct {
		const char *name, *input;
		u32 upper, lower;
	} cases[] = {
		{ "wrapping", FULL_16 "X", 'U', 'L' },
		{ "inserting and deleting", FULL_16 "\r\e[3@\e[20P\e[4hX", 'U', 'L' },
		{ "erasing part of a row", "\e[15X\e[3G\e[1K", 'U', 'L' },
		{ "erasing to the end", "\e[K", ' ', 'L' },
		{ "erasing characters to the end", "\e[16X", ' ', 'L' },
		{ "erasing the display", "\e[2J", ' ', ' ' },
		{ "FF", "\f", ' ', ' ' },
		{ "scrolling", "\e[S", 'L', ' ' },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		u32 *upper, *lower;

		after("");
		upper = lcm_screen_row(screen, 0) + 16;
		lower = lcm_screen_row(screen, 1) + 16;
		*upper = 'U';
		*lower = 'L';
		console_write(&console, cases[i].input);
		tap_check(*upper == cases[i].upper && *lower == cases[i].lower,
			  "beyond the glass: %s", cases[i].name);
	}
}

static void check_entry_modes(void)
{
	after("\e[3G");
	lcm_screen_set_entry_mode(screen, LCM_ENTRY_RIGHT_TO_LEFT);
	console_write(&console, "abe\u0301de");
	check_text(&console, "éba|              ed", "right to left wraps to the right edge");

	after("\e[16G");
	lcm_screen_set_entry_mode(screen, LCM_ENTRY_SHIFT);
	console_write(&console, "abc");
	tap_check(screen->cells[17] == 'c' && screen->col == 18 && screen->shift == 3,
		  "shift on write runs past the glass");
	console_write(&console, "\e[22bX");
	tap_check(screen->cells[0] == 'X' && screen->row == 0 && screen->shift == 26,
		  "and round the line");
	console_write(&console, "\e[30G\e7");
	lcm_screen_set_entry_mode(screen, 0);
	console_write(&console, "\e8");
	tap_check(screen->col == 15, "without it the cursor stays on the glass");

	after("");
	lcm_screen_set_entry_mode(screen, LCM_ENTRY_SHIFT | LCM_ENTRY_RIGHT_TO_LEFT);
	console_write(&console, "ab");
	tap_check(screen->cells[39] == 'b' && screen->col == 38 && screen->shift == 38,
		  "shift on write, right to left");
}

static void check_attributes(void)
{
	static const struct {
		const char *input;
		u32 cell;
	} cases[] = {
		{ "\e[5ma", 'a' | LCM_ATTR_BLINK },
		{ "\e[1;7;31ma", 'a' | LCM_ATTR_REVERSE },
		{ "\e[4me\u0301", U'é' | LCM_ATTR_UNDERLINE },
		{ "\e[4;5;7m\e[24ma", 'a' | LCM_ATTR_BLINK | LCM_ATTR_REVERSE },
		{ "\e[4;5;7m\e[25;27ma", 'a' | LCM_ATTR_UNDERLINE },
		{ "\e[4;5;7m\e[ma", 'a' },
		{ "\e[7m\e[!pa", 'a' },
		{ "\e[7m\e7\e[m\e8a", 'a' | LCM_ATTR_REVERSE },
		{ "\e[7ma\r\e[K", ' ' },
		{ "\e[;;;;;;;;;;;;;;;38ma", 'a' },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++)
		tap_check(after(cases[i].input)->cells[0] == cases[i].cell,
			  "attributes: case %zu", i);
	after("\e[4;5;7mMenu");
	check_text(&console, "Menu|", "reading leaves attributes out");
	tap_check(!after("\e[=5z\e[?1049h")->shift, "a notice is not shifted");
	tap_check(after("\e[=5z\e[?1049h\f\e[?1049l")->shift == 5, "and the shift returns");
}

static void check_two_files(void)
{
	struct lcm_terminal other = {};

	after("\e%@\e[2");
	lcm_terminal_write(&other, screen, (const u8 *)"Hé", 3);
	console_write(&console, "CX");
	check_text(&console, "Hé  X|", "half a sequence and raw bytes belong to the file");

	after("abc\r\e[4h\e(0\e[2");
	lcm_terminal_finish(&console.terminal, screen);
	console_write(&console, "Jq");
	check_text(&console, "J─abc|", "modes outlive the file, and half a sequence does not");
}

int main(void)
{
	check_cases(cases_16x2, ARRAY_SIZE(cases_16x2), 16, 2);
	check_cases(cases_20x4, ARRAY_SIZE(cases_20x4), 20, 4);
	check_cases(cases_16x1, ARRAY_SIZE(cases_16x1), 16, 1);
	check_cursor_styles();
	check_glyphs();
	check_display_and_lights();
	check_beyond_the_glass();
	check_entry_modes();
	check_attributes();
	check_two_files();
	return tap_done();
}
