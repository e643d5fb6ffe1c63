/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The windows of one display: their order, their times, and the picture that they
 * make with the ordinary screen. The caller tells the time, and owns the memory.
 */
#ifndef LCM_STACK_H
#define LCM_STACK_H

#include "screen.h"

/**
 * struct lcm_pane - one window
 * @place: where it is, its level and its times
 * @expires_ms: when it goes idle, if it is not and has such a time
 * @turn_ends_ms: for the page whose turn it is, when it lets the next have one; else 0
 * @ticket: a page's place in the queue for turns; the lowest has the turn
 * @seen: a digest of its cells as they last left the glass
 * @number: its index in &lcm_stack.screens, which it keeps for life
 * @idle: it has expired, or has yet to be written to
 * @closed: its file has gone
 * @geometry: @screen's, which is the size of the window
 * @screen: its terminal
 */
struct lcm_pane {
	struct lcm_window place;
	u64 expires_ms;
	u64 turn_ends_ms;
	u64 ticket;
	u32 seen;
	u8 number;
	bool idle;
	bool closed;
	struct lcm_geometry geometry;
	struct lcm_screen screen;
};

/* A window's number plus 1, or 0 for the ordinary screen; and how far that screen is shifted. */
struct lcm_source {
	u8 owner;
	u8 shift;
};

/**
 * struct lcm_stack - the stage's state; starts as zeroes
 * @count: the entries in @panes
 * @panes: from the lowest to the topmost
 * @screens: theirs by number, with NULL between
 * @tickets: the last &lcm_pane.ticket given out
 * @shown: a bit for each number of which something is on the glass
 * @rearranged: the last composition changed @shown
 * @revealed: and so brought up a window with text that it had not shown before
 * @moved: for each row, the columns whose source the last composition changed
 * @sources: what each position shows
 * @glass: the result, while @shown is not 0
 */
struct lcm_stack {
	unsigned int count;
	struct lcm_pane *panes[LCM_MAX_WINDOWS];
	const struct lcm_screen *screens[LCM_MAX_WINDOWS];
	u64 tickets;
	unsigned int shown;
	bool rearranged;
	bool revealed;
	u64 moved[LCM_MAX_ROWS];
	struct lcm_source sources[LCM_MAX_ROWS][LCM_MAX_COLS];
	struct lcm_screen glass;
};

/* Whether it would show, if nothing covered it. */
static inline bool lcm_pane_is_up(const struct lcm_pane *pane)
{
	return !pane->idle && (!pane->place.page_ms || pane->turn_ends_ms);
}

/* Fills in the sizes that were left 0. Returns false if @place is not one for that glass. */
bool lcm_window_fit(struct lcm_window *place, const struct lcm_geometry *geometry);
/* @place fits, and @stack has room. The pane starts blank and idle. */
void lcm_stack_add(struct lcm_stack *stack, struct lcm_pane *pane, const struct lcm_window *place,
		   const struct lcm_screen *ordinary);
/* A program has changed the pane's screen, or written the same again. */
void lcm_stack_touch(struct lcm_stack *stack, struct lcm_pane *pane, u64 now_ms);
void lcm_stack_close(struct lcm_pane *pane);
/* Expires windows and turns pages. Returns when that is next due, or LCM_NEVER. */
u64 lcm_stack_update(struct lcm_stack *stack, u64 now_ms);
/* Takes out a pane that is closed and idle, and returns it; NULL if there is none. */
struct lcm_pane *lcm_stack_reap(struct lcm_stack *stack);

/* composer.c. Returns what the glass is to show, which is @ordinary if no window does. */
const struct lcm_screen *lcm_stack_compose(struct lcm_stack *stack,
					   const struct lcm_screen *ordinary);
/* For each row, the columns in which that window showed then. */
void lcm_stack_columns_of(const struct lcm_stack *stack, const struct lcm_pane *pane,
			  u64 columns[LCM_MAX_ROWS]);

#endif
