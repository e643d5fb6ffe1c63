// SPDX-License-Identifier: GPL-2.0-only
/* The /dev/lcd dialect. The guest also compares it with the kernel's driver. */
#include <linux/kernel.h>

#include "screens.h"
#include "tap.h"
#include "text-cases.h"

static struct console console;
static const struct lcm_screen *const screen = &console.screen;

static const struct text_case cases[] = {
	{ "LF erases the rest of the row", "abcdef\rX\nY", "X|Y" },
	{ "LF wraps to the top", "abc\ndef\nX", "Xbc|def" },
	{ "a long row is clipped", FULL_16 "lost\nX", FULL_16 "|X" },
	{ "BS erases", "abc\b\bX", "aX|" },
	{ "BS in the first column", "abc\r\b", " bc|" },
	{ "TAB is a space", "abc\r\tX", " Xc|" },
	{ "FF", "abc\ndef\fX", "X|" },
	{ "clear also homes", "abc\ndef\e[2JX", "X|" },
	{ "home", "abc\ndef\e[HX", "Xbc|def" },
	{ "bytes are controller codes", "\\\337\1", "\uf05c\uf0df\uf001|" },
	{ "left and right", "abc\e[Ll\e[LlX\e[LrY", "aXcY|" },
	{ "kill to the end", "abcdef\e[Lx2;\e[LkX", "abX|" },
	{ "go to", "\e[Lx2y1;A\e[Ly0;B\e[Lx9x0;C", "C  B|  A" },
	{ "go past the end", "\e[Lx17;A\e[LlB\e[LlC", "               C|" },
	{ "a bad position is ignored", "\e[Lx;\e[Lx1y;\e[Lx1z2;A", "A|" },
	{ "LF ends a sequence", "A\e[Lx1\nB", "A|B" },
	{ "a sequence ends after 24 bytes", "\e[Lx000000000000000000000A", "A|" },

	/* Where the kernel's driver goes wrong. */
	{ "BS after a full row", FULL_16 "\bX", "0123456789abcdeX|" },
	{ "left after a full row", FULL_16 "\e[LlX", "0123456789abcdeX|" },
	{ "a row that does not exist", "\e[Ly3;A", "|A" },
	{ "an unknown sequence eats no text", "\e[31mred\e[0m\e[Lz\ecHi", "redHi|" },
	{ "reinitialising homes", "0123456789\e[LI" FULL_16, FULL_16 "|" },
};

static const struct lcm_screen *after(const char *input)
{
	console_init(&console, 16, 2);
	console_write_lcd(&console, input);
	return screen;
}

int main(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		after(cases[i].input);
		check_text(&console, cases[i].rows, cases[i].name);
	}

	tap_check(!after("\e[Ld")->display_on && after("\e[Ld\e[LD")->display_on, "display");
	tap_check(lcm_screen_cursor_style(after("\e[LC\e[LB\e[Lc")) == LCM_STYLE_BLINK &&
		  lcm_screen_cursor_style(after("\e[LC\e[LB\e[Lb")) == LCM_STYLE_UNDERLINE,
		  "cursor and blink are separate");
	tap_check(!after("\e[L-")->panel->backlight_on &&
		  after("\e[L-\e[L+")->panel->backlight_on, "backlight");
	tap_check(after("\e[L*")->panel->requests == LCM_REQUEST_FLASH, "flash");
	tap_check(after("\e[LI")->panel->requests & LCM_REQUEST_REINIT, "reinitialise");
	tap_check(after("\e[LL\e[H")->shift == 1 && after("\e[LR")->shift == 39, "shift");
	tap_check(after("\e[LG2FF0e15;\e[LG2011;")->user_glyphs == BIT(2) &&
		  screen->glyphs[2][0] == 0x01 && screen->glyphs[2][2] == 0x15,
		  "a glyph's other rows stay");
	tap_check(after("\e[LG001 02;")->glyphs[0][1] == 2, "spaces between a glyph's rows");
	tap_check(!after("\e[LG801;\e[LG;")->user_glyphs, "a bad slot");
	tap_check(lcm_screen_is_tall(after("\e[LG31f;\e[Ln\e[LF")) &&
		  screen->user_glyphs == BIT(1) && screen->glyphs[1][8] == 0x1f,
		  "two small glyphs make a tall one");
	tap_check(after("\e[Ln\e[LF\e[LG31f;\e[Lf\e[LN")->two_lines && screen->glyphs[3][0] == 0x1f,
		  "and the other way round");
	return tap_done();
}
