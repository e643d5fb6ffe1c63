// SPDX-License-Identifier: GPL-2.0-only
#include <fnmatch.h>
#include <glob.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "board.h"
#include "devicetree.h"
#include "i2c-buses.h"
#include "identify/identify.h"

static struct i2c_bus *buses;
static size_t bus_count;

/* By the name of the device that has the adapter, which starts with its address. */
static enum bus_place place_on_pi(const char *parent)
{
	static const char *const inner[] = {
		/* The HAT's EEPROM and the camera, with their multiplexer. */
		"??205000.i2c", "*i2c0mux",
		/* HDMI, whose adapters' names do not say so. */
		"??805000.i2c", "?ef0[49]500.i2c",
		/* A Pi 5's two camera connectors, and its processor's own buses. */
		"1f0008[08]000.i2c", "107d*.i2c",
		NULL
	};

	if (MATCHES(parent, 0, "??804000.i2c", "1f00074000.i2c"))
		return BUS_HEADER;
	return matches_any(parent, inner, 0) ? BUS_INTERNAL : BUS_OTHER;
}

static enum bus_place place_of(const struct i2c_bus *bus, const char *path)
{
	bool in_tree = !access(DT_ROOT, F_OK);

	if (strcasestr(bus->name, "hdmi") || strcasestr(bus->name, "ddc") ||
	    !strncmp(bus->name, "SMBus", 5) || strstr(path, "/drm/"))
		return BUS_INTERNAL;
	if (strstr(path, "/usb"))
		return BUS_USB;
	/* A PC's are on PCI, or come from ACPI with a name such as AMDI0010:00. */
	if (!in_tree && (strstr(path, "/pci") || strchr(bus->parent, ':')))
		return BUS_INTERNAL;
	return is_raspberry_pi() ? place_on_pi(bus->parent) : BUS_OTHER;
}

static void describe_bus(struct i2c_bus *bus, const char *link)
{
	char path[PATH_MAX], *last;

	bus->number = atoi(strrchr(link, '-') + 1);
	snprintf(bus->name, NAME_SIZE, "%s", read_attribute(link, "name"));
	if (!realpath(link, path))
		return;
	/* A multiplexer's channel is the child of another adapter. */
	while (last = strrchr(path, '/'), !fnmatch("/i2c-[0-9]*", last, 0))
		*last = '\0';
	snprintf(bus->parent, NAME_SIZE, "%s", last + 1);
	bus->place = place_of(bus, path);
}

static int by_number(const void *one, const void *other)
{
	return ((const struct i2c_bus *)one)->number - ((const struct i2c_bus *)other)->number;
}

static void survey_buses(void)
{
	glob_t found = {};

	if (buses)
		return;
	glob(I2C_DEVICES "/i2c-[0-9]*", 0, NULL, &found);
	buses = allocate(found.gl_pathc, sizeof(*buses));
	for (bus_count = 0; bus_count < found.gl_pathc; bus_count++)
		describe_bus(&buses[bus_count], found.gl_pathv[bus_count]);
	globfree(&found);
	qsort(buses, bus_count, sizeof(*buses), by_number);
}

size_t find_i2c_buses(const struct i2c_bus **found)
{
	free(buses);
	buses = NULL;
	survey_buses();
	*found = buses;
	return bus_count;
}

bool is_i2c_off(void)
{
	const struct i2c_bus *found;

	for (size_t i = 0, count = find_i2c_buses(&found); i < count; i++)
		if (found[i].place == BUS_HEADER)
			return false;
	return is_raspberry_pi();
}

static const char *list_buses(void)
{
	const char *list = bus_count ? "; the buses are:" : "; this machine has none";

	for (const struct i2c_bus *bus = buses; bus < buses + bus_count; bus++)
		list = format("%s\n  %d: %s, of %s%s", list, bus->number, bus->name, bus->parent,
			      bus->place == BUS_INTERNAL ? " (internal)" : "");
	return format("%s%s", list, !is_i2c_off() ? "" :
		      "\nI2C is off on the header's pins 3 and 5: 'sudo lcmctl setup' turns it on.");
}

static unsigned int count_named(const struct display_spec *spec, int *number)
{
	unsigned int count = 0;

	for (const struct i2c_bus *bus = buses; bus < buses + bus_count; bus++) {
		if ((!strcmp(spec->adapter, bus->name) || !fnmatch(spec->adapter, bus->name, 0)) &&
		    (!spec->parent[0] || !strcmp(spec->parent, bus->parent))) {
			*number = bus->number;
			count++;
		}
	}
	return count;
}

/* Returns how many buses a display with no bus may mean. */
static unsigned int count_usual(const struct display_spec *spec, int *number)
{
	unsigned int count = 0;

	for (const struct i2c_bus *bus = buses; bus < buses + bus_count; bus++) {
		if (spec->parent[0] ? strcmp(spec->parent, bus->parent) :
				      bus->place == BUS_INTERNAL)
			continue;
		*number = bus->number;
		/* Not the channels of a multiplexer on it, which have higher numbers. */
		if (bus->place == BUS_HEADER)
			return 1;
		count++;
	}
	return count;
}

static const struct i2c_bus *bus_with_number(int number)
{
	for (const struct i2c_bus *bus = buses; bus < buses + bus_count; bus++)
		if (bus->number == number)
			return bus;
	return NULL;
}

/*
 * By a label or path of the device tree. Without such a bus, i2cN is bus N: on a Raspberry Pi,
 * i2c-gpio takes a number and leaves its label to hardware that is off.
 */
static int number_in_tree(const char *name)
{
	char *node = dt_find_node(name), *device = node ? dt_find_device("i2c", node) : NULL;
	int number = device ? number_in(last_part(device), "i2c-") :
			      number_in(name + (*name == '&'), "i2c");

	free(device);
	free(node);
	return bus_with_number(number) ? number : -1;
}

/* Some names hold a number that changes: a wildcard takes its place. */
static void make_lasting(char name[BUS_SIZE], const char *current)
{
	const char *mux = !fnmatch("i2c-[0-9]*-mux*", current, 0) ? strstr(current, "-mux") : NULL;
	const char *plug = strstr(current, " on hidraw") ?: strstr(current, " at bus ") ?:
			   strstr(current, " at USB bus ");

	if (mux)
		snprintf(name, BUS_SIZE, "i2c-*%s", mux);
	else
		snprintf(name, BUS_SIZE, "%.*s%s", plug ? (int)(plug - current) : NAME_SIZE,
			 current, plug ? " *" : "");
}

const char *name_bus(struct display_spec *spec)
{
	int number = number_in(spec->adapter, "i2c-"), other;
	const struct i2c_bus *bus;

	survey_buses();
	/* An adapter's own name may look like a number or a label. */
	if (spec->adapter[0] && (spec->parent[0] || number < 0) && count_named(spec, &other))
		return NULL;
	if (!spec->adapter[0] && count_usual(spec, &number) > 1)
		return format("say which I2C bus it is on, as in --i2c %d:0x%02x%s", number,
			      spec->address, list_buses());
	if (number < 0 && !spec->parent[0])
		number = number_in_tree(spec->adapter);
	if (number < 0)
		return NULL;

	bus = bus_with_number(number);
	if (!bus)
		return format("there is no I2C bus %d%s", number, list_buses());
	make_lasting(spec->adapter, bus->name);
	spec->parent[0] = '\0';
	/* A board's adapters may share a name. One on USB may move to another port. */
	if (bus->place != BUS_USB || count_named(spec, &other) > 1)
		memcpy(spec->parent, bus->parent, NAME_SIZE);
	/* Nothing but its number tells it from another. */
	if (count_named(spec, &other) != 1)
		sprintf(spec->adapter, "%d", number);
	return NULL;
}

const char *find_bus(const struct display_spec *spec, int *bus, bool list)
{
	unsigned int count;

	*bus = number_in(spec->adapter, "");
	if (!spec->address || *bus >= 0)
		return NULL;
	survey_buses();
	if (!spec->adapter[0])
		return format("there is no I2C bus for a display%s", list ? list_buses() : "");
	count = count_named(spec, bus);
	if (count > 1)
		errx(EXIT_FAILURE, "%u I2C buses are called '%s': give a number, or i2c-parent%s",
		     count, spec->adapter, list_buses());
	return count ? NULL : format("there is no I2C bus '%s'%s%s%s", spec->adapter,
				     spec->parent[0] ? " of " : "", spec->parent,
				     list ? list_buses() : "");
}

const char *check_address(const struct display_spec *spec, int bus)
{
	char *client = format(I2C_DEVICES "/%d-%04x", bus, spec->address);

	if (!spec->address || access(client, F_OK))
		return NULL;
	return format("address 0x%02x on I2C bus %d is in use by \"%s\"%s", spec->address, bus,
		      read_attribute(client, "name"),
		      access(format("%s/lcm", client), F_OK) ? "" :
		      ": see 'lcmctl list' and 'lcmctl detach'");
}

const char *list_answers(int number, unsigned int silent)
{
	struct answer answers[DISPLAY_ADDRESSES];
	const char *list = "";
	size_t count;
	int fd;

	survey_buses();
	if (!bus_with_number(number) || bus_with_number(number)->place == BUS_INTERNAL)
		return NULL;
	fd = open_bus(number);
	if (fd < 0)
		return NULL;
	count = scan_bus(fd, answers);
	close(fd);
	for (size_t i = 0; i < count; i++)
		if (answers[i].presence == ANSWERS && answers[i].address != silent)
			list = format("%s%s0x%02x", list, *list ? " and " : "", answers[i].address);
	return list;
}
