/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The screen as it is to look at one moment: erased cells linger in case they
 * are written again, and blinking ones come and go. The caller tells the time.
 */
#ifndef LCM_VIEW_H
#define LCM_VIEW_H

#include "screen.h"

#define LCM_LINGER_MS		20
/* Lit for this long, then dark for as long. */
#define LCM_BLINK_MS		500

/* Beside a cell's character and attributes. */
#define LCM_CELL_LINGERS	0x10000000	/* on the screen it is blank by now */
#define LCM_CELL_NEW		0x20000000	/* the last view had something else there */

enum lcm_motion {
	LCM_MOVING,
	LCM_SETTLED,	/* no cell lingers */
	LCM_STILL,	/* nor blinks, so the picture may stay for good */
};

/**
 * struct lcm_view - the stage's state
 * @cells: as &lcm_screen.cells, with LCM_CELL_* added
 * @erased_ms: when each lingering cell was erased, to 16 bits
 * @blink_start_ms: when the blinking began
 * @layout: the modes that decide where and whether a cell shows
 * @wait_ms: how long until the view changes by itself, or 0 if it will not
 * @changed: the last update changed some cell, other than by blinking
 * @lingering: some cell lingers
 * @blinking: some cell blinks
 * @dark: and is blank just now
 */
struct lcm_view {
	u32 *cells;
	u16 *erased_ms;
	u32 blink_start_ms;
	u32 layout;
	unsigned int wait_ms;
	bool changed;
	bool lingering;
	bool blinking;
	bool dark;
};

#define LCM_VIEW_CELL_SIZE	(sizeof(u32) + sizeof(u16))

/* @storage is zeroed, has LCM_VIEW_CELL_SIZE for each of @count cells, and becomes @view->cells. */
void lcm_view_init(struct lcm_view *view, u32 *storage, unsigned int count);
void lcm_view_update(struct lcm_view *view, const struct lcm_screen *screen, u32 now_ms,
		     enum lcm_motion motion);
/* Before an update: nothing is to linger in those columns. Returns whether something would. */
bool lcm_view_settle(struct lcm_view *view, const struct lcm_screen *screen,
		     const u64 columns[LCM_MAX_ROWS]);

#endif
