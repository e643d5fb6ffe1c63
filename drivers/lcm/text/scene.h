/* SPDX-License-Identifier: GPL-2.0-only */
/* All that programs have put on one display, and how it looks at one moment. */
#ifndef LCM_SCENE_H
#define LCM_SCENE_H

#include <linux/kernel.h>

#include "stack.h"
#include "view.h"

/**
 * struct lcm_scene - the stages of text/, joined
 * @panel: what its screens share
 * @screen: the ordinary screen, on which a file that is no window writes
 * @stack: the windows; NULL until its owner has needed one
 * @glass: what is to show: @screen, or what @stack has made of it
 * @view: how that looks just now
 */
struct lcm_scene {
	struct lcm_panel panel;
	struct lcm_screen screen;
	struct lcm_stack *stack;
	const struct lcm_screen *glass;
	struct lcm_view view;
};

/* The window whose screen that is; NULL for the ordinary one, or for NULL. */
static inline struct lcm_pane *lcm_scene_pane(struct lcm_scene *scene, struct lcm_screen *screen)
{
	return screen && screen != &scene->screen ? container_of(screen, struct lcm_pane, screen) :
						    NULL;
}

/* @storage is for the view, as lcm_view_init() wants it. */
void lcm_scene_init(struct lcm_scene *scene, const struct lcm_geometry *geometry, u32 *storage);
/*
 * Brings @glass, @view and the panel's sleep up to date. @written is the screen that a program
 * has just changed, or NULL. Returns when they will next change by themselves, or LCM_NEVER.
 */
u64 lcm_scene_update(struct lcm_scene *scene, struct lcm_screen *written, u64 now_ms,
		     enum lcm_motion motion);
/* Has the next update, in the motion returned, end the lingering in that window, or else all. */
enum lcm_motion lcm_scene_settle(struct lcm_scene *scene, struct lcm_screen *screen);
/* Has the next update leave the ordinary screen, and the lights as the user set them. */
void lcm_scene_end(struct lcm_scene *scene);

#endif
