// SPDX-License-Identifier: GPL-2.0-only
/* The modules that can be simulated, with the figures from their datasheets. */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "families.h"
#include "profile.h"

const char *const sim_time_names[SIM_TIMES] = {
	[SIM_T_CYCLE] = "cycle",
	[SIM_T_PULSE] = "pulse",
	[SIM_T_ADDRESS_SETUP] = "address_setup",
	[SIM_T_ADDRESS_HOLD] = "address_hold",
	[SIM_T_DATA_SETUP] = "data_setup",
	[SIM_T_DATA_HOLD] = "data_hold",
	[SIM_T_READ_DELAY] = "read_delay",
	[SIM_T_INSTRUCTION] = "instruction",
	[SIM_T_CLEAR] = "clear",
	[SIM_T_POWER_ON] = "power_on",
	[SIM_T_POWER_OFF] = "power_off",
	[SIM_T_ADDRESS_UPDATE] = "address_update",
};

/* Nanoseconds, in the order of enum sim_time; the oscillator sets the last. */
static const struct sim_profile profiles[] = {
	{ "powerlight", 270, { 500, 220, 40, 10, 60, 10, 120, 40000, 1640000, 15000000, 1000000 } },
	{ "wp1602b", 270, { 500, 230, 40, 10, 80, 10, 160, 37000, 1520000, 15000000, 1000000 } },
	{ "bluemoon", 270, { 500, 230, 40, 10, 80, 10, 120, 38000, 1520000, 15000000, 1000000 } },
	{ "kls9-2004b", 270, { 400, 150, 30, 10, 10, 10, 100, 38000, 1520000, 15000000, 1000000 } },
	{ "pvc160203", 250, { 500, 300, 60, 10, 100, 10, 190, 40000, 1640000, 15000000, 1000000 } },
	{
		"worst-case", 270,
		{ 1200, 480, 60, 20, 195, 20, 360, 100000, 4100000, 40000000, 1000000 },
	}, {
		"no-home-clone", 270,
		{ 500, 230, 40, 10, 80, 10, 160, 37000, 1520000, 15000000, 1000000 },
		.clear_keeps_address = true,
	}, {
		"fussy-clone", 270,
		{ 500, 230, 40, 10, 80, 10, 160, 37000, 1520000, 15000000, 1000000 },
		.family = &sim_fussy_clone,
	}, {
		"ws0010", 270,
		{ 1200, 480, 60, 20, 195, 20, 360, 100000, 6200000, 500000000, 1000000 },
		.family = &sim_ws0010,
	}, {
		"ks0073", 270,
		{ 1200, 480, 60, 20, 195, 20, 360, 43000, 1530000, 40000000, 1000000 },
		.family = &sim_ks0073,
	}, {
		"st7036", 380,
		{ 1200, 480, 60, 20, 195, 20, 360, 26300, 1080000, 40000000, 1000000 },
		.family = &sim_st7036,
	}, {
		"st7032", 380,
		{ 1200, 480, 60, 20, 195, 20, 360, 26300, 1080000, 40000000, 1000000 },
		.family = &sim_st7032,
	}, {
		"us2066", 270,
		{ 1200, 480, 60, 20, 195, 20, 360, 37000, 2000000, 40000000, 1000000 },
		.family = &sim_us2066,
	}, {
		"aip31068", 270,
		{ 1200, 480, 60, 20, 195, 20, 360, 43000, 1530000, 40000000, 1000000 },
		.family = &sim_aip31068,
	}, {
		/* At its slowest clock, with the wait that its flowcharts give a Clear. */
		"rw1063", 380,
		{ 1000, 450, 60, 20, 195, 10, 360, 26300, 10000000, 40000000, 1000000 },
		.family = &sim_rw1063,
	}, {
		"cu-u", 270,
		{ 1200, 480, 60, 20, 195, 20, 360, 100000, 4100000, 260000000, 1000000 },
		.family = &sim_cu_u,
	}, {
		"pt6314", 270,
		{ 1200, 480, 60, 20, 195, 20, 360, 700, 700, 40000000, 1000000 },
		.family = &sim_pt6314,
	},
};

static const struct sim_profile *find_profile(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(profiles); i++)
		if (!strcmp(name, profiles[i].name))
			return &profiles[i];
	return NULL;
}

int sim_profile_set_oscillator(struct sim_profile *profile, u32 khz)
{
	const struct sim_profile *sheet = find_profile(profile->name);
	enum sim_time time;

	if (khz < SIM_MIN_KHZ || khz > SIM_MAX_KHZ)
		return -ERANGE;

	profile->khz = khz;
	for (time = SIM_T_INSTRUCTION; time <= SIM_T_CLEAR; time++)
		profile->ns[time] = mul_u64_u32_div(sheet->ns[time], sheet->khz, khz);
	/* The address counter follows the busy flag by a clock and a half. */
	profile->ns[SIM_T_ADDRESS_UPDATE] = 3 * NSEC_PER_MSEC / 2 / khz;
	return 0;
}

int sim_profile_load(struct sim_profile *profile, const char *name)
{
	const struct sim_profile *sheet = find_profile(name);

	if (!sheet)
		return -EINVAL;

	*profile = *sheet;
	profile->family = sheet->family ?: &sim_hd44780;
	profile->clear_code = ' ';
	return sim_profile_set_oscillator(profile, sheet->khz);
}
