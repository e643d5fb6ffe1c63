// SPDX-License-Identifier: GPL-2.0-only
/* Finding a display on I2C. No data goes to an address until the user has said yes to it. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "attach/board.h"
#include "attach/i2c-buses.h"
#include "identify/identify.h"
#include "setup.h"

struct found {
	int bus;
	struct answer answer;
};

static int by_likeness(const void *one, const void *other)
{
	const struct found *a = one, *b = other;

	return b->answer.like_display - a->answer.like_display ?: a->bus - b->bus ?:
	       (int)a->answer.address - (int)b->answer.address;
}

static int open_or_stop(int number)
{
	int bus = open_bus(number);

	if (bus < 0)
		err(EXIT_FAILURE, "cannot open /dev/i2c-%d, which takes root and i2c-dev",
		    number);
	return bus;
}

static void describe(const struct found *found)
{
	char *device = format(I2C_DEVICES "/%d-%04x", found->bus, found->answer.address);

	if (found->answer.presence == IN_USE)
		printf("Address 0x%02x on I2C bus %d is in use by \"%s\", and is left alone.\n",
		       found->answer.address, found->bus, read_attribute(device, "name"));
	else
		printf("Something answers at 0x%02x on I2C bus %d%s.\n", found->answer.address,
		       found->bus,
		       found->answer.like_display ? ", and it looks like a display" : "");
	free(device);
}

/* Returns how many addresses answer or are in use, with the likeliest first in *@list. */
static size_t scan_and_tell(int only_bus, struct found **list)
{
	const struct i2c_bus *buses;
	size_t bus_count = find_i2c_buses(&buses), count = 0;
	bool scanned = false;

	*list = allocate(bus_count * DISPLAY_ADDRESSES, sizeof(**list));
	for (size_t i = 0; i < bus_count; i++) {
		struct answer answers[DISPLAY_ADDRESSES];
		int bus, number = buses[i].number;

		if (only_bus == ANY_BUS ? buses[i].place == BUS_INTERNAL : number != only_bus)
			continue;
		bus = open_or_stop(number);
		for (size_t j = 0, n = scan_bus(bus, answers); j < n; j++)
			(*list)[count++] = (struct found) { number, answers[j] };
		close(bus);
		scanned = true;
	}
	if (only_bus != ANY_BUS && !scanned)
		errx(EXIT_FAILURE, "there is no I2C bus %d", only_bus);
	qsort(*list, count, sizeof(**list), by_likeness);
	for (size_t i = 0; i < count; i++)
		describe(&(*list)[i]);
	if (!count)
		puts(is_i2c_off() ? "I2C is switched off." : "No display answers on I2C.");
	return count;
}

void report_answers(int only_bus)
{
	struct found *list;

	scan_and_tell(only_bus, &list);
	free(list);
}

static bool take_backpack(struct trial *trial, int bus)
{
	const char *chip = identify_chip(bus, trial->address);

	if (!chip)
		return false;
	trial->settings.values[SET_BACKPACK] = chip;
	trial->layouts = identify_layouts(bus, trial->address, chip);
	fputs("It has a backpack with the chip ", stdout);
	while (*chip)
		putchar(toupper((unsigned char)*chip++));
	puts(".");
	return true;
}

static bool take_light_chip(struct trial *trial, int bus)
{
	struct light_answer lights[LIGHT_ADDRESSES];
	size_t count = find_light_chips(bus, lights);

	for (const struct light_answer *light = lights; light < lights + count; light++) {
		const char *name = light->name;

		printf("Something also answers at 0x%02x, where Grove, DFRobot and Waveshare\n"
		       "displays have a chip for their light.\n", light->address);
		if (!ask_yes("Is yours one of those, with nothing else at that address?", MUST_SAY))
			continue;
		if (light->mono && !ask_yes("Was it sold as RGB, with many colours?", MUST_SAY))
			name = light->mono;
		trial->settings.values[SET_LIGHT_CHIP] = format("%s:0x%02x", name, light->address);
		return true;
	}
	return false;
}

static bool take_controller(struct trial *trial, int bus)
{
	trial->settings.values[SET_BACKPACK] = "none";
	if (trial->address != AIP31068_ADDRESS)
		return ask_for_controller(trial, "none of these, such as a graphic display");
	if (take_light_chip(trial, bus)) {
		set_controller(trial, "aip31068");
		return true;
	}
	return ask_for_controller(trial, "one with a small extra board on its back") ||
	       take_backpack(trial, bus);
}

static bool take(struct trial *trial, const struct found *found)
{
	int bus = open_or_stop(found->bus);
	bool taken;

	trial->address = found->answer.address;
	trial->settings.values[SET_I2C] = format("%d:0x%02x", found->bus, trial->address);
	taken = (trial->address != AIP31068_ADDRESS && take_backpack(trial, bus)) ||
		(trial->address >= FIRST_CONTROLLER && take_controller(trial, bus));
	close(bus);
	if (!taken) {
		puts("That is no display that this driver knows.");
		*trial = (struct trial) {};
	}
	return taken;
}

bool find_on_i2c(struct trial *trial, int only_bus)
{
	struct found *list;
	bool taken = false, warned = false;
	size_t count;

	putchar('\n');
	count = scan_and_tell(only_bus, &list);
	for (size_t i = 0; i < count && !taken; i++) {
		if (list[i].answer.presence == IN_USE)
			continue;
		if (!warned)
			puts("A relay board or a sensor answers in the same way, and trying\n"
			     "one could switch it. If only the display is connected, say yes.");
		warned = true;
		taken = ask_yes(format("Is your display the one at 0x%02x on bus %d?",
				       list[i].answer.address, list[i].bus), MUST_SAY) &&
			take(trial, &list[i]);
	}
	free(list);
	return taken;
}

void explain_i2c_wires(void)
{
	if (is_raspberry_pi())
		puts("\nWith the Pi switched off, connect it like this:\n\n"
		     "  GND ---- pin 6, ground\n"
		     "  VCC ---- pin 2, 5 V\n"
		     "  SDA ---- pin 3\n"
		     "  SCL ---- pin 5\n");
	else
		puts("\nConnect GND, VCC, SDA and SCL to the pins of those names on your board,\n"
		     "and switch its I2C bus on. 'lcmctl setup --i2c BUS' looks on any one bus.");
	puts("A backpack on 5 V pulls SDA and SCL towards 5 V. On a 3.3 V board, put an I2C level\n"
	     "shifter in those two wires, or remove the backpack's two pull-up resistors.");
}
