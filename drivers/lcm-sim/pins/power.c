// SPDX-License-Identifier: GPL-2.0-only
/* The states that a module starts in: cold from power-on, or as other software left it. */
#include <linux/string.h>

#include "../model/glass.h"
#include "power.h"
#include "transfer.h"
#include "violation.h"

/* A real reset clears DDRAM, but only if VDD rises fast enough; nothing may rely on it. */
static void reset_chip(struct sim *sim, struct sim_chip *chip, struct rnd_state *random)
{
	struct sim_controller *c = &chip->core;

	prandom_bytes_state(random, c->ddram, sizeof(c->ddram));
	prandom_bytes_state(random, c->cgram, sizeof(c->cgram));
	sim_controller_reset(c, &sim->module.profile);
	chip->ignoring = true;
	chip->second_nibble = false;
	chip->status_read = false;
	chip->zero_nibbles = 0;
	chip->busy_until = 0;
	chip->address_settles = 0;
	chip->cursor_cell = SIM_NO_CELL;
}

void sim_power_reset(struct sim *sim)
{
	struct sim_module *m = &sim->module;
	unsigned int i;

	m->reset_at = sim->now;
	if (sim_is_alive(m))
		m->count.power_ons++;
	sim_light_reset(&m->backpack.light);
	for (i = 0; i < m->glass.controllers; i++) {
		reset_chip(sim, &m->chip[i], &sim->random);
		sim_observe(sim, &m->chip[i]);
	}
}

void sim_power_switch(struct sim *sim, bool on)
{
	struct sim_module *m = &sim->module;

	if (on)
		sim_require(sim, SIM_RULE_POWER_OFF, m->power_changed, SIM_T_POWER_OFF);
	m->powered = on;
	m->power_changed = sim->now;
	sim_power_reset(sim);
}

static void scramble_settings(struct sim_controller *c, const struct sim_profile *profile,
			      struct rnd_state *random)
{
	const struct sim_noise *noise = profile->family->noise;
	unsigned int i, count = 0;

	while (noise[count].byte || noise[count].random_bits)
		count++;
	count -= prandom_u32_state(random) % (profile->family->noise_exits + 1);

	for (i = 0; i < count; i++) {
		u8 byte = noise[i].byte | (prandom_u32_state(random) & noise[i].random_bits);

		if (noise[i].data)
			sim_controller_write(c, profile, byte);
		else
			sim_controller_execute(c, profile, byte);
	}
}

static void scramble_modes(struct sim_controller *c, const struct sim_profile *profile,
			   struct rnd_state *random)
{
	u32 bits = prandom_u32_state(random);

	sim_hd44780_execute(c, profile, 0x08 | (bits >> 4 & 7));
	sim_hd44780_execute(c, profile, 0x04 | (bits >> 8 & 3));
	sim_hd44780_execute(c, profile, (bits & BIT(12) ? 0x40 : 0x80) | (bits >> 16 & 0x1f));
	if (profile->family->noise)
		scramble_settings(c, profile, random);
	else
		sim_hd44780_execute(c, profile, 0x20 | (bits & 0x0e));
	c->shift = (bits >> 24) % c->line_length;
	c->offence = SIM_LAWFUL;
}

/* State 0 is 8-bit mode, 1 is 4-bit mode, and 2 + N is 4-bit mode with nibble N pending. */
void sim_power_warm_start(struct sim *sim, unsigned int state, u32 seed)
{
	struct sim_module *m = &sim->module;
	struct rnd_state random;
	unsigned int i;

	prandom_seed_state(&random, (u64)seed * SIM_WARM_STATES + state);
	m->reset_at = 0;
	for (i = 0; i < m->glass.controllers; i++) {
		struct sim_chip *chip = &m->chip[i];

		reset_chip(sim, chip, &random);
		scramble_modes(&chip->core, &m->profile, &random);
		sim_controller_set_width(&chip->core, &m->profile, state == 0);
		chip->second_nibble = state >= 2 && !chip->core.eight_bit;
		chip->first_nibble = (state - 2) & 0xf;
		chip->first_rs = seed & 1;
		sim_observe(sim, chip);
	}
}
