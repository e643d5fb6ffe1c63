// SPDX-License-Identifier: GPL-2.0-only
/*
 * Many pin controllers, a Raspberry Pi's among them, let a GPIO and another function claim
 * the same pin. Neither gets an error, the later one wins, and only debugfs shows it.
 */
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mount.h>
#include <unistd.h>

#include "board.h"
#include "pin-functions.h"

#define DEBUGFS	"/sys/kernel/debug"

/* Elsewhere than on a Pi a function may have any name, even one that makes the pin a GPIO. */
static bool is_other_function(const char *label, const char *function)
{
	return !MATCHES(function, 0, "*gpio*", "none") &&
	       (MATCHES(function, 0, "*i2c*", "*spi*", "*uart*", "*mmc*", "*i2s*", "*pwm*",
			"*mii*") || is_header_chip(label));
}

/* Cuts @text, and returns the first of its lines that has @part, or NULL. */
static const char *line_with(char *text, const char *part)
{
	while (text) {
		const char *line = strsep(&text, "\n");

		if (strstr(line, part))
			return line;
	}
	return NULL;
}

/* Returns the controller's number for a line, or -1 if it is not this controller's. */
static int pin_of_line(const char *folder, const char *label, unsigned int line)
{
	char *pins, part[128];
	const char *entry;
	int pin = -1;

	/* A Pi's controller lists every pin as "0:?", but has its chip's name and numbers. */
	if (is_header_chip(label))
		return strstr(folder, label) ? (int)line : -1;

	/* "pin 2 (gpio2) LINE:LABEL ..." */
	pins = read_file(folder, "pins", NULL);
	snprintf(part, sizeof(part), ") %u:%s ", line, label);
	entry = line_with(pins, part);
	if (entry && sscanf(entry, "pin %d", &pin) != 1)
		pin = -1;
	free(pins);
	return pin;
}

static const char *ask_controller(const char *folder, const char *label, unsigned int line)
{
	int pin = pin_of_line(folder, label, line);
	char *uses = pin < 0 ? NULL : read_file(folder, "pinmux-pins", NULL);
	char part[32], owner[64], function[64];
	const char *entry, *found = NULL;

	/* "pin 2 (gpio2): OWNER (GPIO UNCLAIMED) function alt0 group gpio2" */
	sprintf(part, "pin %d (", pin);
	entry = line_with(uses, part);
	/* The kernel's trees for older Pis set functions that no device uses, on a dozen pins. */
	if (entry && is_header_chip(label) && strstr(entry, " (HOG) "))
		entry = NULL;
	/* A strict controller puts "device" first, and refuses the line by itself. */
	if (entry && strstr(entry, " function ") && sscanf(entry, "%*[^)]): %63s", owner) == 1 &&
	    sscanf(strstr(entry, " function "), " function %63s", function) == 1 &&
	    strcmp(owner, "device") && is_other_function(label, function))
		found = format("%s holds as %s", owner, function);
	free(uses);
	return found;
}

const char *other_function(const char *label, unsigned int line)
{
	/* Where nothing has mounted it, it is left unmounted. */
	bool mounted = !geteuid() && access(DEBUGFS "/gpio", F_OK) &&
		       !mount("debugfs", DEBUGFS, "debugfs", 0, NULL);
	const char *found = NULL;
	glob_t folders = {};

	glob(DEBUGFS "/pinctrl/*/", 0, NULL, &folders);
	for (size_t i = 0; i < folders.gl_pathc && !found; i++)
		found = ask_controller(folders.gl_pathv[i], label, line);
	globfree(&folders);
	if (mounted)
		umount2(DEBUGFS, MNT_DETACH);
	return found;
}
