/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A terminal's screen, the ordinary one or a window's: Unicode cells, a cursor and modes.
 * Nothing here touches hardware, a clock or a lock.
 */
#ifndef LCM_SCREEN_H
#define LCM_SCREEN_H

#include <linux/bits.h>
#include <linux/types.h>

#include "geometry.h"
#include "panel.h"

#define LCM_NO_CELL		LCM_MAX_CELLS
/* A cell without its LCM_ATTR_*. */
#define LCM_CHAR_MASK		0x00ffffff
/* Beyond Unicode: LCM_MAX_GLYPHS characters for the glyph codes of each window. */
#define LCM_WINDOW_GLYPHS	0x110000

/**
 * struct lcm_charsets - the VT100's two character sets
 * @line_drawing: G0 and G1 are each ASCII or the line-drawing set
 * @active: which of them prints
 */
struct lcm_charsets {
	bool line_drawing[2];
	u8 active;
};

/* What ESC 7 keeps; the fields are those of struct lcm_screen. */
struct lcm_saved_cursor {
	u8 row;
	u8 col;
	bool below;
	u8 overrun;
	bool origin_mode;
	struct lcm_charsets charsets;
	u32 attributes;
};

/**
 * struct lcm_screen - what a terminal shows
 * @geometry: the shape of the module, or of the window
 * @panel: what it shares with the display's other screens
 * @windows: on a screen composed of others, the windows' by their numbers; else NULL
 * @cells: a code point and LCM_ATTR_* for each cell; a row takes &lcm_geometry.line_cols
 * @row: the cursor's row, always on the glass
 * @col: the cursor's column, below &lcm_geometry.line_cols
 * @below: the cursor rests on a blank row just below @row, which is @bottom
 *	or the last row
 * @entry_mode: LCM_ENTRY_*
 * @shift: the column at the glass's left edge, below lcm_screen_shift_period()
 * @display_on: the dots show
 * @two_lines: the controller's line mode; only /dev/lcd can change it
 * @tall_font: the controller's font bit, which shows in one-line mode only
 * @user_glyphs: a bit for each slot that the user has defined
 * @glyphs: the dots of those slots
 * @overrun: how far past the margin the cursor would be, had @col not stopped
 *	there: 1 once the row is full; only /dev/lcd goes further
 * @cursor_visible: the cursor shows
 * @cursor_shape: LCM_STYLE_* for when it does, never 0
 * @top: the first row that scrolls
 * @bottom: the last row that scrolls
 * @origin_mode: sequences count rows from @top
 * @insert_mode: printing pushes the rest of the row to the right
 * @auto_wrap: printing past the margin goes on in the next row
 * @reverse_wrap: moving left from the margin goes on in the row above
 * @cut_lines: printing past the margin is lost, whatever @auto_wrap says
 * @bar_bytes: three bytes are blocks, as in code page 437
 * @tab_stops: the columns at which TAB stops
 * @charsets: what letters print as
 * @saved: the saved cursor
 * @attributes: the LCM_ATTR_* that printed cells get
 * @last_char: the character printed last, or 0
 * @last_cell: its index in @cells, or LCM_NO_CELL once that or the cursor has moved
 * @alternate: @cells is the alternate screen
 * @main_shift: the display shift to go back to with the main screen
 * @main_cursor: and the cursor
 * @other_cells: whichever of the two screens is not in @cells
 *
 * The terminal's modes are here and not in the open file, because each tput in
 * a shell script opens the device anew.
 */
struct lcm_screen {
	const struct lcm_geometry *geometry;
	struct lcm_panel *panel;
	const struct lcm_screen *const *windows;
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
	u8 overrun;
	bool cursor_visible;
	u8 cursor_shape;
	u8 top;
	u8 bottom;
	bool origin_mode;
	bool insert_mode;
	bool auto_wrap;
	bool reverse_wrap;
	bool cut_lines;
	bool bar_bytes;
	bool tab_stops[LCM_MAX_COLS];
	struct lcm_charsets charsets;
	struct lcm_saved_cursor saved;
	u32 attributes;
	u32 last_char;
	u16 last_cell;
	bool alternate;
	u8 main_shift;
	struct lcm_saved_cursor main_cursor;
	u32 other_cells[LCM_MAX_CELLS];
};

static inline u32 *lcm_screen_row(struct lcm_screen *screen, unsigned int row)
{
	return &screen->cells[row * screen->geometry->line_cols];
}

/* The columns that the cursor can reach. */
static inline unsigned int lcm_screen_width(const struct lcm_screen *screen)
{
	const struct lcm_geometry *geometry = screen->geometry;

	return screen->entry_mode & LCM_ENTRY_SHIFT ? geometry->line_cols : geometry->cols;
}

static inline bool lcm_screen_is_tall(const struct lcm_screen *screen)
{
	return screen->tall_font && !screen->two_lines;
}

static inline unsigned int lcm_screen_glyph_slots(const struct lcm_screen *screen)
{
	return screen->geometry->glyph_codes / (lcm_screen_is_tall(screen) ? 2 : 1);
}

static inline unsigned int lcm_screen_glyph_height(const struct lcm_screen *screen)
{
	return lcm_screen_is_tall(screen) ? 11 : 8;
}

static inline unsigned int lcm_screen_shift_period(const struct lcm_screen *screen)
{
	return lcm_line_size(screen->geometry, screen->two_lines);
}

/* The dimmest that a controller with its own brightness can be is not dark. */
static inline bool lcm_screen_dots_show(const struct lcm_screen *screen)
{
	const struct lcm_panel *panel = screen->panel;

	return screen->display_on && !(panel->asleep && panel->dots_sleep) &&
	       (panel->backlight_on || !screen->geometry->own_brightness);
}

/* The DDRAM address that shows at a position on the glass. */
static inline unsigned int lcm_screen_glass_address(const struct lcm_screen *screen,
						    unsigned int row, unsigned int col)
{
	unsigned int address = lcm_cell_address(screen->geometry, row, col);
	unsigned int line = lcm_line_start(screen->geometry, address, screen->two_lines);

	return line + (address - line + screen->shift) % lcm_screen_shift_period(screen);
}

/* Codes 8 to 15 show the same glyphs as 0 to 7. */
static inline bool lcm_is_glyph_code(u32 cell)
{
	return (cell & LCM_CHAR_MASK) - LCM_RAW_BASE < 2 * LCM_MAX_GLYPHS;
}

/* What such a cell of a window becomes on the composed screen. */
static inline u32 lcm_window_glyph(unsigned int number, u32 cell)
{
	return (cell & LCM_ATTR_ALL) + LCM_WINDOW_GLYPHS + number * LCM_MAX_GLYPHS +
	       cell % LCM_MAX_GLYPHS;
}

/* The slot behind either kind of cell. */
static inline unsigned int lcm_screen_slot_of(const struct lcm_screen *screen, u32 cell)
{
	return cell % LCM_MAX_GLYPHS / (lcm_screen_is_tall(screen) ? 2 : 1);
}

/* Blank, display on, cursor hidden. */
void lcm_screen_init(struct lcm_screen *screen, const struct lcm_geometry *geometry,
		     struct lcm_panel *panel);
/* As ESC c: blank, with every mode as at the start. Glyphs stay. */
void lcm_screen_reset(struct lcm_screen *screen);
/* As ESC [ ! p: the modes that change how text prints are as at the start. */
void lcm_screen_soft_reset(struct lcm_screen *screen);
/* The first cell, and no display shift. */
void lcm_screen_home(struct lcm_screen *screen);
/* As FF: blank every cell, those beyond the glass too, and go home. */
void lcm_screen_clear(struct lcm_screen *screen);

/* Show the alternate screen, or the main one. The cursor stays where it is. */
void lcm_screen_set_alternate(struct lcm_screen *screen, bool alternate);
void lcm_screen_set_auto_wrap(struct lcm_screen *screen, bool on);

/* The callers of the functions below have checked that the values are in range. */
void lcm_screen_move_to(struct lcm_screen *screen, unsigned int row, unsigned int col);
/* LCM_STYLE_*, or 0 while the cursor is hidden. */
unsigned int lcm_screen_cursor_style(const struct lcm_screen *screen);
void lcm_screen_set_cursor_style(struct lcm_screen *screen, unsigned int style);
void lcm_screen_set_entry_mode(struct lcm_screen *screen, unsigned int mode);
/* Move the picture left, or right if @columns is negative. */
void lcm_screen_shift_by(struct lcm_screen *screen, int columns);
/* As the controller's Function Set, which leaves CGRAM's bytes where they are. */
void lcm_screen_set_function(struct lcm_screen *screen, bool two_lines, bool tall_font);
/* Set the row of dots at this CGRAM address, and make its slot the user's. */
void lcm_screen_set_glyph_row(struct lcm_screen *screen, unsigned int address, u8 dots);
void lcm_screen_define_glyph(struct lcm_screen *screen, unsigned int slot,
			     const u8 rows[LCM_GLYPH_ROWS]);
void lcm_screen_release_glyph(struct lcm_screen *screen, unsigned int slot);

/* The glass's rows and columns as UTF-8, one line a row; returns the length. */
#define LCM_SCREEN_TEXT_SIZE	(LCM_MAX_ROWS * (LCM_MAX_COLS * 4 + 1))
size_t lcm_screen_to_utf8(const struct lcm_screen *screen, char text[LCM_SCREEN_TEXT_SIZE]);

#endif
