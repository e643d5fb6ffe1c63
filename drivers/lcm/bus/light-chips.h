/* SPDX-License-Identifier: GPL-2.0-only */
/* The chips that drive a backlight beside a controller on I2C. This also builds into lcmctl. */
#ifndef LCM_LIGHT_CHIPS_H
#define LCM_LIGHT_CHIPS_H

#include "../text/geometry.h"

#define LCM_LIGHT_SETTINGS	5

/**
 * struct lcm_light_chip - one chip on one kind of board
 * @name: for lcm,backlight-chip
 * @addresses: where boards have it, the default first; then 0
 * @lights: 1 or LCM_COLORS
 * @levels: the register of each: red, green and blue
 * @steps: how many levels of light they give
 * @switches: if not 0, a register with two bits for each light, 1 for on. Then only
 *	that makes it dark, and a level of 0 is the first step.
 * @update: if not 0, a register that is written to make the levels count
 * @setting_count: entries in @settings
 * @settings: registers and their values. They give a steady light from any state. None
 *	is a reset, which would blink the light at every repair.
 */
struct lcm_light_chip {
	const char *name;
	u8 addresses[2];
	u8 lights;
	u8 levels[LCM_COLORS];
	u8 steps;
	u8 switches;
	u8 update;
	u8 setting_count;
	u8 settings[LCM_LIGHT_SETTINGS][2];
};

/* An empty entry ends it. */
extern const struct lcm_light_chip lcm_light_chips[];

#endif
