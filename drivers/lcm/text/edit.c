// SPDX-License-Identifier: GPL-2.0-only
/*
 * While screen->below is set the cursor's row is a blank one that is stored
 * nowhere, so erasing, inserting and deleting there have nothing to do.
 */
#include <linux/kernel.h>
#include <linux/string.h>

#include "../chars/charset.h"
#include "edit.h"

/* Move @len cells by @distance within their own space, and blank the gap. */
static void slide(struct lcm_screen *screen, u32 *cells, int len, int distance)
{
	int gap = min_t(int, distance < 0 ? -distance : distance, len);
	int kept = len - gap;

	if (distance < 0) {
		memmove(cells, cells + gap, kept * sizeof(*cells));
		memset32(cells + kept, ' ', gap);
	} else {
		memmove(cells + gap, cells, kept * sizeof(*cells));
		memset32(cells, ' ', gap);
	}
	screen->last_cell = LCM_NO_CELL;
}

static void scroll_from(struct lcm_screen *screen, unsigned int first, int count)
{
	int line_cols = screen->geometry->line_cols;

	slide(screen, lcm_screen_row(screen, first), (screen->bottom + 1 - first) * line_cols,
	      count * line_cols);
}

void lcm_edit_scroll(struct lcm_screen *screen, int count)
{
	scroll_from(screen, screen->top, count);
}

void lcm_edit_insert_rows(struct lcm_screen *screen, int count)
{
	if (!screen->below && screen->row >= screen->top && screen->row <= screen->bottom)
		scroll_from(screen, screen->row, count);
}

void lcm_edit_insert_cells(struct lcm_screen *screen, int count)
{
	if (!screen->below)
		slide(screen, lcm_screen_row(screen, screen->row) + screen->col,
		      lcm_screen_width(screen) - screen->col, count);
}

void lcm_edit_erase_cols(struct lcm_screen *screen, unsigned int first, unsigned int end)
{
	if (end >= lcm_screen_width(screen))
		end = screen->geometry->line_cols;
	if (!screen->below)
		memset32(lcm_screen_row(screen, screen->row) + first, ' ', end - first);
}

void lcm_edit_erase_rows(struct lcm_screen *screen, unsigned int first, unsigned int end)
{
	memset32(lcm_screen_row(screen, first), ' ', (end - first) * screen->geometry->line_cols);
}

void lcm_edit_go_to_col(struct lcm_screen *screen, int col)
{
	bool below = screen->below;
	int last = lcm_screen_width(screen) - 1;

	lcm_screen_move_to(screen, screen->row, clamp(col, 0, last));
	screen->below = below;
}

static void go_to_row(struct lcm_screen *screen, int row, int first, int last)
{
	lcm_screen_move_to(screen, clamp(row, first, last), screen->col);
}

void lcm_edit_go_to(struct lcm_screen *screen, unsigned int row, unsigned int col)
{
	if (screen->origin_mode)
		go_to_row(screen, screen->top + row, screen->top, screen->bottom);
	else
		go_to_row(screen, row, 0, screen->geometry->rows - 1);
	lcm_edit_go_to_col(screen, col);
}

void lcm_edit_go_up(struct lcm_screen *screen, unsigned int count)
{
	go_to_row(screen, screen->row + screen->below - (int)count,
		  screen->row >= screen->top ? screen->top : 0, screen->row);
}

void lcm_edit_go_left(struct lcm_screen *screen, unsigned int count)
{
	int cols = screen->geometry->cols, col = screen->col - (int)count;
	int first = screen->row >= screen->top ? screen->top : 0;

	if (screen->reverse_wrap && screen->auto_wrap && !screen->entry_mode) {
		for (col += !!screen->overrun; col < 0 && screen->row + screen->below > first;
		     col += cols)
			lcm_edit_go_up(screen, 1);
	}
	lcm_edit_go_to_col(screen, col);
}

void lcm_edit_go_down(struct lcm_screen *screen, unsigned int count)
{
	int last = screen->row <= screen->bottom ? screen->bottom : screen->geometry->rows - 1;

	if (!screen->below)
		go_to_row(screen, screen->row + count, screen->row, last);
}

void lcm_edit_tab(struct lcm_screen *screen, int count)
{
	int step = count < 0 ? -1 : 1;
	int edge = count < 0 ? 0 : lcm_screen_width(screen) - 1;
	int col = screen->col;

	while (count && col != edge) {
		col += step;
		if (col < LCM_MAX_COLS && screen->tab_stops[col])
			count -= step;
	}
	/* A TAB in the last column leaves a pending wrap pending. */
	if (col != screen->col)
		lcm_edit_go_to_col(screen, col);
}

void lcm_edit_carriage_return(struct lcm_screen *screen)
{
	bool backwards = screen->entry_mode & LCM_ENTRY_RIGHT_TO_LEFT;

	lcm_edit_go_to_col(screen, backwards ? screen->geometry->cols - 1 : 0);
}

/* Do the scroll that a line feed put off. */
static void settle(struct lcm_screen *screen)
{
	if (screen->below && screen->row == screen->bottom)
		lcm_edit_scroll(screen, -1);
	screen->below = false;
}

void lcm_edit_index(struct lcm_screen *screen)
{
	settle(screen);
	if (screen->row == screen->bottom)
		lcm_edit_scroll(screen, -1);
	lcm_edit_go_down(screen, 1);
}

void lcm_edit_reverse_index(struct lcm_screen *screen)
{
	if (screen->row == screen->top && !screen->below)
		lcm_edit_scroll(screen, 1);
	lcm_edit_go_up(screen, 1);
}

void lcm_edit_line_feed(struct lcm_screen *screen)
{
	settle(screen);
	if (screen->row == screen->bottom)
		screen->below = true;
	else
		lcm_edit_go_down(screen, 1);
	lcm_edit_carriage_return(screen);
}

void lcm_edit_save_cursor(const struct lcm_screen *screen, struct lcm_saved_cursor *saved)
{
	*saved = (struct lcm_saved_cursor){
		.row = screen->row,
		.col = screen->col,
		.below = screen->below,
		.overrun = screen->overrun,
		.origin_mode = screen->origin_mode,
		.charsets = screen->charsets,
		.attributes = screen->attributes,
	};
}

void lcm_edit_restore_cursor(struct lcm_screen *screen, const struct lcm_saved_cursor *saved)
{
	lcm_screen_move_to(screen, saved->row, 0);
	lcm_edit_go_to_col(screen, saved->col);
	screen->below = saved->below && saved->row == screen->bottom;
	screen->overrun = saved->overrun;
	screen->origin_mode = saved->origin_mode;
	screen->charsets = saved->charsets;
	screen->attributes = saved->attributes;
}

static void advance(struct lcm_screen *screen)
{
	const struct lcm_geometry *geometry = screen->geometry;
	int step = screen->entry_mode & LCM_ENTRY_RIGHT_TO_LEFT ? -1 : 1;
	int col = screen->col + step;

	if (screen->entry_mode & LCM_ENTRY_SHIFT) {
		screen->col = (col + geometry->line_cols) % geometry->line_cols;
		lcm_screen_shift_by(screen, step);
	} else if (col >= 0 && col < geometry->cols) {
		screen->col = col;
	} else {
		screen->overrun = 1;
	}
}

static void put(struct lcm_screen *screen, u32 ch)
{
	if (screen->overrun && screen->cut_lines) {
		screen->last_cell = LCM_NO_CELL;
		return;
	}
	if (screen->overrun && screen->auto_wrap)
		lcm_edit_line_feed(screen);
	settle(screen);
	if (screen->insert_mode)
		lcm_edit_insert_cells(screen, 1);

	screen->last_cell = screen->row * screen->geometry->line_cols + screen->col;
	screen->cells[screen->last_cell] = ch | screen->attributes;
	screen->overrun = 0;
	advance(screen);
}

void lcm_edit_print(struct lcm_screen *screen, u32 ch)
{
	u32 plain = ch, mark = ch < 0x80 ? 0 : lcm_split_voicing(&plain);

	screen->last_char = ch;
	put(screen, plain);
	if (mark)
		put(screen, mark);
}

void lcm_edit_combine(struct lcm_screen *screen, u32 mark)
{
	u32 *cell;

	if (screen->last_cell == LCM_NO_CELL)
		return;
	cell = &screen->cells[screen->last_cell];
	screen->last_char = lcm_compose(*cell & LCM_CHAR_MASK, mark);
	if (lcm_voicing_mark(mark))
		put(screen, lcm_voicing_mark(mark));
	else
		*cell = screen->last_char | (*cell & LCM_ATTR_ALL);
}
