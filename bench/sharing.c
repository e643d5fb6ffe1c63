// SPDX-License-Identifier: GPL-2.0-only
/* What it costs to share a 20x4: by windows, and through LCDd. */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "bench.h"
#include "lcdd.h"
#include "windows.h"

#define WINDOWS		8
#define FRAMES		10
#define ALERTS		20
#define CLOCK		"12:34"
#define ALERT		"Door open"

static void require_text(struct display *display, const char *text)
{
	errno = EIO;
	if (strcmp(display_glass(display), text) || sim_violations(display->sim))
		give_up("a shared display broke a rule, or does not show \"%s\"", text);
}

/* Each frame fills a whole window, as a plain one fills the glass. */
static double time_writes(struct display *window)
{
	char frame[FRAME_SIZE + 4];
	uint64_t spent = 0, start;

	for (int i = 0; i < FRAMES; i++) {
		sprintf(frame, "\e[H%s", pattern_text(i, 4, 20));
		sleep_ms(50);
		start = sim_now();
		display_write(window, frame);
		spent += sim_now() - start;
	}
	return spent / 1e3 / FRAMES;
}

/* Seven small windows lie over the one that is written to, so all eight are composed. */
static void measure_windows(struct display *display, struct sharing *figures)
{
	struct display windows[WINDOWS], cover;
	char expected[FRAME_SIZE];

	snprintf(expected, sizeof(expected), "%s", pattern_text(FRAMES - 1, 4, 20));
	windows[0] = WINDOW(display, .level = 0);
	for (int i = 1; i < WINDOWS; i++) {
		windows[i] = WINDOW(display, .row = i % 4, .col = 2 * i, .rows = 1, .cols = 1);
		display_write(&windows[i], "#");
		expected[i % 4 * 21 + 2 * i] = '#';
	}
	figures->write = time_writes(&windows[0]);
	require_text(display, expected);

	cover = WINDOW(display, .level = 1);
	display_write(&cover, ALERT);
	require_text(display, ALERT);
	sim_control(display->sim, "clear-counters");
	time_writes(&windows[0]);
	require_text(display, ALERT);
	figures->covered_calls = sim_counter(display->sim, "gpio_calls");

	close(cover.fd);
	for (int i = 0; i < WINDOWS; i++)
		close(windows[i].fd);
}

/* From the sender's first call, at moments spread over LCDd's eighth of a second. */
static double time_alerts(struct display *display, int lcdd_fd)
{
	double total = 0;

	for (int i = 0; i < ALERTS; i++) {
		uint64_t start = (sim_now() / 125000000 + 8) * 125000000 + i * 125000000 / ALERTS;

		sleep_until(start - 1000000);
		require_text(display, CLOCK);
		sleep_until(start);
		start = sim_now();
		if (lcdd_fd >= 0)
			dprintf(lcdd_fd, "screen_set alert -priority alert\n");
		else
			file_write(display->path, "\e[=;;;;200;5o" ALERT);
		sleep_ms(400);
		require_text(display, ALERT);
		total += (sim_counter(display->sim, "changed_at") - start) / 1e3 + INSTRUCTION_US;
		if (lcdd_fd >= 0)
			dprintf(lcdd_fd, "screen_set alert -priority hidden\n");
	}
	return total / ALERTS;
}

static double idle_minute(void)
{
	double cpu;

	sleep_ms(2000);
	cpu = -cpu_us();
	sleep_ms(60000);
	return cpu + cpu_us();
}

static void sharer_row(const char *name, struct display *display, int lcdd_fd, double empty_cpu,
		       struct sharer *figures)
{
	postpone_repair(display);
	figures->alert = time_alerts(display, lcdd_fd);
	display_set_attribute(display, "refresh_interval_ms", "10000");
	figures->idle_cpu = idle_minute() - empty_cpu;
	printf("| %-7s | %9.0f | %9.0f |\n", name, figures->alert, figures->idle_cpu);
}

struct sharing sharing_rows(const char *node, const char *sim)
{
	double empty_cpu = idle_minute();
	struct display *display = display_start(node, sim), clock;
	struct sharing figures;
	pid_t lcdd;
	int fd;

	puts("\n| sharing | alert to glass | CPU in an idle minute |\n| --- | --: | --: |");
	postpone_repair(display);
	measure_windows(display, &figures);

	clock = WINDOW(display, .level = 0);
	display_write(&clock, CLOCK);
	sharer_row("windows", display, -1, empty_cpu, &figures.windows);
	close(clock.fd);

	lcdd = lcdd_start();
	fd = lcdd_connect();
	dprintf(fd, "hello\nscreen_add clock\n");
	dprintf(fd, "screen_set clock -heartbeat off -priority foreground\n");
	dprintf(fd, "widget_add clock text string\nwidget_set clock text 1 1 " CLOCK "\n");
	dprintf(fd, "screen_add alert\nscreen_set alert -heartbeat off -priority hidden\n");
	dprintf(fd, "widget_add alert text string\nwidget_set alert text 1 1 {" ALERT "}\n");
	sleep_ms(3000);
	sharer_row("LCDd", display, fd, empty_cpu, &figures.lcdd);
	close(fd);
	lcdd_stop(lcdd);
	display_stop(display);
	return figures;
}
