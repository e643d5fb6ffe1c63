// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl list. The displays come from sysfs, so only their windows need access to them. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lcmctl.h"

static const char *windows_option;

static const struct {
	const char *heading, *attribute;
} columns[] = {
	{ "BUS", "bus_width" },
	{ "ROM     ", "rom" },
	{ "STATUS", "status" },
	{ "ON", "display" },
	{ "BACKLIGHT", "backlight" },
	{ "CONTRAST", "contrast" },
	{ "REPAIRS", "repairs" },
	{ "FAULTS", "faults" },
};

/* The widest of the heading and the values. */
static int column_width(size_t column, const unsigned int *numbers, int displays)
{
	size_t width = strlen(columns[column].heading);

	for (int i = 0; i < displays; i++) {
		char *directory = format("/sys/class/lcm/lcm%u", numbers[i]);
		size_t length = strlen(read_attribute(directory, columns[column].attribute));

		width = length > width ? length : width;
		free(directory);
	}
	return width;
}

static void print_display(unsigned int number, const int *widths)
{
	char *directory = format("/sys/class/lcm/lcm%u", number);
	char *device = link_name(directory, "device");
	int cols = atoi(read_attribute(directory, "cols"));

	printf("lcm%-3u %2dx%s", number, cols, read_attribute(directory, "rows"));
	for (size_t i = 0; i < ARRAY_SIZE(columns); i++)
		printf(" %-*s", widths[i], read_attribute(directory, columns[i].attribute));
	printf(" %s\n", device ?: "-");
	free(device);
	free(directory);
}

static void print_displays(const unsigned int *numbers, int displays)
{
	int widths[ARRAY_SIZE(columns)];

	printf("NAME   SIZE");
	for (size_t i = 0; i < ARRAY_SIZE(columns); i++) {
		widths[i] = column_width(i, numbers, displays);
		printf(" %-*s", widths[i], columns[i].heading);
	}
	puts(" DEVICE");
	for (int i = 0; i < displays; i++)
		print_display(numbers[i], widths);
}

static void print_time(unsigned int ms)
{
	if (ms)
		printf(" %-6.8g", ms / 1000.0);
	else
		printf(" %-6s", "-");
}

static void print_window(unsigned int number, const struct lcm_window_status *status)
{
	const struct lcm_window *window = &status->window;
	uint32_t name[sizeof(status->name)];
	/* Its owner chose the name, so it must not reach a terminal as it is. */
	size_t length = lcm_text_to_cells(status->name, strlen(status->name), name,
					  ARRAY_SIZE(name));

	printf("lcm%-3u %2ux%u %-3u %-3u %-5u", number, window->cols, window->rows, window->row,
	       window->col, window->level);
	print_time(window->page_ms);
	print_time(window->expire_ms);
	printf(" %-6s %-4s %-5u %-7u ",
	       status->state & LCM_WINDOW_SHOWN ? "shown" :
	       status->state & LCM_WINDOW_IDLE ? "idle" : "hidden",
	       status->state & LCM_WINDOW_CLOSED ? "no" : "yes", status->uid, status->pid);
	for (size_t i = 0; i < length; i++)
		put_utf8(name[i], stdout);
	putchar('\n');
}

/* A driver that is too old for windows has none. */
static bool read_windows(unsigned int number, struct lcm_window_list *list)
{
	char *name = format("%u", number);
	struct lcm *lcm = lcm_open(name, O_RDONLY);
	bool known = lcm && (!lcm_list_windows(lcm, list) || errno == ENOTTY);

	lcm_close(lcm);
	if (!known && windows_option)
		warn("/dev/lcm%s", name);
	free(name);
	return known;
}

/* Returns whether every display could be asked. */
static bool print_windows(const unsigned int *numbers, int displays)
{
	static const char heading[] =
		"NAME   SIZE ROW COL LEVEL PAGE   EXPIRE STATE  OPEN UID   PID     COMMAND";
	bool headed = windows_option, complete = true;

	if (headed)
		puts(heading);
	for (int i = 0; i < displays; i++) {
		struct lcm_window_list list = {};

		complete &= read_windows(numbers[i], &list);
		if (list.count && !headed)
			printf("\nWindows:\n%s\n", heading);
		headed |= list.count > 0;
		while (list.count--)
			print_window(numbers[i], &list.windows[list.count]);
	}
	return complete;
}

static int run_list(int count, char **operands)
{
	unsigned int *numbers;
	int displays = lcm_list(&numbers);
	bool complete = true;

	if (displays < 0)
		err(EXIT_FAILURE, "/sys/class/lcm");
	if (!displays)
		errx(EXIT_FAILURE, "there is no display; 'lcmctl doctor' says why");

	if (windows_option) {
		complete = print_windows(numbers, displays);
	} else {
		print_displays(numbers, displays);
		/* A script expects one line for each display. */
		if (isatty(STDOUT_FILENO))
			print_windows(numbers, displays);
	}
	free(numbers);
	return complete ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command list_command = {
	.name = "list",
	.summary = "list the displays and their state, or their windows",
	.details = "A dash stands for a control that is not wired.\n\n"
		   "On a terminal, any windows follow the displays, the topmost first. A window\n"
		   "is shown, hidden (covered, or waiting its turn) or idle (expired, or not yet\n"
		   "written to). In a pipe, only --windows gives them.",
	.options = {
		{ "windows", 'w', NULL, &windows_option, "list the windows, and whose they are" },
	},
	.run = run_list,
};
