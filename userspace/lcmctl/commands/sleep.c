// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl sleep. The settings are in sysfs. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "devicetree.h"

#define MIN_SLEEP_MS	100

static const char *wake_option;

static void set(const char *directory, const char *name, const char *value)
{
	if (write_attribute(directory, name, value) == EACCES)
		errx(EXIT_FAILURE, "%s/%s: this needs root or, with udev, the group lcm",
		     directory, name);
	if (errno)
		err(EXIT_FAILURE, "%s/%s", directory, name);
}

static void print_sleep(const char *directory)
{
	int ms = atoi(read_attribute(directory, "sleep_after_ms"));

	if (ms)
		printf("%.8g", ms / 1000.0);
	else
		printf("off");
	printf(" %s", read_attribute(directory, "wake_on"));
	puts(atoi(read_attribute(directory, "asleep")) ? " asleep" : " awake");
}

static unsigned int parse_delay(const char *text)
{
	if (!strcasecmp(text, "off") || !strcmp(text, "0"))
		return 0;
	return parse_seconds("a time other than off", text, MIN_SLEEP_MS, 0);
}

static int run_sleep(int count, char **operands)
{
	static const char *const wakers[] = { "text", "bell", NULL };
	const char *waker = wakers[parse_choice("--wake-on", wake_option, wakers, 0)];
	char *delay = format("%u", count ? parse_delay(operands[0]) : 0);
	struct lcm *lcm = open_display(O_RDONLY);
	char *directory = sysfs_directory(lcm);

	if (!strcmp(read_attribute(directory, "asleep"), "-"))
		errx(EXIT_FAILURE, "%s/asleep is missing; after an upgrade, reboot", directory);
	if (wake_option)
		set(directory, "wake_on", waker);
	if (count)
		set(directory, "sleep_after_ms", delay);
	if (!wake_option && !count)
		print_sleep(directory);
	free(directory);
	free(delay);
	lcm_close(lcm);
	return EXIT_SUCCESS;
}

const struct command sleep_command = {
	.name = "sleep",
	.operands = "[SECONDS|off]",
	.summary = "let the display go dark when there is no news",
	.details = "After SECONDS the backlight goes off, or an OLED's dots. With nothing to set,\n"
		   "print the time, what wakes it, and 'asleep' or 'awake'.\n\n"
		   "Setting it needs root or, with udev, the group lcm. It lasts until the next\n"
		   "boot; 'attach --sleep-after' keeps it.",
	.max_operands = 1,
	.options = {
		{ "wake-on", 0, "text|bell", &wake_option,
		  "changed text too, or only BEL and notices" },
	},
	.run = run_sleep,
};
