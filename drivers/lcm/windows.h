/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's windows, and whose they are. A stack is NULL until it has had a window. */
#ifndef LCM_WINDOWS_H
#define LCM_WINDOWS_H

#include "text/stack.h"

/* These need the display's lock. The first makes *@stack if need be, and gives a screen. */
struct lcm_screen *lcm_windows_open(struct lcm_stack **stack, struct lcm_window *place,
				    const struct lcm_screen *ordinary);
/* Has those whose files are closed go at the next update. */
void lcm_windows_dismiss(struct lcm_stack *stack);
/* Frees those that have gone. */
void lcm_windows_reap(struct lcm_stack *stack);
/* @list starts as zeroes. */
void lcm_windows_list(const struct lcm_stack *stack, struct lcm_window_list *list);

/* Once no file is open. */
void lcm_windows_free(struct lcm_stack *stack);

#endif
