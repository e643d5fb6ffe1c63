// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>

#include "attach/configfs.h"
#include "attach/gpio-chips.h"
#include "attach/pin-functions.h"
#include "lines.h"
#include "module.h"
#include "report.h"

const char *const gpio_properties[] = {
	"data-gpios", "rs-gpios", "rw-gpios", "enable-gpios", "backlight-gpios", NULL
};

void examine_header(const char *subject, const struct used_line *lines, size_t count)
{
	const char *problem = is_raspberry_pi() ? explain_inner_lines(lines, count) : NULL;

	if (problem)
		report("not on the header", "%s: %s", subject, problem);
}

static void examine_lines(const char *subject, const struct used_line *lines, size_t count)
{
	examine_header(subject, lines, count);
	for (const struct used_line *used = lines; used < lines + count; used++) {
		const char *holder = other_function(used->chip, used->line);

		if (holder)
			report("pin taken", "%s: %sneeds line %u of gpiochip%d, which %s\n%s",
			       subject, used->name, used->line, chip_with_label(used->chip),
			       holder, "Disable that, or wire the display to another pin.");
	}
}

void examine_lines_of_node(const char *node)
{
	struct used_line lines[SIGNALS * DT_MAX_GPIOS];
	size_t count = 0;

	for (const char *const *property = gpio_properties; *property; property++) {
		struct dt_gpio gpios[DT_MAX_GPIOS];
		unsigned int entries = dt_get_gpios(node, *property, gpios);

		for (const struct dt_gpio *gpio = gpios; gpio < gpios + entries; gpio++) {
			/* The first needs no root. */
			const char *label = header_chip_of_node(gpio->chip_node) ?:
					    label_of_chip(number_in(gpio->chip ?: "", "gpiochip"));

			if (label && gpio->line >= 0)
				lines[count++] = (struct used_line){
					format("%s ", *property), label, gpio->line
				};
		}
	}
	examine_lines(dt_path(node), lines, count);
}

/* Each property is told as its option. */
void examine_lines_of_attached(unsigned int number)
{
	struct used_line lines[SIGNALS * DT_MAX_GPIOS];
	char *properties = read_properties(number);
	size_t count = 0;

	for (int id = 0; id < SIGNALS; id++) {
		const char *name = setting_table[id].name;
		struct dt_gpio gpios[DT_MAX_GPIOS];
		unsigned int entries = get_attached_gpios(properties, format("%s-gpios", name),
							  gpios);

		for (const struct dt_gpio *gpio = gpios; gpio < gpios + entries; gpio++)
			lines[count++] = (struct used_line){
				format("--%s ", name), gpio->chip_node, gpio->line
			};
	}
	examine_lines(format("/dev/lcm%u", number), lines, count);
	free(properties);
}
