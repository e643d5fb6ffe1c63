// SPDX-License-Identifier: GPL-2.0-only
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "attach.h"
#include "board.h"
#include "gpio-chips.h"
#include "i2c-buses.h"
#include "identify/identify.h"
#include "layouts.h"
#include "saved.h"

/* Only here can a backpack be other than a PCF8574. */
#define FIRST_MCP	0x20
#define LAST_MCP	0x27

const char *name_hardware(struct display_spec *spec)
{
	return name_chips(spec) ?: spec->address ? name_bus(spec) : NULL;
}

static const char *find_hardware(const struct display_spec *spec, int *bus, bool list)
{
	return find_chips(spec, list) ?: find_bus(spec, bus, list);
}

static char *properties_of(const struct display_spec *spec, int bus)
{
	size_t size;
	char *text;
	FILE *file = open_memstream(&text, &size);

	if (!file)
		errx(EXIT_FAILURE, "out of memory");
	put_spec_properties(spec, bus, file);
	fclose(file);
	return text;
}

/* A display that has been made with these settings, or ANY_DISPLAY. */
static unsigned int find_same(const struct display_spec *spec, int bus, bool even_saved)
{
	char *properties = properties_of(spec, bus);
	unsigned int number = 0;

	while (number <= MAX_DISPLAY &&
	       !(has_properties(number, properties) && (even_saved || !is_saved(number))))
		number++;
	free(properties);
	return number;
}

void identify_backpack(struct display_spec *spec)
{
	const char *const *chips = backpack_names(), *chip = NULL;
	int bus, fd;

	if (!spec->backpack_assumed || find_bus(spec, &bus, false))
		return;
	/* A PCF8574A may be here too, and to ask could lock up an AiP31068. */
	if (spec->address >= FIRST_CONTROLLER && spec->address <= AIP31068_ADDRESS)
		warnx("assuming a PCF8574A backpack, but 0x%02x is more often a controller's:\n%s",
		      spec->address,
		      "if the glass stays blank, give --controller or run 'sudo lcmctl setup'.");
	if (spec->address < FIRST_MCP || spec->address > LAST_MCP)
		return;

	if (check_address(spec, bus)) {
		/* It cannot be asked, but it may be this very display. */
		for (; *chips && !chip; chips++) {
			sprintf(spec->values[SET_BACKPACK], "%s", *chips);
			chip = find_same(spec, bus, true) != ANY_DISPLAY ? *chips : NULL;
		}
	} else {
		fd = open_bus(bus);
		if (fd >= 0) {
			chip = identify_chip(fd, spec->address);
			close(fd);
		}
	}
	sprintf(spec->values[SET_BACKPACK], "%s", chip ?: backpack_names()[0]);
}

/* Returns @harm as a reason to refuse, or only warns of it. */
static const char *weigh(const struct display_spec *spec, const char *harm)
{
	if (harm && spec->insist)
		warnx("warning: %s", harm);
	return spec->insist ? NULL : harm;
}

/* Sets *@can_insist if it is a reason that the user may overrule. */
static const char *check_wires(const struct display_spec *spec, int bus, bool *can_insist)
{
	const char *harm = is_raspberry_pi() ? weigh(spec, check_header(spec)) : NULL;
	const char *problem = harm ?: check_lines(spec) ?: check_address(spec, bus);

	*can_insist = harm || !problem;
	return problem ?: weigh(spec, check_functions(spec));
}

const char *find_obstacle(const struct display_spec *spec)
{
	struct display_spec named = *spec;
	bool can_insist;
	int bus;

	return name_hardware(&named) ?: find_hardware(&named, &bus, true) ?:
	       check_wires(&named, bus, &can_insist);
}

/* Leaves the display's folder there. Returns NULL, or why not. */
static const char *claim_name(unsigned int *number)
{
	if (*number == ANY_DISPLAY) {
		for (*number = 0; *number <= MAX_DISPLAY; ++*number)
			if (!is_saved(*number) && make_folder(*number))
				return NULL;
		return format("every name up to lcm%d is taken", MAX_DISPLAY);
	}
	if (is_live(*number))
		return format("lcm%u is attached with other settings: first run 'lcmctl detach %u'",
			      *number, *number);
	if (!make_folder(*number))
		return format("the name lcm%u belongs to a display that was not attached, %s",
			      *number, "as in the device tree: choose another number");
	return NULL;
}

static bool make_display(const struct display_spec *spec, int bus, unsigned int *number)
{
	const char *problem = NULL;
	bool can_insist = false;

	if (*number == ANY_DISPLAY || !is_live(*number)) {
		/* One that has lost a GPIO chip may still have its I2C address. */
		if (has_folder(*number))
			remove_folder(*number);
		problem = check_wires(spec, bus, &can_insist);
	}
	if (problem && can_insist)
		problem = format("%s\nIf the wires really are there, add --force.", problem);
	problem = problem ?: claim_name(number);
	if (problem) {
		warnx("%s", problem);
		return false;
	}
	return bring_to_life(*number, properties_of(spec, bus),
			     spec->address ? format("%d-%04x", bus, spec->address) :
					     format("lcm-attached.%u", *number));
}

/* The probe does not wait for the module. Without read-back, one on GPIO always seems to answer. */
static bool responds(unsigned int number)
{
	int fd = open(format("/dev/lcm%u", number), O_WRONLY | O_CLOEXEC);
	bool silent = fd >= 0 && fsync(fd);

	close(fd);
	return !silent;
}

/* @answers is from list_answers(). */
static void report_silence(const struct display_spec *spec, int bus, const char *answers)
{
	if (!spec->address)
		warnx("the display does not answer: check its power and wires, R/W above all");
	else
		warnx("no display answers at 0x%02x on I2C bus %d%s", spec->address, bus,
		      !answers ? format(": try 'i2cdetect -y %d'", bus) :
		      *answers ? format(", but something does at %s", answers) :
		      ", nor at another address: check ground, power, SDA and SCL");
}

/* The first saved display on the same wires, but for @other_than; or ANY_DISPLAY. */
static unsigned int find_saved(const struct display_spec *spec, unsigned int other_than)
{
	unsigned int number = 0;

	while (number <= MAX_DISPLAY && (number == other_than || !saved_overlaps(number, spec)))
		number++;
	return number;
}

static int attach_named(const struct display_spec *spec, int bus, unsigned int number)
{
	if (number == ANY_DISPLAY)
		number = find_saved(spec, ANY_DISPLAY);
	/* So a display can be tried first, and saved by the same command with --save. */
	if (number == ANY_DISPLAY)
		number = find_same(spec, bus, false);

	if (number == ANY_DISPLAY || !is_live(number) ||
	    !has_properties(number, properties_of(spec, bus))) {
		if (!make_display(spec, bus, &number))
			return -1;
		if (!responds(number)) {
			remove_folder(number);
			report_silence(spec, bus, list_answers(bus, spec->address));
			return -1;
		}
	}
	return number;
}

int attach_display(const struct display_spec *spec, unsigned int number)
{
	struct display_spec named = *spec;
	int bus, result = -1;
	const char *problem;

	open_configfs();
	problem = name_hardware(&named) ?: find_hardware(&named, &bus, true);
	if (problem)
		warnx("%s", problem);
	else
		result = attach_named(&named, bus, number);
	close_configfs();
	return result;
}

bool attach_saved_display(unsigned int number)
{
	struct display_spec spec;
	struct settings settings;
	const char *problem;
	int bus;

	problem = read_saved(number, &settings, &spec) ? name_hardware(&spec) : settings.error;
	if (problem) {
		warnx("%s", problem);
		return false;
	}
	problem = find_hardware(&spec, &bus, false);
	if (problem) {
		printf("lcm%u waits: %s.\n", number, problem);
		return true;
	}
	spec.insist = true;
	if (!make_display(&spec, bus, &number))
		return false;
	printf("Attached /dev/lcm%u.\n", number);
	/* It stays, since the driver goes on trying. At boot the bus is not searched. */
	if (!responds(number))
		report_silence(&spec, bus, NULL);
	return true;
}

void detach_display(unsigned int number)
{
	open_configfs();
	if (has_folder(number))
		remove_folder(number);
	close_configfs();
}

const char *find_saved_rival(const struct display_spec *spec, unsigned int number)
{
	unsigned int rival;

	if (number == ANY_DISPLAY)
		number = find_saved(spec, ANY_DISPLAY);
	rival = find_saved(spec, number);
	if (rival != ANY_DISPLAY)
		return format("%s has the same wires: first run 'lcmctl detach --forget %u'",
			      saved_path(rival), rival);
	if (number != ANY_DISPLAY && is_saved(number) && !saved_overlaps(number, spec))
		return format("%s is another display's: first run 'lcmctl detach --forget %u'",
			      saved_path(number), number);
	return NULL;
}

void save_display(const struct display_spec *spec, unsigned int number)
{
	struct display_spec named = *spec;
	const char *problem;

	open_configfs();
	problem = name_hardware(&named) ?: find_saved_rival(&named, number);
	if (problem)
		errx(EXIT_FAILURE, "%s", problem);
	save(number, &named);
	set_held_back(number, false);
	close_configfs();
}
