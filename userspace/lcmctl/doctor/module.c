// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "attach/configfs.h"
#include "attach/gpio-chips.h"
#include "controllers.h"
#include "module.h"

struct module describe_module(struct lcm *lcm)
{
	char *directory = sysfs_directory(lcm), *node = format("%s/device/of_node", directory);
	char *name = link_name(directory, "."), *bus = link_name(directory, "device/subsystem");
	int number = number_in(name ?: "", "lcm");
	char *properties = read_properties(number);
	struct module module = {
		.number = number,
		.device = link_name(directory, "device"),
		.node = node,
		.properties = properties,
		.controller = dt_controller(node) < 0 ? HD44780 : dt_controller(node),
		.on_i2c = bus && !strcmp(bus, "i2c"),
		.backpack = dt_is_backpack(node) || (properties && strstr(properties, "-backpack")),
	};

	for (unsigned int i = 0; properties && controller_names()[i]; i++)
		if (strstr(properties, controller_compatible(i)))
			module.controller = i;
	return module;
}

/* Such a property is "rs-gpios = CHIP:LINE[:low] ...". */
unsigned int get_attached_gpios(const char *properties, const char *property,
				struct dt_gpio gpios[DT_MAX_GPIOS])
{
	const char *line = properties ? strstr(properties, property) : NULL;
	char *words = line ? format("%.*s", (int)strcspn(line, "\n"), line) : NULL;
	unsigned int count = 0;

	for (strsep(&words, "="); words && count < DT_MAX_GPIOS;) {
		struct pin pin = {};
		int chip;

		if (!parse_pin(strsep(&words, " \t"), &pin))
			continue;
		chip = chip_with_label(pin.chip);
		gpios[count++] = (struct dt_gpio){
			format("%s", pin.chip), chip < 0 ? NULL : format("gpiochip%d", chip),
			pin.line, pin.active_low
		};
	}
	return count;
}
