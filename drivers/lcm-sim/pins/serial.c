// SPDX-License-Identifier: GPL-2.0-only
/* A controller's own I2C interface: control bytes say whether instructions or data follow. */
#include "serial.h"
#include "transfer.h"
#include "violation.h"

#define CONTROL_CONTINUES	BIT(7)
#define CONTROL_RS		BIT(6)

/* Only the US2066 can be read this way, and that is not modelled. */
bool sim_serial_begin(struct sim *sim, bool read)
{
	struct sim_module *m = &sim->module;

	m->backpack.control_next = true;
	m->backpack.paired = false;
	if (read && m->profile.family->hangs_on_i2c_read)
		sim_violate(sim, SIM_RULE_FORBIDDEN, m->backpack.address << 1 | 1, 0);
	return !read && sim_is_alive(m);
}

/* For the faults, a byte stands in for an E pulse. */
static bool takes(struct sim *sim, struct sim_chip *chip, u8 *byte)
{
	struct sim_module *m = &sim->module;
	bool lost = m->lose_pulse;

	if (!sim_is_alive(m) || !sim_require(sim, SIM_RULE_POWER_ON, m->reset_at, SIM_T_POWER_ON))
		return false;

	if (lost || m->flip_bits)
		sim_fault_struck(sim);
	*byte ^= m->flip_bits;
	m->flip_bits = 0;
	m->lose_pulse = false;

	sim_transfer_begin(sim, chip, 0);
	return !lost && !chip->ignoring;
}

/* It never stretches the clock: a byte that comes too early is acknowledged, and dropped. */
void sim_serial_write(struct sim *sim, u8 byte)
{
	struct sim_module *m = &sim->module;
	struct sim_backpack *backpack = &m->backpack;
	struct sim_chip *chip = &m->chip[0];

	/* Of an AiP31068, only a lone pair or a run of data is known to work. */
	if (m->profile.family->lone_i2c_pairs && backpack->paired &&
	    !(backpack->last_control && backpack->rs)) {
		sim_violate(sim, SIM_RULE_FORBIDDEN, byte, 0);
		return;
	}
	if (backpack->control_next) {
		backpack->control_next = false;
		backpack->last_control = !(byte & CONTROL_CONTINUES);
		backpack->rs = byte & CONTROL_RS;
		return;
	}
	backpack->control_next = !backpack->last_control;
	backpack->paired = true;

	if (takes(sim, chip, &byte))
		sim_transfer_execute(sim, chip, backpack->rs, byte);
	sim_count_pulse(m);
}
