// SPDX-License-Identifier: GPL-2.0-only
/* The commands that the control file takes. */
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../host/link.h"
#include "../pins/backpack.h"
#include "../pins/power.h"
#include "../pins/timeline.h"
#include "control.h"
#include "vcd.h"

#define MAX_WORDS 5

/* What a fault is called, and the largest value it takes; 0 if it takes none. */
static const struct {
	const char *name;
	u32 max_value;
} faults[SIM_FAULT_KINDS] = {
	[SIM_FAULT_STRAY_PULSE] = { "stray-pulse" },
	[SIM_FAULT_STRAY_PULSES] = { "stray-pulses", 1000 },
	[SIM_FAULT_LOSE_PULSE] = { "lose-pulse" },
	[SIM_FAULT_FLIP_BITS] = { "flip-bits", SIM_DATA_PINS },
	[SIM_FAULT_STRAY_INSTRUCTION] = { "stray-instruction", U8_MAX },
	[SIM_FAULT_SCRAMBLE_DDRAM] = { "scramble-ddram", U32_MAX },
	[SIM_FAULT_SCRAMBLE_CGRAM] = { "scramble-cgram", U32_MAX },
	[SIM_FAULT_POWER_DIP] = { "power-dip" },
	[SIM_FAULT_STUCK_BUSY] = { "stuck-busy", 1 },
	[SIM_FAULT_STUCK_LOW] = { "stuck-low", SIM_DATA_PINS },
	[SIM_FAULT_STUCK_HIGH] = { "stuck-high", SIM_DATA_PINS },
	[SIM_FAULT_UNPLUG] = { "unplug", 1 },
	[SIM_FAULT_PLUG] = { "plug" },
	[SIM_FAULT_FAIL_CALLS] = { "fail-calls", SIM_ALWAYS },
	[SIM_FAULT_FAIL_SUPPLY] = { "fail-supply", SIM_ALWAYS },
	[SIM_FAULT_PANIC] = { "panic" },
	[SIM_FAULT_LOSE_ACKS] = { "lose-acks", SIM_ALWAYS },
	[SIM_FAULT_STUCK_CLOCK] = { "stuck-clock", 10000 },
	[SIM_FAULT_LIGHT_ABSENT] = { "light-absent", 1 },
	[SIM_FAULT_SCRAMBLE_LIGHT] = { "scramble-light", U32_MAX },
	[SIM_FAULT_EXPANDER_RESET] = { "expander-reset" },
	[SIM_FAULT_BACKPACK_DIP] = { "backpack-dip" },
	[SIM_FAULT_BACKPACK_UNPLUG] = { "backpack-unplug" },
	[SIM_FAULT_BACKPACK_PLUG] = { "backpack-plug" },
};

static bool is_number(const char *word, u32 max, u32 *value)
{
	return word && !kstrtou32(word, 0, value) && *value <= max;
}

static bool is_fault_value(const char *word, u32 max, u32 *value)
{
	*value = SIM_ALWAYS;
	return is_number(word, max, value) || (word && max == SIM_ALWAYS && !strcmp(word, "all"));
}

/* NAME [VALUE] [CONTROLLER], at once or after that many E pulses. */
static int inject(struct sim *sim, char **words, u32 pulses)
{
	struct sim_module *m = &sim->module;
	struct sim_fault fault = {};
	u32 max_value;

	while (strcmp(*words, faults[fault.kind].name))
		if (++fault.kind == SIM_FAULT_KINDS)
			return -EINVAL;
	if (fault.kind >= SIM_FAULT_LOSE_ACKS && !m->backpack.hz)
		return -EINVAL;
	words++;

	max_value = faults[fault.kind].max_value;
	if (max_value && !is_fault_value(*words++, max_value, &fault.value))
		return -EINVAL;
	if (*words && (!is_number(*words, m->glass.controllers - 1, &fault.controller) || words[1]))
		return -EINVAL;

	if (pulses) {
		m->armed = fault;
		m->armed_pulses = pulses;
	} else {
		sim_fault_strike(sim, &fault);
	}
	return 0;
}

static void clear_counters(struct sim *sim)
{
	struct sim_module *m = &sim->module;
	unsigned int i;

	memset(&m->count, 0, sizeof(m->count));
	atomic_long_set(&sim->quick_reads, 0);
	m->fault_struck = 0;
	for (i = 0; i < m->glass.controllers; i++)
		if (m->chip[i].wrong_mode_since)
			m->chip[i].wrong_mode_since = sim->now;
}

static int set_profile(struct sim *sim, const char *name)
{
	struct sim_profile *profile = &sim->module.profile;
	const struct sim_family *family = profile->family;
	int err = sim_profile_load(profile, name);

	/* Another kind of controller has other registers. */
	if (profile->family != family)
		sim_power_reset(sim);
	return err;
}

static int run_plain(struct sim *sim, char **words)
{
	if (!strcmp(words[0], "clear-counters"))
		clear_counters(sim);
	else if (!strcmp(words[0], "power-cycle"))
		sim_power_reset(sim);
	else if (!strcmp(words[0], "heal"))
		sim_fault_heal(sim);
	else if (!strcmp(words[0], "watch"))
		sim_watch_start(&sim->watch, &sim->module);
	else if (!strcmp(words[0], "unwatch"))
		sim->watch.on = false;
	else
		return inject(sim, words, 0);
	return 0;
}

static bool run_on_backpack(struct sim *sim, const char *command, u32 value)
{
	struct sim_backpack *backpack = &sim->module.backpack;

	if (!backpack->hz)
		return false;

	if (!strcmp(command, "i2c-clock") && value >= SIM_MIN_I2C_HZ && value <= SIM_MAX_I2C_HZ)
		backpack->hz = value;
	else if (!strcmp(command, "buttons") && value <= U16_MAX)
		sim_backpack_press(sim, value);
	else if (!strcmp(command, "expander-warm"))
		sim_backpack_warm_start(sim, value);
	else
		return false;
	return true;
}

static int run_with_value(struct sim *sim, char **words)
{
	struct sim_module *m = &sim->module;
	u32 value;

	if (!strcmp(words[0], "profile"))
		return set_profile(sim, words[1]);
	if (!is_number(words[1], U32_MAX, &value))
		return inject(sim, words, 0);
	if (!strcmp(words[0], "oscillator"))
		return sim_profile_set_oscillator(&m->profile, value);

	if (!strcmp(words[0], "clear-code") && value <= U8_MAX)
		m->profile.clear_code = value;
	else if (!strcmp(words[0], "posted") && value <= SIM_MAX_POSTED_NS)
		sim_links_set_spacing(sim, value);
	else if (!strcmp(words[0], "bus-width") && (value == 4 || value == 8))
		sim_set_bus_width(m, value);
	else if (!run_on_backpack(sim, words[0], value))
		return inject(sim, words, 0);
	return 0;
}

static int run(struct sim *sim, char **words, unsigned int count)
{
	u32 first, second;
	int time;

	if (count == 1)
		return run_plain(sim, words);
	if (count == 2)
		return run_with_value(sim, words);
	if (!strcmp(words[0], "after") && is_number(words[1], U32_MAX, &first))
		return inject(sim, words + 2, first);
	if (count > 3 || !is_number(words[2], U32_MAX, &second))
		return -EINVAL;

	time = match_string(sim_time_names, SIM_TIMES, words[1]);
	if (!strcmp(words[0], "time") && time >= 0)
		sim->module.profile.ns[time] = second;
	else if (!strcmp(words[0], "warm") && is_number(words[1], SIM_WARM_STATES - 1, &first))
		sim_power_warm_start(sim, first, second);
	else
		return inject(sim, words, 0);
	return 0;
}

static int run_words(struct sim *sim, char **words, unsigned int count)
{
	unsigned long flags;
	u32 on;
	int err;

	if (!count || count > MAX_WORDS)
		return -EINVAL;
	if (count == 2 && !strcmp(words[0], "record") && is_number(words[1], 1, &on))
		return sim_vcd_record(sim, on);

	flags = sim_lock(sim);
	err = run(sim, words, count);
	sim_unlock(sim, flags);
	return err;
}

int sim_control(struct sim *sim, char *command)
{
	int count, err;
	char **words = argv_split(GFP_KERNEL, command, &count);

	if (!words)
		return -ENOMEM;

	err = run_words(sim, words, count);
	if (err == -ERANGE)
		dev_warn(sim->dev, "oscillator must be %d to %d kHz\n", SIM_MIN_KHZ, SIM_MAX_KHZ);
	else if (err == -EINVAL)
		dev_warn(sim->dev, "unknown command or bad value in '%s'\n", strim(command));
	argv_free(words);
	return err;
}
