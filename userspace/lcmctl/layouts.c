// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "bus/layouts.h"
#include "bus/light-chips.h"
#include "layouts.h"

#define MAX_NAMES	32

const char *const *layout_names(void)
{
	static const char *names[MAX_NAMES + 1];

	for (unsigned int i = 0; i < MAX_NAMES && lcm_layouts[i].name; i++)
		names[i] = lcm_layouts[i].name;
	return names;
}

const char *const *backpack_names(void)
{
	static const char *names[MAX_NAMES + 1];

	for (unsigned int i = 0, count = 0; layout_names()[i]; i++)
		if (!count || strcmp(names[count - 1], lcm_layouts[i].chip))
			names[count++] = lcm_layouts[i].chip;
	return names;
}

const char *layout_chip(unsigned int index)
{
	return lcm_layouts[index].chip;
}

bool layout_has_rw(unsigned int index)
{
	return lcm_layouts[index].pins.rw != LCM_NO_PIN;
}

const char *const *light_chip_names(void)
{
	static const char *names[MAX_NAMES + 1];

	for (unsigned int i = 0; i < MAX_NAMES && lcm_light_chips[i].name; i++)
		names[i] = lcm_light_chips[i].name;
	return names;
}
