// SPDX-License-Identifier: GPL-2.0-only
#include <dirent.h>
#include <endian.h>
#include <fnmatch.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "controllers.h"
#include "devicetree.h"

#define SYMBOLS	DT_ROOT "/__symbols__"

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

bool dt_is_compatible(const char *node, const char *pattern)
{
	size_t size;
	char *list = read_file(node, "compatible", &size);
	bool found = false;

	for (size_t at = 0; list && at < size; at += strlen(list + at) + 1)
		found |= !fnmatch(pattern, list + at, 0);
	free(list);
	return found;
}

bool dt_is_enabled(const char *node)
{
	const char *status = read_attribute(node, "status");

	return !dt_has(node, "status") || !strcmp(status, "okay") || !strcmp(status, "ok");
}

char *dt_find_disabled(const char *node)
{
	char *path = format("%s", node);

	for (; *dt_path(path); *strrchr(path, '/') = '\0')
		if (!dt_is_enabled(path))
			return path;
	free(path);
	return NULL;
}

char *dt_find_node(const char *name)
{
	char *target = *name == '/' ? NULL : read_file(SYMBOLS, name + (*name == '&'), NULL);
	char *node = format(DT_ROOT "%s", target ?: name);
	bool found = (target || *name == '/') && !access(node, F_OK);

	free(target);
	if (found)
		return node;
	free(node);
	return NULL;
}

char *dt_label(const char *node)
{
	char *wanted = realpath(node, NULL), *label = NULL;
	glob_t symbols = {};

	if (wanted)
		glob(SYMBOLS "/*", 0, NULL, &symbols);
	for (size_t i = 0; i < symbols.gl_pathc && !label; i++) {
		const char *name = last_part(symbols.gl_pathv[i]);
		char *target = dt_find_node(name);

		if (target && !strcmp(target, wanted))
			label = format("%s", name);
		free(target);
	}
	globfree(&symbols);
	free(wanted);
	return label;
}

bool dt_is_backpack(const char *node)
{
	return dt_is_compatible(node, "lcm,*-backpack");
}

int dt_controller(const char *node)
{
	int found = -1;

	for (int i = 0; controller_names()[i]; i++)
		if (dt_is_compatible(node, controller_compatible(i)))
			found = i;
	return found;
}

char *sysfs_directory(struct lcm *lcm)
{
	struct stat node;

	check(lcm, fstat(lcm_fd(lcm), &node));
	return format("/sys/dev/char/%u:%u", major(node.st_rdev), minor(node.st_rdev));
}

char *dt_find_device(const char *bus, const char *node)
{
	char *pattern = format("/sys/bus/%s/devices/*/of_node", bus), *device = NULL;
	struct stat wanted, target;
	glob_t links = {};

	if (!stat(node, &wanted))
		glob(pattern, 0, NULL, &links);
	for (size_t i = 0; i < links.gl_pathc && !device; i++) {
		char *link = links.gl_pathv[i];

		if (!stat(link, &target) && target.st_ino == wanted.st_ino)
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

uint32_t dt_number(const char *node, const char *property)
{
	size_t count;
	uint32_t *cells = read_cells(node, property, &count);
	uint32_t value = count ? cells[0] : 0;

	free(cells);
	return value;
}

struct chip {
	uint32_t phandle;
	char *node, *name;
	struct chip *next;
};

static bool add_if_chip(const char *node, void *data)
{
	struct chip **list = data, *chip;
	char *device;

	if (!dt_has(node, "#gpio-cells"))
		return false;

	device = dt_find_device("gpio", node);
	chip = allocate(1, sizeof(*chip));
	chip->phandle = dt_number(node, "phandle");
	chip->node = format("%s", node);
	chip->name = device ? format("%s", last_part(device)) : NULL;
	chip->next = *list;
	*list = chip;
	free(device);
	return true;
}

static const struct chip *find_chip(uint32_t phandle)
{
	/* Kept, since a board's tree has thousands of nodes. */
	static struct chip *list;

	if (!list)
		dt_walk(add_if_chip, &list);
	for (const struct chip *chip = list; chip && phandle; chip = chip->next)
		if (chip->phandle == phandle)
			return chip;
	return NULL;
}

/* Allwinner's chips count 32 lines to a bank, from the first bank that they have. */
int dt_line_in_bank(const char *chip_node, unsigned int bank, unsigned int line)
{
	return strncmp(read_attribute(chip_node, "compatible"), "allwinner,", 10) ? -1 :
	       (int)(bank * 32 + line);
}

/* Returns the number of cells after the phandle, or 0 if they are not there. */
static size_t parse_gpio(const uint32_t *cells, size_t room, struct dt_gpio *gpio)
{
	const struct chip *chip = find_chip(cells[0]);
	size_t length;

	if (!chip)
		return 0;

	gpio->chip_node = chip->node;
	gpio->chip = chip->name;
	length = dt_number(gpio->chip_node, "#gpio-cells");
	if (length >= room)
		return 0;

	gpio->line = -1;
	if (length == 2)
		gpio->line = cells[1];
	if (length == 3)
		gpio->line = dt_line_in_bank(gpio->chip_node, cells[1], cells[2]);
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
