// SPDX-License-Identifier: GPL-2.0-only
/* Prints the figures of docs/performance.md, and their targets. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench.h"
#include "system.h"

#define LIMIT_US	(81 * 37.0)
#define CELLS		80
#define MANY		8
#define MEGABYTE	1000000

#define LCM(sim, node)		(&(struct contender){ &lcm_method, sim, node })
#define KERNEL(sim, node)	(&(struct contender){ &kernel_method, sim, node })
#define GPIOD(sim, us)		(&(struct contender){ &gpiod_method, sim, NULL, us })

#define I2C_LOOP(sim, node)	(&(struct contender){ &i2c_method, sim, node })

static double worst_latency;

static struct result row_of(const char *work, struct contender *contenders, int count,
			    enum change change)
{
	struct result result = measure(contenders, count, change);

	printf("| %-27s | %-8s | %9.0f | %9.1f | %9.0f | %5.0f | %5.1f |\n", work,
	       contenders->method->name, result.glass, result.write, result.cpu, result.calls,
	       result.worst_latency);
	if (contenders->method == &lcm_method && result.worst_latency > worst_latency)
		worst_latency = result.worst_latency;
	return result;
}

static struct result row(const char *work, struct contender *contender, enum change change)
{
	return row_of(work, contender, 1, change);
}

static void target(const char *what, double value, char relation, double bound)
{
	printf("| %-44s | %8.3f | %s %-5g | %-6s |\n", what, value,
	       relation == '>' ? "at least" : "at most ", bound,
	       (relation == '>' ? value >= bound : value <= bound) ? "met" : "MISSED");
}

/* CPU for one write() of that many bytes of scrolling text, until the glass has it. */
static double flood_cpu(size_t size)
{
	struct display *display = display_start("direct_off", "direct");
	const char *last = pattern_text(0, 4, 20);
	char *text = malloc(size + 1);
	double cpu;
	size_t i;

	for (i = 0; i < size; i++)
		text[i] = i % 16 == 15 ? '\n' : 'a' + i % 23;
	sprintf(text + size - strlen(last) - 1, "\n%s", last);
	cpu = -cpu_us();
	display_write(display, text);
	fsync(display->fd);
	cpu += cpu_us();
	errno = EIO;
	if (strcmp(display_glass(display), last) || sim_violations("direct"))
		give_up("a long write broke a rule or shows the wrong text");
	display_stop(display);
	free(text);
	return cpu;
}

/* Pending timers of the driver's, plus its GPIO calls in an idle minute. */
static int idle_activity(void)
{
	struct display *display = display_start("direct_off", "direct");
	int activity;

	sleep_ms(60000);
	activity = sim_counter("direct", "gpio_calls") +
		   !!strstr(file_read("/proc/timer_list"), "lcm_");
	display_stop(display);
	return activity;
}

static double kib_per_display(struct contender *many)
{
	long bytes;
	int i;

	slab_bytes();
	bytes = -slab_bytes();
	for (i = 0; i < MANY; i++)
		lcm_method.start(&many[i]);
	bytes += slab_bytes();
	for (i = 0; i < MANY; i++)
		lcm_method.stop(&many[i]);
	return bytes / 1024.0 / MANY;
}

int main(void)
{
	struct result kernel, safe, tuned, reading, kernel_one, one, kernel_slow, slow;
	struct result wide, dual, eight, i2c_loop, pcf, mcp, pcf_fast, mcp_fast, pcf_one;
	struct contender many[MANY] = {};
	struct sharing sharing;
	double longest_wait = 0, late, russian;
	int i;

	setlinebuf(stdout);
	if (system("modprobe hd44780 && modprobe lcm-test-meter"))
		give_up("cannot load the modules");
	for (i = 0; i < MANY; i++) {
		many[i].method = &lcm_method;
		if (asprintf((char **)&many[i].node, "many%d", i) < 0 ||
		    asprintf((char **)&many[i].sim, "many%d_sim", i) < 0)
			give_up("cannot name the displays");
	}

	puts("Times are in microseconds.\n");
	printf("| %-27s | %-8s | %9s | %9s | %9s | %5s | %5s |\n",
	       "work", "driver", "to glass", "write()", "CPU", "calls", "late");
	puts("| --- | --- | --: | --: | --: | --: | --: |");
	kernel = row("80 cells", KERNEL("direct", "direct_kernel"), ALL_CELLS);
	row("80 cells", GPIOD("direct", 100), ALL_CELLS);
	safe = row("80 cells", LCM("direct", "direct_safe"), ALL_CELLS);
	row("80 cells, repair off", LCM("direct", "direct_off"), ALL_CELLS);
	row("80 cells, 37 us", GPIOD("direct", 37), ALL_CELLS);
	tuned = row("80 cells, 37 us, repair off", LCM("direct", "direct_tuned"), ALL_CELLS);
	reading = row("80 cells, read-back", LCM("direct", "direct_read"), ALL_CELLS);
	russian = russian_row("direct_safe", "direct");
	kernel_one = row("a frame, one cell differs", KERNEL("direct", "direct_kernel"), ONE_CELL);
	row("a frame, one cell differs", GPIOD("direct", 100), ONE_CELL);
	one = row("a frame, one cell differs", LCM("direct", "direct_safe"), ONE_CELL);
	kernel_slow = row("80 cells, 300 us a call", KERNEL("expander", "expander_kernel"),
			  ALL_CELLS);
	row("80 cells, 300 us a call", GPIOD("expander", 100), ALL_CELLS);
	slow = row("80 cells, 300 us a call", LCM("expander", "expander_safe"), ALL_CELLS);
	wide = row("40x2", LCM("wide", "wide_safe"), ALL_CELLS);
	dual = row("40x4", LCM("dual", "dual_safe"), ALL_CELLS);
	eight = row_of("80 cells on eight displays", many, MANY, ALL_CELLS);
	/* Below, the simulator replays whole I2C transfers with interrupts off. */
	late = worst_latency;
	row("PCF8574, gpio-pcf857x", KERNEL("backpack", "backpack_kernel"), ALL_CELLS);
	row("PCF8574, gpio-pcf857x", LCM("backpack", "backpack_safe"), ALL_CELLS);
	i2c_loop = row("PCF8574", I2C_LOOP("pcf_100_sim", "pcf_100"), ALL_CELLS);
	pcf = row("PCF8574", LCM("pcf_100_sim", "pcf_100"), ALL_CELLS);
	pcf_one = row("PCF8574, one cell differs", LCM("pcf_100_sim", "pcf_100"), ONE_CELL);
	pcf_fast = row("PCF8574, 400 kHz", LCM("pcf_400_sim", "pcf_400"), ALL_CELLS);
	mcp = row("MCP23008", LCM("mcp_100_sim", "mcp_100"), ALL_CELLS);
	row("MCP23008, one cell differs", LCM("mcp_100_sim", "mcp_100"), ONE_CELL);
	mcp_fast = row("MCP23008, 400 kHz", LCM("mcp_400_sim", "mcp_400"), ALL_CELLS);

	puts("\n| wiring | repair | its CPU | text waits | unshifted by 1 | by 20 |");
	puts("| --- | --: | --: | --: | --: | --: |");
	repair_row("GPIO", "direct_safe", "direct", &longest_wait);
	repair_row("GPIO, read-back", "direct_read", "direct", &longest_wait);
	repair_row("PCF8574", "pcf_100", "pcf_100_sim", &longest_wait);
	repair_row("PCF8574, gpio-pcf857x", "backpack_safe", "backpack", &longest_wait);
	sharing = sharing_rows("direct_safe", "direct");

	printf("\n| %-44s | %8s | %-14s | %-6s |\n", "figure", "measured", "target", "result");
	puts("| --- | --: | --- | --- |");
	target("80 cells: times faster than hd44780", kernel.glass / safe.glass, '>', 1.65);
	target("at 37 us: times the limit of 81 x 37 us", tuned.glass / LIMIT_US, '<', 1.2);
	target("with read-back: times that limit", reading.glass / LIMIT_US, '<', 1.9);
	target("80 cells: times less CPU", kernel.cpu / safe.cpu, '>', 20);
	target("one cell differs: times less CPU", kernel_one.cpu / one.cpu, '>', 100);
	target("times less time inside write()", kernel.write / safe.write, '>', 300);
	target("us inside write() for 80 cells of Russian", russian, '<', 150);
	target("300 us a call: times faster", kernel_slow.glass / slow.glass, '>', 1.5);
	target("300 us a call: calls a cell", slow.calls / CELLS, '<', 4.3);
	target("40x4: times a 40x2", dual.glass / wide.glass, '<', 1.2);
	target("PCF8574: ms for a frame", pcf.glass / 1000, '<', 33);
	target("PCF8574: times faster than i2c-dev", i2c_loop.glass / pcf.glass, '>', 1);
	target("PCF8574: transactions for a frame", pcf.calls, '<', 14);
	target("PCF8574: ms for one cell", pcf_one.glass / 1000, '<', 2.5);
	target("PCF8574, 400 kHz: ms for a frame", pcf_fast.glass / 1000, '<', 17);
	target("MCP23008: ms for a frame", mcp.glass / 1000, '<', 34.5);
	target("MCP23008, 400 kHz: ms for a frame", mcp_fast.glass / 1000, '<', 17);
	target("ms that text waits behind a repair", longest_wait / 1000, '<', 10);
	target("eight windows: times a plain write()", sharing.write / safe.write, '<', 2);
	target("GPIO calls for writes to a covered window", sharing.covered_calls, '<', 0);
	target("an alert: times sooner than through LCDd",
	       sharing.lcdd.alert / sharing.windows.alert, '>', 5);
	target("an idle minute: times less CPU than LCDd",
	       sharing.lcdd.idle_cpu / sharing.windows.idle_cpu, '>', 10);
	target("idle, refresh off: timers and GPIO calls", idle_activity(), '<', 0);
	target("eight displays: times the CPU of one", eight.cpu / safe.cpu, '<', MANY);
	target("10 MB: times the CPU of 1 MB",
	       flood_cpu(10 * MEGABYTE) / flood_cpu(MEGABYTE), '<', 10);
	target("kernel memory for a display, KiB", kib_per_display(many), '<', 16);
	target("interrupts off on GPIO, upper bound in us", late + PROBE_PERIOD_US, '<', 20);
	return 0;
}
