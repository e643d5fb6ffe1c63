// SPDX-License-Identifier: GPL-2.0-only
/* What relays, long cables and loose plugs do to a module. */
#include <linux/panic.h>

#include "backpack.h"
#include "fault.h"
#include "power.h"
#include "transfer.h"

static void scramble(struct sim_controller *c, u8 *ram, size_t size, u32 seed)
{
	struct rnd_state random;

	prandom_seed_state(&random, seed);
	prandom_bytes_state(&random, ram, size);
	c->changed = true;
}

/* Noise takes effect even on a busy controller: a fault that is dropped tests nothing. */
void sim_fault_strike(struct sim *sim, const struct sim_fault *fault)
{
	struct sim_module *m = &sim->module;
	struct sim_chip *chip = &m->chip[fault->controller];
	struct sim_controller *c = &chip->core;
	u32 i;

	switch (fault->kind) {
	case SIM_FAULT_LOSE_PULSE:
		m->lose_pulse = true;
		return;
	case SIM_FAULT_FLIP_BITS:
		m->flip_bits = fault->value;
		return;
	case SIM_FAULT_STRAY_PULSE:
		sim_transfer_end(sim, chip, m->pins);
		break;
	case SIM_FAULT_STRAY_PULSES:
		for (i = 0; i < fault->value; i++)
			sim_transfer_end(sim, chip, m->pins);
		break;
	case SIM_FAULT_FAIL_CALLS:
		WRITE_ONCE(m->failing_calls, fault->value);
		break;
	case SIM_FAULT_FAIL_SUPPLY:
		m->failing_enables = fault->value;
		break;
	case SIM_FAULT_LOSE_ACKS:
		m->backpack.lost_acks = fault->value;
		break;
	case SIM_FAULT_STUCK_CLOCK:
		m->backpack.stuck_ms = fault->value;
		break;
	case SIM_FAULT_LIGHT_ABSENT:
		m->backpack.light.absent = fault->value;
		sim_light_reset(&m->backpack.light);
		break;
	case SIM_FAULT_SCRAMBLE_LIGHT:
		sim_light_scramble(&m->backpack.light, fault->value);
		break;
	case SIM_FAULT_EXPANDER_RESET:
		sim_backpack_reset_expander(sim);
		break;
	case SIM_FAULT_BACKPACK_DIP:
	case SIM_FAULT_BACKPACK_UNPLUG:
	case SIM_FAULT_BACKPACK_PLUG:
		sim_backpack_plug(sim, fault->kind != SIM_FAULT_BACKPACK_UNPLUG);
		break;
	case SIM_FAULT_PANIC:
		panic("lcm-sim: injected fault");
	case SIM_FAULT_STRAY_INSTRUCTION:
		sim_transfer_execute(sim, chip, false, fault->value);
		chip->second_nibble &= !c->eight_bit;
		break;
	case SIM_FAULT_SCRAMBLE_DDRAM:
		scramble(c, c->ddram, sizeof(c->ddram), fault->value);
		break;
	case SIM_FAULT_SCRAMBLE_CGRAM:
		scramble(c, c->cgram, sizeof(c->cgram), fault->value);
		break;
	case SIM_FAULT_STUCK_BUSY:
		m->stuck_busy = fault->value;
		break;
	case SIM_FAULT_STUCK_LOW:
		m->stuck_low = fault->value;
		break;
	case SIM_FAULT_STUCK_HIGH:
		m->stuck_high = fault->value;
		break;
	case SIM_FAULT_UNPLUG:
		m->plugged = false;
		m->floats_high = fault->value;
		sim_power_reset(sim);
		break;
	case SIM_FAULT_PLUG:
		m->plugged = true;
		fallthrough;
	default:
		sim_power_reset(sim);
		break;
	}
	sim_settle_pins(m);
	sim_observe(sim, chip);
	sim_fault_struck(sim);
}

void sim_fault_strike_armed(struct sim *sim)
{
	sim->module.fault_due = false;
	sim_fault_strike(sim, &sim->module.armed);
}

/* End the lasting faults and forget those that are waiting. The damage stays. */
void sim_fault_heal(struct sim *sim)
{
	struct sim_module *m = &sim->module;

	m->armed_pulses = 0;
	m->lose_pulse = false;
	m->flip_bits = 0;
	WRITE_ONCE(m->failing_calls, 0);
	m->failing_enables = 0;
	m->stuck_busy = false;
	m->stuck_low = 0;
	m->stuck_high = 0;
	sim_settle_pins(m);
	m->backpack.lost_acks = 0;
	m->backpack.stuck_ms = 0;
	m->backpack.light.absent = false;
	if (m->backpack.absent)
		sim_backpack_plug(sim, true);
	if (!m->plugged) {
		m->plugged = true;
		sim_power_reset(sim);
	}
}
