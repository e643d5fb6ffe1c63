// SPDX-License-Identifier: GPL-2.0-only
/* The screen's modes and glyphs. Editing its text is in edit.c. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "screen.h"
#include "utf8.h"

#define TAB_WIDTH	8
#define CGRAM_BYTES	64

void lcm_screen_init(struct lcm_screen *screen, const struct lcm_geometry *geometry,
		     struct lcm_panel *panel)
{
	memset(screen, 0, sizeof(*screen));
	screen->geometry = geometry;
	screen->panel = panel;
	lcm_screen_reset(screen);
}

void lcm_screen_soft_reset(struct lcm_screen *screen)
{
	screen->top = 0;
	screen->bottom = screen->geometry->rows - 1;
	screen->origin_mode = false;
	screen->insert_mode = false;
	lcm_screen_set_auto_wrap(screen, true);
	screen->reverse_wrap = false;
	screen->cut_lines = false;
	screen->attributes = 0;
	screen->charsets = (struct lcm_charsets){};
	screen->saved = (struct lcm_saved_cursor){};
	/* Without the region, the row below it is an ordinary one. */
	if (screen->below && screen->row < screen->bottom)
		lcm_screen_move_to(screen, screen->row + 1, screen->col);
}

void lcm_screen_reset(struct lcm_screen *screen)
{
	unsigned int col;

	lcm_screen_set_function(screen, screen->geometry->two_lines, screen->geometry->tall_font);
	lcm_screen_soft_reset(screen);
	lcm_screen_clear(screen);
	memcpy(screen->other_cells, screen->cells, sizeof(screen->cells));
	screen->alternate = false;
	screen->main_shift = 0;
	screen->main_cursor = (struct lcm_saved_cursor){};
	screen->bar_bytes = false;
	screen->entry_mode = 0;
	screen->display_on = true;
	screen->cursor_visible = false;
	screen->cursor_shape = LCM_STYLE_UNDERLINE;
	screen->last_char = 0;
	for (col = 0; col < LCM_MAX_COLS; col++)
		screen->tab_stops[col] = col % TAB_WIDTH == 0;
}

void lcm_screen_home(struct lcm_screen *screen)
{
	lcm_screen_move_to(screen, 0, 0);
	screen->shift = 0;
}

void lcm_screen_clear(struct lcm_screen *screen)
{
	memset32(screen->cells, ' ', screen->geometry->rows * screen->geometry->line_cols);
	lcm_screen_home(screen);
}

void lcm_screen_set_alternate(struct lcm_screen *screen, bool alternate)
{
	unsigned int count = screen->geometry->rows * screen->geometry->line_cols, i;

	if (alternate == screen->alternate)
		return;
	for (i = 0; i < count; i++)
		swap(screen->cells[i], screen->other_cells[i]);
	screen->alternate = alternate;
	screen->last_cell = LCM_NO_CELL;
	if (alternate)
		screen->main_shift = screen->shift;
	screen->shift = alternate ? 0 : screen->main_shift % lcm_screen_shift_period(screen);
}

void lcm_screen_set_auto_wrap(struct lcm_screen *screen, bool on)
{
	/* curses fills the last cell with wrapping off, and counts on the cursor staying. */
	if (on && !screen->auto_wrap)
		screen->overrun = 0;
	screen->auto_wrap = on;
}

void lcm_screen_move_to(struct lcm_screen *screen, unsigned int row, unsigned int col)
{
	screen->row = row;
	screen->col = col;
	screen->below = false;
	screen->overrun = 0;
	screen->last_cell = LCM_NO_CELL;
}

unsigned int lcm_screen_cursor_style(const struct lcm_screen *screen)
{
	return screen->cursor_visible ? screen->cursor_shape : 0;
}

void lcm_screen_set_cursor_style(struct lcm_screen *screen, unsigned int style)
{
	screen->cursor_visible = style;
	if (style)
		screen->cursor_shape = style;
}

void lcm_screen_set_entry_mode(struct lcm_screen *screen, unsigned int mode)
{
	if (mode == screen->entry_mode)
		return;
	screen->entry_mode = mode;
	screen->col = min_t(unsigned int, screen->col, lcm_screen_width(screen) - 1);
	screen->overrun = 0;
}

void lcm_screen_shift_by(struct lcm_screen *screen, int columns)
{
	int period = lcm_screen_shift_period(screen);

	screen->shift = (screen->shift + columns % period + period) % period;
}

static unsigned int bytes_per_slot(const struct lcm_screen *screen)
{
	return CGRAM_BYTES / LCM_MAX_GLYPHS * (lcm_screen_is_tall(screen) ? 2 : 1);
}

void lcm_screen_set_glyph_row(struct lcm_screen *screen, unsigned int address, u8 dots)
{
	unsigned int size = bytes_per_slot(screen);

	screen->glyphs[address / size][address % size] = dots & LCM_GLYPH_DOTS;
	screen->user_glyphs |= BIT(address / size);
}

void lcm_screen_set_function(struct lcm_screen *screen, bool two_lines, bool tall_font)
{
	unsigned int address, size = bytes_per_slot(screen), defined = screen->user_glyphs;
	const struct lcm_geometry *geometry = screen->geometry;
	u8 old[LCM_MAX_GLYPHS][LCM_GLYPH_ROWS];

	screen->two_lines = geometry->fixed_function ? geometry->two_lines : two_lines;
	screen->tall_font = geometry->fixed_function ? geometry->tall_font : tall_font;
	screen->shift %= lcm_screen_shift_period(screen);
	if (size == bytes_per_slot(screen))
		return;

	memcpy(old, screen->glyphs, sizeof(old));
	memset(screen->glyphs, 0, sizeof(old));
	screen->user_glyphs = 0;
	for (address = 0; address < CGRAM_BYTES; address++)
		if (defined & BIT(address / size))
			lcm_screen_set_glyph_row(screen, address,
						 old[address / size][address % size]);
}

void lcm_screen_define_glyph(struct lcm_screen *screen, unsigned int slot,
			     const u8 rows[LCM_GLYPH_ROWS])
{
	memcpy(screen->glyphs[slot], rows, LCM_GLYPH_ROWS);
	screen->user_glyphs |= BIT(slot);
}

void lcm_screen_release_glyph(struct lcm_screen *screen, unsigned int slot)
{
	memset(screen->glyphs[slot], 0, LCM_GLYPH_ROWS);
	screen->user_glyphs &= ~BIT(slot);
}

/* A window's glyph reads as it does in the window. */
static u32 char_of(u32 cell)
{
	u32 ch = cell & LCM_CHAR_MASK;

	return ch < LCM_WINDOW_GLYPHS ? ch : LCM_RAW_BASE + ch % LCM_MAX_GLYPHS;
}

size_t lcm_screen_to_utf8(const struct lcm_screen *screen, char text[LCM_SCREEN_TEXT_SIZE])
{
	const struct lcm_geometry *geometry = screen->geometry;
	const u32 *cells = screen->cells;
	unsigned int row, col;
	size_t len = 0;

	for (row = 0; row < geometry->rows; row++, cells += geometry->line_cols) {
		for (col = 0; col < geometry->cols; col++)
			len += lcm_utf8_encode(char_of(cells[col]), text + len);
		text[len++] = '\n';
	}
	return len;
}
