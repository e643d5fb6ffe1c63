// SPDX-License-Identifier: GPL-2.0-only
/*
 * Both dialects and the ioctls' setters on one screen. One copy gets its input
 * in long writes and another byte by byte; they must agree and stay in range.
 */
#include <assert.h>
#include <string.h>

#include "screens.h"

/* Never part of UTF-8. It ends a write, and the next byte says what happens then. */
#define SEPARATOR	0xfe

static void check_cells(const struct lcm_screen *screen)
{
	unsigned int i, used = screen->geometry->rows * screen->geometry->line_cols;

	for (i = 0; i < used; i++) {
		u32 ch = screen->cells[i] & ~LCM_ATTR_ALL;

		assert(screen->other_cells[i] >= ' ');
		assert(ch >= ' ' && ch <= 0x10ffff);
		assert(ch < 0x7f || ch > 0x9f);
		assert(ch < 0xd800 || ch > 0xdfff);
	}
	for (; i < LCM_MAX_CELLS; i++)
		assert(!screen->cells[i]);
	assert(screen->last_cell < used || screen->last_cell == LCM_NO_CELL);
}

static void check_modes(const struct lcm_screen *screen)
{
	unsigned int rows = screen->geometry->rows;

	assert(screen->row < rows && screen->col < lcm_screen_width(screen));
	assert(screen->top <= screen->bottom && screen->bottom < rows);
	assert(!screen->below || screen->row == screen->bottom);
	assert(screen->shift < lcm_screen_shift_period(screen));
	assert(screen->user_glyphs < BIT(lcm_screen_glyph_slots(screen)));
	assert(screen->cursor_shape >= 1 && screen->cursor_shape <= 3);
	assert(screen->panel->brightness);
}

static void write_bytes(struct console *console, bool lcd, const u8 *bytes, size_t len)
{
	if (lcd)
		lcm_charlcd_write(&console->charlcd, &console->screen, bytes, len);
	else
		lcm_terminal_write(&console->terminal, &console->screen, bytes, len);
	check_modes(&console->screen);
}

static void run(struct console *console, const u8 *data, const u8 *end, bool bytewise)
{
	char text[LCM_SCREEN_TEXT_SIZE];

	console_init_any(console, *data++);
	while (data < end) {
		u8 action = *data++;
		const u8 *stop = memchr(data, SEPARATOR, end - data) ?: end;

		if (action & 0x02)
			lcm_terminal_finish(&console->terminal, &console->screen);
		if (action & 0x04)
			lcm_screen_set_entry_mode(&console->screen, action >> 6);
		/* The input cannot hold a byte-order mark, since that has the separator in it. */
		if ((action & 0x0a) == 0x0a)
			write_bytes(console, false,
				    (const u8 *)(action & 0x10 ? "\xfe\xff" : "\xff\xfe"), 2);
		while (data < stop) {
			size_t len = bytewise ? 1 : stop - data;

			write_bytes(console, action & 0x01, data, len);
			data += len;
		}
		data += data < end;
	}
	check_cells(&console->screen);
	assert(lcm_screen_to_utf8(&console->screen, text) <= sizeof(text));
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct console whole, bytewise;

	if (!size)
		return 0;
	run(&whole, data, data + size, false);
	run(&bytewise, data, data + size, true);
	assert(console_same(&whole, &bytewise));

	/* Whatever came before, a reset leaves a display that prints. */
	if (whole.terminal.encoding == LCM_UTF16)
		lcm_terminal_finish(&whole.terminal, &whole.screen);
	console_write(&whole, "\ecOK");
	assert(!strncmp(console_text(&whole), "OK", 2));
	return 0;
}
