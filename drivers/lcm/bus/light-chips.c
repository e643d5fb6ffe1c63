// SPDX-License-Identifier: GPL-2.0-only
/* The backlight chips of Grove, DFRobot and Waveshare modules. */

#include "light-chips.h"

/* The board's own current and outputs; no breathing, plain PWM, and awake. */
#define SN3193_SETTINGS(milliamps, outputs) \
	{ { 0x03, milliamps }, { 0x1d, outputs }, { 0x01, 0x00 }, { 0x02, 0x00 }, { 0x00, 0x20 } }
#define SN3193_10_MA	0x04
#define SN3193_42_MA	0x00

const struct lcm_light_chip lcm_light_chips[] = {
	{
		/* Grove to v4; at its second address, DFRobot 1.0 and Waveshare RGB */
		.name = "pca9633", .addresses = { 0x62, 0x60 },
		.lights = LCM_COLORS, .levels = { 0x04, 0x03, 0x02 }, .steps = 255,
		/* Open drain, each output on its own PWM alone, and awake. */
		.setting_count = 3, .settings = { { 0x01, 0x00 }, { 0x08, 0x2a }, { 0x00, 0x00 } },
	}, {
		/* Grove v5 */
		.name = "sgm31323", .addresses = { 0x30 },
		.lights = LCM_COLORS, .levels = { 0x06, 0x07, 0x08 }, .steps = 192,
		.switches = 0x04,
		/* Awake while the bus is idle. */
		.setting_count = 1, .settings = { { 0x00, 0x00 } },
	}, {
		/* DFRobot 1.1 */
		.name = "sn3193", .addresses = { 0x6b },
		.lights = LCM_COLORS, .levels = { 0x06, 0x05, 0x04 }, .steps = 255, .update = 0x07,
		.setting_count = 5, .settings = SN3193_SETTINGS(SN3193_10_MA, 0x07),
	}, {
		/* Waveshare's module of one colour */
		.name = "sn3193-mono", .addresses = { 0x6b },
		.lights = 1, .levels = { 0x04 }, .steps = 255, .update = 0x07,
		.setting_count = 5, .settings = SN3193_SETTINGS(SN3193_42_MA, 0x01),
	}, {
		/* DFRobot RGB 2.0, whose chip has no known name */
		.name = "dfrobot-v2", .addresses = { 0x2d },
		.lights = LCM_COLORS, .levels = { 0x01, 0x02, 0x03 }, .steps = 255,
	},
	{ }
};
