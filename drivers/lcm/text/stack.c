// SPDX-License-Identifier: GPL-2.0-only
/* Which windows there are, in what order, and whose time it is. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "stack.h"

bool lcm_window_fit(struct lcm_window *place, const struct lcm_geometry *geometry)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(place->reserved); i++)
		if (place->reserved[i])
			return false;
	if (place->row >= geometry->rows || place->col >= geometry->cols)
		return false;
	place->rows = place->rows ?: geometry->rows - place->row;
	place->cols = place->cols ?: geometry->cols - place->col;
	return place->rows <= geometry->rows - place->row &&
	       place->cols <= geometry->cols - place->col && place->level <= LCM_WINDOW_LEVEL_MAX &&
	       lcm_time_valid(place->expire_ms, LCM_WINDOW_MIN_MS, LCM_WINDOW_MAX_MS) &&
	       lcm_time_valid(place->page_ms, LCM_WINDOW_MIN_MS, LCM_WINDOW_MAX_MS);
}

/* Each row is a whole line, so that a display shift turns it like a ring. */
static void shape_pane(struct lcm_pane *pane, const struct lcm_geometry *glass)
{
	struct lcm_geometry *geometry = &pane->geometry;

	*geometry = *glass;
	geometry->rows = pane->place.rows;
	geometry->cols = pane->place.cols;
	geometry->line_cols = lcm_line_size(glass, glass->two_lines);
}

void lcm_stack_add(struct lcm_stack *stack, struct lcm_pane *pane, const struct lcm_window *place,
		   const struct lcm_screen *ordinary)
{
	unsigned int i;

	memset(pane, 0, sizeof(*pane));
	pane->place = *place;
	pane->idle = true;
	shape_pane(pane, ordinary->geometry);
	lcm_screen_init(&pane->screen, &pane->geometry, ordinary->panel);

	while (stack->screens[pane->number])
		pane->number++;
	stack->screens[pane->number] = &pane->screen;
	for (i = stack->count++; i && stack->panes[i - 1]->place.level > place->level; i--)
		stack->panes[i] = stack->panes[i - 1];
	stack->panes[i] = pane;
}

static void join_queue(struct lcm_stack *stack, struct lcm_pane *pane)
{
	pane->ticket = ++stack->tickets;
	pane->turn_ends_ms = 0;
}

void lcm_stack_touch(struct lcm_stack *stack, struct lcm_pane *pane, u64 now_ms)
{
	if (pane->idle)
		join_queue(stack, pane);
	if (pane->idle && pane->place.level >= LCM_WINDOW_NOTICE)
		pane->screen.panel->requests |= LCM_REQUEST_BELL;
	pane->idle = false;
	pane->expires_ms = pane->place.expire_ms ? now_ms + pane->place.expire_ms : LCM_NEVER;
}

void lcm_stack_close(struct lcm_pane *pane)
{
	pane->closed = true;
	pane->idle |= !pane->place.expire_ms;
}

/* The other page of that level that has waited longest, or NULL. */
static struct lcm_pane *first_rival(const struct lcm_stack *stack, const struct lcm_pane *page)
{
	struct lcm_pane *first = NULL;
	unsigned int i;

	for (i = 0; i < stack->count; i++) {
		struct lcm_pane *other = stack->panes[i];

		if (other != page && !other->idle && other->place.page_ms &&
		    other->place.level == page->place.level &&
		    (!first || other->ticket < first->ticket))
			first = other;
	}
	return first;
}

/* Returns when the page's turn ends, if it has the turn and another wants it. */
static u64 take_turns(struct lcm_stack *stack, struct lcm_pane *page, u64 now_ms)
{
	struct lcm_pane *rival = first_rival(stack, page);

	if (rival && rival->ticket < page->ticket)
		return LCM_NEVER;
	if (rival && page->turn_ends_ms && now_ms >= page->turn_ends_ms) {
		join_queue(stack, page);
		page = rival;
	}
	if (!page->turn_ends_ms)
		page->turn_ends_ms = now_ms + page->place.page_ms;
	return rival ? page->turn_ends_ms : LCM_NEVER;
}

u64 lcm_stack_update(struct lcm_stack *stack, u64 now_ms)
{
	u64 due_ms = LCM_NEVER;
	unsigned int i;

	for (i = 0; i < stack->count; i++)
		stack->panes[i]->idle |= now_ms >= stack->panes[i]->expires_ms;
	for (i = 0; i < stack->count; i++) {
		struct lcm_pane *pane = stack->panes[i];
		u64 turn_ms;

		if (pane->idle)
			continue;
		turn_ms = pane->place.page_ms ? take_turns(stack, pane, now_ms) : LCM_NEVER;
		due_ms = min(due_ms, turn_ms);
		due_ms = min(due_ms, pane->expires_ms);
	}
	return due_ms;
}

struct lcm_pane *lcm_stack_reap(struct lcm_stack *stack)
{
	unsigned int i;

	for (i = 0; i < stack->count; i++) {
		struct lcm_pane *pane = stack->panes[i];

		if (!pane->closed || !pane->idle)
			continue;
		stack->screens[pane->number] = NULL;
		stack->count--;
		memmove(&stack->panes[i], &stack->panes[i + 1], (stack->count - i) * sizeof(pane));
		return pane;
	}
	return NULL;
}
