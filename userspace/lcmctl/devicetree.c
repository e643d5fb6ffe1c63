// SPDX-License-Identifier: GPL-2.0-only
#include <dirent.h>
#include <endian.h>
#include <glob.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "devicetree.h"

static int is_child(const struct dirent *entry)
{
	return entry->d_type == DT_DIR && entry->d_name[0] != '.';
}

static unsigned int walk(const char *node, bool (*visit)(const char *node, void *data), void *data)
{
	struct dirent **children;
	int count = scandir(node, &children, is_child, versionsort);
	unsigned int found;

	if (count < 0)
		return 0;

	found = visit(node, data);
	for (int i = 0; i < count; i++) {
		char *child = format("%s/%s", node, children[i]->d_name);

		found += walk(child, visit, data);
		free(child);
		free(children[i]);
	}
	free(children);
	return found;
}

unsigned int dt_walk(bool (*visit)(const char *node, void *data), void *data)
{
	return walk(DT_ROOT, visit, data);
}

const char *dt_path(const char *node)
{
	return node + strlen(DT_ROOT);
}

bool dt_has(const char *node, const char *property)
{
	char *value = read_file(node, property, NULL);
	bool found = value;

	free(value);
	return found;
}

bool dt_is_compatible(const char *node, const char *compatible)
{
	size_t size;
	char *list = read_file(node, "compatible", &size);
	bool found = false;

	for (size_t at = 0; list && at < size; at += strlen(list + at) + 1)
		found |= !strcmp(list + at, compatible);
	free(list);
	return found;
}

bool dt_is_enabled(const char *node)
{
	const char *status = read_attribute(node, "status");

	return !dt_has(node, "status") || !strcmp(status, "okay") || !strcmp(status, "ok");
}

char *dt_find_device(const char *bus, const char *node)
{
	char *pattern = format("/sys/bus/%s/devices/*/of_node", bus), *device = NULL;
	char target[PATH_MAX];
	glob_t links = {};

	glob(pattern, 0, NULL, &links);
	for (size_t i = 0; i < links.gl_pathc && !device; i++) {
		char *link = links.gl_pathv[i];

		if (realpath(link, target) && !strcmp(target, node))
			device = format("%.*s", (int)(strrchr(link, '/') - link), link);
	}
	globfree(&links);
	free(pattern);
	return device;
}

static uint32_t *read_cells(const char *node, const char *property, size_t *count)
{
	uint32_t *cells = (uint32_t *)read_file(node, property, count);

	*count = cells ? *count / sizeof(*cells) : 0;
	for (size_t i = 0; i < *count; i++)
		cells[i] = be32toh(cells[i]);
	return cells;
}

/* 0 if there is none. */
static uint32_t read_number(const char *node, const char *property)
{
	size_t count;
	uint32_t *cells = read_cells(node, property, &count);
	uint32_t value = count ? cells[0] : 0;

	free(cells);
	return value;
}

struct chip_search {
	uint32_t phandle;
	struct dt_gpio *gpio;
};

static bool match_chip(const char *node, void *data)
{
	struct chip_search *search = data;
	struct dt_gpio *gpio = search->gpio;
	char *device;

	if (read_number(node, "phandle") != search->phandle)
		return false;

	device = dt_find_device("gpio", node);
	snprintf(gpio->chip_node, sizeof(gpio->chip_node), "%s", node);
	snprintf(gpio->chip, sizeof(gpio->chip), "%s", device ? basename(device) : "");
	free(device);
	return true;
}

/* Returns the cells after the phandle, or 0 if they are not there. */
static size_t parse_gpio(const uint32_t *cells, size_t room, struct dt_gpio *gpio)
{
	struct chip_search search = { cells[0], gpio };
	size_t length;

	if (!search.phandle || !dt_walk(match_chip, &search))
		return 0;
	length = read_number(gpio->chip_node, "#gpio-cells");
	if (length >= room)
		return 0;

	gpio->line = -1;
	if (length == 2)
		gpio->line = cells[1];
	/* Allwinner's chips count 32 lines to a bank, from the first bank that they have. */
	if (length == 3 &&
	    !strncmp(read_attribute(gpio->chip_node, "compatible"), "allwinner,", 10))
		gpio->line = cells[1] * 32 + cells[2];
	gpio->active_low = length > 1 && cells[length] & 1;
	return length;
}

unsigned int dt_get_gpios(const char *node, const char *property,
			  struct dt_gpio gpios[DT_MAX_GPIOS])
{
	size_t size, at = 0;
	uint32_t *cells = read_cells(node, property, &size);
	unsigned int count;

	for (count = 0; at < size && count < DT_MAX_GPIOS; count++) {
		size_t length = parse_gpio(cells + at, size - at, &gpios[count]);

		if (!length)
			break;
		at += 1 + length;
	}
	free(cells);
	return count;
}
