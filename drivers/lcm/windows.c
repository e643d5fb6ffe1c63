// SPDX-License-Identifier: GPL-2.0-only
/* A display's windows, and whose they are. */

#include <linux/cred.h>
#include <linux/pid.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>

#include "windows.h"

struct lcm_owned_pane {
	struct lcm_pane pane;
	struct pid *pid;
	kuid_t uid;
	char name[TASK_COMM_LEN];
};

static struct lcm_owned_pane *to_owned(struct lcm_pane *pane)
{
	return container_of(pane, struct lcm_owned_pane, pane);
}

struct lcm_screen *lcm_windows_open(struct lcm_stack **stack, struct lcm_window *place,
				    const struct lcm_screen *ordinary)
{
	struct lcm_owned_pane *owned;

	if (!lcm_window_fit(place, ordinary->geometry))
		return ERR_PTR(-EINVAL);
	if (!*stack)
		*stack = kzalloc(sizeof(**stack), GFP_KERNEL);
	if (!*stack)
		return ERR_PTR(-ENOMEM);
	if ((*stack)->count == LCM_MAX_WINDOWS)
		return ERR_PTR(-ENOSPC);
	owned = kzalloc(sizeof(*owned), GFP_KERNEL);
	if (!owned)
		return ERR_PTR(-ENOMEM);

	owned->pid = get_pid(task_tgid(current));
	owned->uid = current_uid();
	get_task_comm(owned->name, current->group_leader);
	lcm_stack_add(*stack, &owned->pane, place, ordinary);
	return &owned->pane.screen;
}

void lcm_windows_dismiss(struct lcm_stack *stack)
{
	unsigned int i;

	for (i = 0; stack && i < stack->count; i++)
		stack->panes[i]->idle |= stack->panes[i]->closed;
}

static void lcm_pane_free(struct lcm_pane *pane)
{
	put_pid(to_owned(pane)->pid);
	kfree(to_owned(pane));
}

void lcm_windows_reap(struct lcm_stack *stack)
{
	struct lcm_pane *pane;

	while (stack && (pane = lcm_stack_reap(stack)))
		lcm_pane_free(pane);
}

void lcm_windows_list(const struct lcm_stack *stack, struct lcm_window_list *list)
{
	for (; stack && list->count < stack->count; list->count++) {
		struct lcm_window_status *status = &list->windows[list->count];
		struct lcm_pane *pane = stack->panes[list->count];
		const struct lcm_owned_pane *owned = to_owned(pane);

		status->window = pane->place;
		status->state = (stack->shown & BIT(pane->number) ? LCM_WINDOW_SHOWN : 0) |
				(pane->idle ? LCM_WINDOW_IDLE : 0) |
				(pane->closed ? LCM_WINDOW_CLOSED : 0);
		status->pid = pid_vnr(owned->pid);
		status->uid = from_kuid_munged(current_user_ns(), owned->uid);
		/* A container learns no names from outside. */
		if (status->pid)
			strscpy(status->name, owned->name, sizeof(status->name));
	}
}

void lcm_windows_free(struct lcm_stack *stack)
{
	while (stack && stack->count)
		lcm_pane_free(stack->panes[--stack->count]);
	kfree(stack);
}
