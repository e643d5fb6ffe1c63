// SPDX-License-Identifier: GPL-2.0-only
/* The fault campaign on the other controllers. */
#include "campaign.h"

static const struct victim victims[] = {
	{ "ks0073", "ks0073_sim", 50, 50, .reset_ms = 40 },
	{ "st7036", "st7036_sim", 50, 0, .reset_ms = 40 },
	{ "st7036_wide", "st7036_wide_sim", 50, 50, .reset_ms = 40 },
	{ "us2066", "us2066_sim", 50, 0, .reset_ms = 40, .no_pulse_faults = true },
	{ "us2066_wide", "us2066_wide_sim", 50, 50, .reset_ms = 40 },
	{ "us2066_read", "us2066_read_sim", 50, 0, .reset_ms = 40 },
	{ "cu_u", "cu_u_sim", 50, 50, .reset_ms = 260 },
	{ "pt6314", "pt6314_sim", 50, 50, .reset_ms = 40 },
	{ "st7032_i2c", "st7032_i2c_sim", 50, 0, .reset_ms = 40, .no_pulse_faults = true },
	{ "st7036_i2c", "st7036_i2c_sim", 50, 0, .reset_ms = 40, .no_pulse_faults = true },
	{ "us2066_i2c", "us2066_i2c_sim", 50, 0, .reset_ms = 40, .no_pulse_faults = true },
	{ "aip31068_i2c", "aip31068_i2c_sim", 50, 0, .reset_ms = 40, .no_pulse_faults = true },
	{ "rw1063_i2c", "rw1063_i2c_sim", 50, 0, .reset_ms = 40, .no_pulse_faults = true },
};

int main(int argc, char **argv)
{
	return campaign_main(argc, argv, victims, sizeof(victims) / sizeof(*victims));
}
