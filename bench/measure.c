// SPDX-License-Identifier: GPL-2.0-only
/* Takes the figures, and refuses them unless the glass is right and no rule was broken. */
#include <errno.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bench.h"
#include "system.h"

#define METER		"/sys/kernel/debug/lcm-test-meter/"
#define FRAMES		10
#define PROBED_FRAMES	4

static double read_meter(const char *path)
{
	const char *text = file_read(path);

	if (!text)
		give_up("cannot read %s", path);
	return atof(text);
}

double cpu_us(void)
{
	return read_meter(METER "busy_us");
}

long slab_bytes(void)
{
	long total = 0, objects, size;
	const char *line;
	glob_t caches;
	size_t i;

	/* Until a cache is shrunk, its spare objects count as used. */
	sleep_ms(1000);
	if (glob("/sys/kernel/slab/*/shrink", 0, NULL, &caches))
		give_up("cannot find the slab caches");
	for (i = 0; i < caches.gl_pathc; i++)
		file_write(caches.gl_pathv[i], "1");
	globfree(&caches);
	for (line = file_read("/proc/slabinfo"); line; line = strchr(line + 1, '\n'))
		if (sscanf(line, "%*s %ld %*d %ld", &objects, &size) == 2)
			total += objects * size;
	return total;
}

static void make_frame(char *frame, const char *sim, enum change change)
{
	struct sim_state state = sim_state(sim);
	static int number;

	number++;
	snprintf(frame, FRAME_SIZE, "%s",
		 pattern_text(change == ALL_CELLS ? number : 0, state.rows, state.cols));
	if (change == ONE_CELL)
		frame[state.cols + 7] = '0' + number % 10;
}

static void require_right(const struct contender *contender, const char *frame)
{
	errno = EIO;
	if (sim_violations(contender->sim) || strcmp(sim_text(contender->sim), frame))
		give_up("%s on %s broke a rule or shows the wrong text", contender->method->name,
			contender->sim);
}

static struct result measure_frame(struct contender *contenders, int count, enum change change,
				   int window_ms, bool probe)
{
	struct result result = {};
	char frame[FRAME_SIZE], period[16];
	uint64_t start;
	int i;

	make_frame(frame, contenders->sim, change);
	for (i = 0; i < count; i++)
		sim_control(contenders[i].sim, "clear-counters");
	snprintf(period, sizeof(period), "%d", probe ? PROBE_PERIOD_US * 1000 : 0);
	/* Let the kernel finish with the benchmark's own files. */
	sleep_ms(50);

	file_write(METER "probe_ns", period);
	result.cpu = -cpu_us();
	start = sim_now();
	for (i = 0; i < count; i++)
		contenders[i].method->show(&contenders[i], frame);
	result.write = (sim_now() - start) / 1e3;
	sleep_ms(window_ms);
	result.cpu += cpu_us();
	file_write(METER "probe_ns", "0");
	result.worst_latency = read_meter(METER "probe_ns") / 1e3;

	for (i = 0; i < count; i++) {
		struct sim_counters counters = sim_counters(contenders[i].sim);
		double glass = (counters.changed_at - start) / 1e3 + INSTRUCTION_US;

		require_right(&contenders[i], frame);
		result.glass = glass > result.glass ? glass : result.glass;
		result.calls += counters.i2c_transactions ?: counters.gpio_calls;
	}
	return result;
}

struct result measure(struct contender *contenders, int count, enum change change)
{
	struct result mean = {}, one;
	int i, window_ms;

	for (i = 0; i < count; i++)
		contenders[i].method->start(&contenders[i]);
	/* Two frames to set the scene, and to learn how long the work outlasts write(). */
	measure_frame(contenders, count, change, 500, false);
	one = measure_frame(contenders, count, change, 500, false);
	window_ms = (one.glass > one.write ? (one.glass - one.write) / 1e3 * 1.5 : 0) + 1;

	for (i = 0; i < FRAMES; i++) {
		one = measure_frame(contenders, count, change, window_ms, false);
		mean.glass += one.glass / FRAMES;
		mean.write += one.write / FRAMES;
		mean.cpu += one.cpu / FRAMES;
		mean.calls += one.calls;
	}
	mean.calls /= FRAMES;
	/* The probe costs CPU, so it gets frames of its own. */
	for (i = 0; i < PROBED_FRAMES; i++) {
		one = measure_frame(contenders, count, change, 2 * window_ms, true);
		if (one.worst_latency > mean.worst_latency)
			mean.worst_latency = one.worst_latency;
	}
	for (i = 0; i < count; i++)
		contenders[i].method->stop(&contenders[i]);
	return mean;
}
