// SPDX-License-Identifier: GPL-2.0-only
/* Lazy erasing and blinking. */
#include <linux/kernel.h>

#include "view.h"

void lcm_view_init(struct lcm_view *view, u32 *storage, unsigned int count)
{
	*view = (struct lcm_view){ .cells = storage, .erased_ms = (u16 *)(storage + count) };
}

static u32 layout_of(const struct lcm_screen *screen)
{
	return screen->shift << 3 | screen->two_lines << 2 | screen->tall_font << 1 |
	       screen->display_on;
}

static bool is_blank(u32 cell)
{
	return (cell & ~LCM_ATTR_BLINK) == ' ';
}

static void change_within(struct lcm_view *view, unsigned int ms)
{
	if (!view->wait_ms || ms < view->wait_ms)
		view->wait_ms = ms;
}

/* Each cell keeps its own time, so later erasures neither prolong nor cut short its stay. */
static u32 linger(struct lcm_view *view, unsigned int index, u32 now_ms)
{
	u32 cell = view->cells[index];
	u16 age_ms;

	if (!(cell & LCM_CELL_LINGERS))
		view->erased_ms[index] = now_ms;
	age_ms = now_ms - view->erased_ms[index];
	if (age_ms >= LCM_LINGER_MS)
		return ' ';
	view->lingering = true;
	change_within(view, LCM_LINGER_MS - age_ms);
	return (cell & ~LCM_CELL_NEW) | LCM_CELL_LINGERS;
}

static void blink(struct lcm_view *view, bool blinking, u32 now_ms)
{
	u32 elapsed_ms;

	if (!view->blinking)
		view->blink_start_ms = now_ms;
	elapsed_ms = now_ms - view->blink_start_ms;
	view->blinking = blinking;
	view->dark = blinking && elapsed_ms / LCM_BLINK_MS % 2;
	if (blinking)
		change_within(view, LCM_BLINK_MS - elapsed_ms % LCM_BLINK_MS);
}

void lcm_view_update(struct lcm_view *view, const struct lcm_screen *screen, u32 now_ms,
		     enum lcm_motion motion)
{
	unsigned int count = screen->geometry->rows * screen->geometry->line_cols, i;
	/* Old text must not turn up in a new place, or as the display comes on. */
	bool lazy = motion == LCM_MOVING && screen->display_on && view->layout == layout_of(screen);
	u32 all = 0;

	view->layout = layout_of(screen);
	view->lingering = false;
	view->changed = false;
	view->wait_ms = 0;
	for (i = 0; i < count; i++) {
		u32 shown = view->cells[i] & (LCM_CHAR_MASK | LCM_ATTR_ALL);
		u32 cell = screen->cells[i];

		if (!is_blank(cell)) {
			cell |= cell != shown ? LCM_CELL_NEW : 0;
		} else if (shown == ' ') {
			cell = ' ';
		} else {
			cell = lazy ? linger(view, i, now_ms) : ' ';
			view->changed |= cell == ' ';
		}
		view->cells[i] = cell;
		all |= cell;
	}
	view->changed |= all & LCM_CELL_NEW;
	blink(view, all & LCM_ATTR_BLINK && motion != LCM_STILL && lcm_screen_dots_show(screen),
	      now_ms);
}

bool lcm_view_settle(struct lcm_view *view, const struct lcm_screen *screen,
		     const u64 columns[LCM_MAX_ROWS])
{
	bool changed = false;
	unsigned int row, i;
	u64 rest;

	for (row = 0; row < screen->geometry->rows; row++) {
		i = row * screen->geometry->line_cols;
		for (rest = columns[row]; rest; rest >>= 1, i++) {
			if (!(rest & 1) || !is_blank(screen->cells[i]))
				continue;
			changed |= view->cells[i] != ' ';
			view->cells[i] = ' ';
		}
	}
	return changed;
}
