// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "bus/layouts.h"
#include "wiring.h"

unsigned int layouts_of(const char *chip)
{
	unsigned int set = 0;

	for (unsigned int i = 0; lcm_layouts[i].name; i++)
		if (!strcmp(lcm_layouts[i].chip, chip))
			set |= 1U << i;
	return set;
}

static uint8_t mask(uint8_t pin)
{
	return pin < 8 ? 1U << pin : 0;
}

struct wiring wiring_of(unsigned int layout)
{
	const struct lcm_backpack_pins *pins = &lcm_layouts[layout].pins;

	return (struct wiring) {
		.data = mask(pins->data[0]) | mask(pins->data[1]) | mask(pins->data[2]) |
			mask(pins->data[3]),
		.db7 = mask(pins->data[3]),
		.rs = mask(pins->rs),
		.rw = mask(pins->rw),
		.enable = mask(pins->enable[0]),
		.light = mask(pins->lights[0]),
		.light_active_low = pins->lights_active_low,
	};
}
