// SPDX-License-Identifier: GPL-2.0-only
/* From E pulses to whole bytes: the nibble phase, the busy time and the bookkeeping. */
#include <linux/minmax.h>

#include "../model/glass.h"
#include "transfer.h"
#include "violation.h"

#define BUSY_FLAG		0x80
#define WS0010_SYNC_NIBBLES	5

static void watch_cursor(struct sim_module *m, struct sim_chip *chip)
{
	int cell = sim_glass_cursor(m, chip - m->chip);

	if (cell == SIM_NO_CELL || cell == chip->cursor_cell)
		return;
	m->count.cursor_moves++;
	chip->cursor_cell = cell;
}

/* Note what somebody looking at the glass would have seen change. */
void sim_observe(struct sim *sim, struct sim_chip *chip)
{
	struct sim_controller *c = &chip->core;
	struct sim_module *m = &sim->module;

	if (c->changed || c->wrote_cell) {
		m->changed = sim->now;
		if (unlikely(sim->watch.on) && c->changed)
			sim_watch_all(&sim->watch, m, sim->now);
		else if (unlikely(sim->watch.on))
			sim_watch_address(&sim->watch, m, chip - m->chip, chip->old_address);
		c->changed = false;
		c->wrote_cell = false;
	}

	if (c->display && (c->cursor || c->blink))
		watch_cursor(m, chip);

	if (c->lines != m->glass.lines && sim_is_alive(m)) {
		chip->wrong_mode_since = chip->wrong_mode_since ?: sim->now;
	} else if (chip->wrong_mode_since) {
		m->count.wrong_mode_ns = max(m->count.wrong_mode_ns,
					     sim->now - chip->wrong_mode_since);
		chip->wrong_mode_since = 0;
	}
}

static void start(struct sim *sim, struct sim_chip *chip, enum sim_operation operation, u8 byte)
{
	bool slow = operation == SIM_OP_CLEAR || operation == SIM_OP_HOME;
	bool uses_ram = operation >= SIM_OP_DDRAM_WRITE;
	struct sim_module *m = &sim->module;
	u32 ns = m->profile.ns[slow ? SIM_T_CLEAR : SIM_T_INSTRUCTION];

	m->count.operations[operation]++;
	sim->trace[m->count.traced++ % SIM_TRACE_SIZE] = (struct sim_trace_entry) {
		.time = sim->now,
		.controller = chip - m->chip,
		.rs = uses_ram,
		.read = operation == SIM_OP_DATA_READ,
		.byte = byte,
	};
	if (operation == SIM_OP_NONE)
		return;

	chip->started = sim->now;
	chip->status_read = false;
	chip->busy_until = sim->now + ((u64)ns << chip->core.set.low_power);
	chip->address_settles = 0;
	if (uses_ram)
		chip->address_settles = chip->busy_until + m->profile.ns[SIM_T_ADDRESS_UPDATE];
	sim_observe(sim, chip);
}

static void access_ram(struct sim *sim, struct sim_chip *chip)
{
	if (!sim_address_exists(&chip->core))
		sim_violate(sim, SIM_RULE_NO_SUCH_ADDRESS, chip->core.address, 0);
	chip->old_address = chip->core.address;
}

void sim_transfer_execute(struct sim *sim, struct sim_chip *chip, bool rs, u8 byte)
{
	const struct sim_profile *profile = &sim->module.profile;
	struct sim_controller *c = &chip->core;
	enum sim_operation operation;

	if (rs) {
		access_ram(sim, chip);
		operation = sim_controller_write(c, profile, byte);
	} else {
		operation = sim_controller_execute(c, profile, byte);
	}
	if (unlikely(c->offence)) {
		if (c->offence == SIM_BAD_FONT_TABLE)
			sim_violate(sim, SIM_RULE_FONT_TABLE, c->set.font_table, 0);
		else
			sim_violate(sim, SIM_RULE_FORBIDDEN, byte, 0);
		c->offence = SIM_LAWFUL;
	}
	start(sim, chip, operation, byte);
}

static void finish_read(struct sim *sim, struct sim_chip *chip, bool rs)
{
	if (!rs) {
		sim->module.count.operations[SIM_OP_STATUS_READ]++;
		chip->status_read = !chip->status_read;
		return;
	}
	access_ram(sim, chip);
	if (!sim_controller_finish_read(&chip->core))
		sim_violate(sim, SIM_RULE_STALE_READ, chip->old_address, 0);
	start(sim, chip, SIM_OP_DATA_READ, chip->output);
}

static u8 status(const struct sim *sim, const struct sim_chip *chip)
{
	const struct sim_family *family = sim->module.profile.family;
	bool busy = sim->now < chip->busy_until || sim->module.stuck_busy;
	u8 address = sim->now < chip->address_settles ? chip->old_address : chip->core.address;

	if (chip->status_read && family->part_id)
		address = family->part_id;
	return (busy && !family->no_busy_flag ? BUSY_FLAG : 0) | address;
}

/* E has risen. A busy controller answers a status read and ignores all else. */
void sim_transfer_begin(struct sim *sim, struct sim_chip *chip, u32 pins)
{
	if ((pins & SIM_ADDRESS_PINS) == BIT(SIM_RW)) {
		if (!chip->second_nibble)
			chip->output = status(sim, chip);
	} else if (sim->now < chip->busy_until) {
		sim_violate(sim, SIM_RULE_BUSY, sim->now - chip->started,
			    chip->busy_until - chip->started);
		chip->ignoring = true;
	} else {
		chip->output = chip->core.data_register;
		chip->ignoring = sim->module.stuck_busy;
	}
}

/*
 * After five zero nibbles a WS0010 takes the next as the low half of a byte, so
 * the 2 of its start-up is a Home. Return whether this pulse was used up that way.
 */
static bool ws0010_resynchronises(struct sim *sim, struct sim_chip *chip, u32 pins)
{
	u32 nibble = pins & (SIM_ADDRESS_PINS | SIM_HIGH_NIBBLE);
	bool synchronised = chip->zero_nibbles == WS0010_SYNC_NIBBLES;

	chip->zero_nibbles = nibble ? 0 : min(chip->zero_nibbles + 1, WS0010_SYNC_NIBBLES);
	if (chip->core.eight_bit || (!synchronised && chip->zero_nibbles < WS0010_SYNC_NIBBLES))
		return false;

	chip->second_nibble = false;
	chip->core.eight_bit = nibble == 0x30;
	if (nibble == 0x20)
		sim_transfer_execute(sim, chip, false, nibble >> 4);
	return nibble == 0x00 || nibble == 0x20;
}

/* E has fallen. */
void sim_transfer_end(struct sim *sim, struct sim_chip *chip, u32 pins)
{
	bool rs = pins & BIT(SIM_RS);
	u8 byte = pins & SIM_DATA_PINS;

	if (sim->module.profile.family->zero_nibble_sync && ws0010_resynchronises(sim, chip, pins))
		return;

	if (!chip->core.eight_bit) {
		chip->second_nibble = !chip->second_nibble;
		if (chip->second_nibble) {
			chip->first_nibble = byte >> 4;
			chip->first_rs = rs;
			return;
		}
		byte = chip->first_nibble << 4 | byte >> 4;
		/* No sheet says which nibble's RS counts, so either one makes it data. */
		rs |= chip->first_rs && !(pins & BIT(SIM_RW));
	}

	if (pins & BIT(SIM_RW))
		finish_read(sim, chip, rs);
	else
		sim_transfer_execute(sim, chip, rs, byte);
}
