/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The screen that programs edit: Unicode cells, a cursor and the modes.
 * Nothing here touches hardware, a clock or a lock.
 */
#ifndef LCM_SCREEN_H
#define LCM_SCREEN_H

#include <linux/bits.h>
#include <linux/types.h>

#include "geometry.h"

/* Things a program asked for that the cells and modes cannot express. */
#define LCM_REQUEST_BACKLIGHT	BIT(0)	/* apply backlight_on and brightness */
#define LCM_REQUEST_CONTRAST	BIT(1)	/* apply contrast */
#define LCM_REQUEST_FLASH	BIT(2)	/* light the backlight for four seconds */
#define LCM_REQUEST_REFRESH	BIT(3)
#define LCM_REQUEST_REINIT	BIT(4)

/**
 * struct lcm_screen - what the glass should show
 * @geometry: the module's shape
 * @cells: a code point for each cell; a row takes &lcm_geometry.line_cols
 * @row: the cursor's row, always on the glass
 * @col: the cursor's column, below &lcm_geometry.line_cols
 * @below: the cursor rests on a blank row just below @row, the bottom one
 * @entry_mode: LCM_ENTRY_*
 * @shift: the column at the glass's left edge, below lcm_screen_shift_period()
 * @display_on: the dots show
 * @two_lines: the controller's line mode; only /dev/lcd can change it
 * @tall_font: the controller's font bit, which shows in one-line mode only
 * @user_glyphs: a bit for each slot that the user has defined
 * @glyphs: the dots of those slots
 * @backlight_on: the backlight is lit
 * @brightness: how brightly when it is, 1 to LCM_LEVEL_MAX
 * @contrast: 0 to LCM_LEVEL_MAX
 * @requests: LCM_REQUEST_*, for the screen's owner to carry out and clear
 */
struct lcm_screen {
	const struct lcm_geometry *geometry;
	u32 cells[LCM_MAX_CELLS];
	u8 row;
	u8 col;
	bool below;
	u8 entry_mode;
	u8 shift;
	bool display_on;
	bool two_lines;
	bool tall_font;
	u8 user_glyphs;
	u8 glyphs[LCM_MAX_GLYPHS][LCM_GLYPH_ROWS];
	bool backlight_on;
	u8 brightness;
	u8 contrast;
	u8 requests;
};

static inline bool lcm_screen_is_tall(const struct lcm_screen *screen)
{
	return screen->tall_font && !screen->two_lines;
}

static inline unsigned int lcm_screen_glyph_slots(const struct lcm_screen *screen)
{
	return lcm_screen_is_tall(screen) ? 4 : 8;
}

static inline unsigned int lcm_screen_glyph_height(const struct lcm_screen *screen)
{
	return lcm_screen_is_tall(screen) ? 11 : 8;
}

static inline unsigned int lcm_screen_shift_period(const struct lcm_screen *screen)
{
	return screen->geometry->line_length * (screen->two_lines ? 1 : 2);
}

/* Blank, display and backlight on at full brightness, cursor hidden. */
void lcm_screen_init(struct lcm_screen *screen, const struct lcm_geometry *geometry);
/* As ESC c: blank, with every mode as at the start. Glyphs and lights stay. */
void lcm_screen_reset(struct lcm_screen *screen);
/* The first cell, and no display shift. */
void lcm_screen_home(struct lcm_screen *screen);
/* As FF: blank every cell, those beyond the glass too, and go home. */
void lcm_screen_clear(struct lcm_screen *screen);

/* The callers of the functions below have checked that the values are in range. */
void lcm_screen_move_to(struct lcm_screen *screen, unsigned int row, unsigned int col);
/* LCM_STYLE_*, or 0 while the cursor is hidden. */
unsigned int lcm_screen_cursor_style(const struct lcm_screen *screen);
void lcm_screen_set_cursor_style(struct lcm_screen *screen, unsigned int style);
void lcm_screen_set_entry_mode(struct lcm_screen *screen, unsigned int mode);
void lcm_screen_define_glyph(struct lcm_screen *screen, unsigned int slot,
			     const u8 rows[LCM_GLYPH_ROWS]);
void lcm_screen_release_glyph(struct lcm_screen *screen, unsigned int slot);
/* Level 0 switches it off and keeps the brightness for the next "on". */
void lcm_screen_set_backlight(struct lcm_screen *screen, unsigned int level);
void lcm_screen_set_contrast(struct lcm_screen *screen, unsigned int level);

/* The glass's rows and columns as UTF-8, one line a row; returns the length. */
#define LCM_SCREEN_TEXT_SIZE	(LCM_MAX_ROWS * (LCM_MAX_COLS * 4 + 1))
size_t lcm_screen_to_utf8(const struct lcm_screen *screen, char text[LCM_SCREEN_TEXT_SIZE]);

#endif
