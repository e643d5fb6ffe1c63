// SPDX-License-Identifier: GPL-2.0-only
/*
 * Shows a kernel panic on the displays that can be driven then. Every other CPU
 * has been stopped and none will run again, so this takes no lock, and starts
 * afresh whatever it finds half done.
 *
 * A GPIO chip's own lock can only be waited for, and a stopped CPU may hold it. So the
 * painting comes in panic_blink(), after the log has been saved and the consoles flushed,
 * and by default only if the kernel is going to wait for ever anyway.
 */

#include <linux/module.h>
#include <linux/panic.h>
#include <linux/panic_notifier.h>
#include <linux/rculist.h>

#include "bus/clock.h"
#include "panic.h"
#include "text/terminal.h"

/* For all displays together. The promise is 100 ms, and one round may overrun. */
#define LCM_PANIC_NS		(90 * NSEC_PER_MSEC)
/* With fewer cells than this, the heading is cut down. */
#define LCM_PANIC_ROOMY		32

static bool show_panic = true, show_always;

static int lcm_show_panic_set(const char *text, const struct kernel_param *parameter)
{
	bool always = text && sysfs_streq(text, "always");
	int ret = param_set_bool(always ? "Y" : text, parameter);

	if (!ret)
		show_always = always;
	return ret;
}

static int lcm_show_panic_get(char *text, const struct kernel_param *parameter)
{
	return show_always ? sprintf(text, "always\n") : param_get_bool(text, parameter);
}

static const struct kernel_param_ops lcm_show_panic_ops = {
	.flags = KERNEL_PARAM_OPS_FL_NOARG,
	.set = lcm_show_panic_set,
	.get = lcm_show_panic_get,
};

module_param_cb(show_panic, &lcm_show_panic_ops, &show_panic, 0644);
MODULE_PARM_DESC(show_panic,
		 "Show a kernel panic: Y (default) unless the kernel will reboot, N, or always");

/**
 * struct lcm_panic - one display's part in a panic
 * @link: in lcm_panics
 * @display: the display
 * @due_ns: when its next step may go, in time spent waiting; U64_MAX if there is none
 */
struct lcm_panic {
	struct list_head link;
	struct lcm_display *display;
	u64 due_ns;
};

static DEFINE_MUTEX(lcm_panics_lock);	/* guards changes to lcm_panics */
static LIST_HEAD(lcm_panics);

/* What the notifier leaves for the first blink. */
static const char *lcm_panic_reason;
static long (*lcm_other_blink)(int state);
static bool lcm_reboot_put_off;

static void lcm_panic_print(struct lcm_screen *screen, const char *reason)
{
	unsigned int cells = screen->geometry->rows * screen->geometry->cols, length, i;
	char text[LCM_MAX_ROWS * LCM_MAX_COLS + 1];
	struct lcm_terminal terminal = {};

	length = scnprintf(text, cells + 1, "%s: %s",
			   cells < LCM_PANIC_ROOMY ? "Panic" : "Kernel panic", reason);
	for (i = 0; i < length; i++)
		if ((u8)text[i] < ' ')
			text[i] = ' ';
	lcm_terminal_write(&terminal, screen, text, length);
}

static bool lcm_panic_seize(struct lcm_display *display, const char *reason)
{
	struct lcm_scene *scene = &display->scene;
	u8 contrast = scene->panel.contrast;
	struct lcm_bus *bus = display->bus;

	if (!display->powered || !bus->ops->seize || !bus->ops->seize(bus))
		return false;
	lcm_panel_init(&scene->panel);
	scene->panel.contrast = contrast;
	lcm_screen_init(&scene->screen, &display->config.geometry, &scene->panel);
	lcm_panic_print(&scene->screen, reason);
	memset(&display->renderer, 0, sizeof(display->renderer));
	lcm_render_frame(&display->renderer, &scene->screen);
	lcm_engine_seize(&display->engine, &display->renderer.frame);
	lcm_lights_panic(&display->lights);
	return true;
}

/* Gives each display that is due a step. Returns when the next one is. */
static u64 lcm_panic_round(u64 now_ns)
{
	struct lcm_panic *entry;
	u64 next_ns = U64_MAX;

	list_for_each_entry(entry, &lcm_panics, link) {
		if (entry->due_ns <= now_ns) {
			s64 wait_ns = lcm_engine_step_seized(&entry->display->engine);

			entry->due_ns = wait_ns < 0 ? U64_MAX : now_ns + wait_ns;
		}
		next_ns = min(next_ns, entry->due_ns);
	}
	return next_ns;
}

/* Returns how long it took, in nanoseconds. */
static u64 lcm_panic_paint(const char *reason)
{
	/* This clock takes no lock, but it may stand still: so the waits are added up too. */
	u64 start_ns = ktime_get_mono_fast_ns(), waited_ns = 0, next_ns, spent_ns;
	struct lcm_panic *entry;

	list_for_each_entry(entry, &lcm_panics, link)
		entry->due_ns = lcm_panic_seize(entry->display, reason) ? 0 : U64_MAX;
	for (;;) {
		next_ns = lcm_panic_round(waited_ns);
		spent_ns = max(ktime_get_mono_fast_ns() - start_ns, waited_ns);
		if (next_ns == U64_MAX || spent_ns + next_ns - waited_ns > LCM_PANIC_NS)
			return spent_ns;
		lcm_spin_blind(next_ns - waited_ns);
		waited_ns = next_ns;
	}
}

/* Called five times a second. The kernel takes the milliseconds returned off its countdown. */
static long lcm_panic_blink(int state)
{
	long waited_ms = lcm_other_blink ? lcm_other_blink(state) : 0;
	const char *reason = lcm_panic_reason;
	unsigned long flags;

	if (!reason)
		return waited_ms;
	lcm_panic_reason = NULL;
	if (lcm_reboot_put_off)
		panic_timeout = -1;
	/* If there is to be no reboot, interrupts are on again. */
	local_irq_save(flags);
	waited_ms += div_u64(lcm_panic_paint(reason), NSEC_PER_MSEC);
	local_irq_restore(flags);
	return waited_ms;
}

static bool lcm_panic_is_wanted(void)
{
	if (!show_panic || list_empty(&lcm_panics))
		return false;
	/* A CPU that would not stop has interrupts off, as it would inside a chip's lock. */
	return !panic_timeout || (show_always && num_online_cpus() == 1);
}

/*
 * Others overwrite or clear panic_blink as they are loaded and unloaded, and call no
 * predecessor. Only now is it settled, and there is never a need to give it back.
 */
static int lcm_panic_notify(struct notifier_block *block, unsigned long event, void *reason)
{
	struct lcm_panic *entry;
	static bool entered;

	/* A crash in the painting panics again. */
	if (entered || !lcm_panic_is_wanted())
		return NOTIFY_DONE;
	entered = true;
	/* Timers can fire before the first blink, and would wait for a stopped CPU's lock. */
	list_for_each_entry(entry, &lcm_panics, link)
		entry->display->engine.seized = true;
	lcm_panic_reason = reason;
	lcm_other_blink = panic_blink;
	panic_blink = lcm_panic_blink;
	/* An immediate reboot has no blink. */
	lcm_reboot_put_off = panic_timeout < 0;
	if (lcm_reboot_put_off)
		panic_timeout = 1;
	return NOTIFY_DONE;
}

/* Late, since other notifiers may set panic_timeout. */
static struct notifier_block lcm_panic_block = {
	.notifier_call = lcm_panic_notify,
	.priority = INT_MIN + 1,
};

/* The RCU calls keep the list walkable at every instant. No reader outlasts one. */
static void lcm_panic_remove(void *link)
{
	mutex_lock(&lcm_panics_lock);
	list_del_rcu(link);
	mutex_unlock(&lcm_panics_lock);
}

int lcm_panic_add(struct lcm_display *display)
{
	struct device *parent = display->dev.parent;
	struct lcm_panic *entry = devm_kzalloc(parent, sizeof(*entry), GFP_KERNEL);

	if (!entry)
		return -ENOMEM;
	entry->display = display;
	mutex_lock(&lcm_panics_lock);
	list_add_tail_rcu(&entry->link, &lcm_panics);
	mutex_unlock(&lcm_panics_lock);
	return devm_add_action_or_reset(parent, lcm_panic_remove, &entry->link);
}

void __init lcm_panic_module_init(void)
{
	atomic_notifier_chain_register(&panic_notifier_list, &lcm_panic_block);
}

void lcm_panic_module_exit(void)
{
	atomic_notifier_chain_unregister(&panic_notifier_list, &lcm_panic_block);
}
