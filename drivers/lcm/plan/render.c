// SPDX-License-Identifier: GPL-2.0-only
/* Turns Unicode cells into controller codes, drawing into CGRAM what the ROM lacks. */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../chars/charset.h"
#include "render.h"

/**
 * struct lcm_render - one controller's share of one render
 * @sheet: what the slots need to know of it
 * @cells: the source: the screen's, or a view's
 * @first_row: the controller's top row
 * @kinds: all of @sheet's cells, ORed together
 * @before: DDRAM as the last render left it
 */
struct lcm_render {
	struct lcm_sheet sheet;
	const u32 *cells;
	unsigned int first_row;
	u32 kinds;
	u8 before[LCM_DDRAM_SIZE];
};

/* Plain ASCII that the ROM has is done with here, and the rest is left for the slots. */
static void lcm_render_cell(struct lcm_render *render, unsigned int address, u32 cell)
{
	struct lcm_sheet *sheet = &render->sheet;
	u32 ch = cell & ~LCM_CELL_NEW;
	u8 code = ch < 0x80 ? lcm_rom_code(sheet->screen->geometry->rom, ch) : 0;

	if (code) {
		sheet->target->ram[LCM_RAM_DDRAM + address] = code;
		return;
	}
	/* It has had to go early, and does not come back. */
	if (cell & LCM_CELL_LINGERS && !(cell & LCM_ATTR_BLINK) && render->before[address] == ' ')
		return;
	sheet->cells[address] = cell;
	render->kinds |= cell;
}

/*
 * Each half of a split row is a window on a line of its own. For text to cross
 * the middle as the display shifts, both lines must hold the whole row.
 */
static void lcm_render_split_row_twice(struct lcm_render *render)
{
	const struct lcm_geometry *geometry = render->sheet.screen->geometry;
	unsigned int half = geometry->cols / 2, col;
	unsigned int left_half = LCM_SECOND_LINE + geometry->line_cols - half;

	for (col = 0; col < geometry->line_cols; col++)
		lcm_render_cell(render, col < half ? left_half + col : col,
				render->cells[col]);
}

static void lcm_render_cells(struct lcm_render *render)
{
	const struct lcm_screen *screen = render->sheet.screen;
	const struct lcm_geometry *geometry = screen->geometry;
	unsigned int end = render->first_row + lcm_rows_per_controller(geometry), row, col;
	u8 *ddram = &render->sheet.target->ram[LCM_RAM_DDRAM];

	memcpy(render->before, ddram, LCM_DDRAM_SIZE);
	memset(ddram, ' ', LCM_DDRAM_SIZE);
	memset(render->sheet.slots->attributes, 0, LCM_DDRAM_SIZE);
	for (row = render->first_row; row < end; row++)
		for (col = 0; col < geometry->line_cols; col++)
			lcm_render_cell(render, lcm_cell_address(geometry, row, col),
					render->cells[row * geometry->line_cols + col]);
	if (geometry->split_row && screen->shift)
		lcm_render_split_row_twice(render);
}

static void lcm_render_list_glass(struct lcm_render *render)
{
	struct lcm_sheet *sheet = &render->sheet;
	const struct lcm_geometry *geometry = sheet->screen->geometry;
	unsigned int end = render->first_row + lcm_rows_per_controller(geometry), row, col;

	for (row = render->first_row; row < end; row++)
		for (col = 0; col < geometry->cols; col++)
			sheet->glass[sheet->glass_count++] =
				lcm_screen_glass_address(sheet->screen, row, col);
}

/*
 * After the slots are shared out, so that blinking does not move them. A
 * lingering cell shows just what it did, or nothing once those dots are gone.
 */
static void lcm_render_in_time(struct lcm_render *render, bool dark)
{
	struct lcm_sheet *sheet = &render->sheet;
	u8 *ddram = &sheet->target->ram[LCM_RAM_DDRAM];
	unsigned int address;

	for (address = 0; address < LCM_DDRAM_SIZE; address++) {
		u32 cell = sheet->cells[address];
		u8 code = render->before[address];

		if (cell & LCM_CELL_LINGERS)
			ddram[address] = code < LCM_MAX_GLYPHS && sheet->redrawn & BIT(code) ?
					 ' ' : code;
		if (cell & LCM_ATTR_BLINK) {
			sheet->slots->attributes[address] |= LCM_ATTR_BLINK >> LCM_ATTR_SHIFT;
			if (dark)
				ddram[address] = ' ';
		}
	}
}

static void lcm_render_modes(struct lcm_render *render)
{
	const struct lcm_screen *screen = render->sheet.screen;
	const struct lcm_geometry *geometry = screen->geometry;
	unsigned int address = lcm_cell_address(geometry, screen->row, screen->col);
	unsigned int style = lcm_screen_cursor_style(screen);
	struct lcm_target *target = render->sheet.target;
	u8 function = (screen->two_lines ? HD44780_TWO_LINES : 0) |
		      (screen->tall_font ? HD44780_TALL_FONT : 0);

	/* The slots may have changed size. */
	if (function != target->function)
		memset(target->owners, 0, sizeof(target->owners));
	target->function = function;
	target->shift = screen->shift % lcm_screen_shift_period(screen);
	target->control = lcm_screen_dots_show(screen) ? HD44780_DISPLAY_ON : 0;
	target->brightness = geometry->own_brightness ? screen->panel->brightness : 0;
	target->contrast = geometry->own_contrast ? screen->panel->contrast : 0;
	target->cursor = 0;

	if (!style || screen->below ||
	    screen->row - render->first_row >= lcm_rows_per_controller(geometry) ||
	    !lcm_address_exists(geometry, address, screen->two_lines))
		return;
	target->cursor = address;
	target->control |= (style & LCM_STYLE_UNDERLINE ? HD44780_UNDERLINE : 0) |
			   (style & LCM_STYLE_BLINK ? HD44780_BLINK : 0);
}

/* Under windows, the user's glyphs keep their slots only while they show. */
static unsigned int lcm_render_user_glyphs(const struct lcm_render *render)
{
	const struct lcm_screen *screen = render->sheet.screen;
	unsigned int line_cols = screen->geometry->line_cols, shown = 0, i;
	const u32 *cells = &render->cells[render->first_row * line_cols];

	if (!screen->windows || !screen->user_glyphs)
		return screen->user_glyphs;
	for (i = 0; i < lcm_rows_per_controller(screen->geometry) * line_cols; i++)
		if (lcm_is_glyph_code(cells[i]))
			shown |= BIT(lcm_screen_slot_of(screen, cells[i]));
	return screen->user_glyphs & shown;
}

static void lcm_render_controllers(struct lcm_renderer *renderer, const struct lcm_screen *screen,
				   const u32 *cells, bool dark)
{
	unsigned int i;

	for (i = 0; i < screen->geometry->controllers; i++) {
		struct lcm_render render = {
			.sheet.screen = screen,
			.sheet.target = &renderer->frame.targets[i],
			.sheet.slots = &renderer->slots[i],
			.sheet.wants = &renderer->wants,
			.cells = cells,
			.first_row = i * lcm_rows_per_controller(screen->geometry),
		};

		lcm_render_modes(&render);
		render.sheet.user_glyphs = lcm_render_user_glyphs(&render);
		lcm_slots_load_user_glyphs(&render.sheet);
		lcm_render_cells(&render);
		if (render.kinds) {
			lcm_render_list_glass(&render);
			lcm_slots_place(&render.sheet);
		}
		if (render.kinds & (LCM_CELL_LINGERS | LCM_ATTR_BLINK))
			lcm_render_in_time(&render, dark);
	}
}

void lcm_render_frame(struct lcm_renderer *renderer, const struct lcm_screen *screen)
{
	lcm_render_controllers(renderer, screen, screen->cells, false);
}

void lcm_render_view(struct lcm_renderer *renderer, const struct lcm_screen *screen,
		     const struct lcm_view *view)
{
	lcm_render_controllers(renderer, screen, view->cells, view->dark);
}

void lcm_render_attributes(const struct lcm_renderer *renderer, const struct lcm_screen *screen,
			   struct lcm_attributes *attributes)
{
	const struct lcm_geometry *geometry = screen->geometry;
	unsigned int row, col;

	memset(attributes, 0, sizeof(*attributes));
	for (row = 0; row < geometry->rows; row++) {
		unsigned int controller = row / lcm_rows_per_controller(geometry);
		const u8 *shown = renderer->slots[controller].attributes;

		for (col = 0; col < geometry->cols; col++)
			attributes->cells[row][col] =
				shown[lcm_screen_glass_address(screen, row, col)] << LCM_ATTR_SHIFT;
	}
}

void lcm_render_picture(const struct lcm_renderer *renderer, const struct lcm_screen *screen,
			struct lcm_picture *picture)
{
	const struct lcm_geometry *geometry = screen->geometry;
	unsigned int height = lcm_screen_glyph_height(screen), row, col, code;

	memset(picture, 0, sizeof(*picture));
	picture->display_on = lcm_screen_dots_show(screen);
	for (row = 0; row < geometry->rows; row++) {
		unsigned int controller = row / lcm_rows_per_controller(geometry);
		const struct lcm_target *target = &renderer->frame.targets[controller];
		unsigned int first_code = controller * LCM_MAX_GLYPHS;

		for (code = 0; code < LCM_MAX_GLYPHS; code++) {
			unsigned int first = lcm_screen_is_tall(screen) ? code & ~1U : code;

			if (target->owners[code] != LCM_OWNER_NONE)
				memcpy(picture->glyphs[first_code + code],
				       &target->ram[first * HD44780_GLYPH_BYTES], height);
		}
		for (col = 0; col < geometry->cols; col++) {
			unsigned int address = lcm_screen_glass_address(screen, row, col);

			code = target->ram[LCM_RAM_DDRAM + address];
			picture->codes[row][col] = code < LCM_MAX_GLYPHS ? first_code + code : code;
			if (target->control & HD44780_CURSOR_BITS && target->cursor == address) {
				picture->cursor_row = row;
				picture->cursor_col = col;
				picture->cursor_style = lcm_screen_cursor_style(screen);
			}
		}
	}
}
