// SPDX-License-Identifier: GPL-2.0-only
/* From the screens to a view of the glass, and what in that is news. */
#include <linux/kernel.h>

#include "scene.h"

void lcm_scene_init(struct lcm_scene *scene, const struct lcm_geometry *geometry, u32 *storage)
{
	lcm_panel_init(&scene->panel);
	lcm_screen_init(&scene->screen, geometry, &scene->panel);
	lcm_view_init(&scene->view, storage, geometry->rows * geometry->line_cols);
	scene->stack = NULL;
	scene->glass = &scene->screen;
}

/* A window that goes, or a page that comes round unchanged, brings none. */
static unsigned int news_in(const struct lcm_scene *scene, const struct lcm_pane *written)
{
	const struct lcm_stack *stack = scene->stack;

	if (!scene->view.changed || (stack && stack->rearranged && !stack->revealed))
		return 0;
	return written && written->place.level >= LCM_WINDOW_NOTICE ? LCM_REQUEST_BELL :
								       LCM_REQUEST_NEWS;
}

u64 lcm_scene_update(struct lcm_scene *scene, struct lcm_screen *written, u64 now_ms,
		     enum lcm_motion motion)
{
	struct lcm_pane *pane = lcm_scene_pane(scene, written);
	struct lcm_stack *stack = scene->stack;
	bool was_asleep = scene->panel.asleep, settled = false;
	u64 due_ms = LCM_NEVER, panel_ms;

	if (stack) {
		if (pane)
			lcm_stack_touch(stack, pane, now_ms);
		due_ms = lcm_stack_update(stack, now_ms);
		scene->glass = lcm_stack_compose(stack, &scene->screen);
		/* Text lingers only in its own screen, and in the place where it was erased. */
		settled = lcm_view_settle(&scene->view, scene->glass, stack->moved);
	}
	lcm_view_update(&scene->view, scene->glass, now_ms, motion);
	scene->view.changed |= settled;
	scene->panel.requests |= news_in(scene, pane);
	panel_ms = lcm_panel_update(&scene->panel, now_ms);
	/* Cells blink only while the dots show. */
	if (scene->panel.asleep != was_asleep && scene->panel.dots_sleep)
		lcm_view_update(&scene->view, scene->glass, now_ms, motion);

	due_ms = min(due_ms, panel_ms);
	return scene->view.wait_ms ? min(due_ms, now_ms + scene->view.wait_ms) : due_ms;
}

enum lcm_motion lcm_scene_settle(struct lcm_scene *scene, struct lcm_screen *screen)
{
	struct lcm_pane *pane = lcm_scene_pane(scene, screen);
	u64 columns[LCM_MAX_ROWS];

	if (!pane)
		return LCM_SETTLED;
	lcm_stack_columns_of(scene->stack, pane, columns);
	if (lcm_view_settle(&scene->view, scene->glass, columns))
		scene->panel.requests |= LCM_REQUEST_NEWS;
	return LCM_MOVING;
}

void lcm_scene_end(struct lcm_scene *scene)
{
	unsigned int i;

	for (i = 0; scene->stack && i < scene->stack->count; i++)
		scene->stack->panes[i]->idle = true;
	scene->panel.sleep_after_ms = 0;
	if (scene->panel.flash_ends_ms)
		scene->panel.requests |= LCM_REQUEST_BACKLIGHT;
	scene->panel.flash_ends_ms = 0;
}
