// SPDX-License-Identifier: GPL-2.0-only
/* The pins: their levels, their edges, and the timing rules between edges. */
#include "bus.h"
#include "power.h"
#include "transfer.h"
#include "violation.h"

/* The data lines that a controller drives while the pins are as given. */
static u32 output_lines(const struct sim_module *m, unsigned int index, u32 pins)
{
	if (!(pins & BIT(SIM_RW)) || !(pins & BIT(SIM_E + index)) || !sim_is_alive(m))
		return 0;
	return (m->chip[index].core.eight_bit ? SIM_DATA_PINS : SIM_HIGH_NIBBLE) & ~m->unconnected;
}

static __always_inline void enable_rises(struct sim *sim, struct sim_chip *chip)
{
	struct sim_module *m = &sim->module;

	sim_require(sim, SIM_RULE_CYCLE, chip->rose, SIM_T_CYCLE);
	sim_require(sim, SIM_RULE_ADDRESS_SETUP, m->address_changed, SIM_T_ADDRESS_SETUP);
	chip->rose = sim->now;
	chip->ignoring = !sim_require(sim, SIM_RULE_POWER_ON, m->reset_at, SIM_T_POWER_ON);
	if (unlikely(m->lose_pulse)) {
		m->lose_pulse = false;
		chip->ignoring = true;
		sim_fault_struck(sim);
	}
	if (!chip->ignoring)
		sim_transfer_begin(sim, chip, m->pins);
}

/* No sheet says whether a pulse counts if it began before the reset ended, so it does. */
static bool outlasted_reset(const struct sim *sim, const struct sim_chip *chip)
{
	const struct sim_module *m = &sim->module;

	return m->reset_at && chip->rose <= m->reset_at &&
	       sim->now - m->reset_at >= m->profile.ns[SIM_T_POWER_ON];
}

/* @pins are the levels just before the edge. */
static __always_inline void enable_falls(struct sim *sim, struct sim_chip *chip, u32 pins)
{
	struct sim_module *m = &sim->module;

	sim_require(sim, SIM_RULE_PULSE, chip->rose, SIM_T_PULSE);
	chip->fell = sim->now;
	chip->wrote = !(pins & BIT(SIM_RW));
	if (chip->wrote)
		sim_require(sim, SIM_RULE_DATA_SETUP, m->data_changed, SIM_T_DATA_SETUP);
	if (unlikely(chip->ignoring)) {
		if (!outlasted_reset(sim, chip))
			return;
		sim_controller_excuse_read(&chip->core);
	}

	if (unlikely(m->flip_bits) && chip->wrote) {
		pins ^= m->flip_bits;
		m->flip_bits = 0;
		sim_fault_struck(sim);
	}
	sim_transfer_end(sim, chip, pins);
}

static __always_inline void check_holds(struct sim *sim, struct sim_chip *chip, u32 changed,
					bool enabled)
{
	if (changed & SIM_ADDRESS_PINS)
		sim_require(sim, SIM_RULE_ADDRESS_HOLD, enabled ? sim->now : chip->fell,
			    SIM_T_ADDRESS_HOLD);
	if ((changed & SIM_DATA_PINS) && chip->wrote)
		sim_require(sim, SIM_RULE_DATA_HOLD, chip->fell, SIM_T_DATA_HOLD);
}

/* A controller still drives at the instant when E falls, hence @before. */
static void check_contention(struct sim *sim, u32 before)
{
	struct sim_module *m = &sim->module;
	u32 taken = m->driven, fought = 0, lingering = 0;
	unsigned int i;

	for (i = 0; i < m->glass.controllers; i++) {
		u32 lines = output_lines(m, i, m->pins);

		fought |= taken & lines;
		taken |= lines;
		lingering |= m->driven & output_lines(m, i, before);
	}
	if ((fought | lingering) && !m->contending)
		sim_violate(sim, SIM_RULE_CONTENTION, fought | lingering, 0);
	m->contending = fought;
}

static __always_inline void clock_controller(struct sim *sim, unsigned int index, u32 before)
{
	struct sim_chip *chip = &sim->module.chip[index];
	u32 pins = sim->module.pins, enable = BIT(SIM_E + index);

	if (before & ~pins & enable)
		enable_falls(sim, chip, before);
	check_holds(sim, chip, before ^ pins, before & pins & enable);
	if (pins & ~before & enable)
		enable_rises(sim, chip);
}

/* Unrolled, because the benchmark charges every instruction here to the driver. */
static void clock_controllers(struct sim *sim, u32 before)
{
	struct sim_module *m = &sim->module;

	clock_controller(sim, 0, before);
	if (m->glass.controllers > 1)
		clock_controller(sim, 1, before);
	if ((before ^ m->pins) & SIM_DATA_PINS)
		m->data_changed = sim->now;
}

static u32 forced_while_unpowered(const struct sim_module *m)
{
	return m->powered ? 0 : m->levels & m->driven & SIM_LOGIC_PINS & ~m->unconnected;
}

static void note_rare_edges(struct sim *sim, u32 changed)
{
	struct sim_module *m = &sim->module;

	if (changed & m->pins & BIT(SIM_RW))
		m->count.rw_rises++;
	if (changed & SIM_LIGHT_PINS)
		m->count.backlight_edges++;
	if ((changed & BIT(SIM_VDD)) && m->switched_power)
		sim_power_switch(sim, m->pins & BIT(SIM_VDD));
}

/**
 * sim_bus_drive() - change some lines, all at one instant
 * @sim: the module
 * @mask: the lines to change
 * @levels: their new levels, at the module's end
 * @driven: those that the host drives hard; the others are only pulled
 */
void sim_bus_drive(struct sim *sim, u32 mask, u32 levels, u32 driven)
{
	struct sim_module *m = &sim->module;
	u32 forced = forced_while_unpowered(m);
	u32 before = m->pins, changed;

	m->levels = (m->levels & ~mask) | (levels & mask);
	m->driven = (m->driven & ~mask) | (driven & mask);
	sim_settle_pins(m);
	changed = before ^ m->pins;

	if (changed & SIM_ADDRESS_PINS)
		m->address_changed = sim->now;
	if (unlikely(changed & (BIT(SIM_RW) | ~SIM_LOGIC_PINS)))
		note_rare_edges(sim, changed);

	if (sim_is_alive(m))
		clock_controllers(sim, before);
	else if (m->plugged && (forced_while_unpowered(m) & ~forced))
		sim_violate(sim, SIM_RULE_UNPOWERED, forced_while_unpowered(m), 0);

	if ((before | m->pins) & BIT(SIM_RW))
		check_contention(sim, before);
	if (changed & before & (BIT(SIM_E) | BIT(SIM_E2)))
		sim_count_pulse(m);
	if (unlikely(sim->recording))
		sim_bus_record(sim);
}

/* The level of every line, with what the controllers drive. */
u32 sim_bus_levels(const struct sim_module *m)
{
	u32 levels = m->levels;
	unsigned int i;

	if (!m->powered || (!m->plugged && !m->floats_high))
		levels &= m->driven | ~SIM_DATA_PINS;

	for (i = 0; i < m->glass.controllers; i++) {
		const struct sim_chip *chip = &m->chip[i];
		u32 lines = chip->ignoring ? 0 : output_lines(m, i, m->pins) & ~m->driven;
		u32 output = chip->second_nibble ? chip->output << 4 : chip->output;

		levels = (levels & ~lines) | (output & lines);
	}
	return (levels | m->stuck_high) & ~m->stuck_low;
}

/* Read the lines in @mask. Data that is not valid yet reads as its opposite. */
u32 sim_bus_sample(struct sim *sim, u32 mask)
{
	struct sim_module *m = &sim->module;
	u32 levels = sim_bus_levels(m);
	unsigned int i;

	for (i = 0; i < m->glass.controllers; i++) {
		u32 lines = output_lines(m, i, m->pins) & mask;

		if (lines && !sim_require(sim, SIM_RULE_READ_DELAY, m->chip[i].rose,
					  SIM_T_READ_DELAY))
			levels ^= lines;
	}
	if (unlikely(m->flip_bits & mask) && (m->pins & BIT(SIM_RW))) {
		levels ^= m->flip_bits;
		m->flip_bits = 0;
		sim_fault_struck(sim);
	}
	return levels & mask;
}

/* Add the pins to the recording, if they have changed. */
void sim_bus_record(struct sim *sim)
{
	u32 pins = sim_bus_levels(&sim->module);

	if (sim->sample_count && sim->samples[sim->sample_count - 1].pins == pins)
		return;
	sim->samples[sim->sample_count++] = (struct sim_sample) { sim->now, pins };
	sim->recording = sim->sample_count < SIM_RECORDING_SIZE;
}
