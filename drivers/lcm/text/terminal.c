// SPDX-License-Identifier: GPL-2.0-only
/* Takes a file's bytes through the decoder and the parser to the screen. */
#include <linux/kernel.h>

#include "../chars/charset.h"
#include "edit.h"
#include "sequences.h"
#include "terminal.h"

#define FIRST_NON_ASCII	0x80
#define FIRST_BAR_BYTE	0xdb
#define MS_PER_TENTH	100

static u32 from_line_drawing(u32 ch)
{
	static const u16 from_underscore[] = {
		0x0020, 0x25c6, 0x2592, 0x2409, 0x240c, 0x240d, 0x240a, 0x00b0,	/* _ to f */
		0x00b1, 0x2424, 0x240b, 0x2518, 0x2510, 0x250c, 0x2514, 0x253c,	/* g to n */
		0x23ba, 0x23bb, 0x2500, 0x23bc, 0x23bd, 0x251c, 0x2524, 0x2534,	/* o to v */
		0x252c, 0x2502, 0x2264, 0x2265, 0x03c0, 0x2260, 0x00a3, 0x00b7,	/* w to ~ */
	};

	return ch >= '_' && ch <= '~' ? from_underscore[ch - '_'] : ch;
}

static void print_text(struct lcm_screen *screen, u32 ch)
{
	if (ch >= FIRST_NON_ASCII && lcm_is_zero_width(ch))
		lcm_edit_combine(screen, ch);
	else if (screen->charsets.line_drawing[screen->charsets.active])
		lcm_edit_print(screen, from_line_drawing(ch));
	else
		lcm_edit_print(screen, ch);
}

static void print_glyph(struct lcm_screen *screen, unsigned int slot)
{
	if (screen->user_glyphs & BIT(slot))
		lcm_edit_print(screen, LCM_RAW_BASE + slot * (lcm_screen_is_tall(screen) ? 2 : 1));
	else if (slot == '\a')
		screen->panel->requests |= LCM_REQUEST_BELL;
}

static void feed(struct lcm_terminal *terminal, struct lcm_screen *screen, u32 ch)
{
	switch (lcm_parser_feed(&terminal->parser, ch)) {
	case LCM_TOKEN_TEXT:
		print_text(screen, ch);
		break;
	case LCM_TOKEN_CONTROL:
		if (ch < LCM_MAX_GLYPHS)
			print_glyph(screen, ch);
		else
			lcm_sequence_run(terminal, screen, ch);
		break;
	case LCM_TOKEN_SEQUENCE:
		lcm_sequence_run(terminal, screen, terminal->parser.id);
		break;
	case LCM_TOKEN_NONE:
		break;
	}
}

static void feed_all(struct lcm_terminal *terminal, struct lcm_screen *screen,
		     const u32 *chars, unsigned int count)
{
	while (count--)
		feed(terminal, screen, *chars++);
}

static void feed_byte(struct lcm_terminal *terminal, struct lcm_screen *screen, u8 byte)
{
	/* What LCDd draws bars with. In UTF-8 they begin nothing that the font has. */
	static const u16 bars[] = { 0x2588, 0x2584, 0x258c };
	u32 chars[LCM_UTF8_MAX];

	if (byte < FIRST_NON_ASCII && !terminal->utf8.count) {
		feed(terminal, screen, byte);
	} else if (terminal->raw) {
		feed(terminal, screen, LCM_RAW_BASE + byte);
	} else if (screen->bar_bytes && byte >= FIRST_BAR_BYTE &&
		   byte < FIRST_BAR_BYTE + ARRAY_SIZE(bars)) {
		feed_all(terminal, screen, chars, lcm_utf8_flush(&terminal->utf8, chars));
		feed(terminal, screen, bars[byte - FIRST_BAR_BYTE]);
	} else {
		feed_all(terminal, screen, chars, lcm_utf8_decode(&terminal->utf8, byte, chars));
	}
}

static u8 held_first_byte(const struct lcm_terminal *terminal)
{
	return terminal->encoding == LCM_AFTER_FE ? 0xfe :
	       terminal->encoding == LCM_AFTER_FF ? 0xff : 0;
}

/* A file that starts with FE FF or FF FE is UTF-16. */
static void feed_start(struct lcm_terminal *terminal, struct lcm_screen *screen, u8 byte)
{
	u8 first = held_first_byte(terminal);

	if (byte >= 0xfe && !first) {
		terminal->encoding = byte == 0xfe ? LCM_AFTER_FE : LCM_AFTER_FF;
	} else if (byte >= 0xfe && byte != first) {
		terminal->encoding = LCM_UTF16;
		terminal->utf16.big_endian = first == 0xfe;
	} else {
		terminal->encoding = LCM_UTF8;
		if (first)
			feed_byte(terminal, screen, first);
		feed_byte(terminal, screen, byte);
	}
}

size_t lcm_terminal_write(struct lcm_terminal *terminal, struct lcm_screen *screen,
			  const u8 *bytes, size_t len)
{
	u32 chars[LCM_UTF16_MAX];
	size_t i;

	for (i = 0; i < len && !terminal->wants_window; i++) {
		if (terminal->encoding == LCM_UTF8)
			feed_byte(terminal, screen, bytes[i]);
		else if (terminal->encoding == LCM_UTF16)
			feed_all(terminal, screen, chars,
				 lcm_utf16_decode(&terminal->utf16, bytes[i], chars));
		else
			feed_start(terminal, screen, bytes[i]);
	}
	return i;
}

bool lcm_terminal_take_window(struct lcm_terminal *terminal, struct lcm_window *place)
{
	const u16 *params = terminal->parser.params;

	if (!terminal->wants_window)
		return false;
	terminal->wants_window = false;
	*place = (struct lcm_window){
		.row = (params[0] ?: 1) - 1,
		.col = (params[1] ?: 1) - 1,
		.rows = params[2],
		.cols = params[3],
		.level = params[4],
		.expire_ms = params[5] * MS_PER_TENTH,
		.page_ms = params[6] * MS_PER_TENTH,
	};
	return true;
}

bool lcm_terminal_holds_text(const struct lcm_terminal *terminal)
{
	return held_first_byte(terminal) || terminal->utf8.count || terminal->utf16.lead;
}

void lcm_terminal_finish(struct lcm_terminal *terminal, struct lcm_screen *screen)
{
	u32 chars[LCM_UTF8_MAX];

	if (held_first_byte(terminal))
		feed_byte(terminal, screen, held_first_byte(terminal));
	feed_all(terminal, screen, chars, lcm_utf8_flush(&terminal->utf8, chars));
	feed_all(terminal, screen, chars, lcm_utf16_flush(&terminal->utf16, chars));
	*terminal = (struct lcm_terminal){};
}
