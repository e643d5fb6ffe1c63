// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <glob.h>
#include <gpiod.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lines.h"
#include "system.h"

#define MAX_LINES	32
#define CONSUMER	"lcm-test"

static void check(bool ok, const char *what)
{
	if (!ok)
		give_up("GPIO: %s", what);
}

#ifdef GPIOD_LINE_BULK_MAX_LINES
#include "lines-v1.h"
#else
#include "lines-v2.h"
#endif

struct lines {
	struct gpiod_chip *chip;
	struct request request;
	unsigned int offsets[MAX_LINES];
	unsigned int count;
};

static struct gpiod_chip *open_chip(const char *label, unsigned int *line_count)
{
	struct gpiod_chip *found = NULL;
	glob_t paths;

	check(!glob("/dev/gpiochip*", 0, NULL, &paths), "/dev/gpiochip*");
	for (size_t i = 0; i < paths.gl_pathc && !found; i++) {
		struct gpiod_chip *chip = gpiod_chip_open(paths.gl_pathv[i]);

		check(chip, paths.gl_pathv[i]);
		if (chip_is(chip, label, line_count))
			found = chip;
		else
			gpiod_chip_close(chip);
	}
	globfree(&paths);
	errno = ENODEV;
	check(found, label);
	return found;
}

struct lines *lines_request(const char *chip, uint32_t mask)
{
	struct lines *lines = calloc(1, sizeof(*lines));
	unsigned int line_count;
	int error;

	check(lines, "calloc");
	lines->chip = open_chip(chip, &line_count);
	for (unsigned int line = 0; line < MAX_LINES; line++)
		if (mask >> line & 1)
			lines->offsets[lines->count++] = line;
	if (request_open(&lines->request, lines->chip, lines->offsets, lines->count))
		return lines;

	error = errno;
	gpiod_chip_close(lines->chip);
	free(lines);
	errno = error;
	return NULL;
}

void lines_release(struct lines *lines)
{
	request_close(&lines->request);
	gpiod_chip_close(lines->chip);
	free(lines);
}

static line_value *spread(const struct lines *lines, uint32_t levels, line_value *values)
{
	for (unsigned int i = 0; i < lines->count; i++)
		values[i] = levels >> lines->offsets[i] & 1;
	return values;
}

void lines_output(struct lines *lines, uint32_t levels)
{
	line_value values[MAX_LINES];

	check(!request_direct(&lines->request, spread(lines, levels, values)), "output");
}

void lines_input(struct lines *lines)
{
	check(!request_direct(&lines->request, NULL), "input");
}

void lines_set(struct lines *lines, uint32_t levels)
{
	line_value values[MAX_LINES];

	check(!request_set(&lines->request, spread(lines, levels, values)), "set");
}

uint32_t lines_get(struct lines *lines)
{
	line_value values[MAX_LINES];
	uint32_t levels = 0;

	check(!request_get(&lines->request, values), "get");
	for (unsigned int i = 0; i < lines->count; i++)
		levels |= (uint32_t)values[i] << lines->offsets[i];
	return levels;
}

const char *lines_consumer(const char *label, unsigned int line)
{
	static __thread char name[64];
	unsigned int line_count;
	struct gpiod_chip *chip = open_chip(label, &line_count);
	bool used = line_is_used(chip, line, name, sizeof(name));

	gpiod_chip_close(chip);
	return used ? name : NULL;
}

uint32_t lines_used(const char *label)
{
	unsigned int line_count;
	struct gpiod_chip *chip = open_chip(label, &line_count);
	uint32_t used = 0;
	char name[64];

	for (unsigned int line = 0; line < line_count && line < MAX_LINES; line++)
		used |= (uint32_t)line_is_used(chip, line, name, sizeof(name)) << line;
	gpiod_chip_close(chip);
	return used;
}
