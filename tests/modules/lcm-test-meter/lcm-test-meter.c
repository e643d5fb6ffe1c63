// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the benchmark cannot see from userspace, for a guest with one CPU.
 * In debugfs, under lcm-test-meter:
 *
 *   busy_us   time since boot less idle time
 *   probe_ns  write a period to start a timer interrupt that notes how late it
 *             is, or 0 to stop it; read the worst lateness since it started
 */

#include <linux/debugfs.h>
#include <linux/hrtimer.h>
#include <linux/kernel_stat.h>
#include <linux/module.h>
#include <linux/tick.h>

#include "../../../drivers/lcm/compat.h"

static struct dentry *directory;
static struct hrtimer probe;
static u64 period_ns, worst_ns;

static int busy_get(void *unused, u64 *value)
{
	*value = ktime_to_us(ktime_get()) - get_cpu_idle_time_us(0, NULL);
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(busy_fops, busy_get, NULL, "%llu\n");

static enum hrtimer_restart probe_fire(struct hrtimer *timer)
{
	ktime_t now = ktime_get();

	worst_ns = max_t(s64, worst_ns, ktime_sub(now, hrtimer_get_expires(timer)));
	hrtimer_set_expires(timer, ktime_add_ns(now, period_ns));
	return HRTIMER_RESTART;
}

static int probe_get(void *unused, u64 *value)
{
	*value = worst_ns;
	return 0;
}

static int probe_set(void *unused, u64 value)
{
	hrtimer_cancel(&probe);
	if (value) {
		period_ns = value;
		worst_ns = 0;
		hrtimer_start(&probe, ktime_add_ns(ktime_get(), value), HRTIMER_MODE_ABS_HARD);
	}
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(probe_fops, probe_get, probe_set, "%llu\n");

static int __init meter_init(void)
{
	hrtimer_setup(&probe, probe_fire, CLOCK_MONOTONIC, HRTIMER_MODE_ABS_HARD);
	directory = debugfs_create_dir("lcm-test-meter", NULL);
	debugfs_create_file_unsafe("busy_us", 0400, directory, NULL, &busy_fops);
	debugfs_create_file_unsafe("probe_ns", 0600, directory, NULL, &probe_fops);
	return 0;
}
module_init(meter_init);

static void __exit meter_exit(void)
{
	debugfs_remove(directory);
	hrtimer_cancel(&probe);
}
module_exit(meter_exit);

MODULE_AUTHOR("The lcm project");
MODULE_DESCRIPTION("CPU time and interrupt latency for the lcm benchmark");
MODULE_LICENSE("GPL");
