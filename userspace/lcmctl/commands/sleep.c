// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl sleep. The settings are in sysfs. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "devicetree.h"

#define MIN_SLEEP_MS	100

static const char *wake_option;

static void write_attribute(const char *directory, const char *name, const char *value)
{
	char *path = format("%s/%s", directory, name);
	int fd = open(path, O_WRONLY | O_CLOEXEC);

	if (fd < 0 && errno == EACCES)
		errx(EXIT_FAILURE, "%s: this needs root or, with udev, the group lcm", path);
	if (fd < 0 || write(fd, value, strlen(value)) < 0)
		err(EXIT_FAILURE, "%s", path);
	close(fd);
	free(path);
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
		write_attribute(directory, "wake_on", waker);
	if (count)
		write_attribute(directory, "sleep_after_ms", delay);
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
