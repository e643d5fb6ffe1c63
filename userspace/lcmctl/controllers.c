// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>
#include <string.h>

#include "chars/charset.h"
#include "controllers.h"
#include "plan/controller.h"

#define MAX_CONTROLLERS	32

const char *const *controller_names(void)
{
	static const char *names[MAX_CONTROLLERS + 1];

	for (unsigned int i = 0; i < MAX_CONTROLLERS && lcm_controllers[i].data; i++)
		names[i] = strchr(lcm_controllers[i].compatible, ',') + 1;
	return names;
}

const char *controller_compatible(unsigned int index)
{
	return lcm_controllers[index].compatible;
}

const char *const *rom_names(void)
{
	return lcm_rom_names;
}

const char *rom_name(unsigned int rom)
{
	return rom < LCM_ROM_COUNT ? lcm_rom_names[rom] : "unknown";
}

struct controller describe_controller(unsigned int index)
{
	const struct lcm_controller *kind = lcm_controllers[index].data;
	struct controller controller = {
		.name = kind->name,
		.default_rom = kind->roms[0].rom,
		.cols_on_three_rows = kind->three_rows.length,
		.has_i2c = kind->has_i2c,
		.has_tall_font = !kind->fixed_function,
		.has_segment_order = kind->has_segment_order,
		.can_turn = kind->has_directions,
		.minds_supply = kind->analog,
		.has_booster = kind->has_contrast && kind->analog[false][0].power & LCM_BOOSTER,
	};

	for (unsigned int i = 0; i < kind->rom_count; i++) {
		controller.roms |= BIT(kind->roms[i].rom);
		if (kind->roms[i].wide_only)
			controller.wide_roms |= BIT(kind->roms[i].rom);
	}
	return controller;
}
