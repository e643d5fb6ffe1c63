// SPDX-License-Identifier: GPL-2.0-only
/* The firmware tells of no mistake: it drops what it cannot use, and obeys the rest. */
#include <ctype.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "attach/settings.h"
#include "boot-config.h"
#include "lines.h"
#include "report.h"

#define LONGEST_LINE	98
#define DEEPEST_INCLUDE	4
#define MOST_PINS	32

/**
 * struct reading - how far the file has been read
 * @overlay: the last one, which "dtparam=" continues
 * @place: where that was named
 * @pins: its parameters that give a line
 * @pin_count: how many those are
 * @soft_buses: a bit for each bus number that i2c-gpio has been given
 */
struct reading {
	const char *overlay, *place;
	struct used_line pins[MOST_PINS];
	size_t pin_count;
	uint32_t soft_buses;
};

static char *after(const char *text, const char *prefix)
{
	return strncmp(text, prefix, strlen(prefix)) ? NULL : (char *)text + strlen(prefix);
}

static void start_overlay(struct reading *reading, const char *name, const char *place)
{
	examine_header(reading->place, reading->pins, reading->pin_count);
	reading->overlay = format("%s", name);
	reading->place = place;
	reading->pin_count = 0;
}

static void examine_parameter(struct reading *reading, const char *place, const char *name,
			      const char *value)
{
	int number = number_in(value, ""), bus = number_in(value, "i2c");
	bool on_backpack = after(reading->overlay, "lcm-pcf") || after(reading->overlay, "lcm-mcp");

	if (!strcmp(reading->overlay, "i2c-gpio") && !strcmp(name, "bus") && number >= 0 &&
	    number < 32)
		reading->soft_buses |= 1U << number;
	if (!after(reading->overlay, "lcm"))
		return;

	if (after(name, "pin_") && !on_backpack && number >= 0 && reading->pin_count < MOST_PINS)
		reading->pins[reading->pin_count++] = (struct used_line){
			format("%s=", name), HEADER_LABEL, number
		};
	/* Such as i2c_arm are the board's own, and may follow any overlay. */
	if (!*value && (!fnmatch("i2c[02-9]", name, 0) || after(name, "i2c_csi")))
		report("wrong I2C bus", "%s: %s does not move the display from i2c1\n%s", place,
		       name, "Give the bus as in i2c-path=i2c0, and reboot.");
	if (!strcmp(name, "i2c-path") && bus >= 0 && bus < 32 && reading->soft_buses >> bus & 1)
		report("wrong I2C bus", "%s: %s is the hardware bus, not i2c-gpio's bus %d\n%s",
		       place, value, bus,
		       "Write i2c-path=/i2c@0, or the name that 'ls -d /proc/device-tree/i2c@*' shows.");
}

static void examine_line(struct reading *reading, const char *place, char *line)
{
	const char *start = line + strspn(line, " \t"), *lost = NULL;
	char *overlay = after(start, "dtoverlay="), *rest = overlay ?: after(start, "dtparam=");

	if (!rest)
		return;
	if (strlen(line) > LONGEST_LINE) {
		lost = format("%s", line + LONGEST_LINE);
		line[LONGEST_LINE] = '\0';
	}
	if (overlay)
		start_overlay(reading, strsep(&rest, ",:"), place);
	if (lost && after(reading->overlay, "lcm"))
		report("line too long", "%s, is cut at %d characters, which loses \"%s\"\n%s",
		       place, LONGEST_LINE, lost,
		       "Move some parameters to a \"dtparam=\" line below it, and reboot.");
	while (rest) {
		char *value = strsep(&rest, ","), *name = strsep(&value, "=");

		examine_parameter(reading, place, name, value ?: "");
	}
}

static void examine_file(struct reading *reading, const char *name, unsigned int depth)
{
	char *text = read_file(boot_folder(), name, NULL), *rest = text;

	for (unsigned int number = 1; rest; number++) {
		char *line = strsep(&rest, "\n");
		const char *file = after(line + strspn(line, " \t"), "include ");
		size_t length = strlen(line);

		while (length && isspace((unsigned char)line[length - 1]))
			line[--length] = '\0';
		if (file && depth < DEEPEST_INCLUDE)
			examine_file(reading, file + strspn(file, " "), depth + 1);
		examine_line(reading, format("%s/%s, line %u", boot_folder(), name, number), line);
	}
	free(text);
}

void examine_boot_config(void)
{
	struct reading reading = { .overlay = "" };

	if (boot_folder())
		examine_file(&reading, "config.txt", 0);
	start_overlay(&reading, "", NULL);
}
