// SPDX-License-Identifier: GPL-2.0-only
/* A label or a path may be for another board. A number or a chip's own label is this machine's. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "attach/board.h"
#include "attach/gpio-chips.h"
#include "attach/i2c-buses.h"
#include "devicetree.h"
#include "overlay.h"

#define LABEL_CHARACTERS	"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_"
/* A Raspberry Pi's, for its header. */
#define USUAL_CHIP		"gpio"
#define USUAL_BUS		"i2c1"

const char *parse_label(const char *text, const char *what)
{
	text += *text == '&';
	if (!*text || isdigit((unsigned char)*text) || text[strspn(text, LABEL_CHARACTERS)])
		errx(EXIT_USAGE, "'%s' is not %s", text, what);
	return format("%s", text);
}

static const char *label_chip(const char *name)
{
	int number = number_in(name, "gpiochip");
	const char *label = NULL;

	if (!*name || is_header_chip(name))
		return USUAL_CHIP;
	/* A plain word stays as it is, though a chip here may have it as its own label. */
	if (number < 0 && name[strspn(name, "&" LABEL_CHARACTERS)])
		number = chip_with_label(name);
	if (number >= 0 && !dt_find_node(name)) {
		const char *node = node_of_chip(number);

		label = header_chip_of_node(node) ? USUAL_CHIP : dt_label(node);
	}
	return label ?: parse_label(name,
				    "a GPIO chip's label, such as gpio0, nor a chip of this machine that has one");
}

static const char *label_bus(struct display_spec *spec)
{
	const char *name = spec->adapter;
	int number = number_in(name, "i2c-");
	char *node;

	if (number < 0 && *name == '/') {
		if (strpbrk(name, " \t\n\"\\{};"))
			errx(EXIT_USAGE, "'%s' is not a path in a device tree", name);
		return format("%s", name);
	}
	if (!*name)
		return USUAL_BUS;
	if (number < 0 && !spec->parent[0] && !name[strspn(name, "&" LABEL_CHARACTERS)])
		return parse_label(name, "an I2C bus's label, such as i2c1");
	if (number < 0 && find_bus(spec, &number, false))
		errx(EXIT_USAGE,
		     "'%s' is not an I2C bus's label, such as i2c1, nor a bus of this machine",
		     name);

	/* Bus N need not be the one labelled i2cN: i2c-gpio takes any number. */
	node = realpath(format(I2C_DEVICES "/i2c-%d/of_node", number), NULL);
	return node ? dt_path(node) : format("i2c%d", number);
}

void label_hardware(struct display_spec *spec)
{
	for (struct signal *signal = spec->signals; signal < spec->signals + SIGNALS; signal++)
		for (unsigned int i = 0; i < signal->count && !signal->on_backpack; i++)
			snprintf(signal->pins[i].chip, NAME_SIZE, "%s",
				 label_chip(signal->pins[i].chip));
	if (spec->address)
		snprintf(spec->adapter, BUS_SIZE, "%s", label_bus(spec));
}

static void warn_of_lines(const struct display_spec *spec)
{
	const char *node = dt_find_node(USUAL_CHIP);
	const char *header = node ? header_chip_of_node(node) : NULL;
	struct display_spec here = *spec;
	const char *problem;

	for (struct signal *signal = here.signals; signal < here.signals + SIGNALS; signal++)
		for (unsigned int i = 0; i < signal->count; i++)
			if (!strcmp(signal->pins[i].chip, USUAL_CHIP) && !signal->pins[i].has_bank)
				sprintf(signal->pins[i].chip, "%s", header ?: HEADER_LABEL);
	/* On a machine with no tree of its own, the overlay is most likely for a Pi. */
	problem = is_raspberry_pi() || access(DT_ROOT, F_OK) ? check_header(&here) : NULL;
	if (!problem && !name_chips(&here))
		problem = check_functions(&here);
	if (problem)
		warnx("warning: %s", problem);
}

/* The overlay enables the bus itself, but nothing above it. */
static void warn_of_bus(const char *bus)
{
	char *node = dt_find_node(bus), *disabled;
	int number = number_in(bus, "i2c");
	char *other = realpath(format(I2C_DEVICES "/i2c-%d/of_node", number), NULL);

	if (other && (!node || !dt_is_enabled(node)))
		warnx("warning: %s is not this machine's bus %d; for that, give %d", bus, number,
		      number);
	if (!node || !*dt_path(node))
		return;
	*strrchr(node, '/') = '\0';
	disabled = dt_find_disabled(node);
	if (disabled)
		warnx("warning: %s is behind %s, which is disabled\n%s", bus, dt_path(disabled),
		      how_to_enable(disabled));
}

void warn_of_hardware(const struct display_spec *spec)
{
	warn_of_lines(spec);
	if (spec->address)
		warn_of_bus(spec->adapter);
}
