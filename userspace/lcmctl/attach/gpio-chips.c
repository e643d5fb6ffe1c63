// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/gpio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "board.h"
#include "devicetree.h"
#include "gpio-chips.h"
#include "pin-functions.h"

/* @number is that of its name in /dev, where Raspberry Pi OS has a link from an older one. */
struct chip {
	struct gpiochip_info info;
	int fd, number;
	bool is_link;
};

static struct chip *chips, *chips_end;
static bool denied;

static struct chip *survey_chips(void)
{
	glob_t found = {};

	if (chips)
		return chips;
	glob("/dev/gpiochip[0-9]*", 0, NULL, &found);
	chips = allocate(found.gl_pathc, sizeof(*chips));
	chips_end = chips;
	for (size_t i = 0; i < found.gl_pathc; i++) {
		struct chip *chip = chips_end;

		chip->fd = open(found.gl_pathv[i], O_RDONLY | O_CLOEXEC);
		denied |= chip->fd < 0 && errno == EACCES;
		if (chip->fd < 0 || ioctl(chip->fd, GPIO_GET_CHIPINFO_IOCTL, &chip->info))
			continue;
		chip->number = number_in(found.gl_pathv[i], "gpiochip");
		chip->is_link = strcmp(chip->info.name, last_part(found.gl_pathv[i]));
		chips_end++;
	}
	globfree(&found);
	return chips;
}

static const char *list_chips(void)
{
	const char *list = "";

	for (const struct chip *chip = survey_chips(); chip < chips_end; chip++)
		if (!chip->is_link)
			list = format("%s\n  %s: %s, %u lines", list, chip->info.name,
				      chip->info.label, chip->info.lines);
	return denied ? "; only root can see the chips" :
	       *list ? format("; the chips are:%s", list) : "; this machine has none";
}

/* The next after @previous, or the first for NULL. */
static const struct chip *find_chip(const char *label, const struct chip *previous)
{
	for (const struct chip *chip = survey_chips(); chip < chips_end; chip++)
		if (!chip->is_link && (!previous || chip > previous) &&
		    !strcmp(chip->info.label, label))
			return chip;
	return NULL;
}

const char *label_of_chip(int number)
{
	for (const struct chip *chip = survey_chips(); chip < chips_end; chip++)
		if (chip->number == number)
			return chip->info.label;
	return NULL;
}

int chip_with_label(const char *label)
{
	const struct chip *chip = find_chip(label, NULL);

	return chip ? chip->number : -1;
}

const char *node_of_chip(int number)
{
	return format("/sys/bus/gpio/devices/gpiochip%d/of_node", number);
}

/* Any other machine's lines may do anything, so no other is guessed. */
static const char *default_chip(void)
{
	for (const struct chip *chip = survey_chips(); chip < chips_end; chip++)
		if (is_header_chip(chip->info.label))
			return chip->info.label;
	return NULL;
}

/* By its number, or by its label in the device tree unless a chip has that as its own. */
static int number_of_chip(const char *name)
{
	char *node = dt_find_node(name), *device = node ? dt_find_device("gpio", node) : NULL;
	int number = number_in(device && !find_chip(name, NULL) ? last_part(device) : name,
			       "gpiochip");

	free(device);
	free(node);
	return number;
}

static const char *name_chip(struct pin *pin)
{
	int number = number_of_chip(pin->chip), line;
	const char *label = number >= 0 ? label_of_chip(number) : default_chip();

	if (number >= 0 && !label)
		return format("there is no gpiochip%d%s", number, list_chips());
	if (!pin->chip[0] && !label)
		return format("say with --chip which GPIO chip has the lines%s", list_chips());
	if (number >= 0 || !pin->chip[0])
		snprintf(pin->chip, NAME_SIZE, "%s", label);

	/* A saved display waits for its chip. */
	if (!pin->has_bank || !find_chip(pin->chip, NULL))
		return NULL;
	line = dt_line_in_bank(node_of_chip(chip_with_label(pin->chip)), pin->bank, pin->line);
	if (line < 0)
		return format("the banks of %s are not known: give the line as gpioinfo shows it",
			      pin->chip);
	pin->line = line;
	pin->bank = 0;
	pin->has_bank = false;
	return NULL;
}

const char *name_chips(struct display_spec *spec)
{
	const char *problem = NULL;

	for (struct signal *signal = spec->signals; signal < spec->signals + SIGNALS; signal++)
		for (unsigned int i = 0; i < signal->count && !signal->on_backpack && !problem; i++)
			problem = name_chip(&signal->pins[i]);
	return problem;
}

const char *find_chips(const struct display_spec *spec, bool list)
{
	const struct pin *pins[ALL_PINS];

	for (const struct pin **pin = gpio_pins(spec, pins); *pin; pin++)
		if (!find_chip((*pin)->chip, NULL))
			return format("there is no GPIO chip '%s'%s", (*pin)->chip,
				      list ? list_chips() : "");
	return NULL;
}

static const char *describe_need(const struct pin *pin)
{
	return format("%s needs line %u of %s", setting_table[pin->signal].name, pin->line,
		      pin->chip);
}

static const char *check_line(const struct pin *pin)
{
	const struct chip *chip = find_chip(pin->chip, NULL), *twin = find_chip(pin->chip, chip);
	struct gpio_v2_line_info line = { .offset = pin->line };

	if (twin)
		return format("%s and %s are both labelled '%s', %s", chip->info.name,
			      twin->info.name, pin->chip,
			      "so only a device tree can tell them apart");
	if (pin->line >= chip->info.lines)
		return format("%s, which has lines 0 to %u", describe_need(pin),
			      chip->info.lines - 1);
	if (ioctl(chip->fd, GPIO_V2_GET_LINEINFO_IOCTL, &line) ||
	    !(line.flags & GPIO_V2_LINE_FLAG_USED))
		return NULL;
	if (!strncmp(line.consumer, "lcm-", 4))
		return format("%s, which a display has: see 'lcmctl list' and 'lcmctl detach'",
			      describe_need(pin));
	return format("%s, which is in use by %s", describe_need(pin),
		      line.consumer[0] ? format("\"%s\"", line.consumer) : "another function");
}

const char *check_lines(const struct display_spec *spec)
{
	const struct pin *pins[ALL_PINS];
	const char *problem = find_repeated_line(spec);

	for (const struct pin **pin = gpio_pins(spec, pins); *pin && !problem; pin++)
		problem = check_line(*pin);
	return problem;
}

const char *check_header(const struct display_spec *spec)
{
	const struct pin *pins[ALL_PINS];
	struct used_line lines[ALL_PINS];
	size_t count = 0;

	for (const struct pin **pin = gpio_pins(spec, pins); *pin; pin++)
		lines[count++] = (struct used_line){
			format("--%s ", setting_table[(*pin)->signal].name),
			(*pin)->chip, (*pin)->line
		};
	return explain_inner_lines(lines, count);
}

const char *check_functions(const struct display_spec *spec)
{
	const struct pin *pins[ALL_PINS];

	for (const struct pin **pin = gpio_pins(spec, pins); *pin; pin++) {
		const char *holder = other_function((*pin)->chip, (*pin)->line);

		if (holder)
			return format("%s, which %s\n%s", describe_need(*pin), holder,
				      "Disable that, or wire the display to another pin.");
	}
	return NULL;
}
