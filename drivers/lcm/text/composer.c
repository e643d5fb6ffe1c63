// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lays the windows over the ordinary screen. The result has only what can be seen,
 * so what is covered costs the bus nothing and holds no glyph slot. It is never
 * shifted, as the controller's shift would carry the windows along.
 */
#include <linux/kernel.h>
#include <linux/string.h>

#include "stack.h"

/**
 * struct composer - one composition, which goes from the top down
 * @stack: takes the result
 * @covered: for each row, a bit for each column that is done
 */
struct composer {
	struct lcm_stack *stack;
	u64 covered[LCM_MAX_ROWS];
};

/* The index of the cell that a shifted screen shows at a position, or LCM_NO_CELL. */
static unsigned int shifted_cell(const struct lcm_screen *screen, bool rings, unsigned int row,
				 unsigned int col)
{
	const struct lcm_geometry *geometry = screen->geometry;
	unsigned int rows, address, other;

	if (rings)
		return row * geometry->line_cols + (col + screen->shift) % geometry->line_cols;
	/* Rows that share a line of the controller shift into each other. */
	rows = lcm_rows_per_controller(geometry);
	address = lcm_screen_glass_address(screen, row, col);
	for (other = row - row % rows; rows--; other++)
		if (address - geometry->row_offsets[other] < geometry->line_cols)
			return other * geometry->line_cols + address - geometry->row_offsets[other];
	return LCM_NO_CELL;
}

/* The glass has one cursor, which the topmost screen that shows its own gets. */
static void offer_cursor(struct lcm_screen *glass, const struct lcm_screen *screen,
			 unsigned int row, unsigned int col)
{
	if (glass->cursor_visible || !screen->cursor_visible || screen->below)
		return;
	lcm_screen_move_to(glass, row, col);
	lcm_screen_set_cursor_style(glass, screen->cursor_shape);
}

static void note_source(struct lcm_stack *stack, unsigned int row, unsigned int col,
			struct lcm_source source)
{
	struct lcm_source *before = &stack->sources[row][col];

	if (before->owner == source.owner && before->shift == source.shift)
		return;
	*before = source;
	stack->moved[row] |= 1ULL << col;
}

/* @pane is NULL for the ordinary screen. Returns whether any of it shows. */
static bool lay(struct composer *composer, const struct lcm_screen *screen,
		const struct lcm_pane *pane)
{
	const struct lcm_geometry *geometry = screen->geometry;
	unsigned int top = pane ? pane->place.row : 0, left = pane ? pane->place.col : 0, row, col;
	unsigned int cursor = screen->row * geometry->line_cols + screen->col;
	struct lcm_source source = { pane ? pane->number + 1 : 0, screen->shift };
	u64 span = ((1ULL << geometry->cols) - 1) << left, any = 0;
	struct lcm_screen *glass = &composer->stack->glass;

	for (row = 0; row < geometry->rows; row++) {
		u64 open = (span & ~composer->covered[top + row]) >> left;
		u32 *cells = lcm_screen_row(glass, top + row) + left;

		composer->covered[top + row] |= span;
		any |= open;
		for (col = 0; open; col++, open >>= 1) {
			unsigned int index = row * geometry->line_cols + col;

			if (!(open & 1))
				continue;
			note_source(composer->stack, top + row, left + col, source);
			if (screen->shift)
				index = shifted_cell(screen, pane || geometry->split_row, row, col);
			/* A window that is off still covers. The ordinary screen darkens all. */
			if (index == LCM_NO_CELL || (pane && !screen->display_on))
				continue;
			cells[col] = screen->cells[index];
			if (pane && lcm_is_glyph_code(cells[col]))
				cells[col] = lcm_window_glyph(pane->number, cells[col]);
			if (index == cursor)
				offer_cursor(glass, screen, top + row, left + col);
		}
	}
	return any;
}

static u32 digest(const struct lcm_screen *screen)
{
	unsigned int count = screen->geometry->rows * screen->geometry->line_cols, i;
	u32 sum = 1;

	for (i = 0; i < count; i++)
		sum = sum * 16777619 ^ screen->cells[i];
	return sum;
}

static void note_changes(struct lcm_stack *stack, unsigned int shown)
{
	unsigned int changed = stack->shown ^ shown, i;

	stack->shown = shown;
	stack->rearranged = changed;
	stack->revealed = false;
	for (i = 0; changed && i < stack->count; i++) {
		struct lcm_pane *pane = stack->panes[i];

		if (changed & shown & BIT(pane->number))
			stack->revealed |= digest(&pane->screen) != pane->seen;
		else if (changed & BIT(pane->number))
			pane->seen = digest(&pane->screen);
	}
}

static void start_glass(struct lcm_stack *stack, const struct lcm_screen *ordinary)
{
	struct lcm_screen *glass = &stack->glass;

	glass->geometry = ordinary->geometry;
	glass->panel = ordinary->panel;
	glass->windows = stack->screens;
	glass->display_on = ordinary->display_on;
	glass->two_lines = ordinary->two_lines;
	glass->tall_font = ordinary->tall_font;
	glass->user_glyphs = ordinary->user_glyphs;
	memcpy(glass->glyphs, ordinary->glyphs, sizeof(glass->glyphs));
	glass->cursor_visible = false;
	lcm_screen_clear(glass);
}

const struct lcm_screen *lcm_stack_compose(struct lcm_stack *stack,
					   const struct lcm_screen *ordinary)
{
	struct composer composer = { .stack = stack };
	unsigned int shown = 0, i;

	memset(stack->moved, 0, sizeof(stack->moved));
	if (stack->count || stack->shown) {
		start_glass(stack, ordinary);
		for (i = stack->count; i--;) {
			const struct lcm_pane *pane = stack->panes[i];

			if (lcm_pane_is_up(pane) && lay(&composer, &pane->screen, pane))
				shown |= BIT(pane->number);
		}
		lay(&composer, ordinary, NULL);
	}
	note_changes(stack, shown);
	return shown ? &stack->glass : ordinary;
}

void lcm_stack_columns_of(const struct lcm_stack *stack, const struct lcm_pane *pane,
			  u64 columns[LCM_MAX_ROWS])
{
	unsigned int row, col;

	for (row = 0; row < LCM_MAX_ROWS; row++)
		for (columns[row] = 0, col = 0; col < LCM_MAX_COLS; col++)
			if (stack->sources[row][col].owner == pane->number + 1)
				columns[row] |= 1ULL << col;
}
