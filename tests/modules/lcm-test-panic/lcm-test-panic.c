// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panics from a hard interrupt, prints how long the first blink took, and restarts a
 * kernel that would wait for ever. In debugfs, under lcm-test-panic:
 *
 *   after_us     write a delay to set it off, on the writer's CPU
 *   base         the number of a GPIO chip's first line
 *   mask, match  after the delay, wait until those of its lines have these levels
 *   linger_ms    write a time to panic at once from the writer, and restart that long after
 *                the first blink. If the lines match meanwhile, the machine hangs.
 *   late_pulse   write a line to panic at once on CPU 0, while CPU 1 pulses that line
 *   unsuppress   the address of suppress_printk, which is not exported
 *   flush        the address of console_flush_on_panic(), likewise
 */

#include <linux/bitops.h>
#include <linux/console.h>
#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/module.h>
#include <linux/panic_notifier.h>
#include <linux/reboot.h>
#include <linux/smp.h>

#include "../../../drivers/lcm/compat.h"

/* The pause between looks varies, so that they do not keep step with a display's timer. */
#define LEAST_PAUSE_NS	4000
#define PAUSE_STEP_NS	137
#define PAUSE_STEPS	64

static char *reason = "the test asked for it";
module_param(reason, charp, 0644);
MODULE_PARM_DESC(reason, "The panic's message");

static bool blinks = true;
module_param(blinks, bool, 0444);
MODULE_PARM_DESC(blinks, "Set panic_blink, as loading i8042 does; else clear it, as unloading does");

static struct dentry *directory;
static struct hrtimer trigger;
static unsigned long mask, match, unsuppress, flush;
static u32 base;
static u64 linger_ms;
static ktime_t restart_at;
static long (*timed_blink)(int state);

static bool lines_match(void)
{
	unsigned int line;

	for_each_set_bit(line, &mask, BITS_PER_LONG)
		if (gpiod_get_raw_value(gpio_to_desc(base + line)) != test_bit(line, &match))
			return false;
	return true;
}

static enum hrtimer_restart trigger_fire(struct hrtimer *timer)
{
	static unsigned int looks;
	unsigned int pause_ns = LEAST_PAUSE_NS + looks++ % PAUSE_STEPS * PAUSE_STEP_NS;

	if (lines_match() && restart_at)
		return HRTIMER_NORESTART;
	if (lines_match())
		panic("%s", reason);
	if (restart_at && ktime_after(ktime_get(), restart_at))
		emergency_restart();
	hrtimer_set_expires(timer, ktime_add_ns(ktime_get(), pause_ns));
	return HRTIMER_RESTART;
}

static int after_set(void *unused, u64 us)
{
	hrtimer_start(&trigger, ktime_add_us(ktime_get(), us), HRTIMER_MODE_ABS_PINNED_HARD);
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(after_fops, NULL, after_set, "%llu\n");

static int linger_set(void *unused, u64 ms)
{
	linger_ms = ms;
	panic("%s", reason);
}
DEFINE_DEBUGFS_ATTRIBUTE(linger_fops, NULL, linger_set, "%llu\n");

/* With interrupts off, so that it is still running when the other CPU has panicked. */
static void pulse_late(void *line)
{
	while (!READ_ONCE(oops_in_progress))
		cpu_relax();
	gpiod_set_raw_value(line, 1);
	udelay(2);
	gpiod_set_raw_value(line, 0);
}

static int late_pulse_set(void *unused, u64 line)
{
	get_cpu();
	smp_call_function_single(1, pulse_late, gpio_to_desc(base + line), false);
	panic("%s", reason);
}
DEFINE_DEBUGFS_ATTRIBUTE(late_pulse_fops, NULL, late_pulse_set, "%llu\n");

static long own_blink(int state)
{
	pr_emerg("the other driver blinks: %d\n", state);
	return 0;
}

static long time_blink(int state)
{
	ktime_t start = ktime_get();
	long waited_ms;

	if (unsuppress)
		*(int *)unsuppress = 0;
	waited_ms = timed_blink ? timed_blink(state) : 0;
	pr_emerg("the blink took %lld us, and reported %ld ms\n",
		 ktime_us_delta(ktime_get(), start), waited_ms);
	if (!panic_timeout && !linger_ms)
		emergency_restart();
	if (linger_ms && !restart_at) {
		restart_at = ktime_add_ms(ktime_get(), linger_ms);
		after_set(NULL, 0);
	}
	/* The countdown would spin, which is slow to emulate. */
	return waited_ms + max(panic_timeout, 0) * MSEC_PER_SEC;
}

static int wrap_blink(struct notifier_block *block, unsigned long event, void *message)
{
	timed_blink = panic_blink;
	panic_blink = time_blink;
	return NOTIFY_DONE;
}

/* After the driver's. */
static struct notifier_block last = { .notifier_call = wrap_blink, .priority = INT_MIN };

/* With PREEMPT_RT, what is logged in a panic may reach the console only when it is flushed. */
static int flush_console(struct notifier_block *block, unsigned long mode, void *command)
{
	if (flush)
		((typeof(console_flush_on_panic) *)flush)(CONSOLE_FLUSH_PENDING);
	return NOTIFY_DONE;
}

/* After the simulator's report. */
static struct notifier_block restart = { .notifier_call = flush_console, .priority = INT_MAX - 1 };

static int __init trigger_init(void)
{
	hrtimer_setup(&trigger, trigger_fire, CLOCK_MONOTONIC, HRTIMER_MODE_ABS_PINNED_HARD);
	panic_blink = blinks ? own_blink : NULL;
	atomic_notifier_chain_register(&panic_notifier_list, &last);
	register_restart_handler(&restart);
	directory = debugfs_create_dir("lcm-test-panic", NULL);
	debugfs_create_u32("base", 0600, directory, &base);
	debugfs_create_ulong("mask", 0600, directory, &mask);
	debugfs_create_ulong("match", 0600, directory, &match);
	debugfs_create_ulong("flush", 0600, directory, &flush);
	debugfs_create_ulong("unsuppress", 0600, directory, &unsuppress);
	debugfs_create_file_unsafe("late_pulse", 0200, directory, NULL, &late_pulse_fops);
	debugfs_create_file_unsafe("after_us", 0200, directory, NULL, &after_fops);
	debugfs_create_file_unsafe("linger_ms", 0200, directory, NULL, &linger_fops);
	return 0;
}
module_init(trigger_init);

static void __exit trigger_exit(void)
{
	debugfs_remove(directory);
	hrtimer_cancel(&trigger);
	atomic_notifier_chain_unregister(&panic_notifier_list, &last);
	unregister_restart_handler(&restart);
	panic_blink = NULL;
}
module_exit(trigger_exit);

MODULE_AUTHOR("The lcm project");
MODULE_DESCRIPTION("Panics from an interrupt for the tests of lcm");
MODULE_LICENSE("GPL");
